package org.mapremix.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.Images;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.sketch.PaintScale;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.Kind;
import org.mapremix.rasterize.preview.MapRenderer;
import org.mapremix.rasterize.preview.Viewport;

/**
 * Shows a map or a region on its own grid, to paint over. Tiles would not do: on them a region's
 * grid is turned, and a mask has to fit that grid.
 */
final class PictureRoutes {
  private static final int USUAL_PIXELS = 1024;
  private static final int MOST_PIXELS = 2048;
  private static final int MOST_HEIGHTS = 512;
  private static final int BYTES_PER_CELL = 32;
  private static final long MAPS_KB = (Runtime.getRuntime().maxMemory() >> 10) / 8;
  private static final Duration MAP_IDLE = Duration.ofMinutes(2);

  private record Loaded(GeoMap map, MapRenderer renderer) {
    /** A map that outweighs the cache counts as half of it, or it would be read anew each time. */
    int kilobytes() {
      return (int) Math.min(MAPS_KB / 2, 1 + (long) BYTES_PER_CELL * map.grid().cells() / 1024);
    }
  }

  private final Catalogue catalogue;

  /** Anyone may ask, and each answer needs a whole map in memory. */
  private final Semaphore painters = new Semaphore(2, /* fair= */ true);

  private final Cache<String, Loaded> maps =
      Caffeine.newBuilder()
          .maximumWeight(MAPS_KB)
          .<String, Loaded>weigher((id, map) -> map.kilobytes())
          .expireAfterAccess(MAP_IDLE)
          .build();

  PictureRoutes(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void addTo(RoutesConfig routes) {
    for (Kind kind : List.of(Kind.MAP, Kind.REGION)) {
      String one = Views.collection(kind) + "/{id}";
      routes.get(one + "/picture", context -> picture(context, catalogue.finished(context, kind)));
      routes.get(
          one + "/ground",
          context ->
              Json.send(context, with(catalogue.finished(context, kind), PictureRoutes::ground)));
    }
  }

  private void picture(Context context, Job job) {
    Viewport view =
        viewport(new Fields(context.queryParamMap()), catalogue.requireDescription(job).grid());
    Downloads.send(context, with(job, map -> jpeg(map.renderer.render(view))), "image/jpeg");
  }

  private static Viewport viewport(Fields query, Grid grid) {
    int left = query.whole("left", 0, grid.width() - 1).orElse(0);
    int top = query.whole("top", 0, grid.height() - 1).orElse(0);
    int width = query.whole("width", 1, grid.width() - left).orElse(grid.width() - left);
    int height = query.whole("height", 1, grid.height() - top).orElse(grid.height() - top);
    int pixels = query.whole("pixels", 1, MOST_PIXELS).orElse(USUAL_PIXELS);
    int longer = Math.max(width, height);
    return new Viewport(
        left * grid.cell(),
        top * grid.cell(),
        longer * grid.cell() / pixels,
        Math.max(1, width * pixels / longer),
        Math.max(1, height * pixels / longer));
  }

  private static byte[] jpeg(BufferedImage drawn) {
    BufferedImage opaque =
        new BufferedImage(drawn.getWidth(), drawn.getHeight(), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D canvas = opaque.createGraphics();
    canvas.drawImage(drawn, 0, 0, Color.WHITE, null);
    canvas.dispose();
    return Images.jpeg(opaque);
  }

  private static ObjectNode ground(Loaded loaded) {
    Raster all = loaded.map.height();
    double share = Math.min(1, MOST_HEIGHTS / (double) Math.max(all.width(), all.height()));
    Raster heights =
        share == 1
            ? all
            : Resampling.resize(
                all,
                (int) Math.max(1, Math.round(share * all.width())),
                (int) Math.max(1, Math.round(share * all.height())));
    PaintScale scale = PaintScale.of(loaded.map);
    ObjectNode json =
        Json.object()
            .put("black", scale.black())
            .put("relief", scale.relief())
            .put("width", heights.width())
            .put("height", heights.height());
    ArrayNode metres = json.putArray("metres");
    for (float height : heights.values()) {
      metres.add(Math.round(10 * height) / 10.0);
    }
    return json;
  }

  private <T> T with(Job job, Function<Loaded, T> work) {
    painters.acquireUninterruptibly();
    try {
      return work.apply(maps.get(job.id(), id -> catalogue.read(job, PictureRoutes::read)));
    } finally {
      painters.release();
    }
  }

  private static Loaded read(Path folder) {
    GeoMap map = MapFolder.read(folder, MapFolder.describe(folder), Optional.empty());
    return new Loaded(map, new MapRenderer(map));
  }
}
