package org.mapremix.generator.texture;

import java.util.Arrays;
import java.util.List;
import org.mapremix.core.feature.Cover;
import org.mapremix.generator.nn.Blueprint;
import org.mapremix.generator.nn.Learner;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.Shape;

/**
 * A table of each class's usual {@link Roughness} at each doubling of the pixel. It is one dense
 * layer, fitted by least squares to the squares that the pattern learns from.
 */
final class UsualRoughness {
  /** The name of the weights in a model's file. */
  static final String NAME = "pattern-roughness";

  private static final int CLASSES = PatternNet.CLASSES.size();
  private static final int SCALES = (int) Math.round(doublings(PatternNet.COARSEST)) + 1;
  private static final Blueprint LAYER = Blueprint.INPUT.dense(CLASSES);
  private static final double MOMENTUM = 0.9;

  private UsualRoughness() {}

  /** Null weights start at 0. */
  static Learner learner(int batch, float[] weights) {
    Network network = new Network(LAYER, new Shape(batch, 1, 1, SCALES));
    return new Learner(
        network, weights == null ? new float[network.weightCount()] : weights, MOMENTUM);
  }

  static void step(Learner table, List<Album.Draw> draws, double rate) {
    float[] inputs = new float[draws.size() * SCALES];
    for (int image = 0; image < draws.size(); image++) {
      describe(draws.get(image).scale(), inputs, image * SCALES);
    }
    float[] told = table.network().forward(inputs);
    float[] gradient = new float[told.length];
    for (int image = 0; image < draws.size(); image++) {
      Canvas canvas = draws.get(image).square().canvas();
      byte[] codes = canvas.classes().values();
      for (int i = 0; i < codes.length; i++) {
        int kind = PatternNet.CLASSES.indexOf(Cover.of(codes[i]));
        if (kind >= 0) {
          int at = image * CLASSES + kind;
          gradient[at] +=
              (told[at] - Roughness.input(canvas.roughness().values()[i])) / codes.length;
        }
      }
    }
    table.step(table.network().backward(gradient), rate);
  }

  /** By {@code Cover} code. The classes that have no pattern get a middling one. */
  static double[] at(float[] weights, double scale) {
    float[] inputs = new float[SCALES];
    describe(scale, inputs, 0);
    try (Network network = new Network(LAYER, new Shape(1, 1, 1, SCALES))) {
      network.load(weights);
      float[] told = network.forward(inputs);
      double[] usual = new double[Cover.values().length];
      Arrays.fill(usual, Roughness.ofInput(0));
      for (int kind = 0; kind < CLASSES; kind++) {
        usual[PatternNet.CLASSES.get(kind).code()] = Roughness.ofInput(told[kind]);
      }
      return usual;
    }
  }

  /** The shares of the two nearest doublings. */
  private static void describe(double scale, float[] inputs, int at) {
    for (int i = 0; i < SCALES; i++) {
      inputs[at + i] = (float) Math.max(0, 1 - Math.abs(doublings(scale) - i));
    }
  }

  private static double doublings(double scale) {
    return Math.log(scale / PatternNet.FINEST) / Math.log(2);
  }
}
