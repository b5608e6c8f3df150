package org.mapremix.generator.texture;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mapremix.core.feature.Cover;

/**
 * Photos to draw squares from, so that every class has as many turns at every scale. A class that
 * no photo shows at some scale is taken from the nearest scale that does.
 */
final class Album {
  /** Pixels between the places that are counted. */
  private static final int STRIDE = 2;

  /** A class counts in a photo from this many places. */
  private static final int LEAST_PLACES = 100;

  /** A photo's turns go with this power of its number of places. */
  private static final double SIZE_POWER = 0.2;

  /** Photos within this factor of a scale are of that scale. */
  private static final double ALIKE = 1.6;

  /** The scale that a square stands for, in metres a pixel, and the square. */
  record Draw(double scale, Photo.Square square) {}

  private record Stock(Photo photo, int[] places) {
    double distance(double scale) {
      return Math.abs(Math.log(photo.cell() / scale));
    }
  }

  private final List<List<Stock>> classes;
  private final double finest;
  private final double coarsest;

  /** With {@code everyScale}, draws stand for all the scales of maps, not only the photos'. */
  Album(List<Photo> photos, boolean everyScale) {
    classes =
        PatternNet.CLASSES.stream()
            .map(
                cover ->
                    photos.stream()
                        .map(photo -> new Stock(photo, places(photo, cover)))
                        .filter(stock -> stock.places.length >= LEAST_PLACES)
                        .toList())
            .filter(stocks -> !stocks.isEmpty())
            .toList();
    DoubleSummaryStatistics scales =
        photos.stream().mapToDouble(photo -> PatternNet.scale(photo.cell())).summaryStatistics();
    finest = everyScale ? PatternNet.FINEST : scales.getMin();
    coarsest = everyScale ? PatternNet.COARSEST : scales.getMax();
  }

  boolean isEmpty() {
    return classes.isEmpty();
  }

  /** The {@code index} chooses the class, in turn. */
  Draw draw(int index, int side, SplittableRandom random) {
    // The ends get as many turns as the scales between them.
    double beyond = Math.sqrt(2);
    double free = finest / beyond * Math.pow(2 * coarsest / finest, random.nextDouble());
    double scale = Math.max(finest, Math.min(coarsest, free));
    List<Stock> stocks = classes.get(index % classes.size());
    double limit =
        Math.max(
            Math.log(ALIKE),
            stocks.stream().mapToDouble(stock -> stock.distance(scale)).min().orElseThrow() + 0.1);
    Stock chosen = null;
    double total = 0;
    for (Stock stock : stocks) {
      if (stock.distance(scale) <= limit) {
        double weight = Math.pow(stock.places.length, SIZE_POWER);
        total += weight;
        chosen = random.nextDouble() * total <= weight ? stock : chosen;
      }
    }
    int place = chosen.places[random.nextInt(chosen.places.length)];
    return new Draw(scale, chosen.photo.square(place, side, random));
  }

  private static int[] places(Photo photo, Cover cover) {
    byte[] labels = photo.labels().values();
    return IntStream.range(0, labels.length)
        .filter(i -> i % photo.width() % STRIDE == 0 && i / photo.width() % STRIDE == 0)
        .filter(i -> Labels.cover(labels[i]) == cover)
        .toArray();
  }
}
