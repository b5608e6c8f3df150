package org.mapremix.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import org.mapremix.core.feature.Features;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.altitude.RefinerLesson;
import org.mapremix.generator.altitude.TerrainExamples;
import org.mapremix.generator.nn.Backend;
import org.mapremix.generator.nn.Blueprint;
import org.mapremix.generator.nn.Learner;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.Shape;
import org.mapremix.generator.scene.Dice;
import org.mapremix.rasterize.region.MapAssembler;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.api.ops.CustomOp;
import org.nd4j.linalg.api.ops.DynamicCustomOp;
import org.nd4j.linalg.api.ops.OpContext;
import org.nd4j.linalg.factory.Nd4j;

/** Training's rate of convolution beside that of ND4J's raw op, in one run. */
public final class ConvolutionBenchmark {
  private static final Shape BATCH = new Shape(8, 64, 64, 32);
  private static final int ROUNDS = 7;
  private static final double ROUND_SECONDS = 0.7;

  private record Work(String name, double flops, Runnable once) {}

  private ConvolutionBenchmark() {}

  public static void main(String[] arguments) {
    Backend.load();
    SplittableRandom random = new SplittableRandom(1);
    Blueprint block = Blueprint.INPUT.conv(3, 32).relu().conv(3, 32);
    Network stack =
        new Network(Blueprint.INPUT.residual(block).residual(block).residual(block), BATCH);
    try (Learner learner = new Learner(stack, stack.initialWeights(random), 0.9);
        RefinerLesson gan =
            new RefinerLesson(TerrainExamples.of(List.of(hills())), Map.of(), random)) {
      float[] values = Raster.of(BATCH.length(), 1, Dice.of(1)::normal).values();
      compare(
          List.of(
              raw(),
              new Work(
                  "training six 3x3 layers: forward, backward, Adam",
                  3 * stack.flops(),
                  () -> learner.step(stack.backward(stack.forward(values)), 1e-6)),
              new Work(
                  "the refiner's whole GAN step, with its data",
                  gan.flopsPerStep(),
                  () -> gan.step(0.5, random))));
    }
  }

  /** Takes turns, so that a noisy machine slows all alike, and keeps the best round of each. */
  private static void compare(List<Work> works) {
    double[] best = new double[works.size()];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < best.length; i++) {
        best[i] = Math.max(best[i], gflops(works.get(i)));
      }
    }
    for (int i = 0; i < best.length; i++) {
      System.out.printf(
          Locale.ROOT,
          "%-52s %5.0f GFLOPS  %.2f of raw%n",
          works.get(i).name,
          best[i],
          best[i] / best[0]);
    }
  }

  private static double gflops(Work work) {
    long start = System.nanoTime();
    int runs = 0;
    for (; System.nanoTime() - start < ROUND_SECONDS * 1e9; runs++) {
      work.once.run();
    }
    return work.flops * runs / (System.nanoTime() - start);
  }

  private static Work raw() {
    OpContext context = Nd4j.getExecutioner().buildContext();
    int channels = BATCH.channels();
    INDArray input =
        Nd4j.rand(DataType.FLOAT, BATCH.batch(), BATCH.height(), BATCH.width(), channels);
    context.setInputArrays(input, Nd4j.rand(DataType.FLOAT, 3, 3, channels, channels));
    context.setOutputArrays(input.ulike());
    context.setIArguments(3, 3, 1, 1, 0, 0, 1, 1, 1, 1);
    CustomOp op = DynamicCustomOp.builder("conv2d").build();
    return new Work(
        "raw conv2d, 3x3, 32 channels, 8 x 64 x 64",
        2.0 * 9 * channels * BATCH.length(),
        () -> Nd4j.getExecutioner().exec(op, context));
  }

  private static GeoMap hills() {
    int side = 256;
    Grid grid = Grid.invented(side, side, 90);
    Raster height =
        Raster.of(side, side, (x, y) -> 500 + 200 * Dice.of(2).smooth(x / 12.0, y / 12.0));
    return MapAssembler.assemble(
        grid,
        new MapInfo(List.of(), Map.of()),
        height,
        ByteRaster.zeros(side, side),
        Features.NONE);
  }
}
