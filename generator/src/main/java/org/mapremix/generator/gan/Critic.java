package org.mapremix.generator.gan;

import java.util.List;
import java.util.SplittableRandom;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.nn.Adversary;
import org.mapremix.generator.nn.Learner;
import org.mapremix.generator.nn.SharedAdversary;

/** A critic of heights or of colour, which looks through one or more {@link Lens}es. */
final class Critic implements AutoCloseable {
  /** The limit on the spectral norms of its kernels. */
  private static final double LIMIT = 4;

  private final List<Lens> lenses;
  private final SharedAdversary adversary;

  /** {@code start} is null for random weights. */
  Critic(Design design, int batch, List<Lens> lenses, float[] start, SplittableRandom random) {
    this.lenses = lenses;
    adversary =
        new SharedAdversary(
            lenses.stream()
                .map(lens -> design.critic(batch, lens.side(), lens.allPlanes()))
                .toList(),
            start,
            LIMIT,
            random);
  }

  Learner learner() {
    return adversary.learner();
  }

  /**
   * Takes one step, adds the generator's gradient to {@code atMade}, and returns the critic's loss.
   *
   * @param carried how much of the real squares the generator's noise carried, 0 to 1
   */
  double contest(
      List<Square> real,
      List<Square> made,
      double carried,
      double rate,
      List<List<Raster>> atMade,
      SplittableRandom random) {
    List<Lens.Look> looks = looks(real, made, random);
    List<Adversary.Outcome> outcomes =
        adversary.contest(
            looks.stream().map(Lens.Look::real).toList(),
            looks.stream().map(Lens.Look::made).toList(),
            rate);
    for (int i = 0; i < looks.size(); i++) {
      looks.get(i).back(outcomes.get(i).gradient(), carried, atMade, random);
    }
    return outcomes.stream().mapToDouble(Adversary.Outcome::loss).sum() / outcomes.size();
  }

  /** The loss, without learning. */
  double judge(List<Square> real, List<Square> made, SplittableRandom random) {
    List<Lens.Look> looks = looks(real, made, random);
    return adversary.judge(
        looks.stream().map(Lens.Look::real).toList(), looks.stream().map(Lens.Look::made).toList());
  }

  @Override
  public void close() {
    adversary.close();
  }

  private List<Lens.Look> looks(List<Square> real, List<Square> made, SplittableRandom random) {
    return lenses.stream().map(lens -> lens.look(real, made, random)).toList();
  }
}
