package org.mapremix.generator.nn;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.Supplier;
import org.nd4j.linalg.api.ndarray.INDArray;

/** {@link Modulation} in ND4J's ops. It works in place, as a U-Net has many large ones. */
final class DeviceModulation implements Node, Modulated {
  private final Shape shape;
  private final Arithmetic arithmetic;
  private final Arena.Op sum;
  private final INDArray softness;
  private final INDArray one;
  private final INDArray half;
  private final INDArray minusHalf;
  private final INDArray factors;
  private final INDArray shifts;
  private final INDArray scaled;
  private final INDArray result;
  private final Supplier<INDArray> atFactors;
  private final Supplier<INDArray> atShifts;
  private final Supplier<INDArray> scratch;
  private final Supplier<INDArray> inputGradient;
  private INDArray lastInput;

  DeviceModulation(Arena arena, Shape shape) {
    this.shape = shape;
    Shape channels = shape.resized(1, 1);
    arithmetic = new Arithmetic(arena);
    sum = arithmetic.summing(shape, channels);
    softness = arithmetic.number(Modulation.SOFTNESS);
    one = arithmetic.number(1);
    half = arithmetic.number(0.5);
    minusHalf = arithmetic.number(-0.5);
    factors = arithmetic.constant(channels, new float[channels.length()]);
    shifts = arithmetic.constant(channels, new float[channels.length()]);
    scaled = arena.array(shape);
    result = arena.array(shape);
    atFactors = arena.onDemand(channels);
    atShifts = arena.onDemand(channels);
    scratch = arena.onDemand(shape);
    inputGradient = arena.onDemand(shape);
  }

  @Override
  public Shape output() {
    return shape;
  }

  @Override
  public List<Modulated> modulations() {
    return List.of(this);
  }

  @Override
  public int amounts() {
    return 2 * shape.channels();
  }

  @Override
  public void set(int image, float[] amounts, int offset) {
    int channels = shape.channels();
    FloatBuffer scales = Arena.writing(factors);
    for (int c = 0; c < channels; c++) {
      scales.put(image * channels + c, 1 + amounts[offset + c]);
    }
    Arena.writing(shifts).put(image * channels, amounts, offset + channels, channels);
  }

  @Override
  public void readGradient(int image, float[] gradient, int offset) {
    int channels = shape.channels();
    Arena.reading(atFactors.get()).get(image * channels, gradient, offset, channels);
    Arena.reading(atShifts.get()).get(image * channels, gradient, offset + channels, channels);
  }

  @Override
  public INDArray forward(INDArray input) {
    lastInput = input;
    arithmetic.add(arithmetic.multiply(input, factors, scaled), shifts, scaled);
    arithmetic.add(gate(result), one, result);
    return arithmetic.multiply(arithmetic.multiply(result, scaled, result), half, result);
  }

  /** The rectifier's slope is 1/2 + gate · (1 − gate² / 2). */
  @Override
  public INDArray backward(INDArray gradient) {
    INDArray gate = gate(scratch.get());
    INDArray slope = arithmetic.multiply(gate, gate, inputGradient.get());
    arithmetic.add(arithmetic.multiply(slope, minusHalf, slope), one, slope);
    arithmetic.add(arithmetic.multiply(slope, gate, slope), half, slope);
    arithmetic.multiply(slope, gradient, slope);
    sum.from(slope).into(atShifts.get());
    sum.from(arithmetic.multiply(slope, lastInput, scratch.get())).into(atFactors.get());
    return arithmetic.multiply(slope, factors, slope);
  }

  /** z / √(z² + 3) of the scaled input. */
  private INDArray gate(INDArray gate) {
    arithmetic.add(arithmetic.multiply(scaled, scaled, gate), softness, gate);
    return arithmetic.multiply(Arithmetic.inverseRoot(gate, gate), scaled, gate);
  }
}
