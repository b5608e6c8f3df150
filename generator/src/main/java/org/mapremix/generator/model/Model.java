package org.mapremix.generator.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;

/** The GANs that stand apart from styles, each in a file of its own. */
public enum Model {
  /** Heights from noise (Beckham and Pal; Mattull). */
  DCGAN(512, 64),
  /** Heights and colour from one generator, with a second critic for heights (Jordan). */
  RGBA(256, 128),
  /** Heights and colour from a StyleGAN2 generator (Hulley). */
  STYLEGAN(128, 128),
  /** Ground colour from terrain (Beckham and Pal; Mattull). */
  PIX2PIX(512, 64);

  // The built-in models' sizes, which are small enough to train on a processor: pixels a side,
  // channels, and metres a pixel.
  private static final int PIX2PIX_TILE = 48;
  private static final int PIX2PIX_WIDTH = 16;
  private static final int PIX2PIX_CELL = 90;
  private static final int TERRAIN_TILE = 128;
  private static final int TERRAIN_WIDTH = 32;
  private static final int TERRAIN_CELL = 120;

  /** Metres a pixel with the papers' sizes. */
  private static final int PAPER_CELL = 90;

  private final int paperTile;
  private final int paperWidth;

  Model(int paperTile, int paperWidth) {
    this.paperTile = paperTile;
    this.paperWidth = paperWidth;
  }

  /** The sizes of the built-in model. */
  public Settings small() {
    return this == PIX2PIX
        ? new Settings(PIX2PIX_TILE, PIX2PIX_WIDTH, PIX2PIX_CELL)
        : new Settings(TERRAIN_TILE, TERRAIN_WIDTH, TERRAIN_CELL);
  }

  /** About the sizes in the model's paper, which take a GPU to train. */
  public Settings paper() {
    return new Settings(paperTile, paperWidth, PAPER_CELL);
  }

  /** Whether it makes colour. */
  public boolean coloured() {
    return this != DCGAN;
  }

  /** Refuses the model that cannot dream. */
  @Internal
  public void requireTerrain() {
    if (this == PIX2PIX) {
      throw new BadInputException(
          "pix2pix colours terrain and cannot invent it: choose dcgan, rgba or stylegan");
    }
  }

  /** The name used in options and files. */
  @JsonValue
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
