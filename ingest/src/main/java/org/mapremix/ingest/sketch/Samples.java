package org.mapremix.ingest.sketch;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;

/**
 * Takes a decoded image's samples as they are stored. Java's own conversion to RGB would cut them
 * to 8 bits and bend greys by a gamma curve.
 */
final class Samples {
  private final BufferedImage image;
  private final ColorModel model;
  private final int bands;

  private Samples(BufferedImage image) {
    this.image = image;
    model = image.getColorModel();
    bands = image.getRaster().getNumBands();
  }

  static Picture toPicture(BufferedImage image) {
    Samples samples = new Samples(image);
    boolean plain = samples.arePlain();
    SampleRange range = plain ? samples.findRange() : new SampleRange();
    PictureBuilder builder = new PictureBuilder(image.getWidth(), image.getHeight());
    float[] row = new float[image.getWidth() * Picture.CHANNELS];
    for (int y = 0; y < image.getHeight(); y++) {
      if (plain) {
        samples.copy(y, row, range);
      } else {
        samples.convert(y, row);
      }
      builder.add(row);
    }
    return builder.build();
  }

  private boolean arePlain() {
    int space = model.getColorSpace().getType();
    return model instanceof ComponentColorModel
        && (space == ColorSpace.TYPE_GRAY || space == ColorSpace.TYPE_RGB);
  }

  private SampleRange findRange() {
    int type = image.getRaster().getTransferType();
    if (type == DataBuffer.TYPE_BYTE || type == DataBuffer.TYPE_USHORT) {
      return SampleRange.upTo((1 << model.getComponentSize(0)) - 1);
    }
    SampleRange range = new SampleRange();
    for (int y = 0; y < image.getHeight(); y++) {
      for (float sample : stored(y)) {
        range.include(sample);
      }
    }
    return range;
  }

  private float[] stored(int y) {
    return image.getRaster().getPixels(0, y, image.getWidth(), 1, (float[]) null);
  }

  private void copy(int y, float[] row, SampleRange range) {
    float[] stored = stored(y);
    int colours = model.getNumColorComponents();
    for (int x = 0; x < image.getWidth(); x++) {
      float alpha = model.hasAlpha() ? range.share(stored[x * bands + colours]) : 1;
      float scale = model.isAlphaPremultiplied() && alpha > 0 ? 1 / alpha : 1;
      for (int c = 0; c < Picture.ALPHA; c++) {
        row[x * Picture.CHANNELS + c] =
            Math.min(1, scale * range.share(stored[x * bands + c % colours]));
      }
      row[x * Picture.CHANNELS + Picture.ALPHA] = Float.isFinite(stored[x * bands]) ? alpha : 0;
    }
  }

  private void convert(int y, float[] row) {
    int[] packed = image.getRGB(0, y, image.getWidth(), 1, null, 0, image.getWidth());
    for (int x = 0; x < packed.length; x++) {
      int rgba = Integer.rotateLeft(packed[x], Byte.SIZE);
      for (int c = 0; c < Picture.CHANNELS; c++) {
        row[x * Picture.CHANNELS + c] =
            ((rgba >>> (Byte.SIZE * (Picture.ALPHA - c))) & 0xff) / 255f;
      }
    }
  }
}
