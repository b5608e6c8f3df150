package org.mapremix.api;

import io.javalin.Javalin;
import io.javalin.config.RoutesConfig;
import io.javalin.http.HttpResponseException;
import io.javalin.util.JavalinBindException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.RefusedException;

/** The HTTP API and the web page. */
public final class ApiServer implements AutoCloseable {
  /**
   * @param port 0 for any that is free
   * @param token what every write must carry; required unless only this machine can reach the
   *     server
   * @param allowedHosts names under which the server may be reached, as through a proxy
   */
  public record Settings(
      String host, int port, Optional<String> token, List<String> allowedHosts, Limits limits) {
    public Settings {
      if (token.isEmpty() && !(isLoopback(host) && allowedHosts.isEmpty())) {
        throw new BadInputException(
            "other machines could reach "
                + (allowedHosts.isEmpty() ? host : allowedHosts.get(0))
                + ": set MAPREMIX_TOKEN to a secret, which every write will then need");
      }
    }

    boolean loopback() {
      return isLoopback(host);
    }

    private static boolean isLoopback(String host) {
      try {
        return Arrays.stream(InetAddress.getAllByName(host))
            .allMatch(InetAddress::isLoopbackAddress);
      } catch (UnknownHostException e) {
        throw new BadInputException("there is no host named " + host, e);
      }
    }
  }

  private final TileCache tiles = new TileCache();
  private final EventStreams streams = new EventStreams();
  private final List<String> routes = new ArrayList<>();
  private final Examples examples;
  private final Javalin javalin;

  private ApiServer(Settings settings, JobSystem jobs, Generation generation) {
    Catalogue catalogue = new Catalogue(jobs, generation);
    examples = new Examples(jobs, generation, settings.limits);
    javalin =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.http.prefer405over404 = true;
              config.http.maxRequestSize = Limits.JSON_BYTES;
              config.events.handlerAdded(
                  handler -> routes.add(handler.getHttpMethod() + " " + handler.getPath()));
              config.routes.before(new Guard(settings)::check);
              config.routes.exception(
                  Exception.class,
                  (failure, context) -> Problems.of(failure, jobs.data()).send(context));
              config.routes.exception(
                  HttpResponseException.class,
                  (failure, context) -> Problems.of(failure, jobs.data()).send(context));
              ServerRoutes server = new ServerRoutes(jobs, settings, generation);
              server.addTo(config.routes);
              config.requestLogger.http(server::record);
              addWork(config.routes, jobs, catalogue, generation, settings.limits);
              examples.addTo(config.routes);
              new PageRoutes(PageRoutes.BUILT, catalogue::card).addTo(config.routes);
            });
  }

  /** Returns once the server listens. Closing it leaves {@code jobs} open. */
  public static ApiServer start(Settings settings, JobSystem jobs, Generation generation) {
    ApiServer server = new ApiServer(settings, jobs, generation);
    try {
      server.javalin.start(settings.host, settings.port);
    } catch (JavalinBindException e) {
      server.close();
      throw new BadInputException(
          "cannot listen on "
              + settings.host
              + " port "
              + settings.port
              + ": it is in use or not allowed; choose another with --port",
          e);
    }
    return server;
  }

  private void addWork(
      RoutesConfig routes,
      JobSystem jobs,
      Catalogue catalogue,
      Generation generation,
      Limits limits) {
    SketchCheck sketches = new SketchCheck();
    new MapRoutes(jobs, catalogue, generation, limits, sketches).addTo(routes);
    new EditRoutes(jobs, catalogue, limits, sketches).addTo(routes);
    new VersionRoutes(jobs, catalogue).addTo(routes);
    new PlaceRoutes(jobs.data().storage(), catalogue).addTo(routes);
    new PictureRoutes(catalogue).addTo(routes);
    new ReadingRoutes(jobs.data(), limits, sketches).addTo(routes);
    new RegionRoutes(jobs, catalogue, limits).addTo(routes);
    new BatchRoutes(jobs, catalogue, generation, limits).addTo(routes);
    new StyleRoutes(jobs, catalogue, generation, limits).addTo(routes);
    new ExportRoutes(jobs.data(), catalogue, limits).addTo(routes);
    new DreamRoutes(jobs, generation, limits).addTo(routes);
    new JobRoutes(jobs.store(), streams).addTo(routes);
    for (Kind kind : Kind.values()) {
      new ResultRoutes(kind, jobs, catalogue).addTo(routes);
    }
    for (Kind kind : List.of(Kind.MAP, Kind.REGION)) {
      new TileRoutes(kind, catalogue, tiles).addTo(routes);
    }
  }

  /**
   * Orders one map in each built-in style, except those that are made or on their way.
   *
   * @throws BadInputException if the queue has no room for them
   */
  @Internal
  public void orderExamples() throws IOException {
    try {
      examples.orderMissing();
    } catch (RefusedException e) {
      throw new BadInputException("cannot order the examples: " + e.getMessage(), e);
    }
  }

  public int port() {
    return javalin.port();
  }

  /** Each handler's method and path. */
  List<String> routes() {
    return List.copyOf(routes);
  }

  @Override
  public void close() {
    streams.close();
    javalin.stop();
    tiles.close();
  }
}
