package org.mapremix.ingest.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.math.Vector2D;

/**
 * Decides which side of an outline is water. Lines part the paper into areas. Waves and hatching
 * mark an area as water, and mountains, trees, houses and roads as land. A bare area is the
 * opposite of its neighbour.
 */
final class Shores {
  // Shares of the longer side: the gap that a hand leaves in an outline, and the shortest outline.
  private static final double WIDEST_GAP = 0.035;
  private static final double SHORTEST = 0.1;

  /** Breaks in a line of up to twice this share of the longer side are closed. */
  private static final double PINHOLE = 0.003;

  /** An area is at least this deep, as a share of the longer side. */
  private static final double SHALLOWEST = 0.006;

  /** The strip between two ripples or two strokes of hatching is at most this deep. */
  private static final double STRIP = 0.017;

  /** A strip's area is at least this many times the square of its depth. */
  private static final double LONG_STRIP = 22;

  /** Hatching is this deep somewhere, which ripples along a coast are not. */
  private static final double HATCHED = 0.035;

  /** A bare area with this share of its outline on water is land. */
  private static final double COASTAL = 0.15;

  /** An area with this share of mountain symbols in its outline is only a gap between them. */
  private static final double AMONG_PEAKS = 0.4;

  /** The share of the page that a small ring encloses at most. */
  private static final double SMALL = 0.02;

  /** Each area is weighed against each other, so only this many of the largest count. */
  private static final int MOST_AREAS = 200;

  private enum Side {
    UNKNOWN,
    LAND,
    WATER
  }

  private final Mask walls;
  private final int side;
  private final List<int[]> areas = new ArrayList<>();

  /** For each pixel, the nearest area. */
  private final int[] owners;

  private final Mask strips;
  private final Side[] sides;
  private final int[][] contacts;
  private final int[] onBorder;
  private boolean guessed;

  /**
   * @param outlines the ink that may be coast
   * @param waves marks that stand on water
   * @param peaks mountain symbols
   * @param ashore other marks that stand on land
   */
  Shores(Mask outlines, Mask waves, Mask peaks, Mask ashore) {
    side = outlines.longerSide();
    walls = sealed(outlines).grown(Math.max(1, PINHOLE * side));
    strips = walls.blank();
    boolean hatched = findAreas();
    owners = owners();
    sides = new Side[areas.size()];
    contacts = new int[areas.size()][areas.size()];
    onBorder = new int[areas.size()];
    if (areas.isEmpty()) {
      return;
    }
    Arrays.stream(walls.border()).forEach(i -> onBorder[owners[i]]++);
    weigh(waves, peaks, ashore);
    if (hatched) {
      sides[areas.size() - 1] = Side.WATER;
    }
    settle();
  }

  /** Whether the sea rests on no wave or hatching, and could as well be land. */
  boolean isGuessed() {
    return guessed;
  }

  Mask water() {
    if (areas.isEmpty()) {
      return walls.blank();
    }
    Mask water = Mask.of(walls.width(), walls.height(), i -> sides[owners[i]] == Side.WATER);
    // Ripples lie off the coast, so the land ends at the innermost line.
    Mask land = walls.blank();
    IntStream.range(0, sides.length)
        .filter(k -> sides[k] == Side.LAND)
        .forEach(k -> land.add(areas.get(k)));
    Mask offshore = water.grown(HATCHED * side).minus(land.grown(2 * PINHOLE * side + 1));
    return water.or(offshore).opened(Paints.fringe(side)).keep(patch -> water.shareOf(patch) > 0);
  }

  /** With each long line's free ends joined to the line or the border just ahead of them. */
  private static Mask sealed(Mask outlines) {
    Mask sealed = outlines.copy();
    Mask lengthy = outlines.keepBlots(blot -> blot.area() > SHORTEST * outlines.longerSide());
    CentreLines centres = new CentreLines(lengthy);
    for (LineString line : centres.lines()) {
      for (boolean last : new boolean[] {false, true}) {
        if (line.getLength() > SHORTEST * outlines.longerSide()) {
          centres.freeEnd(line, last).ifPresent(end -> seal(end, outlines, sealed));
        }
      }
    }
    return sealed;
  }

  private static void seal(CentreLines.End end, Mask outlines, Mask sealed) {
    int reach = (int) (WIDEST_GAP * outlines.longerSide());
    Coordinate from = end.point();
    Coordinate best = from;
    double least = reach;
    for (int y = (int) from.y - reach; y <= from.y + reach; y++) {
      for (int x = (int) from.x - reach; x <= from.x + reach; x++) {
        if (outlines.has(x, y) || !outlines.contains(x, y)) {
          Coordinate to = new Coordinate(x + 0.5, y + 0.5);
          double length = from.distance(to);
          boolean ahead = Vector2D.create(from, to).dot(end.heading()) > -0.2 * length;
          if (ahead && length > 2 * end.radius() + 1 && length < least) {
            least = length;
            best = to;
          }
        }
      }
    }
    sealed.addLine(from.x, from.y, best.x, best.y);
  }

  /** Returns whether the last area is hatching. */
  private boolean findAreas() {
    float[] depths = walls.distances();
    Mask narrow = walls.blank();
    List<int[]> gaps = walls.gaps();
    for (int[] gap : gaps) {
      double depth = Mask.peak(gap, depths);
      if (depth < STRIP * side) {
        narrow.add(gap);
        if (gap.length > Math.max(LONG_STRIP * depth * depth, SHORTEST * side / 2)) {
          strips.add(gap);
        }
      }
    }
    Mask hatching =
        narrow
            .closed(2 + SHALLOWEST * side)
            .opened(HATCHED * side)
            .keep(patch -> strips.shareOf(patch) > 0.15);
    for (int[] gap : gaps) {
      if (Mask.peak(gap, depths) > SHALLOWEST * side
          && !strips.has(gap[0])
          && hatching.shareOf(gap) < 0.3) {
        areas.add(gap);
      }
    }
    areas.sort(Comparator.comparingInt(area -> -area.length));
    areas.subList(Math.min(MOST_AREAS, areas.size()), areas.size()).clear();
    return !hatching.isEmpty() && areas.add(hatching.or(strips).stream().toArray());
  }

  private int[] owners() {
    int[] nearest = new int[walls.pixels().length];
    Arrays.fill(nearest, -1);
    int[] queue = new int[nearest.length];
    int end = 0;
    for (int area = 0; area < areas.size(); area++) {
      for (int pixel : areas.get(area)) {
        if (nearest[pixel] < 0) {
          nearest[pixel] = area;
          queue[end++] = pixel;
        }
      }
    }
    int width = walls.width();
    for (int next = 0; next < end; next++) {
      int pixel = queue[next];
      for (int way = 0; way < 4; way++) {
        int x = pixel % width + (way == 0 ? 1 : way == 1 ? -1 : 0);
        int y = pixel / width + (way == 2 ? 1 : way == 3 ? -1 : 0);
        if (walls.contains(x, y) && nearest[y * width + x] < 0) {
          nearest[y * width + x] = nearest[pixel];
          queue[end++] = y * width + x;
        }
      }
    }
    return nearest;
  }

  private void weigh(Mask waves, Mask peaks, Mask ashore) {
    Mask nearPeaks = peaks.grown(3);
    Mask seams = walls.blank();
    int[] amongPeaks = new int[areas.size()];
    int width = walls.width();
    for (int i = 0; i < owners.length - width; i++) {
      for (int step = i % width == width - 1 ? width : 1;
          step <= width;
          step += Math.max(1, width - 1)) {
        int other = owners[i + step];
        if (other != owners[i]) {
          contacts[owners[i]][other]++;
          contacts[other][owners[i]]++;
          seams.pixels()[i] = true;
          amongPeaks[other] += nearPeaks.has(i) ? 1 : 0;
          amongPeaks[owners[i]] += nearPeaks.has(i) ? 1 : 0;
        }
      }
    }
    Mask coast = seams.grown(SHALLOWEST * side);
    int[] wet = tally(waves);
    int[] dry = tally(peaks.or(ashore).minus(coast));
    // A line that ends in an area is a river, unless it is a broken ripple near the coast.
    int[] streams = tally(walls.minus(seams.grown(2 * STRIP * side + SHALLOWEST * side)));
    int border = walls.border().length;
    int most = Arrays.stream(dry).max().orElse(0);
    for (int area = 0; area < sides.length; area++) {
      // A ship or a title in the open sea is little beside all that the land holds.
      boolean stray = onBorder[area] > border / 2 && dry[area] < most / 4;
      // Whatever is drawn in a small ring, it is a lake on land and an islet at sea.
      stray |=
          onBorder[area] == 0
              && areas.get(area).length < SMALL * owners.length
              && dry[area] < most / 4;
      boolean land =
          (dry[area] > Paints.speck(side) && !stray)
              || streams[area] > 4 * SHORTEST * side
              || amongPeaks[area] > AMONG_PEAKS * outline(area);
      sides[area] = 2 * wet[area] > dry[area] ? Side.WATER : land ? Side.LAND : Side.UNKNOWN;
    }
  }

  private int[] tally(Mask marks) {
    int[] counts = new int[areas.size()];
    marks.stream().forEach(i -> counts[owners[i]]++);
    return counts;
  }

  private int outline(int area) {
    return Arrays.stream(contacts[area]).sum();
  }

  private int contact(int area, Side with) {
    return IntStream.range(0, sides.length)
        .filter(other -> sides[other] == with)
        .map(other -> contacts[area][other])
        .sum();
  }

  private Optional<Integer> nextUnknown() {
    return IntStream.range(0, sides.length)
        .filter(area -> sides[area] == Side.UNKNOWN)
        .boxed()
        .max(
            Comparator.<Integer, Boolean>comparing(this::isCoastal)
                .thenComparing(area -> onBorder[area])
                .thenComparing(area -> areas.get(area).length));
  }

  private boolean isCoastal(int area) {
    return contact(area, Side.WATER) > COASTAL * outline(area);
  }

  private void settle() {
    for (Optional<Integer> next = nextUnknown(); next.isPresent(); next = nextUnknown()) {
      int area = next.get();
      boolean surrounds = onBorder[area] > 0.9 * walls.border().length;
      boolean water =
          !isCoastal(area) && (contact(area, Side.LAND) > 0 || (surrounds && sides.length > 1));
      sides[area] = water ? Side.WATER : Side.LAND;
      guessed |= water && onBorder[area] > 0 && !(surrounds && contact(area, Side.LAND) > 0);
    }
  }
}
