package org.mapremix.core.sketch;

import java.util.Optional;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.ByteRaster;

/**
 * New paint for a finished map. Both rasters cover the whole map at any size, and hold sums of the
 * flags below.
 *
 * @param sketch counts only where {@code changed} says so
 * @param changed the kinds of paint that are new or gone
 * @param standing the paint of the map's own sketch that still holds
 */
@Internal
public record Revision(Optional<Sketch> sketch, ByteRaster changed, ByteRaster standing) {
  public static final int HEIGHT = 1;
  public static final int WATER = 2;
  public static final int ROAD = 4;
  public static final int TOWN = 8;
  public static final int FOREST = 16;

  /** Whatever was drawn there before is no longer wanted. */
  public static final int ERASED = 32;

  public static final Revision NONE =
      new Revision(Optional.empty(), ByteRaster.zeros(1, 1), ByteRaster.zeros(1, 1));

  /** All the flags that any change has. */
  public int flags() {
    int all = 0;
    for (byte marks : changed.values()) {
      all |= marks;
    }
    return all;
  }
}
