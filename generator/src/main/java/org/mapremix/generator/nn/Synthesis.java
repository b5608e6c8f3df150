package org.mapremix.generator.nn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nd4j.linalg.api.ndarray.INDArray;

/**
 * A StyleGAN2 generator: a learned constant grows through modulated convolutions, and every level
 * adds to the result through a skip output.
 */
final class Synthesis implements Node {
  private final StyledPlan plan;
  private final int batch;
  private final Mapping mapping;
  private final Port constant;
  private final List<Level> levels = new ArrayList<>();
  private final INDArray result;
  private final INDArray inputGradient;

  /**
   * @param grow doubles the features before this level, except the first
   * @param widen doubles the result so far likewise
   */
  private record Level(
      Port grow, ModulatedConvolution layer, Port activate, Port emit, Port widen) {}

  Synthesis(Arena arena, Shape input, StyledPlan plan) {
    this.plan = plan;
    batch = input.batch();
    mapping =
        new Mapping(arena, batch * plan.levels(), plan.latent(), plan.latent(), plan.truncation());
    Shape features = new Shape(batch, 4, 4, plan.channels().get(0));
    constant =
        Port.of(arena, Shape.vectors(batch, 1), Blueprint.INPUT.dense(features.length() / batch));
    for (int channels : plan.channels()) {
      boolean first = levels.isEmpty();
      Blueprint doubling = first ? Blueprint.INPUT : Blueprint.INPUT.doubled();
      Node grow = doubling.build(arena, features);
      ModulatedConvolution layer =
          new ModulatedConvolution(arena, grow.output(), plan.latent(), channels);
      levels.add(
          new Level(
              new Port(arena, features, grow),
              layer,
              Port.of(arena, layer.output(), Blueprint.INPUT.leaky()),
              Port.of(arena, layer.output(), Blueprint.INPUT.conv(3, plan.outputs())),
              Port.of(
                  arena,
                  features.withChannels(plan.outputs()),
                  doubling.gain(c -> c < plan.coarseOutputs() ? 1 : 0))));
      features = layer.output();
    }
    result = arena.array(features.withChannels(plan.outputs()));
    inputGradient = arena.array(input);
  }

  @Override
  public Shape output() {
    return levels.get(levels.size() - 1).layer.output().withChannels(plan.outputs());
  }

  @Override
  public INDArray forward(INDArray input) {
    float[] given = Arena.read(input);
    float[] styles = mapping.forward(Columns.cut(given, batch, 0, plan.noiseStart(0)));
    float[] ones = new float[batch];
    Arrays.fill(ones, 1);
    float[] features = constant.forward(ones);
    float[] image = new float[batch * 4 * 4 * plan.outputs()];
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      features =
          level.activate.forward(
              level.layer.forward(
                  level.grow.forward(features),
                  Columns.cut(styles, batch, i * plan.latent(), (i + 1) * plan.latent()),
                  Columns.cut(given, batch, plan.noiseStart(i), plan.noiseStart(i + 1))));
      image = add(level.widen.forward(image), level.emit.forward(features));
    }
    Arena.write(image, 0, result);
    return result;
  }

  @Override
  public INDArray backward(INDArray gradient) {
    float[] atImage = Arena.read(gradient);
    float[] atFeatures = new float[levels.get(levels.size() - 1).layer.output().length()];
    float[] atStyles = new float[batch * plan.noiseStart(0)];
    float[] atInput = new float[batch * plan.inputLength()];
    for (int i = levels.size() - 1; i >= 0; i--) {
      Level level = levels.get(i);
      ModulatedConvolution.Gradients found =
          level.layer.backward(
              level.activate.backward(add(atFeatures, level.emit.backward(atImage))));
      Columns.paste(atStyles, batch, i * plan.latent(), found.styles());
      Columns.paste(atInput, batch, plan.noiseStart(i), found.noise());
      atFeatures = level.grow.backward(found.values());
      atImage = level.widen.backward(atImage);
    }
    constant.backward(atFeatures);
    Columns.paste(atInput, batch, 0, mapping.backward(atStyles));
    Arena.write(atInput, 0, inputGradient);
    return inputGradient;
  }

  @Override
  public List<Convolution> convolutions() {
    List<Convolution> all = new ArrayList<>(mapping.convolutions());
    all.addAll(constant.convolutions());
    for (Level level : levels) {
      all.addAll(level.layer.convolutions());
      all.addAll(level.emit.convolutions());
    }
    return all;
  }

  static float[] add(float[] sum, float[] more) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += more[i];
    }
    return sum;
  }
}
