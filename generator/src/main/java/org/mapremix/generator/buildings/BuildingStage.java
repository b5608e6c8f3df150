package org.mapremix.generator.buildings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.Track;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Segments;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.roads.RoadPlan;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Likelihoods;
import org.mapremix.generator.settlements.Town;
import org.mapremix.generator.settlements.TownHabits;

/** Puts buildings along the roads and streets of every settlement. */
public final class BuildingStage {
  /** The limits of the field's factor on how fully streets are built up. */
  private static final double LEAST_DEMAND = 0.6;

  private static final double MOST_DEMAND = 1.2;

  // That factor where the field is as high as at the usual centre, and the power of the field by
  // which it varies. The power is low, since the field spans a far wider range than the limits.
  private static final double CENTRE_DEMAND = 1.08;
  private static final double DEMAND_POWER = 0.17;

  /**
   * Added to the relative field on both sides of the ratio, which is then defined where it is 0.
   */
  private static final double FIELD_FLOOR = 0.05;

  private BuildingStage() {}

  public static List<Building> run(
      RoadPlan plan, TownHabits habits, Likelihoods likelihoods, Dice dice, Progress progress) {
    return run(plan, List.of(), new Land(plan.ground()), habits, likelihoods, dice, progress);
  }

  /** The same on {@code land}, which may be only a part of the plan's ground and have tracks. */
  @Internal
  public static List<Building> run(
      RoadPlan plan,
      List<Track> tracks,
      Land land,
      TownHabits habits,
      Likelihoods likelihoods,
      Dice dice,
      Progress progress) {
    progress.update("buildings", 0);
    if (plan.towns().isEmpty()) {
      return List.of();
    }
    Segments strips = new Segments(land.extent());
    List<Integer> roadOfStrip = new ArrayList<>();
    for (int i = 0; i < plan.roads().size(); i++) {
      Road road = plan.roads().get(i);
      strips.add(road.line(), road.width());
      while (roadOfStrip.size() < strips.size()) {
        roadOfStrip.add(i);
      }
    }
    Raster field = land.relative(likelihoods.buildings(plan.ground(), plan.roads()));
    Segments otherWays = Segments.of(plan.railways(), land.extent());
    tracks.forEach(track -> otherWays.add(track.line(), Track.WIDTH));
    TownBuilder builder =
        new TownBuilder(land, strips, otherWays, habits, demand(land, field, plan), dice);
    for (int i = 0; i < plan.towns().size(); i++) {
      progress.update("buildings", 0.3 + 0.7 * Math.sqrt(i / (double) plan.towns().size()));
      Town town = plan.towns().get(i);
      List<Frontage> frontages =
          Arrays.stream(strips.around(town.middle(), town.reach()))
              .map(roadOfStrip::get)
              .distinct()
              .sorted()
              .mapToObj(plan.roads()::get)
              .filter(road -> !road.bridge() && !road.tunnel())
              .flatMap(road -> List.of(new Frontage(road, 1), new Frontage(road, -1)).stream())
              .toList();
      builder.build(town, frontages);
    }
    progress.update("buildings", 1);
    return builder.buildings();
  }

  /**
   * The factor on how fully each place is built up. The field is far above its mean wherever there
   * are streets, so it is compared with its mean at the towns' centres instead.
   */
  private static ToDoubleFunction<Vec> demand(Land land, Raster field, RoadPlan plan) {
    double usual =
        plan.towns().stream()
                .map(Town::site)
                .mapToDouble(site -> site.area() * land.sample(field, site.place()))
                .sum()
            / plan.towns().stream().mapToDouble(town -> town.site().area()).sum();
    return place -> {
      double ratio = (land.sample(field, place) + FIELD_FLOOR) / (usual + FIELD_FLOOR);
      return Math.max(
          LEAST_DEMAND, Math.min(MOST_DEMAND, CENTRE_DEMAND * Math.pow(ratio, DEMAND_POWER)));
    };
  }
}
