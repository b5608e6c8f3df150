package org.mapremix.generator.nn;

import java.util.List;
import java.util.function.Supplier;
import org.nd4j.linalg.api.ndarray.INDArray;

/** A square convolution with a bias, padded with zeros so that only the stride changes the size. */
final class Convolution implements Node {

  private final Shape output;
  private final Arena.Op forward;
  private final Arena.Op backward;
  private final INDArray kernel;
  private final INDArray bias;
  private final INDArray result;
  private final INDArray kernelGradient;
  private final INDArray biasGradient;

  /** Null where ND4J's own ops are fast. */
  private final Products products;

  private final Supplier<INDArray> inputGradient;
  private INDArray lastInput;
  private boolean startsAtZero;

  Convolution(Arena arena, Shape input, int size, int stride, int channels) {
    inputGradient = arena.onDemand(input);

    output =
        input
            .withChannels(channels)
            .resized((input.height() + stride - 1) / stride, (input.width() + stride - 1) / stride);
    // Kernel, stride, padding and dilation for each axis, then "same" padding and NHWC.
    long[] arguments = {size, size, stride, stride, 0, 0, 1, 1, 1, 1};
    forward = arena.op("conv2d", arguments);
    backward = arena.op("conv2d_bp", arguments);
    kernel = arena.array(size, size, input.channels(), channels);
    kernelGradient = arena.array(kernel.shape());
    bias = arena.array(channels);
    biasGradient = arena.array(channels);
    result = arena.array(output);
    if (arena.convolvesByProducts()) {
      products = new MatrixConvolution(arena, input, output, size, stride);
    } else {
      products = arena.staysOnDevice() && size == 1 && stride == 1 ? new DeviceDense(arena) : null;
    }
  }

  @Override
  public Shape output() {
    return output;
  }

  @Override
  public INDArray forward(INDArray values) {
    lastInput = values;
    if (products != null) {
      products.forward(values, kernel, bias, result);
      return result;
    }
    return forward.from(values, kernel, bias).into(result);
  }

  @Override
  public INDArray backward(INDArray gradient) {
    if (products != null) {
      products.backward(
          lastInput, kernel, gradient, inputGradient.get(), kernelGradient, biasGradient);
      return inputGradient.get();
    }
    return backward
        .from(lastInput, kernel, bias, gradient)
        .into(inputGradient.get(), kernelGradient, biasGradient);
  }

  @Override
  public boolean forgetsOutput() {
    return true;
  }

  @Override
  public List<Convolution> convolutions() {
    return List.of(this);
  }

  /** Has training start it from zeros rather than from random weights. */
  Convolution fromZero() {
    startsAtZero = true;
    return this;
  }

  boolean startsAtZero() {
    return startsAtZero;
  }

  int kernelLength() {
    return (int) kernel.length();
  }

  /** Takes the kernel, as [row, column, input, output], and then the bias. */
  void load(float[] weights, int offset) {
    Arena.write(weights, offset, kernel);
    Arena.write(weights, offset + kernelLength(), bias);
  }

  void readGradient(float[] gradient, int offset) {
    Arena.read(kernelGradient, gradient, offset);
    Arena.read(biasGradient, gradient, offset + kernelLength());
  }

  INDArray kernelArray() {
    return kernel;
  }

  INDArray kernelGradientArray() {
    return kernelGradient;
  }

  float[] kernel() {
    return Arena.read(kernel);
  }

  /** For a layer that uses the kernel a second time, after this one's backward pass. */
  void addToKernelGradient(float[] more) {
    float[] sum = Arena.read(kernelGradient);
    for (int i = 0; i < sum.length; i++) {
      sum[i] += more[i];
    }
    Arena.write(sum, 0, kernelGradient);
  }
}
