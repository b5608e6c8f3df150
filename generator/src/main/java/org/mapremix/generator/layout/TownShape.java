package org.mapremix.generator.layout;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Building;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.scene.Quantiles;

/**
 * The measures of one town: a group of buildings with no wide gap between them.
 *
 * @param compactness of the land near its buildings: 1 for a disc, and less for arms and gaps
 * @param falloff how many times denser the roofs are in its inner third than in its outer third
 * @param spread the ninth decile of its footprints over the first
 */
@Internal
public record TownShape(int buildings, double compactness, double falloff, double spread) {
  /** The fewest buildings of a group that is measured. */
  private static final int FEWEST = 50;

  /**
   * Metres a side of the squares that make up a town's land: each with a building, and its
   * neighbours.
   */
  private static final double SQUARE = 25;

  /** Metres within which roofs count towards the density at a building. */
  private static final double NEAR = 75;

  /** No roof counts for more square metres than this, so that one factory makes no centre. */
  private static final double LARGEST_ROOF = 400;

  /** The towns of a map, but for those that its edge or the end of its data cuts. */
  public static List<TownShape> of(GeoMap map) {
    Map<Vec, Double> roofs = new LinkedHashMap<>();
    for (Building building : map.features().buildings()) {
      roofs.put(
          Vec.of(building.footprint().getEnvelopeInternal().centre()),
          building.footprint().getArea());
    }
    Grid grid = map.grid();
    Envelope inside =
        new Envelope(SQUARE, grid.widthMetres() - SQUARE, SQUARE, grid.heightMetres() - SQUARE);
    Predicate<Vec> surveyed =
        at ->
            inside.contains(at.x(), at.y())
                && map.mapped()
                    .map(
                        mask ->
                            mask.clamped((int) (at.x() / grid.cell()), (int) (at.y() / grid.cell()))
                                != 0)
                    .orElse(true);
    return Clusters.linked(
            List.copyOf(roofs.keySet()),
            Clusters.NEIGHBOURLY,
            Math.max(grid.widthMetres(), grid.heightMetres()))
        .stream()
        .filter(town -> town.size() >= FEWEST && town.stream().allMatch(surveyed))
        .map(town -> of(town, town.stream().mapToDouble(roofs::get).toArray()))
        .toList();
  }

  private static TownShape of(List<Vec> places, double[] roofs) {
    return new TownShape(
        places.size(),
        compactness(places),
        falloff(places, roofs),
        Quantiles.of(DoubleStream.of(roofs), 0.9) / Quantiles.of(DoubleStream.of(roofs), 0.1));
  }

  /** The second moment of a disc with the same area, over that of the land. */
  private static double compactness(List<Vec> places) {
    Set<Vec> squares = new LinkedHashSet<>();
    for (Vec place : places) {
      for (int k = 0; k < 9; k++) {
        int down = k / 3 - 1;
        squares.add(
            new Vec(
                Math.floor(place.x() / SQUARE) + k % 3 - 1, Math.floor(place.y() / SQUARE) + down));
      }
    }
    Vec mean =
        squares.stream()
            .reduce(new Vec(0, 0), (sum, square) -> sum.plus(square, 1))
            .times(1.0 / squares.size());
    double moment =
        squares.stream().mapToDouble(square -> Math.pow(square.distance(mean), 2)).sum();
    return Math.pow(squares.size(), 2) / (2 * Math.PI * moment);
  }

  /** The centre is the building with the densest roofs about it. */
  private static double falloff(List<Vec> places, double[] roofs) {
    Buckets index = Clusters.index(places, NEAR, NEAR * Math.sqrt(places.size()));
    double[] density = new double[roofs.length];
    int centre = 0;
    for (int i = 0; i < density.length; i++) {
      Vec place = places.get(i);
      for (int k = index.around(place.x(), place.y(), NEAR) - 1; k >= 0; k--) {
        int other = index.found(k);
        density[i] +=
            places.get(other).distance(place) < NEAR ? Math.min(LARGEST_ROOF, roofs[other]) : 0;
      }
      centre = density[i] > density[centre] ? i : centre;
    }
    Vec middle = places.get(centre);
    double[] outward =
        IntStream.range(0, density.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> places.get(i).distance(middle)))
            .mapToDouble(i -> density[i])
            .toArray();
    int third = outward.length / 3;
    return DoubleStream.of(outward).limit(third).sum()
        / DoubleStream.of(outward).skip(outward.length - third).sum();
  }
}
