package org.mapremix.generator.settlements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.layout.Buckets;
import org.mapremix.generator.layout.Land;
import org.mapremix.generator.layout.Vec;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.settlements.Site.Origin;
import org.mapremix.generator.settlements.TownWishes.Wish;

/**
 * Places the wished settlements and invents the others, the largest first. Each takes the best of
 * some random spots, judged by the settlement field and by how much level ground lies about.
 */
public final class SiteChooser {
  /** Rise per metre. No settlement is founded on a steeper slope unless it is wished for. */
  private static final double STEEPEST = 0.5;

  /** Painted towns shrink when together they would cover more square metres than this. */
  private static final double MOST_PAINT = 150e6;

  /** Square metres that a painted town covers at least, so that a dot still gets houses. */
  private static final double SMALLEST_PAINT = 20_000;

  /**
   * A painted town's area over its paint's. What its greens leave over, it puts along its roads.
   */
  private static final double BUILT_PAINT = 1;

  // Settlements keep this many metres apart, times this power of the smaller one's buildings. The
  // gap is measured from this multiple of each radius, since towns are not round.
  private static final double SPACING = 160;
  private static final double SPACING_POWER = 0.36;
  private static final double RADIUS_MARGIN = 1.3;

  // A town drawn in water may move this share of the map to reach land. The search takes at most
  // this many steps to a map's side, and the town then settles within so many steps of the shore.
  private static final double FARTHEST_SHORE = 0.2;
  private static final int SHORE_STEPS = 400;
  private static final int SHORE_LEEWAY = 3;

  // Spots that are tried about a wished town, and that are sampled to judge how level a map is.
  private static final int SPOTS_ABOUT_A_WISH = 24;
  private static final int SPOTS_OF_A_SURVEY = 500;

  /** Invented towns may have this many buildings, however small the largest drawn one is. */
  private static final int NO_RIVAL = 500;

  /**
   * Metres of height that cost a lone farm about 1 in score. A town loses several times as much.
   */
  private static final double CLIMB = 1100;

  // The width in metres of the tracts that are settled more thickly or thinly by chance, and the
  // most that this adds to a score or takes from it.
  private static final double WILDS = 2800;
  private static final double WILDS_WEIGHT = 1.3;

  /**
   * On a map of more metres a side than this, a settlement looks only within a {@link #DISTRICT}.
   */
  private static final double ONE_COUNTRY = 32_000;

  /** Metres a side. With a whole large map to choose from, all would crowd into its best plain. */
  private static final double DISTRICT = 14_000;

  // The share of the usual buildings that land with no level ground gets, and what a mean levelness
  // of 1 adds. They sum to over 1, so that rolling land is settled as fully as a plain.
  private static final double MOUNTAIN_SHARE = 0.5;
  private static final double SHARE_PER_LEVELNESS = 0.6;

  // A settlement tries this many spots, and so many more times the root of its buildings. Large
  // ones thus get the best ground.
  private static final int LEAST_TRIES = 8;
  private static final int TRIES_PER_ROOT = 5;

  // The scale of the random part of a score: this much for a large town, plus the second number
  // over the root of the buildings and the third. Farms scatter; towns follow the ground.
  private static final double LEAST_NOISE = 0.7;
  private static final int SMALL_NOISE = 3;
  private static final double NOISE_BUILDINGS = 8.0;

  // A site is judged at its centre and at this many spots on a ring, at this share of its radius.
  // The centre's levelness counts as that of this many spots.
  private static final int RING_SPOTS = 5;
  private static final double RING_RADIUS = 0.7;
  private static final int CENTRE_WEIGHT = 2;

  // The weights in a score of the logarithms of the mean field and the mean levelness. The floors
  // are added first, so that a mean of 0 does not rule a site out.
  private static final double FIELD_WEIGHT = 1.2;
  private static final double FIELD_FLOOR = 0.03;
  private static final double LEVEL_WEIGHT = 1.5;
  private static final double LEVEL_FLOOR = 0.01;

  /** The rise per metre at which ground counts as half level. */
  private static final double HALF_LEVEL = 0.18;

  // A centre within this many metres of a river loses this much score.
  private static final int RIVER_ROOM = 25;
  private static final double RIVER_PENALTY = 1.5;

  // A centre within this many radii of the map's edge loses this much, as the town would be cut
  // off.
  private static final double EDGE_RADII = 2.5;
  private static final int EDGE_PENALTY = 3;

  /** The score lost in drawn forest: much, but a map that is all forest is still settled. */
  private static final int FOREST_PENALTY = 5;

  /** Metres a side of the buckets in which sites are looked up. */
  private static final int BUCKET = 1000;

  private final Land land;
  private final Raster field;
  private final TownWishes wishes;
  private final SettlementCounts census;
  private final SplittableRandom random;
  private final List<Site> sites = new ArrayList<>();
  private final Dice wilds;
  private final Buckets taken;
  private final int[] dryInRowsAbove;

  /**
   * @param field the settlement likelihood, relative to its mean
   */
  public SiteChooser(Land land, Raster field, TownWishes wishes, TownHabits habits, Dice dice) {
    this.land = land;
    this.field = field;
    this.wishes = wishes;
    census = new SettlementCounts(habits);
    random = dice.stream();
    wilds = dice.fork("wilds");
    taken = new Buckets(BUCKET, land.extent());
    dryInRowsAbove = new int[field.height() + 1];
    for (int row = 0; row < field.height(); row++) {
      int dry = 0;
      for (int column = 0; column < field.width(); column++) {
        dry += land.isLand(column, row) ? 1 : 0;
      }
      dryInRowsAbove[row + 1] = dryInRowsAbove[row] + dry;
    }
  }

  /** All sites, the largest first. An {@code amount} of 1 is usual and 0 invents no settlement. */
  public List<Site> choose(double amount, Progress progress) {
    placeWishes(progress);
    if (wishes.invites() && land.dryArea() > 0) {
      double crowding = Math.sqrt(Math.max(1, amount));
      int largest = largestInvented();
      for (int buildings :
          census.sizes(
              land.dryArea() * hospitality(), Math.max(1, amount), !land.isPart(), random)) {
        invent(
            buildings > largest ? random.nextInt(largest / 2, largest) : buildings,
            amount,
            SPACING / crowding);
      }
    }
    sites.sort(Comparator.comparingInt(Site::buildings).reversed());
    return List.copyOf(sites);
  }

  /** Invented towns stay smaller than the largest drawn one, unless that is a mere dot. */
  private int largestInvented() {
    return sites.stream()
        .filter(site -> site.origin() == Origin.DRAWN)
        .map(site -> Math.max(NO_RIVAL, site.buildings() / 2))
        .max(Comparator.naturalOrder())
        .orElse(Integer.MAX_VALUE);
  }

  /** From 1 for a plain down to about a half for land that is all mountainside. */
  private double hospitality() {
    double level = 0;
    for (int i = 0; i < SPOTS_OF_A_SURVEY; i++) {
      level += levelness(drySpot()) / SPOTS_OF_A_SURVEY;
    }
    return Math.min(1, MOUNTAIN_SHARE + SHARE_PER_LEVELNESS * level);
  }

  private void placeWishes(Progress progress) {
    double paint = wishes.towns().stream().mapToDouble(Wish::area).sum();
    int moved = 0;
    int lost = 0;
    for (Wish wish : wishes.towns()) {
      double area =
          wish.painted()
              ? Math.max(
                  SMALLEST_PAINT, BUILT_PAINT * wish.area() * Math.min(1, MOST_PAINT / paint))
              : census.area(wish.buildings());
      int buildings = wish.painted() ? census.buildings(area) : wish.buildings();
      Optional<Vec> near = bestAbout(wish.place(), wish.leeway(), area);
      Optional<Vec> place = near.isEmpty() && wish.painted() ? ashore(wish.place(), area) : near;
      moved += near.isEmpty() && place.isPresent() ? 1 : 0;
      lost += place.isEmpty() && wish.painted() ? 1 : 0;
      place.ifPresent(
          p -> add(new Site(p, buildings, area, wish.painted() ? Origin.DRAWN : Origin.KEPT)));
    }
    warn(progress, moved, "in water; moved to the nearest shore");
    long perched = sites.stream().filter(this::isPerched).count();
    warn(progress, (int) perched, "on a mountainside; built only where the ground allows");
    warn(progress, lost, "in water, far from any land; left out");
    if (paint > MOST_PAINT) {
      progress.note(
          String.format(
              Locale.ROOT,
              "Warning: %.0f km² are painted as town; the towns are shrunk to %.0f km².",
              paint / 1e6,
              MOST_PAINT / 1e6));
    }
  }

  /** Whether most of a drawn town lies on ground too steep to found one on. */
  private boolean isPerched(Site site) {
    int steep = 0;
    for (int i = 0; i < SPOTS_ABOUT_A_WISH; i++) {
      Vec spot = site.place().plus(Vec.heading(i), site.radius() * i / SPOTS_ABOUT_A_WISH);
      steep += land.slope(spot) > STEEPEST ? 1 : 0;
    }
    return site.origin() == Origin.DRAWN && 2 * steep > SPOTS_ABOUT_A_WISH;
  }

  private static void warn(Progress progress, int towns, String what) {
    if (towns > 0) {
      progress.note(
          "Warning: " + (towns == 1 ? "a town is" : towns + " towns are") + " drawn " + what + ".");
    }
  }

  private Optional<Vec> ashore(Vec place, double area) {
    double stride = Math.max(land.cell(), land.extent() / SHORE_STEPS);
    for (double reach = stride; reach < FARTHEST_SHORE * land.extent(); reach += stride) {
      for (double angle = 0; angle < 2 * Math.PI; angle += stride / reach) {
        Vec spot = place.plus(Vec.heading(angle), reach);
        if (land.isDry(spot)) {
          return bestAbout(spot, SHORE_LEEWAY * stride, area);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Vec> bestAbout(Vec place, double leeway, double area) {
    Vec best = null;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < SPOTS_ABOUT_A_WISH; i++) {
      double share = Math.sqrt(i / (double) SPOTS_ABOUT_A_WISH);
      Vec spot = place.plus(Vec.heading(random.nextDouble(2 * Math.PI)), share * leeway);
      double score = land.isDry(spot) ? appeal(spot, area) - share : Double.NEGATIVE_INFINITY;
      if (score > highest) {
        highest = score;
        best = spot;
      }
    }
    return Optional.ofNullable(best);
  }

  private void invent(int buildings, double amount, double room) {
    double area = census.area(buildings);
    boolean peopled = random.nextDouble() < amount;
    boolean extra = random.nextDouble() * amount > 1;
    if ((!peopled && buildings < SettlementCounts.VILLAGE)
        || (!extra && isNearSettled(drySpot(), area))) {
      return;
    }
    double chance = LEAST_NOISE + SMALL_NOISE / Math.sqrt(NOISE_BUILDINGS + buildings);
    Site best = null;
    double highest = Double.NEGATIVE_INFINITY;
    Supplier<Vec> spots = spots();
    for (int tries = LEAST_TRIES + (int) (TRIES_PER_ROOT * Math.sqrt(buildings));
        tries > 0;
        tries--) {
      Vec spot = spots.get();
      Site site = new Site(spot, buildings, area, peopled ? Origin.INVENTED : Origin.CROSSROADS);
      if (land.isDry(spot)
          && land.slope(spot) < STEEPEST
          && (extra || !isNearSettled(spot, area))) {
        double score =
            appeal(spot, area) + setting(site) - chance * Math.log(random.nextExponential());
        if (score > highest && hasRoom(site, room)) {
          highest = score;
          best = site;
        }
      }
    }
    if (best != null) {
      add(best);
    }
  }

  /** Whether a new settlement would intrude on the part of a remix whose pattern is kept. */
  private boolean isNearSettled(Vec place, double area) {
    double reach = 2 * Math.sqrt(area);
    return wishes.isSettled(place)
        || wishes.isSettled(place.plus(new Vec(1, 0), reach))
        || wishes.isSettled(place.plus(new Vec(1, 0), -reach))
        || wishes.isSettled(place.plus(new Vec(0, 1), reach))
        || wishes.isSettled(place.plus(new Vec(0, 1), -reach));
  }

  /** The random places that one settlement chooses from. Some may be wet or off the map. */
  private Supplier<Vec> spots() {
    if (land.extent() <= ONE_COUNTRY) {
      return this::drySpot;
    }
    Vec middle = drySpot();
    return () ->
        middle.plus(new Vec(random.nextDouble() - 0.5, random.nextDouble() - 0.5), DISTRICT);
  }

  /** A random place in a cell of land, each cell being as likely as any other. */
  private Vec drySpot() {
    int wanted = random.nextInt(dryInRowsAbove[field.height()]);
    int row = 0;
    for (int stride = Integer.highestOneBit(field.height()); stride > 0; stride /= 2) {
      row += row + stride < field.height() && dryInRowsAbove[row + stride] <= wanted ? stride : 0;
    }
    int column = random.nextInt(field.width());
    while (!land.isLand(column, row)) {
      column = random.nextInt(field.width());
    }
    return new Vec(column + random.nextDouble(), row + random.nextDouble()).times(land.cell());
  }

  /** The logarithm of how well a settlement of this area would lie here. */
  private double appeal(Vec place, double area) {
    double reach = RING_RADIUS * Math.sqrt(area / Math.PI);
    double likely = land.sample(field, place);
    double level = CENTRE_WEIGHT * levelness(place);
    for (int i = 0; i < RING_SPOTS; i++) {
      Vec spot = place.plus(Vec.heading(i * 2 * Math.PI / RING_SPOTS), reach);
      if (land.isDry(spot)) {
        likely += land.sample(field, spot);
        level += levelness(spot);
      }
    }
    double inRiver = land.rivers().nearest(place, RIVER_ROOM).isPresent() ? RIVER_PENALTY : 0;
    return FIELD_WEIGHT * Math.log(FIELD_FLOOR + likely / (RING_SPOTS + 1))
        + LEVEL_WEIGHT * Math.log(LEVEL_FLOOR + level / (RING_SPOTS + CENTRE_WEIGHT))
        - inRiver;
  }

  /** Large places shun heights and the map's edge; all shun forests, drawn or left to chance. */
  private double setting(Site site) {
    Vec place = site.place();
    double climb = land.height(place) / CLIMB * Math.log(2 + site.buildings());
    double cutOff = land.toEdge(place) < EDGE_RADII * site.radius() ? EDGE_PENALTY : 0;
    double wild = wilds.smooth(place.x() / WILDS, place.y() / WILDS);
    return WILDS_WEIGHT * wild - climb - cutOff - (wishes.isForest(place) ? FOREST_PENALTY : 0);
  }

  private double levelness(Vec place) {
    double slope = land.slope(place) / HALF_LEVEL;
    return 1 / (1 + slope * slope);
  }

  private boolean hasRoom(Site site, double room) {
    Vec place = site.place();
    if (wishes.paint(place) > 0.5 && !wishes.isSettled(place)) {
      return false;
    }
    double reach = RADIUS_MARGIN * site.radius() + room * spread(site.buildings());
    for (int i = taken.around(place.x(), place.y(), reach) - 1; i >= 0; i--) {
      Site other = sites.get(taken.found(i));
      double apart = room * spread(Math.min(site.buildings(), other.buildings()));
      if (place.distance(other.place())
          < RADIUS_MARGIN * (site.radius() + other.radius()) + apart) {
        return false;
      }
    }
    return true;
  }

  private static double spread(int buildings) {
    return Math.pow(buildings, SPACING_POWER);
  }

  private void add(Site site) {
    Vec place = site.place();
    double reach = RADIUS_MARGIN * site.radius();
    taken.add(
        sites.size(), place.x() - reach, place.y() - reach, place.x() + reach, place.y() + reach);
    sites.add(site);
  }
}
