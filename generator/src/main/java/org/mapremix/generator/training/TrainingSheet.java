package org.mapremix.generator.training;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.style.Style;

final class TrainingSheet {
  static BufferedImage draw(
      Style style, List<GeoMap> regions, Map<String, List<Checkpoint.Point>> curves) {
    return new BufferedImage(1, 1, 1);
  }
}
