package org.mapremix.ingest.dem;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;

/**
 * Chooses a model's coordinate system: the file's, else the user's, else WGS 84 if its coordinates
 * look like degrees, else none.
 */
final class Placement {
  private static final Envelope GLOBE = new Envelope(-181, 361, -91, 91);

  /** A grid at the origin with cells of this size or more is a local one, unless it is global. */
  private static final double LOCAL_CELL = 0.2;

  private Placement() {}

  /** The system in the text of a file's {@code .prj}. */
  static Optional<Crs> prj(Path path, Optional<String> text) {
    try {
      return text.filter(words -> !words.isBlank()).map(Crs::parse);
    } catch (BadInputException e) {
      throw BadInputException.of(
          path, "in its .prj, " + e.getMessage() + "; name it with --crs", e);
    }
  }

  /** Refuses a grid whose cells have no size, or that is off the globe. */
  static void requireSound(Path path, DemGrid grid) {
    Envelope box = grid.envelope();
    if (!Double.isFinite(box.getArea()) || !(Math.abs(grid.toCrs().getDeterminant()) > 0)) {
      throw BadInputException.of(path, "its cell size or position is zero or not a number");
    }
    if (!(grid.cellMetres() > 0)
        || grid.bounds().filter(bounds -> Math.abs(bounds.middleLat()) > 90).isPresent()) {
      throw BadInputException.of(
          path, "its coordinates do not fit " + grid.crs().map(Object::toString).orElse("Earth"));
    }
  }

  static DemGrid of(
      int width,
      int height,
      AffineTransformation toCrs,
      Supplier<Optional<Crs>> declared,
      Optional<Crs> given) {
    Optional<Crs> crs;
    try {
      crs = declared.get().or(() -> given);
    } catch (BadInputException unsupported) {
      crs = Optional.of(given.orElseThrow(() -> unsupported));
    }
    DemGrid grid = new DemGrid(width, height, toCrs, crs);
    return crs.isEmpty() && looksLikeDegrees(grid)
        ? new DemGrid(width, height, toCrs, Optional.of(Crs.WGS84))
        : grid;
  }

  private static boolean looksLikeDegrees(DemGrid grid) {
    Envelope box = grid.envelope();
    boolean atOrigin = box.getMinX() == 0 && box.getMinY() == 0 && grid.cellMetres() >= LOCAL_CELL;
    return GLOBE.contains(box) && !atOrigin;
  }
}
