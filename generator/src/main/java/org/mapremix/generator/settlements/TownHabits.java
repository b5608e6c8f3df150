package org.mapremix.generator.settlements;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.core.map.GeoMap;

/**
 * How people build in some real regions: statistics and sample buildings, none with a location.
 *
 * @param landKm2 the mapped land that was measured
 * @param settlements how many settlements have 1, 2 to 3, 4 to 7 buildings and so on
 * @param buildingsPerHectare within villages and towns
 * @param streetSpacing median metres from a street to the next one that runs beside it
 * @param streetBend median radians that a street turns in 100 m
 * @param deadEndShare of the ends of streets, the share that meets no other road
 * @param houses an even sample of the buildings, from the loneliest to the most hemmed in
 * @param examples an even sample of the buildings that are tagged with each kind
 * @param trackDensity kilometres of farm and forest track on a km²
 * @param falloff how many times denser the median town is at its centre than at its rim
 */
public record TownHabits(
    double landKm2,
    List<Integer> settlements,
    double buildingsPerHectare,
    double streetSpacing,
    double streetBend,
    double deadEndShare,
    List<House> houses,
    Map<BuildingKind, List<House>> examples,
    Double trackDensity,
    Double falloff) {
  /** Assumed where tracks were not measured. */
  private static final double USUAL_TRACKS = 1;

  /** The falloff of a town whose streets are all built up alike, but for its old centre. */
  @Internal public static final double USUAL_FALLOFF = 1.6;

  /** The files of older styles lack the last three parts. */
  public TownHabits {
    examples = Objects.requireNonNullElse(examples, Map.of());
    trackDensity = Objects.requireNonNullElse(trackDensity, USUAL_TRACKS);
    falloff = Objects.requireNonNullElse(falloff, USUAL_FALLOFF);
  }

  /** With no tagged buildings, and the usual tracks and falloff. */
  public TownHabits(
      double landKm2,
      List<Integer> settlements,
      double buildingsPerHectare,
      double streetSpacing,
      double streetBend,
      double deadEndShare,
      List<House> houses) {
    this(
        landKm2,
        settlements,
        buildingsPerHectare,
        streetSpacing,
        streetBend,
        deadEndShare,
        houses,
        Map.of(),
        USUAL_TRACKS,
        USUAL_FALLOFF);
  }

  /** The fewest buildings that habits can be learned from. */
  public static final int FEWEST_BUILDINGS = 50;

  /** Houses set farther back than this many metres stand behind the row that lines the street. */
  public static final double FRONT_ROW = 15;

  /**
   * A building as seen from its street. Lengths are in metres.
   *
   * @param front its width along the street
   * @param depth its width away from the street
   * @param setback from the edge of the nearest road, at most 99
   * @param gap to the nearest other building, at most 99
   * @param skew degrees by which it is turned from square to the street, within ±45
   * @param outline corners as along, away, along, away..., in hundredths of front and depth; empty
   *     for a rectangle
   */
  public record House(
      float front,
      float depth,
      float height,
      float setback,
      float gap,
      int skew,
      List<Integer> outline) {}

  /**
   * Measures the mapped parts of real regions.
   *
   * @throws org.mapremix.core.BadInputException if they hold fewer than {@link #FEWEST_BUILDINGS}
   */
  public static TownHabits learn(List<GeoMap> regions) {
    return HabitSurvey.of(regions);
  }

  @Internal
  public List<House> examplesOf(BuildingKind kind) {
    return examples.getOrDefault(kind, List.of());
  }

  /** The share of the houses that stand behind the row, leaving out the loneliest quarter. */
  public double shareBehindRows() {
    List<House> inTowns = houses.subList(houses.size() / 4, houses.size());
    return inTowns.stream().filter(h -> h.setback() > FRONT_ROW).count() / (double) inTowns.size();
  }
}
