package org.mapremix.ingest.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mapremix.core.grid.Raster;

/**
 * Rubs out the printed lines of ruled or squared paper: many thin, straight, evenly spaced lines
 * that cross all the bare paper. One instance looks in one direction.
 */
final class Ruling {
  /** Half the width of the widest rule, as a share of the longer side. */
  private static final double REACH = 0.004;

  /** A page may be turned by this much, as rise over run. */
  private static final double STEEPEST = 0.06;

  /** In a photograph, rules differ in their slope by this much. */
  private static final double FANNING = 0.01;

  /** Each line is tested at this many places, of which a few must be bare paper. */
  private static final int SAMPLES = 64;

  private static final int LEAST_BARE = 10;
  private static final int GLIMPSED = 4;

  /** Paper has at least this much of each primary, and a rule at least this much less. */
  private static final double DIMMEST_PAPER = 0.42;

  private static final double FAINTEST = 0.045;

  /** Print is paler than this; a grid of deeper lines was drawn, as streets perhaps. */
  private static final double DEEPEST = 0.62;

  /** The share of the bare paper on its way that a rule crosses. */
  private static final double UNBROKEN = 0.8;

  private static final int LEAST_RULES = 7;

  /** The share of the bare paper that lies between evenly spaced rules. */
  private static final double RULED_SHARE = 0.55;

  /** A pixel that is this many times as deep as its rule was drawn over it. */
  private static final double DRAWN_OVER = 1.6;

  /** {@code offset} is where it passes the middle, and {@code rise} how far it climbs in all. */
  private record Rule(int offset, int rise, int hits, double score, double depth) {}

  private final Picture picture;
  private final boolean level;
  private final int length;
  private final int breadth;
  private final int reach;

  /** For each sampled place and each offset, the depth of a thin line there; NaN on paint. */
  private final float[][] depths = new float[SAMPLES][];

  private final List<Rule> rules = new ArrayList<>();
  private List<Rule> glimpses;
  private boolean regular;
  private int bareOffsets;
  private double usualDimming;

  private Ruling(Picture picture, boolean level) {
    this.picture = picture;
    this.level = level;
    length = level ? picture.width() : picture.height();
    breadth = level ? picture.height() : picture.width();
    reach = 1 + (int) Math.ceil(REACH * picture.longerSide());
    for (int k = 0; k < SAMPLES; k++) {
      depths[k] = new float[breadth];
      for (int across = 0; across < breadth; across++) {
        depths[k][across] = depth(place(k), across);
      }
    }
    findRules();
  }

  /** The picture on plain paper, if its paper is ruled. */
  static Optional<Picture> removed(Picture picture) {
    Ruling level = new Ruling(picture, true);
    Ruling upright = new Ruling(picture, false);
    if (!level.regular && !upright.regular) {
      return Optional.empty();
    }
    level.complete(level.regular ? level.slope() : -upright.slope());
    upright.complete(upright.regular ? upright.slope() : -level.slope());
    Picture plain = Pictures.map(picture, Raster::copy);
    // The second round takes the crossings, which have a rule on either side at first.
    for (int round = 0; round < 2; round++) {
      level.rules.forEach(rule -> level.rubOut(rule, plain));
      upright.rules.forEach(rule -> upright.rubOut(rule, plain));
    }
    return Optional.of(plain);
  }

  private int place(int sample) {
    return (int) ((sample + 0.5) * length / SAMPLES);
  }

  private int pixel(int along, int across) {
    int within = Math.max(0, Math.min(breadth - 1, across));
    return level ? within * length + along : along * breadth + within;
  }

  private int across(int offset, int rise, int along) {
    return offset + Math.round(rise * (along / (float) length - 0.5f));
  }

  private float depth(int along, int across) {
    float paper =
        Math.min(
            picture.darkest(pixel(along, across - reach)),
            picture.darkest(pixel(along, across + reach)));
    int beside = pixel(along, across + reach);
    if (paper < DIMMEST_PAPER || picture.chroma(beside) > 0.4 * picture.brightest(beside)) {
      return Float.NaN;
    }
    float darkest = picture.darkest(pixel(along, across));
    darkest = Math.min(darkest, picture.darkest(pixel(along, across + 1)));
    return 1 - darkest / paper;
  }

  private void findRules() {
    List<Rule> found = new ArrayList<>();
    boolean lined = hasManyLines();
    int steepest = (int) (STEEPEST * length);
    for (int offset = 0; offset < breadth; offset++) {
      int bare = 0;
      for (float[] column : depths) {
        bare += Float.isNaN(column[offset]) ? 0 : 1;
      }
      bareOffsets += bare >= LEAST_BARE ? 1 : 0;
      for (int rise = -steepest; rise <= steepest && lined; rise++) {
        follow(offset, rise).ifPresent(found::add);
      }
    }
    found.sort(Comparator.comparingDouble(rule -> -rule.score));
    found.stream().filter(rule -> rule.hits >= LEAST_BARE).forEach(this::addIfNew);
    rules.sort(Comparator.comparingInt(Rule::offset));
    regular = isRegular();
    glimpses = found;
  }

  /** Whether enough of the bare paper is thin line to be worth the search. */
  private boolean hasManyLines() {
    long bare = 0;
    long lined = 0;
    for (float[] column : depths) {
      for (float depth : column) {
        bare += Float.isNaN(depth) ? 0 : 1;
        lined += depth > FAINTEST && depth < DEEPEST ? 1 : 0;
      }
    }
    return lined * breadth > LEAST_RULES * bare && bare > (long) LEAST_BARE * breadth / 4;
  }

  private void addIfNew(Rule rule) {
    if (rules.stream().allMatch(other -> Math.abs(other.offset - rule.offset) > reach)) {
      rules.add(rule);
    }
  }

  /**
   * Keeps the rules that run by about {@code slope}, and adds those that lie mostly under paint: in
   * step with the others, or, as a margin line, wherever they show.
   */
  private void complete(double slope) {
    Predicate<Rule> parallel = rule -> Math.abs(rule.rise - slope * length) <= 2 + FANNING * length;
    rules.removeIf(parallel.negate());
    if (!regular) {
      glimpses.stream().filter(parallel).forEach(this::addIfNew);
      return;
    }
    double depth = Pictures.quantile(rules.stream().mapToDouble(Rule::depth), 0.5);
    usualDimming = dimming(rules);
    int rise = (int) Math.round(slope * length);
    List<Rule> known = List.copyOf(rules);
    double[] steps = steps();
    double usual = usualStep(steps);
    double step = Arrays.stream(steps).filter(one -> isUsual(one, usual)).average().orElse(breadth);
    for (int k = -1; k < known.size() && !known.isEmpty(); k++) {
      int from = known.get(Math.max(0, k)).offset;
      int to = k < 0 ? -reach : k + 1 < known.size() ? known.get(k + 1).offset : breadth + reach;
      for (double way = step; way < Math.abs(to - from); way += step) {
        addIfNew(
            new Rule(from + (int) Math.round(Math.copySign(way, to - from)), rise, 0, 0, depth));
      }
    }
  }

  private double[] steps() {
    return IntStream.range(1, rules.size())
        .mapToDouble(k -> rules.get(k).offset - rules.get(k - 1).offset)
        .toArray();
  }

  private static double usualStep(double[] steps) {
    return Pictures.quantile(Arrays.stream(steps), 0.5);
  }

  private static boolean isUsual(double step, double usual) {
    return Math.abs(step - usual) < 2 + usual / 8;
  }

  private double slope() {
    return Pictures.quantile(rules.stream().mapToDouble(Rule::rise), 0.5) / length;
  }

  private Optional<Rule> follow(int offset, int rise) {
    int hits = 0;
    int misses = 0;
    double sum = 0;
    for (int k = 0;
        k < SAMPLES && misses <= Math.min(GLIMPSED + hits, (1 - UNBROKEN) * SAMPLES);
        k++) {
      int across = across(offset, rise, place(k));
      float depth = across < 0 || across >= breadth ? Float.NaN : depths[k][across];
      if (depth > FAINTEST) {
        hits++;
        sum += depth;
      } else if (!Float.isNaN(depth)) {
        misses++;
      }
    }
    boolean rule = hits >= GLIMPSED && hits >= UNBROKEN * (hits + misses) && sum < DEEPEST * hits;
    return rule ? Optional.of(new Rule(offset, rise, hits, sum, sum / hits)) : Optional.empty();
  }

  private boolean isRegular() {
    if (rules.size() < LEAST_RULES) {
      return false;
    }
    double[] steps = steps();
    double usual = usualStep(steps);
    double ruled = Arrays.stream(steps).filter(step -> isUsual(step, usual)).sum();
    return ruled > RULED_SHARE * bareOffsets;
  }

  /** The share of its strongest primary that rules take from bare paper. */
  private double dimming(List<Rule> some) {
    return Pictures.quantile(
        some.stream()
            .flatMapToDouble(
                other ->
                    IntStream.range(0, SAMPLES)
                        .map(this::place)
                        .filter(
                            along ->
                                depth(along, across(other.offset, other.rise, along)) > FAINTEST)
                        .mapToDouble(along -> dimming(other, along))),
        0.75);
  }

  private double dimming(Rule rule, int along) {
    int middle = across(rule.offset, rule.rise, along);
    double line =
        Math.min(
            picture.brightest(pixel(along, middle)), picture.brightest(pixel(along, middle + 1)));
    return Math.max(
        0, 1 - line / Math.max(FAINTEST, picture.brightest(pixel(along, middle - reach))));
  }

  /** Gives the rule's pixels the colour of the darker of its two sides, where that is lighter. */
  private void rubOut(Rule rule, Picture plain) {
    float[][] channels = Pictures.channels(plain);
    double dimming = regular ? usualDimming : dimming(List.of(rule));
    for (int along = 0; along < length; along++) {
      int middle = across(rule.offset, rule.rise, along);
      int before = pixel(along, middle - reach);
      int after = pixel(along, middle + reach + 1);
      int darker = plain.darkest(before) < plain.darkest(after) ? before : after;
      int lighter = before + after - darker;
      for (int step = 1 - reach; step <= reach; step++) {
        int i = pixel(along, middle + step);
        double depth = 1 - plain.darkest(i) / Math.max(FAINTEST, plain.darkest(lighter));
        boolean printed = depth < Math.min(DEEPEST + FAINTEST, DRAWN_OVER * rule.depth + FAINTEST);
        // Black ink darkens every primary, and a coloured rule hardly its own.
        printed &=
            plain.brightest(i)
                > (1 - DRAWN_OVER * dimming - 2 * FAINTEST) * plain.brightest(lighter);
        int source = plain.darkest(darker) > plain.darkest(i) ? darker : lighter;
        // Beside paint only the rule's own pixels go, or a pale edge of the paint would.
        if (printed && depth > 0 && (source == darker || (step >= -1 && step <= 2))) {
          for (float[] channel : channels) {
            channel[i] = channel[source];
          }
        }
      }
    }
  }
}
