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
  // Limits, in pixels and channels, that refuse sizes far beyond the papers'.
  private static final int MAX_TILE = 1024;
  private static final int MAX_WIDTH = 256;

  /** A tile is a multiple of this many pixels, so that the networks can halve it evenly. */
  private static final int TILE_STEP = 16;

  // The fewest channels, and the most metres a pixel, that are accepted.
  private static final int MIN_WIDTH = 4;
  private static final int MAX_CELL = 5000;

  public Settings {
    if (tile < TILE_STEP || tile > MAX_TILE || tile % TILE_STEP != 0) {
      throw new BadInputException(
          "the tile must be a multiple of " + TILE_STEP + " up to " + MAX_TILE + ", not " + tile);
    }
    if (width < MIN_WIDTH || width > MAX_WIDTH) {
      throw new BadInputException(
          "the width must be from " + MIN_WIDTH + " to " + MAX_WIDTH + ", not " + width);
    }
    if (!(cell >= 1 && cell <= MAX_CELL)) {
      throw new BadInputException(
          "the cell must be from 1 to " + MAX_CELL + " metres, not " + cell);
    }
  }
}
