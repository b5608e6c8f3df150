package org.mapremix.api;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.MapInfo;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobHandler;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Lane;
import org.mapremix.jobs.Worker;
import org.mapremix.jobs.order.ExtendOrder;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.RemixOrder;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.jobs.order.VersionOrder;
import org.mapremix.jobs.order.ZoomOrder;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.Loan;
import org.mapremix.rasterize.Coverages;
import org.mapremix.testing.ApiClient;

/** A server on loopback whose jobs make small, plain maps at once. */
final class TestServer implements AutoCloseable, Generation {
  static final Limits LIMITS = new Limits(1 << 20, 256, 4, 5);

  private static final int SIDE = 32;

  final JobSystem jobs;
  final ApiServer server;
  final ApiClient client;

  TestServer(Path data) {
    this(data, Optional.empty(), List.of());
  }

  TestServer(Path data, Optional<String> token, List<String> allowedHosts) {
    this(JobSystem.open(JobSystem.Settings.embedded(data)), token, allowedHosts);
  }

  TestServer(JobSystem jobs, Optional<String> token, List<String> allowedHosts) {
    this.jobs = jobs;
    jobs.startHousekeeping();
    server =
        ApiServer.start(
            new ApiServer.Settings("127.0.0.1", 0, token, allowedHosts, LIMITS), jobs, this);
    client = new ApiClient(server.port());
  }

  static ApiClient.Upload sketch() throws IOException {
    BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_GRAY);
    image
        .getRaster()
        .setSamples(0, 0, SIDE, SIDE, 0, IntStream.range(0, SIDE * SIDE).map(i -> i / 5).toArray());
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    return new ApiClient.Upload("ramp.png", png.toByteArray());
  }

  static ApiClient.Upload dem() {
    return text(
        "hill.asc", "ncols 2\nnrows 2\nxllcorner 11\nyllcorner 47\ncellsize 0.01\n1 2\n3 4\n");
  }

  static ApiClient.Upload text(String name, String content) {
    return new ApiClient.Upload(name, content.getBytes(StandardCharsets.UTF_8));
  }

  Worker startWorker() {
    return jobs.startWorker(EnumSet.allOf(Lane.class), this::make);
  }

  /** Needs a worker. */
  String map(Object... fields) {
    return client.done(client.postForm("/api/maps", fields).accepted());
  }

  /** Needs a worker. */
  String region(String name) {
    return client.done(client.postForm("/api/regions", "dem", dem(), "name", name).accepted());
  }

  private JobHandler.Outcome make(Job job, Path draft, Progress progress) throws IOException {
    if (job.name().endsWith("-13")) {
      throw new BadInputException("an unlucky seed");
    }
    progress.note("a note");
    Grid grid =
        job.name().equals("Taveuni")
            ? new Grid(SIDE, SIDE, 30, 819_400, 8_118_000, 32760)
            : Grid.invented(SIDE, SIDE, 30);
    Map<String, Object> details =
        StyleChoice.of(job.order())
            .map(style -> Map.<String, Object>of("style", Map.of("name", style.safeName())))
            .orElse(Map.of());
    if (job.order() instanceof VersionOrder) {
      GeoMap parent;
      try (Loan loan = jobs.data().storage().borrow(JobFolder.parent(job.id()))) {
        parent = MapFolder.read(loan.folder());
      }
      grid = job.order() instanceof ExtendOrder sides ? sides.around(parent.grid()) : parent.grid();
      if (job.order() instanceof ZoomOrder zoom) {
        grid = zoom.window().zoomed(grid, zoom.cell(), Grid.MAX_SIDE);
      }
      details = parent.info().details();
    }
    Features features =
        new Features(
            List.of(new River(Shapes.line(0, 0, 900, 900), 5, false, false)),
            List.of(),
            List.of(),
            List.of());
    GeoMap map =
        new GeoMap(
            grid,
            new MapInfo(List.of("<b>Survey</b>"), details),
            Raster.of(grid.width(), grid.height(), (x, y) -> 100 + x),
            ByteRaster.zeros(grid.width(), grid.height()),
            features,
            Coverages.of(grid, features),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty());
    MapFolder.write(map, draft);
    return JobHandler.Outcome.FINISHED;
  }

  @Override
  public List<BuiltInStyle> styles() {
    return List.of(
        new BuiltInStyle("hills", "Hills", List.of()),
        new BuiltInStyle("alpine", "Peaks", List.of()));
  }

  @Override
  public List<String> dreamModels() {
    return List.of("stylegan", "dcgan");
  }

  @Override
  public Defaults defaults() {
    return new Defaults("hills", 1024, 30, 16);
  }

  @Override
  public void check(MapOrder order) {
    if (order.cell() < 2) {
      throw new BadInputException("the cell is too small");
    }
  }

  @Override
  public void check(RemixOrder order, Grid region) {
    if (order.keep() > region.width()) {
      throw new BadInputException("keep is too large");
    }
  }

  @Override
  public void close() {
    server.close();
    jobs.close();
  }
}
