package org.mapremix.generator.landform;

import java.util.Map;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;

/**
 * The weights of a flow network, and the vector of the style that it is to draw in.
 *
 * <p>The <em>novice</em> is the same network early in its training. It errs as the finished one
 * does, towards soft lumps, but far more, so steering away from its answers sharpens ridges and
 * levels floors (autoguidance; Karras et al., 2024).
 */
@Internal
public record LandformModel(Tier tier, float[] unet, float[] perceptron, float[] style) {
  /** That of a style which has its own. */
  public static Optional<LandformModel> among(Tier tier, Map<String, float[]> weights) {
    if (!weights.containsKey(tier.unet())) {
      return Optional.empty();
    }
    if (!weights.containsKey(tier.perceptron())
        || weights.getOrDefault(tier.style(), new float[0]).length != Conditions.STYLES) {
      throw new BadInputException("the style is damaged: part of its landform network is missing");
    }
    return Optional.of(
        new LandformModel(
            tier,
            weights.get(tier.unet()),
            weights.get(tier.perceptron()),
            weights.get(tier.style())));
  }

  /** The vector of the built-in style with this index. */
  public static float[] axis(int index) {
    float[] style = new float[Conditions.STYLES];
    style[index] = 1;
    return style;
  }

  LandformModel novice() {
    Map<String, float[]> shared = SharedLandforms.builtIn(tier).weights();
    return new LandformModel(
        tier, shared.get(tier.noviceUnet()), shared.get(tier.novicePerceptron()), style);
  }
}
