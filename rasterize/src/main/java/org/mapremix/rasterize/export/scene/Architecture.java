package org.mapremix.rasterize.export.scene;

import java.util.List;
import java.util.Locale;
import org.mapremix.core.map.MapInfo;

/**
 * How houses are built in a climate. These looks are chosen, not learned. Colours are 0xRRGGBB.
 *
 * @param pitch rise over run of a roof; 0 where roofs are flat
 */
record Architecture(double pitch, List<Integer> walls, List<Integer> roofs) {
  private static final Architecture TEMPERATE =
      new Architecture(
          0.8,
          List.of(0xf2ead8, 0xf6f3ec, 0xe9d6ac, 0xdcc0a4, 0xd9d6cb, 0xe6c9b8, 0xf0e2c0),
          List.of(0xb05f42, 0xa0513c, 0xba7050, 0x8a5544, 0x6a625e));
  private static final Architecture ALPINE =
      new Architecture(
          0.55,
          List.of(0xf6f3ec, 0xefe6d2, 0xc9bda8, 0xb3a692, 0xb98f68, 0xe8dcc0),
          List.of(0x6c6968, 0x58585c, 0x7c736a, 0x6e5648));
  private static final Architecture TROPICAL =
      new Architecture(
          0.45,
          List.of(0xf6f3ec, 0xf2e2b0, 0xc4dcd8, 0xecc8b4, 0xd9d6cb, 0xc8d6e4),
          List.of(0xb8b4ac, 0xa05c44, 0x9aa2a4, 0xc2b8a8, 0x8a4c3c));
  private static final Architecture ARID =
      new Architecture(0, List.of(0xe6d2ae, 0xd8bc94, 0xf2ead8, 0xd0a880), List.of());

  /** That of the map's palette; temperate if it names none. */
  static Architecture of(MapInfo info) {
    return switch (String.valueOf(info.details().get("palette")).toLowerCase(Locale.ROOT)) {
      case "alpine" -> ALPINE;
      case "tropical" -> TROPICAL;
      case "arid" -> ARID;
      default -> TEMPERATE;
    };
  }
}
