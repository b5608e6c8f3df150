package org.mapremix.ingest.sketch;

import java.util.Arrays;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.sketch.Meaning;

/** Reads a map in one ink: outlined coasts and lakes, rivers, dashed roads and little symbols. */
final class PenMap {
  // Shares of the longer side.
  private static final double SMALLEST_OUTLINE = 0.02;
  private static final double LONG_OUTLINE = 0.15;
  private static final double SHORTEST_RIVER = 0.08;
  private static final double SHORTEST_BRANCH = 0.035;

  /** Ink this near to water belongs to the coast. */
  private static final double COAST = 0.011;

  /** Ridges are at least twice this broad, so that they survive on a small map. */
  private static final double RIDGE_RADIUS = 0.004;

  /** A picture with this many symbols is a map, whatever else it could be. */
  private static final int LEAST_SYMBOLS = 3;

  private final Symbols symbols;
  private final Shores shores;
  private final int side;

  PenMap(Mask ink) {
    this(Symbols.in(ink), ink.blank());
  }

  /** {@code ashore} are marks in other colours that stand on land. */
  PenMap(Symbols symbols, Mask ashore) {
    this.symbols = symbols;
    Mask lines = symbols.lines();
    side = lines.longerSide();
    // A jagged coast has capes like carets, so whatever hangs on a long line stays in it.
    Mask outlines =
        lines
            .or(symbols.mountains())
            .keepBlots(
                blot ->
                    blot.extent() > SMALLEST_OUTLINE * side
                        && lines.shareOf(blot.pixels())
                            > (blot.extent() > LONG_OUTLINE * side ? 0.15 : 0.5));
    shores =
        new Shores(
            outlines,
            symbols.waves(),
            symbols.mountains(),
            ashore.or(symbols.trees()).or(symbols.houses()).or(symbols.dashes().marks()));
  }

  boolean hasSymbols() {
    return symbols.count() >= LEAST_SYMBOLS;
  }

  boolean hasPeaks() {
    return hasSymbols() && symbols.mountains().count() > symbols.lines().count() / 10;
  }

  Shores shores() {
    return shores;
  }

  Marks marks(boolean swapped) {
    Mask water = swapped ? shores.water().inverse() : shores.water();
    Mask coast = water.grown(COAST * side);
    Mask peaks =
        symbols.mountains().keep(patch -> coast.shareOf(patch) < 0.5).minus(water.grown(2));
    return Marks.paper(water)
        .put(Meaning.WATER, water)
        .put(Meaning.RIVER, rivers(symbols.lines().minus(coast), coast).minus(water))
        .put(Meaning.ROAD, symbols.dashes().lines().keep(patch -> water.shareOf(patch) < 0.5))
        .put(Meaning.TOWN, Figures.ground(symbols.houses().minus(water)))
        .put(Meaning.FOREST, Figures.ground(symbols.trees().minus(water)))
        .put(Meaning.MOUNTAIN, ridges(peaks))
        // A river is led on to the water through the ink of the coast.
        .put(Meaning.NOTHING, symbols.lettering().or(coast.grown(2 * COAST * side).minus(water)));
  }

  static Mask ridges(Mask peaks) {
    return peaks.grown(RIDGE_RADIUS * peaks.longerSide());
  }

  /** The long lines, without the dashes that touch them. */
  private Mask rivers(Mask inland, Mask coast) {
    Mask shore = coast.grown(2 * COAST * side);
    CentreLines centres =
        new CentreLines(inland.keepBlots(blot -> blot.extent() > SHORTEST_BRANCH * side));
    Mask rivers = inland.blank();
    for (LineString line : centres.lines()) {
      boolean loose =
          centres.freeEnd(line, false).isPresent() || centres.freeEnd(line, true).isPresent();
      boolean lengthy = line.getLength() > SHORTEST_BRANCH * side;
      boolean ripple =
          line.getLength() > SHORTEST_RIVER * side
              && Arrays.stream(line.getCoordinates())
                  .allMatch(at -> shore.has((int) at.x, (int) at.y));
      if (!ripple && (lengthy || !loose)) {
        for (Coordinate point : line.getCoordinates()) {
          rivers.addLine(point.x, point.y, point.x, point.y);
        }
      }
    }
    return rivers
        .grown(Paints.fringe(side))
        .keepBlots(blot -> blot.extent() > SHORTEST_RIVER * side);
  }
}
