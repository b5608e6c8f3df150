package org.mapremix.generator.nn;

import java.util.List;
import java.util.function.Supplier;
import org.nd4j.linalg.api.ndarray.INDArray;

/**
 * Lets a 3 × 3 convolution see each image's opposite edges as joined. With zeros round an image, a
 * network learns where in it each pixel lies, and then fails on larger ones.
 *
 * @param inner the images without their rim of one pixel
 */
record Torus(Shape inner) {
  /** Runs a layer on images that are wrapped. */
  static final class Layer implements Node {
    private final Torus before;
    private final Torus after;
    private final Port layer;
    private final INDArray result;
    private final Supplier<INDArray> inputGradient;

    Layer(Arena arena, Shape input, Blueprint inner) {
      before = new Torus(input);
      Node node = inner.build(arena, before.outer());
      after = new Torus(input.withChannels(node.output().channels()));
      layer = new Port(arena, before.outer(), node);
      result = arena.array(after.inner);
      inputGradient = arena.onDemand(input);
    }

    @Override
    public Shape output() {
      return after.inner;
    }

    @Override
    public INDArray forward(INDArray input) {
      Arena.write(after.crop(layer.forward(before.wrap(Arena.read(input)))), 0, result);
      return result;
    }

    @Override
    public INDArray backward(INDArray gradient) {
      float[] back = before.wrapBack(layer.backward(after.cropBack(Arena.read(gradient))));
      Arena.write(back, 0, inputGradient.get());
      return inputGradient.get();
    }

    @Override
    public boolean forgetsOutput() {
      return true;
    }

    @Override
    public List<Convolution> convolutions() {
      return layer.convolutions();
    }
  }

  private interface Stretch {
    void take(int inside, int outside, int length);
  }

  Shape outer() {
    return inner.resized(inner.height() + 2, inner.width() + 2);
  }

  /** Adds the rim, from the opposite edges. */
  float[] wrap(float[] values) {
    float[] wrapped = cropBack(values);
    forRim((inside, outside, length) -> System.arraycopy(values, inside, wrapped, outside, length));
    return wrapped;
  }

  float[] wrapBack(float[] gradient) {
    float[] sum = crop(gradient);
    forRim(
        (inside, outside, length) -> {
          for (int i = 0; i < length; i++) {
            sum[inside + i] += gradient[outside + i];
          }
        });
    return sum;
  }

  float[] crop(float[] wrapped) {
    float[] values = new float[inner.length()];
    forRows(
        (inside, outside, length) -> System.arraycopy(wrapped, outside, values, inside, length));
    return values;
  }

  float[] cropBack(float[] values) {
    float[] wrapped = new float[outer().length()];
    forRows(
        (inside, outside, length) -> System.arraycopy(values, inside, wrapped, outside, length));
    return wrapped;
  }

  private void forRows(Stretch stretch) {
    for (int image = 0; image < inner.batch(); image++) {
      for (int y = 0; y < inner.height(); y++) {
        take(stretch, image, 0, y, inner.width());
      }
    }
  }

  private void forRim(Stretch stretch) {
    for (int image = 0; image < inner.batch(); image++) {
      take(stretch, image, 0, -1, inner.width());
      take(stretch, image, 0, inner.height(), inner.width());
      for (int y = -1; y <= inner.height(); y++) {
        take(stretch, image, -1, y, 1);
        take(stretch, image, inner.width(), y, 1);
      }
    }
  }

  private void take(Stretch stretch, int image, int x, int y, int pixels) {
    int width = inner.width();
    int height = inner.height();
    stretch.take(
        ((image * height + Math.floorMod(y, height)) * width + Math.floorMod(x, width))
            * inner.channels(),
        ((image * (height + 2) + y + 1) * (width + 2) + x + 1) * inner.channels(),
        pixels * inner.channels());
  }
}
