package org.mapremix.generator.landform;

import java.util.List;
import org.mapremix.core.Internal;
import org.mapremix.generator.drainage.Fall;
import org.mapremix.generator.drainage.Surroundings;

/**
 * What landforms that are made for one part of a map must know of the whole.
 *
 * @param extent the whole map's longer side, in metres
 * @param range metres from its lowest smoothed ground to its highest
 * @param deviation of those heights, in metres
 * @param cell metres of a coarse cell
 */
@Internal
public record Inset(
    Surroundings around,
    List<Fall> falls,
    double extent,
    double range,
    double deviation,
    double cell) {}
