package org.mapremix.rasterize.preview;

import java.util.Arrays;
import org.mapremix.core.map.MapInfo;

/** The colours of the ground in a climate, and the heights at which it turns to rock and snow. */
enum Palette {
  TEMPERATE(2200, 3100, 0x7fac72, 0xb3cf98, 0xcddba6, 0xe6e3b4, 0xe2cfa2, 0xcdb594),
  ALPINE(2100, 2900, 0x729f70, 0xa9c894, 0xbdd29f, 0xd5d9ad, 0xd9cfaa, 0xcbbda3),
  ARID(4400, 5700, 0x9fae7c, 0xecdfb8, 0xe8d0a2, 0xdfba8c, 0xcfa27e, 0xbd9680),
  TROPICAL(3700, 4900, 0x5fa06c, 0xa3d093, 0x94c486, 0xb0cb8c, 0xd0cf9a, 0xc8b592);

  /** Key of the palette's name in a map's details. */
  static final String DETAIL = "palette";

  final double treeLine;
  final double snowLine;
  final int forest;

  @SuppressWarnings("ImmutableEnumChecker") // Never written to.
  private final int[] ramp;

  Palette(double treeLine, double snowLine, int forest, int... ramp) {
    this.treeLine = treeLine;
    this.snowLine = snowLine;
    this.forest = forest;
    this.ramp = ramp;
  }

  /** The palette that the map names; temperate if it names none that is known. */
  static Palette of(MapInfo info) {
    String name = String.valueOf(info.details().get(DETAIL));
    return Arrays.stream(values())
        .filter(palette -> palette.name().equalsIgnoreCase(name))
        .findFirst()
        .orElse(TEMPERATE);
  }

  /** From lowland at 0 to upland at 1. */
  int tint(double share) {
    double at = Math.max(0, Math.min(1, share)) * (ramp.length - 1);
    int below = Math.min(ramp.length - 2, (int) at);
    return Rgb.mix(ramp[below], ramp[below + 1], at - below);
  }
}
