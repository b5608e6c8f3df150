package org.mapremix.ingest.dem;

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
