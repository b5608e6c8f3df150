package org.mapremix.ingest.sketch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.ingest.dem.Dem;
import org.mapremix.ingest.dem.DemFile;
import org.mapremix.ingest.dem.DemGrid;
import org.mapremix.ingest.dem.DemReader;
import org.mapremix.ingest.dem.Polders;
import org.mapremix.ingest.dem.TiffFile;

/** Takes an elevation model as a sketch: north up, in its shape on the ground, with its sea. */
final class DemSketch {
  private static final double SEA_LEVEL = 0.01;

  /** A void on the border is sea if most of its rim lies below this many metres. */
  private static final double SHORE = 15;

  private static final double LEAST_SEA_SHARE = 0.001;

  private DemSketch() {}

  /** Whether a TIFF is one band with a place on the ground, and so holds metres and not greys. */
  static boolean isPlaced(Path file) {
    try {
      return TiffFile.of(file)
          .filter(tiff -> tiff.header().bands() < 3 && tiff.placed())
          .isPresent();
    } catch (BadInputException e) {
      // It may still be a kind of picture that no elevation model is; if not, that reader says why.
      return false;
    }
  }

  static Reading read(Path file) {
    List<String> notes = new ArrayList<>();
    Dem dem = open(file, notes::add);
    DoubleSummaryStatistics range = dem.statistics();
    if (range.getCount() == 0) {
      throw BadInputException.of(file, "the elevation model has no heights: every cell is missing");
    }
    Raster heights = northUp(dem);
    Mask sea =
        range.getMax() > SEA_LEVEL ? sea(heights) : Mask.empty(heights.width(), heights.height());
    sea.stream().forEach(i -> heights.values()[i] = Float.NaN);
    ByteRaster none = ByteRaster.zeros(heights.width(), heights.height());
    return new Reading(
        new Sketch(
            Sketch.Kind.DEM,
            heights,
            none,
            Blues.seaAndLakes(sea),
            List.of(),
            List.of(),
            none,
            none),
        String.format(
            Locale.ROOT, "an elevation model from %.0f to %.0f m", range.getMin(), range.getMax()),
        notes.stream().map(note -> note + ".").collect(Collectors.joining(" ")));
  }

  private static Dem open(Path file, Consumer<String> notes) {
    try {
      DemFile dem = DemReader.open(file, Optional.empty()).noting(notes);
      return dem.read(dem.grid().whole());
    } catch (BadInputException e) {
      if (e.getMessage().contains("not an elevation model: expected")) {
        throw BadInputException.of(
            file,
            "not a sketch: expected a picture ("
                + PictureFormat.NAMES
                + "), a folder of layers or an elevation model",
            e);
      }
      throw e;
    }
  }

  private static Raster northUp(Dem dem) {
    DemGrid grid = dem.grid();
    Envelope box = grid.envelope();
    double aspect = groundAspect(grid);
    int cells = Math.max(grid.width(), grid.height());
    int side = Math.min(Sketch.MAX_SIDE, cells);
    int width = (int) Math.max(1, Math.round(side * Math.min(1, aspect)));
    int height = (int) Math.max(1, Math.round(side / Math.max(1, aspect)));
    int factor = cells / side;
    Raster source = factor > 1 ? Resampling.shrink(dem.heights(), factor) : dem.heights();
    AffineTransformation toCells = inverse(grid.toCrs());
    return Raster.of(
        width,
        height,
        (x, y) -> {
          Coordinate at =
              new Coordinate(
                  box.getMinX() + (x + 0.5) / width * box.getWidth(),
                  box.getMaxY() - (y + 0.5) / height * box.getHeight());
          toCells.transform(at, at);
          boolean inside = at.x >= 0 && at.y >= 0 && at.x <= grid.width() && at.y <= grid.height();
          return inside ? source.sample(at.x / factor, at.y / factor) : Double.NaN;
        });
  }

  private static AffineTransformation inverse(AffineTransformation toCrs) {
    try {
      return toCrs.getInverse();
    } catch (NoninvertibleTransformationException e) {
      throw new IllegalStateException("a model whose cells have no area was opened", e);
    }
  }

  /** Metres from west to east over metres from north to south, at the middle. */
  private static double groundAspect(DemGrid grid) {
    Envelope box = grid.envelope();
    double eastward = box.getWidth() / grid.width();
    double northward = box.getHeight() / grid.height();
    return grid.crs()
        .map(
            crs ->
                degrees(crs, box.centre(), eastward, 0)
                    * grid.width()
                    / (degrees(crs, box.centre(), 0, northward) * grid.height()))
        .orElse(box.getWidth() / box.getHeight());
  }

  /** The length of a short step, in degrees of a great circle. */
  private static double degrees(Crs crs, Coordinate from, double east, double north) {
    Coordinate a = crs.toLonLat(from.x, from.y);
    Coordinate b = crs.toLonLat(from.x + east, from.y + north);
    return Math.hypot((Bounds.unwrap(b.x, a.x) - a.x) * Math.cos(Math.toRadians(a.y)), b.y - a.y);
  }

  private static Mask sea(Raster heights) {
    float[] metres = heights.values();
    Mask voids = Mask.of(heights.width(), heights.height(), i -> Float.isNaN(metres[i]));
    Mask offshore = voids.keep(patch -> hasLowRim(patch, heights));
    BitSet polders = Polders.of(heights, offshore::has, LEAST_SEA_SHARE * metres.length, 1);
    Mask low =
        Mask.of(
            heights.width(),
            heights.height(),
            i -> (metres[i] <= SEA_LEVEL && !polders.get(i)) || offshore.has(i));
    return low.keep(
        patch -> patch.length >= LEAST_SEA_SHARE * metres.length && low.touchesBorder(patch));
  }

  private static boolean hasLowRim(int[] patch, Raster heights) {
    int lowOverHigh = 0;
    for (int cell : patch) {
      int x = cell % heights.width();
      int y = cell / heights.width();
      for (float rim :
          new float[] {
            heights.clamped(x - 1, y),
            heights.clamped(x + 1, y),
            heights.clamped(x, y - 1),
            heights.clamped(x, y + 1)
          }) {
        lowOverHigh += rim <= SHORE ? 1 : rim > SHORE ? -1 : 0;
      }
    }
    return lowOverHigh > 0;
  }
}
