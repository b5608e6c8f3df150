package org.mapremix.generator.nn;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.nd4j.linalg.api.ndarray.INDArray;

/**
 * A layer that is put together from ND4J's ops, each with its gradient, so that neither pass leaves
 * the device. Unlike in a {@link Blueprint}, any number of later steps may use a value.
 */
final class Graph implements Node {
  /** The result of one step. */
  final class Value {
    private final Shape shape;
    private final Supplier<INDArray> compute;
    private final Consumer<INDArray> carryBack;
    private final Supplier<INDArray> total;
    private INDArray array;
    private INDArray gradient;

    private Value(Shape shape, Supplier<INDArray> compute, Consumer<INDArray> carryBack) {
      this.shape = shape;
      this.compute = compute;
      this.carryBack = carryBack;
      total = arena.onDemand(shape);
      values.add(this);
    }

    Shape shape() {
      return shape;
    }

    Value through(Node layer) {
      return new Value(
          layer.output(), () -> layer.forward(array), slope -> receive(layer.backward(slope)));
    }

    Value through(Blueprint layers) {
      return through(build(layers, shape));
    }

    Value seenAs(Shape other) {
      return through(new Reshape(shape, other));
    }

    /** {@code other} may be shorter along any axis, down to 1, and is then repeated. */
    Value plus(Value other) {
      INDArray result = arena.array(shape);
      UnaryOperator<INDArray> gather = gathering(shape, other.shape);
      return new Value(
          shape,
          () -> arithmetic.add(array, other.array, result),
          slope -> {
            receive(slope);
            other.receive(gather.apply(slope));
          });
    }

    /** Either factor is repeated along the axes on which it has a length of 1. */
    Value times(Value other) {
      Shape both = shape;
      for (int axis = 0; axis < Shape.AXES; axis++) {
        both = both.with(axis, Math.max(shape.along(axis), other.shape.along(axis)));
      }
      INDArray result = arena.array(both);
      Consumer<INDArray> toThis = asFactor(other, both);
      return new Value(
          both,
          () -> arithmetic.multiply(array, other.array, result),
          toThis.andThen(other.asFactor(this, both)));
    }

    private Consumer<INDArray> asFactor(Value other, Shape product) {
      Supplier<INDArray> spread = arena.onDemand(product);
      UnaryOperator<INDArray> gather = gathering(product, shape);
      return slope -> receive(gather.apply(arithmetic.multiply(slope, other.array, spread.get())));
    }

    Value inverseRoot() {
      INDArray result = arena.array(shape);
      INDArray minusHalf = arithmetic.number(-0.5);
      Supplier<INDArray> back = arena.onDemand(shape);
      return new Value(
          shape,
          () -> Arithmetic.inverseRoot(array, result),
          slope -> {
            INDArray product = arithmetic.multiply(slope, minusHalf, back.get());
            for (int power = 0; power < 3; power++) {
              arithmetic.multiply(product, result, product);
            }
            receive(product);
          });
    }

    Value summed(int axis) {
      Shape sums = shape.with(axis, 1);
      UnaryOperator<INDArray> sum = gathering(shape, sums);
      INDArray zeros = arithmetic.constant(shape, new float[shape.length()]);
      Supplier<INDArray> back = arena.onDemand(shape);
      return new Value(
          sums, () -> sum.apply(array), slope -> receive(arithmetic.add(zeros, slope, back.get())));
    }

    Value slice(int axis, int from, int to) {
      Shape part = shape.with(axis, to - from);
      Arena.Op cut = slicing("slice", axis, from, part);
      Arena.Op pad = slicing("slice_bp", axis, from, part);
      INDArray result = arena.array(part);
      Supplier<INDArray> back = arena.onDemand(shape);
      return new Value(
          part,
          () -> cut.from(array).into(result),
          slope -> receive(pad.from(array, slope).into(back.get())));
    }

    /** A stretch of each image's values, as a vector. */
    Value columns(int from, int to) {
      return seenAs(new Shape(shape.batch(), 1, 1, shape.length() / shape.batch()))
          .slice(Shape.CHANNELS, from, to);
    }

    /** Runs {@code layer} on the images with a rim from their opposite edges, and cuts that off. */
    Value wrappedThrough(Node layer) {
      return rimmed(Shape.ROWS)
          .rimmed(Shape.COLUMNS)
          .through(layer)
          .slice(Shape.ROWS, 1, shape.height() + 1)
          .slice(Shape.COLUMNS, 1, shape.width() + 1);
    }

    private Value rimmed(int axis) {
      int length = shape.along(axis);
      return joined(axis, List.of(slice(axis, length - 1, length), this, slice(axis, 0, 1)));
    }

    private void receive(INDArray slope) {
      gradient = gradient == null ? slope : arithmetic.add(gradient, slope, total.get());
    }
  }

  private final Arena arena;
  private final Arithmetic arithmetic;
  private final List<Value> values = new ArrayList<>();
  private final List<Node> layers = new ArrayList<>();
  private final Value input;
  private final Value output;
  private INDArray given;

  /** Says how the output follows from the input. */
  interface Wiring {
    Value connect(Graph graph, Value input);
  }

  Graph(Arena arena, Shape shape, Wiring wiring) {
    this.arena = arena;
    arithmetic = new Arithmetic(arena);
    input = new Value(shape, () -> given, slope -> {});
    output = wiring.connect(this, input);
  }

  /** Layers to use in this graph. Their weights lie in the order of these calls. */
  Node build(Blueprint blueprint, Shape shape) {
    Node layer = blueprint.build(arena, shape);
    layers.add(layer);
    return layer;
  }

  Value number(double value) {
    return constant(new Shape(1, 1, 1, 1), new float[] {(float) value});
  }

  Value constant(Shape shape, float[] numbers) {
    INDArray array = arithmetic.constant(shape, numbers);
    return new Value(shape, () -> array, slope -> {});
  }

  /** Must precede the layer's own step, whose backward pass overwrites the kernel's gradient. */
  Value kernel(Convolution layer) {
    INDArray kernel = layer.kernelArray();
    INDArray gradient = layer.kernelGradientArray();
    return new Value(
        new Shape(
            (int) kernel.size(0), (int) kernel.size(1), (int) kernel.size(2), (int) kernel.size(3)),
        () -> kernel,
        slope -> arithmetic.add(gradient, slope, gradient));
  }

  Value joined(int axis, List<Value> parts) {
    List<Consumer<INDArray>> shares = new ArrayList<>();
    int length = 0;
    for (Value part : parts) {
      Arena.Op cut = slicing("slice", axis, length, part.shape);
      Supplier<INDArray> share = arena.onDemand(part.shape);
      shares.add(slope -> part.receive(cut.from(slope).into(share.get())));
      length += part.shape.along(axis);
    }
    Shape whole = parts.get(0).shape.with(axis, length);
    Arena.Op concat = arena.op("concat", axis);
    INDArray result = arena.array(whole);
    return new Value(
        whole,
        () ->
            concat
                .from(parts.stream().map(part -> part.array).toArray(INDArray[]::new))
                .into(result),
        slope -> shares.forEach(share -> share.accept(slope)));
  }

  /** The bounds are the op's own arguments: given as arrays, they would be read by the host. */
  private Arena.Op slicing(String name, int axis, int from, Shape part) {
    LongStream starts = LongStream.range(0, Shape.AXES).map(each -> each == axis ? from : 0);
    LongStream sizes = LongStream.range(0, Shape.AXES).map(each -> part.along((int) each));
    return arena.op(name, LongStream.concat(starts, sizes).toArray());
  }

  /** Sums over the axes along which {@code from} is the longer. */
  private UnaryOperator<INDArray> gathering(Shape from, Shape to) {
    if (from.equals(to)) {
      return UnaryOperator.identity();
    }
    Arena.Op sum = arithmetic.summing(from, to);
    Supplier<INDArray> sums = arena.onDemand(to);
    return terms -> sum.from(terms).into(sums.get());
  }

  @Override
  public Shape output() {
    return output.shape;
  }

  @Override
  public INDArray forward(INDArray images) {
    given = images;
    for (Value value : values) {
      value.array = value.compute.get();
    }
    return output.array;
  }

  @Override
  public INDArray backward(INDArray gradient) {
    values.forEach(value -> value.gradient = null);
    output.receive(gradient);
    for (int i = values.size() - 1; i >= 0; i--) {
      values.get(i).carryBack.accept(values.get(i).gradient);
    }
    return input.gradient;
  }

  @Override
  public List<Convolution> convolutions() {
    return layers.stream().flatMap(layer -> layer.convolutions().stream()).toList();
  }
}
