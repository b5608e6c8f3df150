package org.mapremix.benchmarks;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.deeplearning4j.nn.conf.CNN2DFormat;
import org.deeplearning4j.nn.conf.ConvolutionMode;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.layers.ConvolutionLayer;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.Layer;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.nn.Backend;
import org.mapremix.generator.nn.Blueprint;
import org.mapremix.generator.nn.Learner;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.Shape;
import org.mapremix.generator.scene.Dice;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.GradientUpdater;
import org.nd4j.linalg.learning.config.Adam;

/** Prints how many times as long Deeplearning4j's layers and Adam take as ours, in one run. */
final class Deeplearning4jBenchmark {
  private static final int CHANNELS = 32;
  private static final int HIDDEN = 64;
  private static final int ROWS = 512;

  private Deeplearning4jBenchmark() {}

  public static void main(String[] arguments) {
    System.out.println(
        Backend.describe() + "\n\n| what | ours, ms | theirs, ms | ratio |\n|---|---|---|---|");
    for (CNN2DFormat format : CNN2DFormat.values()) {
      layers(
          "3 × 3 convolution, 32 channels, 8 × 64 × 64, theirs " + format,
          new Network(Blueprint.INPUT.conv(3, CHANNELS), new Shape(8, 64, 64, CHANNELS)),
          format == CNN2DFormat.NHWC
              ? new long[] {8, 64, 64, CHANNELS}
              : new long[] {8, CHANNELS, 64, 64},
          new ConvolutionLayer.Builder(3, 3)
              .convolutionMode(ConvolutionMode.Same)
              .dataFormat(format)
              .nIn(CHANNELS)
              .nOut(CHANNELS)
              .build());
    }
    layers(
        "two dense layers of 64 with ReLU, 512 rows",
        new Network(
            Blueprint.INPUT.dense(HIDDEN).relu().dense(HIDDEN).relu(), Shape.vectors(ROWS, HIDDEN)),
        new long[] {ROWS, HIDDEN},
        dense(),
        dense());
    adam();
  }

  private static Layer dense() {
    return new DenseLayer.Builder().nIn(HIDDEN).nOut(HIDDEN).activation(Activation.RELU).build();
  }

  private static void layers(String what, Network ours, long[] shape, Layer... layers) {
    try (ours) {
      ours.load(ours.initialWeights(new SplittableRandom(1)));
      float[] values = normal(ours.input().length());
      MultiLayerNetwork theirs =
          new MultiLayerNetwork(
              new NeuralNetConfiguration.Builder()
                  .activation(Activation.IDENTITY)
                  .list(layers)
                  .build());
      theirs.init();
      INDArray input = Nd4j.rand(DataType.FLOAT, shape);
      print(what + ": forward", () -> ours.forward(values), () -> theirs.output(input).close());
      print(
          "the same, forward and backward",
          () -> ours.backward(ours.forward(values)),
          () -> {
            theirs.setInput(input);
            theirs.feedForward(true, false);
            theirs.backpropGradient(input.dup(), null);
          });
    }
  }

  /** Theirs too starts from a plain array, keeps an average, and hands the network its weights. */
  private static void adam() {
    Network network = new Network(Blueprint.INPUT.conv(3, 128), new Shape(1, 4, 4, 128));
    int count = network.weightCount();
    float[] gradient = normal(count);
    try (Learner ours = new Learner(network, new float[count], 0.9)) {
      GradientUpdater<?> theirs =
          new Adam()
              .instantiate(Map.of("M", Nd4j.zeros(1, count), "V", Nd4j.zeros(1, count)), true);
      INDArray change = Nd4j.zeros(1, count);
      INDArray weights = Nd4j.zeros(1, count);
      INDArray average = Nd4j.zeros(1, count);
      float[] plain = new float[count];
      print(
          "a step of Adam on 148,000 weights, with their average",
          () -> ours.step(gradient, 1e-6),
          () -> {
            change.data().asNioFloat().put(0, gradient);
            theirs.applyUpdater(change, 1, 0);
            average.subi(weights.subi(change)).muli(0.998).addi(weights);
            weights.data().asNioFloat().get(0, plain);
            network.load(plain);
          });
    }
  }

  private static void print(String what, Runnable ours, Runnable theirs) {
    double[] perSecond = Rates.of(List.of(new Rates.Work(1e9, ours), new Rates.Work(1e9, theirs)));
    System.out.println(
        Row.format(
            "| %s | %.2f | %.2f | %.1f |",
            what, 1000 / perSecond[0], 1000 / perSecond[1], perSecond[0] / perSecond[1]));
  }

  private static float[] normal(int count) {
    return Raster.of(count, 1, Dice.of(1)::normal).values();
  }
}
