package org.mapremix.generator.training;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.altitude.TerrainExamples;
import org.mapremix.generator.landform.LandformExamples;
import org.mapremix.generator.landform.LandformLesson;
import org.mapremix.generator.landform.LandformModel;
import org.mapremix.generator.landform.SharedLandforms;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Styles;

/** Trains a flow network that the built-in styles share, from random weights. */
@Internal
public final class LandformTrainer {
  /** The network as it is after so many steps is kept as the novice; see {@link LandformModel}. */
  private static final int NOVICE_STEPS = 700;

  /** Of a budget in minutes, the rest of the training gets this many times the novice's share. */
  private static final int REST_TIME = 40;

  private LandformTrainer() {}

  /**
   * Keeps a checkpoint beside {@code file}, and goes on from it when called again.
   *
   * @param regions by the name of the built-in style that they teach
   */
  public static void train(
      Tier tier, Map<String, List<GeoMap>> regions, Budget budget, Path file, Progress progress) {
    if (!Styles.BUILT_IN.containsAll(regions.keySet())) {
      throw new BadInputException(
          "the styles must be among " + Styles.BUILT_IN + ", not " + regions.keySet());
    }
    progress.update("preparing", 0);
    LandformExamples examples =
        new LandformExamples(
            tier,
            regions.entrySet().stream()
                .map(
                    style ->
                        new LandformExamples.Teachers(
                            style.getValue(),
                            LandformModel.axis(Styles.BUILT_IN.indexOf(style.getKey()))))
                .toList(),
            TerrainExamples::finestFactor);
    if (examples.size() == 0) {
      throw new BadInputException("the regions are too small to hold landforms");
    }
    List<GeoMap> all = regions.values().stream().flatMap(List::stream).toList();
    Path checkpointFile = Checkpoint.beside(file);
    Checkpoint state =
        Checkpoint.open(
            checkpointFile, regions.keySet() + Checkpoint.subject(all), Map.of(), progress);
    Dice dice = Dice.of(0);
    TrainingRun.Unit novice =
        new TrainingRun.Unit(
            "novice",
            1,
            NOVICE_STEPS,
            none -> LandformLesson.fresh(examples, dice.fork("weights").stream()));
    TrainingRun.Unit rest =
        new TrainingRun.Unit(
            tier.unet(),
            REST_TIME,
            Long.MAX_VALUE,
            weights -> {
              state.keep(tier.noviceUnet(), weights.get(tier.unet()));
              state.keep(tier.novicePerceptron(), weights.get(tier.perceptron()));
              return LandformLesson.following(
                  examples, weights.get(tier.unet()), weights.get(tier.perceptron()));
            });
    new TrainingRun(state, checkpointFile, budget, dice, lesson -> {})
        .take(List.of(novice, rest), 60 * budget.minutes(), progress);
    new SharedLandforms(
            tier,
            all.stream()
                .flatMap(region -> region.info().attribution().stream())
                .distinct()
                .toList(),
            state.weights())
        .write(file);
    Checkpoint.delete(checkpointFile);
  }
}
