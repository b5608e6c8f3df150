package org.mapremix.core.sketch;

import java.util.Map;
import org.mapremix.core.Internal;
import org.mapremix.core.map.GeoMap;

/**
 * The heights that the greys of a sketch stand for in a map.
 *
 * @param black metres above the sea
 * @param relief metres from black to white
 */
@Internal
public record PaintScale(double black, double relief) {
  /** Keys of {@code map.json}. */
  public static final String BLACK = "black";

  public static final String RELIEF = "relief";

  /** As the map records it. What it does not record comes from its lowest and highest land. */
  public static PaintScale of(GeoMap map) {
    Map<String, Object> details = map.info().details();
    double black =
        details.get(BLACK) instanceof Number known
            ? known.doubleValue()
            : Math.max(0, Math.floor(map.height().min()));
    double relief =
        details.get(RELIEF) instanceof Number known
            ? known.doubleValue()
            : Math.max(1, Math.ceil(map.height().max() - black));
    return new PaintScale(black, relief);
  }

  /** {@code grey} is 0 for black and 1 for white. */
  public double metres(double grey) {
    return black + grey * relief;
  }
}
