package org.mapremix.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import org.mapremix.benchmarks.Rates.Work;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.nn.Backend;
import org.mapremix.generator.nn.Blueprint;
import org.mapremix.generator.nn.Learner;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.Shape;
import org.mapremix.generator.scene.Dice;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.api.ops.CustomOp;
import org.nd4j.linalg.api.ops.DynamicCustomOp;
import org.nd4j.linalg.api.ops.OpContext;
import org.nd4j.linalg.factory.Nd4j;

/** The networks' rates of convolution beside those of ND4J's raw ops, in one run. */
final class ConvolutionBenchmark {
  private static final Shape BATCH = new Shape(8, 64, 64, 32);

  private final double raw;

  ConvolutionBenchmark() {
    Backend.load();
    raw = Rates.of(List.of(rawConvolution()))[0];
  }

  /** R: the GFLOPS of conv2d, 3 × 3 on 32 channels. */
  double raw() {
    return raw;
  }

  List<Row> rows() {
    SplittableRandom random = new SplittableRandom(1);
    Blueprint block = Blueprint.INPUT.conv(3, 32).relu().conv(3, 32);
    Blueprint blocks = Blueprint.INPUT.residual(block).residual(block).residual(block);
    Network stack = new Network(blocks, BATCH);
    float[] weights = stack.initialWeights(random);
    float[] values = Raster.of(BATCH.length(), 1, Dice.of(1)::normal).values();
    try (Learner learner = new Learner(stack, weights, 0.9);
        Network plain = Network.byMatrixProducts(blocks, BATCH)) {
      plain.load(weights);
      double[] rates =
          Rates.of(
              List.of(
                  rawConvolution(),
                  new Work(stack.flops(), () -> stack.forward(values)),
                  new Work(
                      3 * stack.flops(),
                      () -> learner.step(stack.backward(stack.forward(values)), 1e-6)),
                  rawProduct(),
                  new Work(plain.flops(), () -> plain.forward(values))));
      return List.of(
          row("inference, six 3 × 3 layers of 32 channels", rates[1], rates[0], "R"),
          row("training the same: forward, backward and Adam", rates[2], rates[0], "R"),
          row("inference without oneDNN", rates[4], rates[3], "the matrix product's rate"));
    }
  }

  private static Row row(String what, double rate, double against, String name) {
    return new Row(
        what, Row.format("%.2f of %s (%.0f of %.0f GFLOPS)", rate / against, name, rate, against));
  }

  private static Work rawConvolution() {
    OpContext context = Nd4j.getExecutioner().buildContext();
    int channels = BATCH.channels();
    INDArray input =
        Nd4j.rand(DataType.FLOAT, BATCH.batch(), BATCH.height(), BATCH.width(), channels);
    context.setInputArrays(input, Nd4j.rand(DataType.FLOAT, 3, 3, channels, channels));
    context.setOutputArrays(input.ulike());
    context.setIArguments(3, 3, 1, 1, 0, 0, 1, 1, 1, 1);
    CustomOp op = DynamicCustomOp.builder("conv2d").build();
    return new Work(
        2.0 * 9 * channels * BATCH.length(), () -> Nd4j.getExecutioner().exec(op, context));
  }

  /** The product that the same convolution comes to, with its patches already laid out. */
  private static Work rawProduct() {
    int channels = BATCH.channels();
    int pixels = BATCH.length() / channels;
    INDArray kernel = Nd4j.rand(DataType.FLOAT, channels, 9L * channels).dup('f');
    INDArray patches = Nd4j.rand(DataType.FLOAT, 9L * channels, pixels).dup('f');
    INDArray result = Nd4j.create(DataType.FLOAT, new long[] {channels, pixels}, 'f');
    return new Work(
        2.0 * 9 * channels * BATCH.length(),
        () -> Nd4j.gemm(kernel, patches, result, false, false, 1, 0));
  }
}
