package org.mapremix.generator.style;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.mapremix.generator.altitude.TerrainHabits;
import org.mapremix.generator.settlements.TownHabits;

/**
 * Refuses a style whose statistics no real place could give. The ranges are far wider than any
 * training reaches; past them a stage would fail, or work without end.
 */
final class Plausibility {
  /** Metres: twice the height of the highest mountain. */
  private static final double HIGHEST = 18_000;

  /** Metres of the longest building or block, and the most sizes of settlement. */
  private static final double LONGEST = 10_000;

  private static final int MOST_SIZES = 31;

  private Plausibility() {}

  static void check(StyleInfo info) throws IOException {
    if (info.name() == null
        || info.climate() == null
        || info.attribution() == null
        || info.figures() == null
        || Stream.concat(info.attribution().stream(), info.figures().values().stream())
            .anyMatch(Objects::isNull)) {
      throw new IOException("its name, climate, attribution or figures are missing");
    }
    if (info.terrain() != null) {
      check(info.terrain());
    }
    if (info.rivers() != null) {
      within("river density", info.rivers().density(), 0, 1e4);
      within("share of lakes", info.rivers().lakeShare(), 0, 1);
    }
    if (info.towns() != null) {
      check(info.towns());
    }
    if (info.tone() != null) {
      within("tone's span", info.tone().span(), 0, HIGHEST);
      for (double part :
          Stream.concat(info.tone().low().stream(), info.tone().high().stream()).toList()) {
        within("tone", part, 0, 10);
      }
    }
  }

  private static void check(TerrainHabits terrain) throws IOException {
    within("floor", terrain.floor(), 0, HIGHEST);
    // A small, steep region's relief is scaled up to that of a larger square.
    within("relief", terrain.relief(), 0.5, 10 * HIGHEST);
    within("growth", terrain.growth(), 0, 1);
    within("dissection", terrain.dissection(), 0, HIGHEST);
  }

  private static void check(TownHabits towns) throws IOException {
    if (towns.settlements() == null || towns.houses() == null || towns.houses().isEmpty()) {
      throw new IOException("its settlements or houses are missing");
    }
    within("mapped land", towns.landKm2(), 1e-3, 1e9);
    within("density of buildings", towns.buildingsPerHectare(), 0.01, 1e4);
    within("street spacing", towns.streetSpacing(), 0, LONGEST);
    within("street bend", towns.streetBend(), 0, 100);
    within("share of dead ends", towns.deadEndShare(), 0, 1);
    within("number of settlement sizes", towns.settlements().size(), 1, MOST_SIZES);
    for (Integer count : towns.settlements()) {
      within("number of settlements", count, 0, 1e4 * towns.landKm2());
    }
    for (TownHabits.House house : towns.houses()) {
      check(house);
    }
    within("falloff of density", towns.falloff(), 0, 1e4);
    within("density of tracks", towns.trackDensity(), 0, 1e4);
    for (List<TownHabits.House> examples : towns.examples().values()) {
      if (examples == null) {
        throw new IOException("its examples of a kind of building are missing");
      }
      for (TownHabits.House house : examples) {
        check(house);
      }
    }
  }

  private static void check(TownHabits.House house) throws IOException {
    if (house == null
        || house.outline() == null
        || house.outline().size() % 2 != 0
        || (!house.outline().isEmpty() && house.outline().size() < 6)) {
      throw new IOException("the outline of one of its houses is damaged");
    }
    within("house's front", house.front(), 0, LONGEST);
    within("house's depth", house.depth(), 0, LONGEST);
    within("house's height", house.height(), 0, Float.MAX_VALUE);
    within("house's setback", house.setback(), -LONGEST, LONGEST);
    within("house's gap", house.gap(), 0, LONGEST);
    within("house's skew", house.skew(), -90, 90);
    for (Integer part : house.outline()) {
      within("house's outline", part, -100, 200);
    }
  }

  private static void within(String what, Number value, double least, double most)
      throws IOException {
    if (value == null || !(value.doubleValue() >= least && value.doubleValue() <= most)) {
      throw new IOException("its " + what + " cannot be " + value);
    }
  }
}
