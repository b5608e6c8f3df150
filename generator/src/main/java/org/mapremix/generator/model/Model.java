package org.mapremix.generator.model;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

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

  private final int paperTile;
  private final int paperWidth;

  Model(int paperTile, int paperWidth) {
    this.paperTile = paperTile;
    this.paperWidth = paperWidth;
  }

  /** The sizes of the built-in model. */
  public Settings small() {
    return this == PIX2PIX ? new Settings(48, 16, 90) : new Settings(64, 32, 120);
  }

  /** About the sizes in the model's paper, which take a GPU to train. */
  public Settings paper() {
    return new Settings(paperTile, paperWidth, 90);
  }

  /** Whether it makes colour. */
  public boolean coloured() {
    return this != DCGAN;
  }

  /** The name used in options and files. */
  @JsonValue
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }
}
