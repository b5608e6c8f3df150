package org.mapremix.generator.settlements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Ground;

class SiteChooserTest {
  private static final int SIDE = 400;

  /** The share of the 20 largest settlements that take the western third, which is far likelier. */
  private static double shareInTheWest(double cell) {
    Ground ground = new Countryside(SIDE, SIDE, cell).ground();
    Raster field = Raster.of(SIDE, SIDE, (x, y) -> x < SIDE / 3 ? 2.9 : 0.05);
    List<Site> sites =
        new SiteChooser(
                new Land(ground),
                field,
                TownWishes.none(ground.grid()),
                Countryside.habits(11, 70),
                Dice.of(1))
            .choose(1, Progress.SILENT);
    return sites.subList(0, 20).stream().filter(site -> site.place().x() < SIDE * cell / 3).count()
        / 20.0;
  }

  @Test
  void townsTakeTheBestLandOfASmallMapAndSpreadOverALargeOne() {
    assertThat(shareInTheWest(75)).isGreaterThan(0.8);
    assertThat(shareInTheWest(300)).isBetween(0.2, 0.65);
  }
}
