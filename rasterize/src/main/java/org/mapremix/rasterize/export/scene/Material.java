package org.mapremix.rasterize.export.scene;

import java.util.Optional;
import java.util.function.Supplier;
import org.mapremix.core.grid.Colours;

/**
 * How a mesh looks. The colour, the picture and the vertices' tints are multiplied.
 *
 * @param colour 0xRRGGBB
 * @param picture makes a PNG or a JPEG file
 * @param tinted whether vertices have colours
 */
record Material(
    String name,
    int colour,
    double roughness,
    Optional<Supplier<byte[]>> picture,
    boolean tinted,
    Use use) {
  /** How the picture lies on the faces. */
  enum Use {
    ONCE,
    TILED,
    /** Tiled, and seen from both sides. */
    SHEET,
    /** Seen from both sides, with holes where the picture is clear. */
    CUT_OUT
  }

  static final int WHITE = 0xffffff;
  static final double MATT = 1;

  static Material plain(String name, int colour, double roughness) {
    return new Material(name, colour, roughness, Optional.empty(), false, Use.ONCE);
  }

  static Material pictured(String name, int colour, Supplier<byte[]> picture, Use use) {
    return new Material(name, colour, MATT, Optional.of(picture), false, use);
  }

  static Material tinted(String name, Supplier<byte[]> picture, Use use) {
    return new Material(name, WHITE, MATT, Optional.of(picture), true, use);
  }

  /** A part of a colour as the share of light that glTF wants. */
  static float linear(int colour, int part) {
    return (float) Math.pow(Colours.part(colour, part) / 255.0, 2.2);
  }
}
