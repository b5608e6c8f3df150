package org.mapremix.generator.settlements;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.settlements.Countryside.Settled;
import org.mapremix.generator.settlements.TownWishes.Wish;

class TownWishesTest {
  private static final Vec TOWN = new Vec(1500, 2000);

  private static Sketch painted(ByteRaster towns, LineString... roads) {
    ByteRaster blank = ByteRaster.zeros(towns.width(), towns.height());
    Raster flat = Raster.zeros(towns.width(), towns.height());
    return new Sketch(
        Sketch.Kind.HEIGHTS, flat, blank, blank, List.of(), List.of(roads), towns, blank);
  }

  @Test
  void aSketchIsStretchedOverTheGridAndAStrokeDoesNotHalveATown() {
    ByteRaster paint =
        ByteRaster.of(
            400, 400, (x, y) -> Math.hypot(x - 100, y - 200) < 16 && Math.abs(y - 200) > 1 ? 1 : 0);
    Sketch sketch = painted(paint, Shapes.line(0, 200, 400, 200));

    TownWishes wishes = TownWishes.drawn(sketch, Grid.invented(400, 200, 30));

    assertThat(wishes.roads()).containsExactly(Shapes.line(0, 3000, 12000, 3000));
    assertThat(wishes.towns()).hasSize(1);
    assertThat(wishes.towns().get(0).place().distance(new Vec(3000, 3000))).isLessThan(60);
  }

  @Test
  void aLargePatchGetsSeveralCentresWithTheLargestInItsMiddle() {
    ByteRaster paint = ByteRaster.of(400, 400, (x, y) -> Math.hypot(x - 200, y - 200) < 70 ? 1 : 0);
    Sketch sketch = painted(paint);

    List<Wish> towns = TownWishes.drawn(sketch, Grid.invented(400, 400, 30)).towns();

    Wish largest = Collections.max(towns, Comparator.comparingDouble(Wish::area));
    assertThat(towns).hasSizeGreaterThan(3);
    assertThat(largest.place().distance(new Vec(6000, 6000))).isLessThan(60);
  }

  @Test
  void aRemixKeepsTheMappedTownWithNewHousesAndInventsOnlyElsewhere() {
    Settled real =
        new Countryside(300, 150, 30).drawnTown(TOWN.x(), TOWN.y(), 400).amounts(1, 0).settle(1);
    ByteRaster west = ByteRaster.of(300, 150, (x, y) -> x < 150 ? 1 : 0);
    TownWishes wishes = TownWishes.kept(real.asRegion(Optional.of(west)), 16);

    Settled remix = new Countryside(300, 150, 30).with(wishes).settle(2);

    int count = real.buildings().size();
    assertThat(remix.houses())
        .filteredOn(house -> house.x() < 3500)
        .hasSizeBetween(count * 2 / 3, count * 3 / 2)
        .allMatch(house -> house.distance(TOWN) < 900)
        .doesNotContainAnyElementsOf(real.houses());
    assertThat(remix.houses()).anyMatch(house -> house.x() > 4500);
  }

  @Test
  void aRegionWithoutBuildingsIsSettledAnew() {
    Settled empty = new Countryside(150, 150, 30).amounts(1, 0).settle(1);
    TownWishes wishes = TownWishes.kept(empty.asRegion(Optional.empty()), 16);

    assertThat(new Countryside(150, 150, 30).with(wishes).settle(2).buildings()).isNotEmpty();
  }
}
