package org.mapremix.generator.nn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.mapremix.generator.nn.Blueprint.INPUT;

import java.util.Arrays;
import java.util.Map;
import org.deeplearning4j.nn.conf.CNN2DFormat;
import org.deeplearning4j.nn.conf.ConvolutionMode;
import org.deeplearning4j.nn.conf.NeuralNetConfiguration;
import org.deeplearning4j.nn.conf.layers.ConvolutionLayer;
import org.deeplearning4j.nn.conf.layers.DenseLayer;
import org.deeplearning4j.nn.conf.layers.Layer;
import org.deeplearning4j.nn.gradient.Gradient;
import org.deeplearning4j.nn.multilayer.MultiLayerNetwork;
import org.deeplearning4j.nn.workspace.LayerWorkspaceMgr;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Dice;
import org.nd4j.common.primitives.Pair;
import org.nd4j.linalg.activations.Activation;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.nd4j.linalg.learning.GradientUpdater;
import org.nd4j.linalg.learning.config.Adam;

/** Our layers give the outputs and gradients of Deeplearning4j's, and our Adam its steps. */
class Deeplearning4jTest {
  private static final int IN = 3;
  private static final int OUT = 5;

  @BeforeAll
  static void load() {
    Backend.load();
  }

  @ParameterizedTest
  @CsvSource({"3, 1, false", "3, 1, true", "4, 2, false", "4, 2, true", "1, 1, false"})
  void convolution(int size, int stride, boolean byProducts) {
    Shape shape = new Shape(2, 6, 8, IN);
    Blueprint blueprint = INPUT.conv(size, stride, OUT);
    try (Network ours =
        byProducts ? Network.byMatrixProducts(blueprint, shape) : new Network(blueprint, shape)) {
      compare(
          ours,
          new ConvolutionLayer.Builder(size, size)
              .stride(stride, stride)
              .convolutionMode(ConvolutionMode.Same)
              .dataFormat(CNN2DFormat.NHWC)
              .nIn(IN)
              .nOut(OUT)
              .build(),
          new long[] {size, size, IN, OUT},
          new int[] {3, 2, 0, 1},
          new long[] {2, 6, 8, IN});
    }
  }

  @Test
  void dense() {
    try (Network ours = new Network(INPUT.dense(OUT), Shape.vectors(7, IN))) {
      compare(
          ours,
          new DenseLayer.Builder().nIn(IN).nOut(OUT).build(),
          new long[] {IN, OUT},
          new int[] {0, 1},
          new long[] {7, IN});
    }
  }

  @Test
  void theDenseLayerOnBlas() {
    float[] weights = normal((IN + 1) * OUT, 1);
    float[] input = normal(IN, 2);
    float[] sums = new float[OUT];
    new Dense(IN, OUT, 1, weights, 0)
        .apply(Dense.matrix(1, IN).put(0, input), 1, Dense.matrix(1, OUT), sums);
    MultiLayerNetwork theirs =
        theirs(
            new DenseLayer.Builder().nIn(IN).nOut(OUT).build(),
            weights,
            new long[] {IN, OUT},
            new int[] {0, 1});

    assertClose(sums, theirs.output(array(input, 1, IN)));
  }

  @Test
  void adam() {
    try (Learner ours =
        new Learner(new Network(INPUT.dense(OUT), Shape.vectors(1, IN)), new float[20], 0.9)) {
      GradientUpdater<?> theirs =
          new Adam(0.01, 0.9, 0.99, 1e-8)
              .instantiate(Map.of("M", Nd4j.zeros(1, 20), "V", Nd4j.zeros(1, 20)), true);
      INDArray weights = Nd4j.zeros(1, 20);
      for (int step = 0; step < 5; step++) {
        ours.step(normal(20, step), 0.01);
        INDArray change = array(normal(20, step), 1, 20);
        theirs.applyUpdater(change, step, 0);
        weights.subi(change);
      }

      assertClose(Arrays.copyOf(ours.state(), 20), weights);
    }
  }

  /** {@code order} takes the axes of our kernel to theirs. */
  private static void compare(Network ours, Layer layer, long[] kernel, int[] order, long[] shape) {
    float[] weights = normal(ours.weightCount(), 1);
    float[] input = normal(ours.input().length(), 2);
    float[] slope = normal(ours.output().length(), 3);
    ours.load(weights);
    org.deeplearning4j.nn.api.Layer theirs = theirs(layer, weights, kernel, order).getLayer(0);

    INDArray output = theirs.activate(array(input, shape), true, LayerWorkspaceMgr.noWorkspaces());
    Pair<Gradient, INDArray> back =
        theirs.backpropGradient(array(slope, output.shape()), LayerWorkspaceMgr.noWorkspaces());

    assertClose(ours.forward(input), output);
    float[] atWeights = ours.backward(slope);
    int biases = atWeights.length - OUT;
    assertClose(
        flat(array(Arrays.copyOf(atWeights, biases), kernel).permute(order)),
        back.getFirst().getGradientFor("W"));
    assertClose(
        Arrays.copyOfRange(atWeights, biases, atWeights.length),
        back.getFirst().getGradientFor("b"));
    assertClose(ours.inputGradient(), back.getSecond());
  }

  private static MultiLayerNetwork theirs(
      Layer layer, float[] weights, long[] kernel, int[] order) {
    MultiLayerNetwork network =
        new MultiLayerNetwork(
            new NeuralNetConfiguration.Builder()
                .activation(Activation.IDENTITY)
                .list(layer)
                .build());
    network.init();
    network.initGradientsView();
    int biases = weights.length - OUT;
    network.getParam("0_W").assign(array(Arrays.copyOf(weights, biases), kernel).permute(order));
    INDArray bias = network.getParam("0_b");
    bias.assign(array(Arrays.copyOfRange(weights, biases, weights.length), bias.shape()));
    return network;
  }

  private static void assertClose(float[] ours, INDArray theirs) {
    assertThat(ours).containsExactly(flat(theirs), within(1e-4f));
  }

  private static float[] flat(INDArray array) {
    return array.dup('c').data().asFloat();
  }

  private static INDArray array(float[] values, long... shape) {
    return Nd4j.createFromArray(values).reshape('c', shape);
  }

  private static float[] normal(int count, long seed) {
    return Raster.of(count, 1, Dice.of(seed)::normal).values();
  }
}
