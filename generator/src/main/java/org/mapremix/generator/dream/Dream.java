package org.mapremix.generator.dream;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.Images;
import org.mapremix.generator.model.ContactSheet;
import org.mapremix.generator.model.Exposure;

/**
 * Terrain that a GAN invented.
 *
 * @param height metres
 * @param colour red, green and blue, 0 to 1, as dark as imagery
 */
public record Dream(Raster height, List<Raster> colour) {
  /** The heights from 0 at the lowest to 1 at the highest. */
  public Raster greys() {
    double low = height.min();
    double span = Math.max(1e-6, height.max() - low);
    return height.map(h -> (h - low) / span);
  }

  /** Enlarged, coloured and lit. */
  public Colours preview() {
    return ContactSheet.lit(height, colour);
  }

  /** {@link #greys} as a 16-bit PNG, which is a valid sketch. */
  public void writeHeights(Path file) {
    BufferedImage image =
        new BufferedImage(height.width(), height.height(), BufferedImage.TYPE_USHORT_GRAY);
    image
        .getRaster()
        .setPixels(
            0,
            0,
            height.width(),
            height.height(),
            greys().map(grey -> Math.round(0xffff * grey)).values());
    Images.writePng(image, file);
  }

  public void writeTexture(Path file) {
    Images.writePng(
        Colours.of(
                colour.stream().map(band -> band.map(level -> 255 * Exposure.of(level))).toList())
            .image(),
        file);
  }

  public void writePreview(Path file) {
    Images.writePng(preview().image(), file);
  }
}
