package org.mapremix.generator.evaluation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;

/** Compares a map's ground colour with a region's imagery. */
final class Textures {
  private static final String SECTION = "texture";

  private Textures() {}

  static Colours resized(Colours picture, int width, int height) {
    return Colours.of(
        picture.bands().stream().map(band -> Resampling.resize(band, width, height)).toList());
  }

  /** Against the region on the map's own grid, or else the first that has imagery. */
  static void compare(GeoMap map, List<GeoMap> regions, Report report) {
    Optional<GeoMap> region =
        regions.stream()
            .filter(each -> each.texture().isPresent())
            .min(Comparator.comparing(each -> !each.grid().equals(map.grid())));
    if (map.texture().isEmpty() || region.isEmpty()) {
      return;
    }
    if (!region.get().grid().equals(map.grid())) {
      report.note(
          "the map is not on the region's grid; its texture was stretched over the region's, which is a fair test only if both show the same land");
    }
    Colours real = region.get().texture().orElseThrow();
    Colours ours = resized(map.texture().get(), real.width(), real.height());
    IntPredicate known = pixel -> real.values()[pixel] != 0;
    report.add(
        Source.OURS,
        List.of(
            new Figure(
                SECTION,
                "textureMse",
                "MSE, levels of 255 squared",
                Similarity.mse(ours, real, known)),
            new Figure(SECTION, "textureSsim", "SSIM", Similarity.ssim(ours, real, known))));
  }
}
