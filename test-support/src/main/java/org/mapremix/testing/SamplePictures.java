package org.mapremix.testing;

import java.io.IOException;
import java.io.InputStream;

/**
 * Small pictures in formats that Java cannot write, made by the formats' usual libraries.
 *
 * <p>The WebP, TGA and PSD files, from ImageMagick, are 24 by 16 pixels: #404040 on the left half
 * and #2864e6 on the right. The EXR files, from OpenEXR, are named for their compression and hold
 * {@code ((x / 3)² + 2y) / 256} on 37 by 35 pixels; but {@code piz-counting.exr} numbers its 601 by
 * 32 pixels from 0.
 */
public final class SamplePictures {
  private SamplePictures() {}

  public static byte[] bytes(String name) throws IOException {
    try (InputStream in = SamplePictures.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    }
  }
}
