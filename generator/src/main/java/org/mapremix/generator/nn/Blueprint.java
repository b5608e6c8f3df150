package org.mapremix.generator.nn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.mapremix.core.Internal;

/** The layers of a network, without weights or a size of input. */
public final class Blueprint {
  /** No layers: the start of every blueprint. */
  public static final Blueprint INPUT = new Blueprint(List.of());

  private interface Part {
    Node build(Arena arena, Shape input);
  }

  private final List<Part> parts;

  private Blueprint(List<Part> parts) {
    this.parts = parts;
  }

  public Blueprint conv(int size, int channels) {
    return conv(size, 1, channels);
  }

  public Blueprint conv(int size, int stride, int channels) {
    return then((arena, input) -> new Convolution(arena, input, size, stride, channels));
  }

  /** A convolution that training starts from zeros, so that its branch first adds nothing. */
  @Internal
  public Blueprint convFromZero(int size, int channels) {
    return then((arena, input) -> new Convolution(arena, input, size, 1, channels).fromZero());
  }

  /** Runs a 3 × 3 convolution as if each image's opposite edges were joined. */
  @Internal
  public Blueprint wrapped(Blueprint convolution) {
    return then(
        (arena, input) -> new Torus.Layer(arena, input, convolution),
        (graph, input) ->
            input.wrappedThrough(graph.build(convolution, new Torus(input.shape()).outer())));
  }

  /** Scales and shifts the channels as {@link Network#modulate} says, and rectifies smoothly. */
  @Internal
  public Blueprint modulated() {
    return then(
        (arena, input) ->
            arena.staysOnDevice()
                ? new DeviceModulation(arena, input)
                : new Modulation(arena, input));
  }

  public Blueprint dense(int outputs) {
    return conv(1, outputs);
  }

  public Blueprint relu() {
    return then(Relu::new);
  }

  public Blueprint leaky() {
    return then(LeakyRelu::new);
  }

  /** Multiplies each channel by a fixed number. */
  public Blueprint gain(IntToDoubleFunction ofChannel) {
    return then((arena, input) -> new Gain(arena, input, ofChannel));
  }

  /** Sees each image's values as one of {@code side} × {@code side} pixels. */
  public Blueprint square(int side) {
    return image(side, side);
  }

  /** Sees each image's values as one of this size. */
  @Internal
  public Blueprint image(int height, int width) {
    return then(
        (arena, input) ->
            new Reshape(
                input,
                new Shape(
                    input.batch(),
                    height,
                    width,
                    input.length() / (input.batch() * height * width))));
  }

  /** A stretch of each image's values, as a vector. */
  public Blueprint columns(int from, int to) {
    return then(
        (arena, input) -> new Columns(arena, input, from, to),
        (graph, input) -> input.columns(from, to));
  }

  /** The means of 2 × 2 blocks. */
  public Blueprint halved() {
    return then((arena, input) -> new Rescale(arena, input, true));
  }

  /** Twice the size, smoothly. */
  public Blueprint doubled() {
    return gain(channel -> 4)
        .then((arena, input) -> new Rescale(arena, input, false))
        .then(Blur::new);
  }

  /** A StyleGAN2 generator, for an input of one pixel an image. */
  public Blueprint styled(StyledPlan plan) {
    return then(
        (arena, input) -> new Synthesis(arena, input, plan),
        (graph, input) -> new DeviceStyles(graph, input).square(plan));
  }

  /** The same for a canvas of any size, whose input holds an image for each storey. */
  @Internal
  public Blueprint styled(List<Storey> storeys, int latent, int outputs, double truncation) {
    return then(
        (arena, input) -> new StyledGrowth(arena, input, storeys, latent, outputs, truncation),
        (graph, input) ->
            new DeviceStyles(graph, input).canvas(storeys, latent, outputs, truncation));
  }

  public Blueprint then(Blueprint more) {
    return then(more::build);
  }

  /** Runs {@code inner} at half the resolution, which widens its view at a quarter of the cost. */
  public Blueprint atHalfSize(Blueprint inner) {
    return halved().then(inner).then((arena, input) -> new Rescale(arena, input, false));
  }

  /** Adds {@code branch}'s output to its input. */
  public Blueprint residual(Blueprint branch) {
    return sum(INPUT, branch);
  }

  public Blueprint sum(Blueprint first, Blueprint second) {
    return then(
        (arena, input) ->
            new Sum(arena, input, first.build(arena, input), second.build(arena, input)));
  }

  Node build(Arena arena, Shape input) {
    List<Node> nodes = new ArrayList<>();
    Shape shape = input;
    for (Part part : parts) {
      Node node = part.build(arena, shape);
      if (node instanceof Relu relu
          && !nodes.isEmpty()
          && nodes.get(nodes.size() - 1).forgetsOutput()) {
        relu.overwriteInput();
      }
      nodes.add(node);
      shape = node.output();
    }
    return new Chain(nodes, shape);
  }

  /** A layer that does some of its work in Java, and the graph that a device runs in its place. */
  private Blueprint then(Part plain, Graph.Wiring onDevice) {
    return then(
        (arena, input) ->
            arena.staysOnDevice() ? new Graph(arena, input, onDevice) : plain.build(arena, input));
  }

  private Blueprint then(Part part) {
    return new Blueprint(Stream.concat(parts.stream(), Stream.of(part)).toList());
  }
}
