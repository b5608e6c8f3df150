package org.mapremix.generator.nn;

import java.util.List;
import java.util.stream.Stream;

/**
 * StyleGAN2's 3 × 3 layer. Each image's style scales the input channels; the output channels are
 * scaled back to unit size, and a noise image is added at a learned strength for each of them.
 */
final class ModulatedConvolution {
  static final float NOISE_GAIN = 0.25f;

  /** Added to a kernel's squared length, which is a divisor. */
  static final double LEAST_SQUARE = 1e-6;

  private final Shape input;
  private final int outputs;
  private final int pixels;
  private final Convolution convolution;
  private final Port convolve;
  private final Port affine;
  private final Port noiseStrength;

  // What the last forward pass found.
  private float[] values;
  private float[] noise;
  private float[] strengths;
  private float[] scales;
  private float[] kernel;
  private float[] squares;
  private float[] norms;
  private float[] convolved;

  /** The gradients at the three inputs. */
  record Gradients(float[] values, float[] styles, float[] noise) {}

  ModulatedConvolution(Arena arena, Shape input, int styleLength, int outputs) {
    this.input = input;
    this.outputs = outputs;
    pixels = input.height() * input.width();
    convolution = new Convolution(arena, input, 3, 1, outputs);
    convolve = new Port(arena, input, convolution);
    affine =
        Port.of(
            arena,
            Shape.vectors(input.batch(), styleLength),
            Blueprint.INPUT.dense(input.channels()));
    noiseStrength = Port.of(arena, Shape.vectors(1, 1), Blueprint.INPUT.dense(outputs));
  }

  Shape output() {
    return convolution.output();
  }

  List<Convolution> convolutions() {
    return Stream.of(convolve, affine, noiseStrength)
        .flatMap(port -> port.convolutions().stream())
        .toList();
  }

  /** {@code styles} has a vector for each image, and {@code noiseImages} a value for each pixel. */
  float[] forward(float[] images, float[] styles, float[] noiseImages) {
    values = images;
    noise = noiseImages;
    strengths = noiseStrength.forward(new float[] {NOISE_GAIN});
    scales = affine.forward(styles);
    for (int i = 0; i < scales.length; i++) {
      scales[i] += 1;
    }
    measureKernel();
    convolved = convolve.forward(scaled(values, scales, input.channels()));
    float[] result = scaled(convolved, norms, outputs);
    for (int pixel = 0; pixel < noise.length; pixel++) {
      for (int o = 0; o < outputs; o++) {
        result[pixel * outputs + o] += strengths[o] * noise[pixel];
      }
    }
    return result;
  }

  Gradients backward(float[] gradient) {
    float[] atStrengths = new float[outputs];
    float[] atNoise = new float[noise.length];
    for (int pixel = 0; pixel < noise.length; pixel++) {
      float sum = 0;
      for (int o = 0; o < outputs; o++) {
        atStrengths[o] += gradient[pixel * outputs + o] * noise[pixel];
        sum += gradient[pixel * outputs + o] * strengths[o];
      }
      atNoise[pixel] = sum;
    }
    noiseStrength.backward(atStrengths);
    float[] atScaled = convolve.backward(scaled(gradient, norms, outputs));
    float[] atScales = products(atScaled, values, input.channels());
    throughNorms(products(gradient, convolved, outputs), atScales);
    return new Gradients(
        scaled(atScaled, scales, input.channels()), affine.backward(atScales), atNoise);
  }

  /** Finds, for each image and output, 1 over the length of its modulated kernel. */
  private void measureKernel() {
    int inputs = input.channels();
    kernel = convolution.kernel();
    squares = new float[inputs * outputs];
    for (int tap = 0; tap < kernel.length; tap += squares.length) {
      for (int i = 0; i < squares.length; i++) {
        squares[i] += kernel[tap + i] * kernel[tap + i];
      }
    }
    norms = new float[input.batch() * outputs];
    for (int row = 0; row < scales.length; row++) {
      int image = row / inputs * outputs;
      int channel = row % inputs * outputs;
      for (int o = 0; o < outputs; o++) {
        norms[image + o] += scales[row] * scales[row] * squares[channel + o];
      }
    }
    for (int i = 0; i < norms.length; i++) {
      norms[i] = (float) (1 / Math.sqrt(norms[i] + LEAST_SQUARE));
    }
  }

  /** Adds what the norms owe to the scales and to the kernel. */
  private void throughNorms(float[] atNorms, float[] atScales) {
    int inputs = input.channels();
    float[] atSquares = new float[squares.length];
    for (int row = 0; row < scales.length; row++) {
      int image = row / inputs * outputs;
      int channel = row % inputs * outputs;
      for (int o = 0; o < outputs; o++) {
        float norm = norms[image + o];
        float pull = -atNorms[image + o] * norm * norm * norm * scales[row];
        atScales[row] += pull * squares[channel + o];
        atSquares[channel + o] += pull * scales[row];
      }
    }
    float[] atKernel = new float[kernel.length];
    for (int tap = 0; tap < kernel.length; tap += squares.length) {
      for (int i = 0; i < squares.length; i++) {
        atKernel[tap + i] = atSquares[i] * kernel[tap + i];
      }
    }
    convolution.addToKernelGradient(atKernel);
  }

  /** Each image's channels times that image's factors. */
  private float[] scaled(float[] images, float[] factors, int channels) {
    float[] result = new float[images.length];
    for (int pixel = 0; pixel < input.batch() * pixels; pixel++) {
      int at = pixel * channels;
      int image = pixel / pixels * channels;
      for (int c = 0; c < channels; c++) {
        result[at + c] = images[at + c] * factors[image + c];
      }
    }
    return result;
  }

  /** For each image and channel, the sum over its pixels of one × other. */
  private float[] products(float[] one, float[] other, int channels) {
    float[] sums = new float[input.batch() * channels];
    for (int pixel = 0; pixel < input.batch() * pixels; pixel++) {
      int at = pixel * channels;
      int image = pixel / pixels * channels;
      for (int c = 0; c < channels; c++) {
        sums[image + c] += one[at + c] * other[at + c];
      }
    }
    return sums;
  }
}
