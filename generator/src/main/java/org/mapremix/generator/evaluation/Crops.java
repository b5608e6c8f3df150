package org.mapremix.generator.evaluation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapremix.generator.scene.Dice;

/** Cuts pieces of one size from larger land. */
final class Crops {
  /** The least share of a crop that is counted land. */
  private static final double LEAST_LAND = 0.5;

  /** Random places tried for one crop before its source is given up as having too little land. */
  private static final int TRIES = 50;

  private Crops() {}

  /** Up to {@code count} at random places, from each source in turn. They may overlap. */
  static List<Terrain> random(List<Terrain> sources, int columns, int rows, int count, Dice dice) {
    SplittableRandom random = dice.stream();
    List<Terrain> left = new ArrayList<>(sources);
    left.removeIf(source -> source.columns() < columns || source.rows() < rows);
    List<Terrain> crops = new ArrayList<>();
    int turn = random.nextInt(1 << 16);
    while (crops.size() < count && !left.isEmpty()) {
      int index = turn++ % left.size();
      Terrain source = left.get(index);
      Stream.generate(
              () ->
                  source.crop(
                      random.nextInt(source.columns() - columns + 1),
                      random.nextInt(source.rows() - rows + 1),
                      columns,
                      rows))
          .limit(TRIES)
          .filter(crop -> crop.countedShare() >= LEAST_LAND)
          .findFirst()
          .ifPresentOrElse(crops::add, () -> left.remove(index));
    }
    return crops;
  }

  /** Up to {@code count} that do not overlap, chosen at random. */
  static List<Terrain> apart(List<Terrain> sources, int columns, int rows, int count, Dice dice) {
    List<Supplier<Terrain>> places = new ArrayList<>();
    for (Terrain source : sources) {
      int across = source.columns() / columns;
      IntStream.range(0, across * (source.rows() / rows))
          .forEach(
              i ->
                  places.add(
                      () -> source.crop(i % across * columns, i / across * rows, columns, rows)));
    }
    Collections.shuffle(places, new Random(dice.key()));
    return places.stream()
        .map(Supplier::get)
        .filter(crop -> crop.countedShare() >= LEAST_LAND)
        .limit(count)
        .toList();
  }
}
