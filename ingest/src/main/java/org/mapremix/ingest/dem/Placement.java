package org.mapremix.ingest.dem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.ingest.packed.PackedFile;

/**
 * Chooses a model's coordinate system: the file's, else the user's, else WGS 84 if its coordinates
 * look like degrees, else none.
 */
final class Placement {
  private static final Envelope GLOBE = new Envelope(-181, 361, -91, 91);

  /** A grid at the origin with cells of this size or more is a local one, unless it is global. */
  private static final double LOCAL_CELL = 0.2;

  private static final Pattern VERTICAL_UNIT =
      Pattern.compile("VERT_?CS\\[.*?UNIT\\[\"[^\"]*\",\\s*(\\d+(?:\\.\\d+)?)", Pattern.DOTALL);

  private Placement() {}

  /** A model whose system and unit of height are in the {@code .prj} beside it, if there is one. */
  static DemFile byPrj(
      PackedFile file,
      int width,
      int height,
      AffineTransformation toCrs,
      Optional<Crs> given,
      DemFile.Cells cells)
      throws IOException {
    Optional<String> prj = file.sidecar(".prj");
    DemGrid grid = of(width, height, toCrs, () -> prj(file.path(), prj), given);
    Matcher vertical = VERTICAL_UNIT.matcher(prj.orElse(""));
    double unit =
        vertical.find()
            ? Double.parseDouble(vertical.group(1))
            : Math.min(1, grid.crs().map(Crs::unitMetres).orElse(1.0));
    return new DemFile(file.path(), grid, unit, cells);
  }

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
    // The origin may be the corner of the first cell or its centre.
    double cell = grid.cellMetres();
    boolean atOrigin =
        cell >= LOCAL_CELL
            && ((box.getMinX() == 0 && box.getMinY() == 0)
                || Math.hypot(box.getMinX() + cell / 2, box.getMinY() + cell / 2) < cell / 100);
    return GLOBE.contains(box) && !atOrigin;
  }
}
