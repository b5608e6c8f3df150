package org.mapremix.generator.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Lines;
import org.mapremix.generator.layout.Segments.Hit;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.roads.Route.Stop;

/**
 * Relaxes a jagged route into a road. On the flat it pulls straight like a string; on a hillside
 * each point is held at the height that an even climb gives it, so the road bends with the
 * contours. It keeps off banks and shores, crosses rivers squarely, and its ends stay put.
 */
final class Alignment {
  // The rise per metre at which the pull towards an even climb has half its strength, and the share
  // of the way to that height that a pass moves a point on steep ground.
  private static final double GRIP_SLOPE = 0.16;
  private static final double PROFILE_PULL = 0.35;

  /** The nearest river is looked for anew after this many passes, within this many metres. */
  private static final int RIVER_PASSES = 6;

  private static final double RIVER_SIGHT = 25;

  /** Metres from the bank of the smallest stream; wider rivers add their width, up to as much. */
  private static final double VERGE = 7;

  // Rivers at least this many metres wide are crossed squarely: each pass moves a point this share
  // of the way along the bank to face its neighbour on the other side.
  private static final double NARROWEST_SQUARED = 3;
  private static final double SQUARING_PULL = 0.4;

  /** A turn whose cosine is less than this is a hairpin, with a bend of this radius in metres. */
  private static final double HAIRPIN = -0.62;

  private static final double BEND_RADIUS = 10;

  /** Points to either side of a hairpin's tip that count as its legs. */
  private static final int LEG_POINTS = 4;

  /** The share of the way to the middle of its neighbours that a pass moves a point. */
  private static final double STRAIGHTENING = 0.55;

  // A point may stray this many spacings from the route on steep ground, and so many more on the
  // flat.
  private static final double STEEP_LEASH = 0.8;
  private static final int FLAT_LEASH = 4;

  /** Passes of smoothing that turn the route's heights into an even climb. */
  private static final int PROFILE_PASSES = 30;

  /** A point may move to where the wetness is below this, or no greater than where it was. */
  private static final double DRY = 0.1;

  /** A point must lie {@code room} metres from {@code middle} in the direction {@code away}. */
  private record Bank(Vec middle, Vec away, double width) {
    double room() {
      return width / 2 + VERGE + Math.min(VERGE, width);
    }
  }

  private final Land land;
  private final Vec[] found;
  private final Vec[] points;
  private final double[] profile;
  private final double[] leash;
  private final Vec[] uphill;
  private final Bank[] banks;
  private final BitSet pinned = new BitSet();

  private Alignment(Land land, List<Stop> stops, double spacing) {
    this.land = land;
    found = Lines.resample(stops.stream().map(Stop::place).toList(), spacing).toArray(Vec[]::new);
    points = found.clone();
    profile = profile(stops, found.length);
    uphill = new Vec[found.length];
    banks = new Bank[found.length];
    leash = new double[found.length];
    for (int i = 0; i < found.length; i++) {
      double steepness = land.slope(found[i]) / GRIP_SLOPE;
      leash[i] = spacing * (STEEP_LEASH + FLAT_LEASH / (1 + steepness * steepness));
    }
    pinHairpins(stops);
  }

  /** Holds the tips of hairpins, which smoothing would draw in, making the climb steeper. */
  private void pinHairpins(List<Stop> stops) {
    double length = Lines.length(stops.stream().map(Stop::place).toList());
    double passed = 0;
    for (int i = 1; i < stops.size() - 1; i++) {
      Vec tip = stops.get(i).place();
      Vec in = tip.minus(stops.get(i - 1).place());
      Vec out = stops.get(i + 1).place().minus(tip);
      passed += in.length();
      int point = (int) Math.round(passed / length * (found.length - 1));
      if (in.unit().dot(out.unit()) < HAIRPIN && doublesBack(point)) {
        points[point] = tip;
        pinned.set(point);
      }
    }
  }

  private boolean doublesBack(int point) {
    if (point < 2 || point >= found.length - 2) {
      return false;
    }
    Vec in = found[point].minus(found[Math.max(0, point - LEG_POINTS)]);
    Vec out = found[Math.min(found.length - 1, point + LEG_POINTS)].minus(found[point]);
    return in.unit().dot(out.unit()) < HAIRPIN;
  }

  /** The points, with a half circle in place of each hairpin's tip. */
  private List<Vec> withBends() {
    pinned.stream().forEach(this::partLegs);
    List<Vec> line = new ArrayList<>();
    for (int i = 0; i < points.length; i++) {
      if (pinned.get(i) && banks[i] == null) {
        Vec axis = points[i].minus(points[i - 1].towards(points[i + 1], 0.5)).unit();
        double side = Math.signum(axis.cross(points[i + 1].minus(points[i - 1])));
        Vec centre = points[i].plus(axis, -BEND_RADIUS / 2);
        for (int k = -2; k <= 2; k++) {
          line.add(land.clamp(centre.plus(axis.turned(side * k * Math.PI / 4), BEND_RADIUS)));
        }
      } else {
        line.add(points[i]);
      }
    }
    return line;
  }

  /** Points about {@code spacing} metres apart; more {@code passes} give wider curves. */
  static List<Vec> of(Land land, List<Stop> stops, double spacing, int passes) {
    Alignment line = new Alignment(land, stops, spacing);
    for (int pass = 0; pass < passes; pass++) {
      if (pass % RIVER_PASSES == 0) {
        line.survey();
      }
      line.relax(true);
    }
    line.relax(false);
    line.relax(false);
    return Lines.rounded(Lines.rounded(line.withBends(), spacing), spacing);
  }

  /** Keeps the legs of a hairpin as far apart as its bend is wide. */
  private void partLegs(int tip) {
    int reach = Math.min(LEG_POINTS, Math.min(tip - 1, points.length - 2 - tip));
    Vec across = points[tip + reach].minus(points[tip - reach]);
    Vec axis = points[tip].minus(points[tip - 1].towards(points[tip + 1], 0.5)).unit();
    Vec side = axis.normal().times(Math.signum(axis.cross(across)));
    for (int k = 1; k <= reach; k++) {
      double lacking = BEND_RADIUS - points[tip + k].minus(points[tip - k]).dot(side) / 2;
      if (lacking > 0 && banks[tip - k] == null && banks[tip + k] == null) {
        points[tip - k] = land.clamp(points[tip - k].plus(side, -lacking));
        points[tip + k] = land.clamp(points[tip + k].plus(side, lacking));
      }
    }
  }

  private static double[] profile(List<Stop> stops, int count) {
    double length = Lines.length(stops.stream().map(Stop::place).toList());
    double[] profile = new double[count];
    Arrays.fill(profile, stops.get(stops.size() - 1).height());
    double passed = 0;
    int point = 0;
    for (int i = 1; i < stops.size(); i++) {
      Stop from = stops.get(i - 1);
      double run = from.place().distance(stops.get(i).place());
      for (; point < count && point * length / (count - 1) < passed + run; point++) {
        double share = (point * length / (count - 1) - passed) / run;
        profile[point] = from.height() + share * (stops.get(i).height() - from.height());
      }
      passed += run;
    }
    Lines.smooth(profile, PROFILE_PASSES);
    return profile;
  }

  private void survey() {
    for (int i = 1; i < points.length - 1; i++) {
      uphill[i] = land.gradient(points[i]);
      Optional<Hit> river = land.rivers().nearest(points[i], RIVER_SIGHT);
      Vec point = points[i];
      banks[i] =
          river
              .map(
                  hit ->
                      new Bank(
                          hit.point(),
                          point.minus(hit.point()).unit(),
                          land.rivers().width(hit.segment())))
              .orElse(null);
    }
  }

  private void relax(boolean held) {
    Vec before = points[0];
    for (int i = 1; i < points.length - 1; i++) {
      Vec own = points[i];
      Vec moved = own.towards(before.towards(points[i + 1], 0.5), STRAIGHTENING);
      moved = land.clamp(offRiver(i, held ? onLeash(i, onProfile(i, moved)) : moved));
      double wetness = land.wetness(moved);
      if (!pinned.get(i) && (wetness < DRY || wetness <= land.wetness(own))) {
        points[i] = moved;
      }
      before = own;
    }
  }

  private Vec onProfile(int i, Vec point) {
    double squared = uphill[i].dot(uphill[i]);
    double grip = squared / (squared + GRIP_SLOPE * GRIP_SLOPE);
    double low = profile[i] - land.height(point);
    return point.plus(uphill[i], PROFILE_PULL * grip * low / (squared + GRIP_SLOPE * GRIP_SLOPE));
  }

  private Vec onLeash(int i, Vec point) {
    double strayed = point.distance(found[i]);
    return strayed > leash[i] ? found[i].towards(point, leash[i] / strayed) : point;
  }

  private Vec offRiver(int i, Vec point) {
    Bank bank = banks[i];
    if (bank == null) {
      return point;
    }
    Vec moved = point;
    for (int other = i - 1; other <= i + 1; other += 2) {
      boolean across = banks[other] != null && banks[other].away().dot(bank.away()) < 0;
      if (across && bank.width() >= NARROWEST_SQUARED) {
        Vec along = bank.away().normal();
        moved = moved.plus(along, SQUARING_PULL * points[other].minus(moved).dot(along));
      }
    }
    double lacking = bank.room() - moved.minus(bank.middle()).dot(bank.away());
    return lacking > 0 ? moved.plus(bank.away(), lacking) : moved;
  }
}
