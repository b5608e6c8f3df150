package org.mapremix.generator.training;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.mapremix.core.Progress;
import org.mapremix.generator.nn.Lesson;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.StyleInfo;

/**
 * Runs lessons one after another within a budget, with a checkpoint at every look at the held-out
 * loss.
 */
final class TrainingRun {
  private static final int LOOKS = 12;
  private static final double MOST_SECONDS_BETWEEN_LOOKS = 60;

  /**
   * @param time the lesson's share of a budget in minutes, relative to the others'
   * @param mostSteps more steps than this would only learn the data by heart
   * @param lesson makes the lesson from the weights so far
   */
  record Unit(
      String name, double time, long mostSteps, Function<Map<String, float[]>, Lesson> lesson) {}

  private final Checkpoint state;
  private final Path file;
  private final Budget budget;
  private final Dice dice;
  private final Consumer<Lesson> onLook;

  /** {@code onLook} is called after each look at the held-out loss. */
  TrainingRun(Checkpoint state, Path file, Budget budget, Dice dice, Consumer<Lesson> onLook) {
    this.onLook = onLook;
    this.state = state;
    this.file = file;
    this.budget = budget;
    this.dice = dice;
  }

  /** Takes the units that the checkpoint has not finished, in {@code seconds} for them all. */
  void take(List<Unit> units, double seconds, Progress progress) {
    double total = units.stream().mapToDouble(Unit::time).sum();
    double before = 0;
    for (Unit unit : units) {
      if (!state.figures.containsKey(unit.name)) {
        take(
            unit,
            seconds * unit.time / total,
            progress.part(before / total, (before + unit.time) / total));
      }
      before += unit.time;
    }
  }

  private void take(Unit unit, double seconds, Progress progress) {
    try (Lesson lesson = unit.lesson.apply(state.weights())) {
      state.restore(lesson);
      double resumedAt = state.done;
      double steps = Math.min(unit.mostSteps, budget.steps() > 0 ? budget.steps() : Long.MAX_VALUE);
      SplittableRandom random =
          dice.fork(unit.name).fork(Double.doubleToLongBits(resumedAt)).stream();
      List<Checkpoint.Point> curve =
          state.curves.computeIfAbsent(unit.name, name -> new ArrayList<>());
      long start = System.nanoTime();
      double lastLook = 0;
      DoubleSummaryStatistics losses = new DoubleSummaryStatistics();
      double done = resumedAt;
      for (long step = 1; done < 1; step++) {
        losses.accept(lesson.step(done, random));
        double elapsed = (System.nanoTime() - start) / 1e9;
        done =
            Math.min(
                1, resumedAt + Math.max(step / steps, budget.steps() > 0 ? 0 : elapsed / seconds));
        if (done == 1
            || done - state.done >= 1.0 / LOOKS
            || elapsed - lastLook > MOST_SECONDS_BETWEEN_LOOKS) {
          curve.add(look(unit, lesson, done, losses.getAverage()));
          onLook.accept(lesson);
          if (done < 1) {
            state.note(lesson, done);
            state.write(file);
          }
          losses = new DoubleSummaryStatistics();
          lastLook = elapsed;
        }
        progress.update(
            curve.isEmpty() ? unit.name : describe(unit, curve.get(curve.size() - 1)), done);
      }
      finish(unit, lesson, curve.get(curve.size() - 1), progress);
    }
  }

  private static Checkpoint.Point look(Unit unit, Lesson lesson, double done, double loss) {
    if (!Double.isFinite(loss)) {
      throw new IllegalStateException("training the " + unit.name + " network diverged");
    }
    return new Checkpoint.Point(done, loss, lesson.heldOutLoss());
  }

  private static String describe(Unit unit, Checkpoint.Point point) {
    return String.format(
        Locale.ROOT, "%s: loss %.4f, held out %.4f", unit.name, point.loss(), point.heldOutLoss());
  }

  private void finish(Unit unit, Lesson lesson, Checkpoint.Point last, Progress progress) {
    Map<String, Double> figures = new TreeMap<>(lesson.figures());
    figures.put("loss", last.heldOutLoss());
    state.finish(unit.name, lesson, figures);
    state.write(file);
    progress.note("Trained " + unit.name + ". On held-out land: " + StyleInfo.describe(figures));
  }
}
