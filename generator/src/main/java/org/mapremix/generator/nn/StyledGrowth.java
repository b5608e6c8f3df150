package org.mapremix.generator.nn;

import static org.mapremix.generator.nn.Blueprint.INPUT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.nd4j.linalg.api.ndarray.INDArray;

/**
 * A StyleGAN2 generator for a canvas of any size. A learned constant, the same at every pixel,
 * grows through modulated convolutions with a noise image each, and every level adds to the result
 * through a skip output. The gradient at its input is left at 0.
 */
final class StyledGrowth implements Node {
  /** Numbers in a style. */
  static final int STYLE = 64;

  static final Blueprint ACTIVATION = INPUT.leaky().gain(channel -> Math.sqrt(2));

  private final Shape input;
  private final int latent;
  private final Mapping mapping;
  private final Shape first;
  private final Port constant;
  private final List<Level> levels = new ArrayList<>();
  private final Shape output;
  private final INDArray result;
  private final Supplier<INDArray> inputGradient;

  private record Layer(Torus torus, ModulatedConvolution convolution, Port activate) {
    float[] forward(float[] features, float[] style, float[] noise) {
      float[] wrappedNoise = new Torus(torus.inner().withChannels(1)).wrap(noise);
      return activate.forward(
          torus.crop(convolution.forward(torus.wrap(features), style, wrappedNoise)));
    }

    /** Adds to the gradient at the style, and returns that at the features. */
    float[] backward(float[] gradient, float[] atStyle) {
      ModulatedConvolution.Gradients found =
          convolution.backward(torus.cropBack(activate.backward(gradient)));
      Synthesis.add(atStyle, found.styles());
      return torus.wrapBack(found.values());
    }
  }

  /**
   * @param grow doubles the features before this level, except the first
   * @param widen doubles the result so far likewise
   */
  private record Level(Storey storey, Port grow, List<Layer> layers, Port emit, Port widen) {}

  /**
   * Each pixel of a storey's input holds {@code latent} numbers, and then a noise for each layer.
   */
  StyledGrowth(
      Arena arena, Shape input, List<Storey> storeys, int latent, int outputs, double truncation) {
    this.input = input;
    this.latent = latent;
    mapping = new Mapping(arena, input.batch() * storeys.size(), latent, STYLE, truncation);
    Shape features = storeys.get(0).input().withChannels(storeys.get(0).channels());
    first = features.withChannels(1);
    constant = Port.of(arena, first, INPUT.dense(features.channels()));
    for (Storey storey : storeys) {
      Shape before = features;
      Blueprint doubling = levels.isEmpty() ? INPUT : INPUT.doubled();
      // Narrowing before the doubling makes the first convolution as cheap as the others.
      Node grow = INPUT.dense(storey.channels()).then(doubling).build(arena, before);
      features = grow.output();
      List<Layer> layers = new ArrayList<>();
      for (int i = 0; i < storey.convolutions(); i++) {
        layers.add(
            new Layer(
                new Torus(features),
                new ModulatedConvolution(
                    arena, new Torus(features).outer(), STYLE, storey.channels()),
                Port.of(arena, features, ACTIVATION)));
      }
      levels.add(
          new Level(
              storey,
              new Port(arena, before, grow),
              layers,
              Port.of(arena, features, INPUT.wrapped(INPUT.convFromZero(3, outputs))),
              Port.of(arena, before.withChannels(outputs), doubling)));
    }
    output = features.withChannels(outputs);
    result = arena.array(output);
    inputGradient = arena.onDemand(input);
  }

  @Override
  public Shape output() {
    return output;
  }

  @Override
  public INDArray forward(INDArray values) {
    float[] given = Arena.read(values);
    int batch = input.batch();
    float[] latents = new float[batch * levels.size() * latent];
    for (int i = 0; i < levels.size(); i++) {
      int start = levels.get(i).storey.start();
      Columns.paste(latents, batch, i * latent, Columns.cut(given, batch, start, start + latent));
    }
    float[] styles = mapping.forward(latents);
    float[] ones = new float[first.length()];
    Arrays.fill(ones, 1);
    float[] features = constant.forward(ones);
    float[] image = new float[first.length() * output.channels()];
    for (int i = 0; i < levels.size(); i++) {
      Level level = levels.get(i);
      float[] style = Columns.cut(styles, batch, i * STYLE, (i + 1) * STYLE);
      float[] pixels = Columns.cut(given, batch, level.storey.start(), level.storey.end());
      int count = pixels.length / level.storey.input().channels();
      features = level.grow.forward(features);
      for (int k = 0; k < level.layers.size(); k++) {
        float[] noise = Columns.cut(pixels, count, latent + k, latent + k + 1);
        features = level.layers.get(k).forward(features, style, noise);
      }
      image = Synthesis.add(level.widen.forward(image), level.emit.forward(features));
    }
    Arena.write(image, 0, result);
    return result;
  }

  @Override
  public INDArray backward(INDArray gradient) {
    float[] atImage = Arena.read(gradient);
    float[] atFeatures = new float[output.withChannels(last().storey.channels()).length()];
    float[] atStyles = new float[input.batch() * levels.size() * STYLE];
    for (int i = levels.size() - 1; i >= 0; i--) {
      Level level = levels.get(i);
      float[] atStyle = new float[input.batch() * STYLE];
      Synthesis.add(atFeatures, level.emit.backward(atImage));
      for (int k = level.layers.size() - 1; k >= 0; k--) {
        atFeatures = level.layers.get(k).backward(atFeatures, atStyle);
      }
      Columns.paste(atStyles, input.batch(), i * STYLE, atStyle);
      atFeatures = level.grow.backward(atFeatures);
      atImage = level.widen.backward(atImage);
    }
    constant.backward(atFeatures);
    mapping.backward(atStyles);
    Arena.write(new float[input.length()], 0, inputGradient.get());
    return inputGradient.get();
  }

  @Override
  public List<Convolution> convolutions() {
    List<Convolution> all = new ArrayList<>(mapping.convolutions());
    all.addAll(constant.convolutions());
    for (Level level : levels) {
      all.addAll(level.grow.convolutions());
      level.layers.forEach(layer -> all.addAll(layer.convolution.convolutions()));
      all.addAll(level.emit.convolutions());
    }
    return all;
  }

  private Level last() {
    return levels.get(levels.size() - 1);
  }
}
