package org.mapremix.generator.nn;

import static org.mapremix.generator.nn.Blueprint.INPUT;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.mapremix.generator.nn.Graph.Value;

/** The StyleGAN2 generators as {@link Graph}s, which take the plain ones' weights. */
record DeviceStyles(Graph graph, Value input) {
  /** As {@link Synthesis}. */
  Value square(StyledPlan plan) {
    int batch = input.shape().batch();
    int latent = plan.latent();
    Value styles = styles(input.columns(0, plan.noiseStart(0)), latent, latent, plan.truncation());
    Shape first = new Shape(batch, plan.side(0), plan.side(0), plan.channels().get(0));
    Value features =
        ones(Shape.vectors(batch, 1)).through(INPUT.dense(first.length() / batch)).seenAs(first);
    Blueprint widen = INPUT.doubled().gain(channel -> channel < plan.coarseOutputs() ? 1 : 0);
    Value image = null;
    for (int i = 0; i < plan.levels(); i++) {
      features = i == 0 ? features : features.through(INPUT.doubled());
      Value noise =
          input
              .columns(plan.noiseStart(i), plan.noiseStart(i + 1))
              .seenAs(features.shape().withChannels(1));
      Node layer = graph.build(INPUT.conv(3, plan.channels().get(i)), features.shape());
      Value style = styles.columns(i * latent, (i + 1) * latent);
      features = modulated(features, layer, Value::through, style, noise).through(INPUT.leaky());
      Value emitted = features.through(INPUT.conv(3, plan.outputs()));
      image = i == 0 ? emitted : image.through(widen).plus(emitted);
    }
    return image;
  }

  /** As {@link StyledGrowth}. */
  Value canvas(List<Storey> storeys, int latent, int outputs, double truncation) {
    List<Value> latents =
        storeys.stream().map(each -> input.columns(each.start(), each.start() + latent)).toList();
    Value styles =
        styles(graph.joined(Shape.CHANNELS, latents), latent, StyledGrowth.STYLE, truncation);
    Value features =
        ones(storeys.get(0).input().withChannels(1))
            .through(INPUT.dense(storeys.get(0).channels()));
    Value image = null;
    for (int i = 0; i < storeys.size(); i++) {
      Storey storey = storeys.get(i);
      Value style = styles.columns(i * StyledGrowth.STYLE, (i + 1) * StyledGrowth.STYLE);
      Value pixels = input.columns(storey.start(), storey.end()).seenAs(storey.input());
      features =
          features.through(INPUT.dense(storey.channels()).then(i == 0 ? INPUT : INPUT.doubled()));
      for (int plane : IntStream.range(latent, latent + storey.convolutions()).toArray()) {
        Node layer =
            graph.build(INPUT.conv(3, storey.channels()), new Torus(features.shape()).outer());
        Value noise = pixels.slice(Shape.CHANNELS, plane, plane + 1);
        features =
            modulated(features, layer, Value::wrappedThrough, style, noise)
                .through(StyledGrowth.ACTIVATION);
      }
      Value emitted = features.through(INPUT.wrapped(INPUT.convFromZero(3, outputs)));
      image = i == 0 ? emitted : image.through(INPUT.doubled()).plus(emitted);
    }
    return image;
  }

  /** As {@link Mapping}. Each image's latents lie side by side, and so do its styles. */
  private Value styles(Value latents, int latent, int length, double truncation) {
    int batch = latents.shape().batch();
    int count = latents.shape().length() / latent;
    Value probes = graph.constant(Shape.vectors(Mapping.PROBES, latent), Mapping.probes(latent));
    Value mapped =
        graph
            .joined(Shape.COLUMNS, List.of(latents.seenAs(Shape.vectors(count, latent)), probes))
            .through(Mapping.layers(length));
    Value pull =
        mapped
            .slice(Shape.COLUMNS, count, count + Mapping.PROBES)
            .summed(Shape.COLUMNS)
            .times(graph.number((1 - truncation) / Mapping.PROBES));
    return mapped
        .slice(Shape.COLUMNS, 0, count)
        .times(graph.number(truncation))
        .plus(pull)
        .seenAs(new Shape(batch, 1, 1, count / batch * length));
  }

  /** As {@link ModulatedConvolution}, with {@code convolve} to run the {@code layer}. */
  private Value modulated(
      Value images, Node layer, BiFunction<Value, Node, Value> convolve, Value style, Value noise) {
    Shape shape = images.shape();
    Value scales = style.through(INPUT.dense(shape.channels())).plus(graph.number(1));
    Value strengths =
        graph
            .number(ModulatedConvolution.NOISE_GAIN)
            .through(INPUT.dense(layer.output().channels()));
    // The kernel's axes are row, column, input and output.
    Value kernel = graph.kernel(layer.convolutions().get(0));
    Value norms =
        scales
            .times(scales)
            .seenAs(new Shape(shape.batch(), 1, shape.channels(), 1))
            .times(kernel.times(kernel).summed(0).summed(1))
            .summed(2)
            .plus(graph.number(ModulatedConvolution.LEAST_SQUARE))
            .inverseRoot();
    return convolve.apply(images.times(scales), layer).times(norms).plus(noise.times(strengths));
  }

  private Value ones(Shape shape) {
    float[] ones = new float[shape.length()];
    Arrays.fill(ones, 1);
    return graph.constant(shape, ones);
  }
}
