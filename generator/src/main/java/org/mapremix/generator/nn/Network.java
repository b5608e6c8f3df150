package org.mapremix.generator.nn;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.nd4j.linalg.api.ndarray.INDArray;

/**
 * A blueprint built for one shape of input, with all its arrays allocated once. Its weights come
 * and go as one flat array. It serves one thread, and holds native memory until it is closed.
 */
public final class Network implements AutoCloseable {
  /**
   * Where a convolution's weights lie in the flat array: a matrix of {@code inputs} rows and {@code
   * outputs} columns, then {@code outputs} biases.
   */
  record Kernel(Convolution layer, int offset, int inputs, int outputs) {}

  private final Arena arena;
  private final Shape inputShape;
  private final Node root;
  private final List<Kernel> kernels = new ArrayList<>();
  private final List<Modulated> modulations;
  private final int weightCount;
  private final INDArray input;
  private final Supplier<INDArray> outputGradient;
  private INDArray inputGradient;

  public Network(Blueprint blueprint, Shape inputShape) {
    this(new Arena(), blueprint, inputShape);
  }

  /** One that convolves as on a processor without oneDNN, to test and to measure that. */
  public static Network byMatrixProducts(Blueprint blueprint, Shape inputShape) {
    return new Network(new Arena(true), blueprint, inputShape);
  }

  private Network(Arena arena, Blueprint blueprint, Shape inputShape) {
    this.arena = arena;
    this.inputShape = inputShape;
    root = blueprint.build(arena, inputShape);
    modulations = root.modulations();
    input = arena.array(inputShape);
    outputGradient = arena.onDemand(root.output());
    int offset = 0;
    for (Convolution layer : root.convolutions()) {
      int outputs = layer.output().channels();
      kernels.add(new Kernel(layer, offset, layer.kernelLength() / outputs, outputs));
      offset += layer.kernelLength() + outputs;
    }
    weightCount = offset;
  }

  public Shape input() {
    return inputShape;
  }

  public Shape output() {
    return root.output();
  }

  public int weightCount() {
    return weightCount;
  }

  /** Floating-point operations in the convolutions of one forward pass. */
  public double flops() {
    return kernels.stream()
        .mapToDouble(kernel -> 2.0 * kernel.inputs() * kernel.layer().output().length())
        .sum();
  }

  /** Random weights that keep the size of values about even from layer to layer. */
  public float[] initialWeights(SplittableRandom random) {
    float[] weights = new float[weightCount];
    for (Kernel kernel : kernels) {
      int count = kernel.layer().startsAtZero() ? 0 : kernel.inputs() * kernel.outputs();
      for (int i = 0; i < count; i++) {
        weights[kernel.offset() + i] = (float) (random.nextGaussian() / Math.sqrt(kernel.inputs()));
      }
    }
    return weights;
  }

  public void load(float[] weights) {
    requireWeights(weights, weightCount);
    kernels.forEach(kernel -> kernel.layer().load(weights, kernel.offset()));
  }

  static void requireWeights(float[] weights, int weightCount) {
    if (weights.length != weightCount) {
      throw new BadInputException(
          "the style or model is damaged: it has "
              + weights.length
              + " weights for a network of "
              + weightCount);
    }
  }

  /** How many numbers {@link #modulate} takes for each image. */
  @Internal
  public int modulationLength() {
    return modulations.stream().mapToInt(Modulated::amounts).sum();
  }

  /** Sets the scales and shifts of the modulated layers, image after image, for the next passes. */
  @Internal
  public void modulate(float[] amounts) {
    int offset = 0;
    for (int image = 0; image < inputShape.batch(); image++) {
      for (Modulated layer : modulations) {
        layer.set(image, amounts, offset);
        offset += layer.amounts();
      }
    }
  }

  /** The gradient at what {@link #modulate} was given, from the last backward pass. */
  @Internal
  public float[] modulationGradient() {
    float[] gradient = new float[inputShape.batch() * modulationLength()];
    int offset = 0;
    for (int image = 0; image < inputShape.batch(); image++) {
      for (Modulated layer : modulations) {
        layer.readGradient(image, gradient, offset);
        offset += layer.amounts();
      }
    }
    return gradient;
  }

  public float[] forward(float[] values) {
    Arena.write(values, 0, input);
    return Arena.read(root.forward(input));
  }

  /** Carries a loss's gradient at the last output back; returns its gradient at the weights. */
  public float[] backward(float[] gradient) {
    Arena.write(gradient, 0, outputGradient.get());
    inputGradient = root.backward(outputGradient.get());
    float[] atWeights = new float[weightCount];
    kernels.forEach(kernel -> kernel.layer().readGradient(atWeights, kernel.offset()));
    return atWeights;
  }

  /** The gradient at the input, from the last backward pass. */
  public float[] inputGradient() {
    return Arena.read(inputGradient);
  }

  List<Kernel> kernels() {
    return kernels;
  }

  @Override
  public void close() {
    arena.close();
  }
}
