package org.mapremix.generator.landform;

import java.util.Map;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;

/**
 * The weights of the landform network, and the vector of the style that it is to draw in.
 *
 * <p>The <em>novice</em> is the same network early in its training. It errs as the finished one
 * does, towards soft lumps, but far more, so steering away from its answers sharpens ridges and
 * levels floors (autoguidance; Karras et al., 2024).
 */
@Internal
public record LandformModel(float[] unet, float[] perceptron, float[] style) {
  // The arrays' names in a style.
  public static final String UNET = "landforms";
  public static final String PERCEPTRON = "landforms-perceptron";
  public static final String NOVICE_UNET = "novice";
  public static final String NOVICE_PERCEPTRON = "novice-perceptron";
  public static final String STYLE = "landforms-style";

  /** That of a style which has its own. */
  public static Optional<LandformModel> among(Map<String, float[]> weights) {
    if (!weights.containsKey(UNET)) {
      return Optional.empty();
    }
    if (!weights.containsKey(PERCEPTRON)
        || weights.getOrDefault(STYLE, new float[0]).length != Conditions.STYLES) {
      throw new BadInputException("the style is damaged: part of its landform network is missing");
    }
    return Optional.of(
        new LandformModel(weights.get(UNET), weights.get(PERCEPTRON), weights.get(STYLE)));
  }

  /** The vector of the built-in style with this index. */
  public static float[] axis(int index) {
    float[] style = new float[Conditions.STYLES];
    style[index] = 1;
    return style;
  }

  LandformModel novice() {
    Map<String, float[]> shared = SharedLandforms.builtIn().weights();
    return new LandformModel(shared.get(NOVICE_UNET), shared.get(NOVICE_PERCEPTRON), style);
  }
}
