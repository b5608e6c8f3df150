package org.mapremix.generator.model;

import org.mapremix.core.BadInputException;

/**
 * The sizes of a model.
 *
 * @param tile pixels on a side of the squares that it learns from
 * @param width channels of its finest layers; coarser ones have more
 * @param cell metres a pixel; for pix2pix the least, as it learns each region at its imagery's
 *     scale
 */
public record Settings(int tile, int width, double cell) {
  private static final int MAX_TILE = 1024;
  private static final int MAX_WIDTH = 256;

  public Settings {
    if (tile < 16 || tile > MAX_TILE || tile % 16 != 0) {
      throw new BadInputException(
          "the tile must be a multiple of 16 up to " + MAX_TILE + ", not " + tile);
    }
    if (width < 4 || width > MAX_WIDTH) {
      throw new BadInputException("the width must be from 4 to " + MAX_WIDTH + ", not " + width);
    }
    if (!(cell >= 1 && cell <= 5000)) {
      throw new BadInputException("the cell must be from 1 to 5000 metres, not " + cell);
    }
  }
}
