package org.mapremix.rasterize.preview;

import org.mapremix.core.feature.Cover;

/** The colour of unlit ground, by its height, steepness and cover. */
final class Tints {
  private static final int ROCK = 0xc4bcb4;
  private static final int SNOW = 0xfbfcfe;

  /** Metres. A map with less relief than this uses only a part of the ramp. */
  private static final double FULL_RELIEF = 1100;

  /** The snow line rises with the ranges round it, as in the Himalaya, up to this many metres. */
  private static final double HIGHEST_SNOW_LINE = 5200;

  private static final double ROCK_BAND = 600;
  private static final double SNOW_BAND = 350;

  /** Metres by which rock comes lower, and snow stays higher, on a slope of 45 degrees. */
  private static final double CLIFF = 450;

  private final Palette palette;
  private final Landscape land;
  private final double span;
  private final double lift;

  Tints(Palette palette, Landscape land) {
    this.palette = palette;
    this.land = land;
    double relief = Math.max(1, land.high() - land.low());
    span = Math.max(relief, Math.sqrt(relief * FULL_RELIEF));
    lift = Math.max(0, Math.min(HIGHEST_SNOW_LINE, land.upland() + SNOW_BAND) - palette.snowLine);
  }

  /** {@code slope} is rise over run. */
  int at(double metres, double slope, Cover cover) {
    double cliff = CLIFF * (Math.min(1.5, slope) - 0.5);
    int colour = palette.tint((metres - land.low()) / span);
    colour = Rgb.mix(colour, ROCK, (metres + cliff - palette.treeLine - lift) / ROCK_BAND);
    colour = Rgb.mix(colour, SNOW, (metres - cliff - palette.snowLine - lift) / SNOW_BAND);
    return switch (cover) {
      case FOREST -> Rgb.mix(colour, palette.forest, 0.68);
      case FARMLAND -> Rgb.mix(colour, 0xf0e8bc, 0.55);
      case MEADOW -> Rgb.mix(colour, 0xcfe3a6, 0.45);
      case SCRUB -> Rgb.mix(colour, 0xa9b983, 0.45);
      case ROCK -> Rgb.mix(colour, ROCK, 0.75);
      case SAND -> Rgb.mix(colour, 0xf3e5bb, 0.8);
      case SNOW -> Rgb.mix(colour, SNOW, 0.9);
      case BUILT_UP -> Rgb.mix(colour, 0xeadbcf, 0.75);
      case NONE, WATER -> colour;
    };
  }
}
