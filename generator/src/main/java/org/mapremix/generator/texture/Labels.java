package org.mapremix.generator.texture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;

/**
 * Labels imagery with classes of cover. Its pixels are clustered by colour and roughness, and each
 * cluster is named by its centre. Farmland is clustered again, into crops. A label is a {@code
 * Cover} code, or {@link #FIRST_CROP} and more for farmland, from the darkest crop to the lightest.
 * Water, shadow and villages are {@code NONE}.
 */
@Internal
public final class Labels {
  public static final int FIRST_CROP = 16;
  static final int CROPS = 6;

  /** Metres a pixel below which imagery shows single trees. Labels are about this fine at most. */
  private static final double CROWN = 4;

  private static final int CLUSTERS = 12;
  private static final int MOST_POINTS = 6000;

  /** What counts as one unit of each part of a {@link Look} in the distance between two. */
  private static final double[] UNITS = {0.25, 0.08, 0.16, 0.5};

  /** Bare, rough ground is a village if this share of the land, so many metres round, is farmed. */
  private static final double FARMED = 0.15;

  private static final double VILLAGE_REACH = 80;

  // A class keeps only the pixels that have this share of it within so many pixels, so that
  // clearings and lone trees are left for the network to make.
  private static final double LEAST_SHARE = 0.3;
  private static final double PATCH = 4;

  /** All are logarithms: brightness, green over red, green over blue, and fine contrast. */
  private record Look(double light, double green, double yellow, double rough) {
    static Look of(double[] point) {
      return new Look(
          point[0] * UNITS[0], point[1] * UNITS[1], point[2] * UNITS[2], point[3] * UNITS[3]);
    }
  }

  private Labels() {}

  public static Cover cover(int label) {
    return label >= FIRST_CROP ? Cover.FARMLAND : Cover.of(label);
  }

  /**
   * @param mapped {@code Cover} codes, which are kept; {@code NONE} where they are not known
   * @return on the same ground, in pixels that may be coarser
   */
  static ByteRaster of(Colours imagery, double cell, ByteRaster mapped) {
    int step = (int) Math.max(1, Math.round(CROWN / cell));
    int width = Math.max(1, imagery.width() / step);
    int height = Math.max(1, imagery.height() / step);
    List<Raster> looks = looks(imagery, width, height, cell < CROWN);
    ByteRaster known =
        ByteRaster.of(
            width,
            height,
            (x, y) -> {
              int column = (2 * x + 1) * imagery.width() / (2 * width);
              int row = (2 * y + 1) * imagery.height() / (2 * height);
              return imagery.get(column, row) == 0 ? Cover.WATER.code() : mapped.get(column, row);
            });
    ByteRaster found = clustered(looks, known, cell < CROWN);
    Raster farmed =
        Filters.blur(
            found.where(code -> code == Cover.FARMLAND.code()), VILLAGE_REACH / (step * cell));
    return withCrops(
        ByteRaster.of(
            width,
            height,
            (x, y) -> {
              Cover cover = Cover.of(known.get(x, y));
              if (cover == Cover.NONE) {
                cover = Cover.of(found.get(x, y));
                boolean rough = cover == Cover.ROCK || cover == Cover.SCRUB;
                cover = rough && farmed.get(x, y) > FARMED ? Cover.NONE : cover;
              }
              return PatternNet.CLASSES.contains(cover) ? cover.code() : Cover.NONE.code();
            }),
        looks.subList(0, 3));
  }

  /** The same ground in another number of pixels, by majority, without the smallest patches. */
  static ByteRaster resized(ByteRaster labels, int width, int height) {
    int columns = Math.min(width, labels.width());
    int rows = Math.min(height, labels.height());
    Function<IntPredicate, Raster> share =
        test -> Resampling.resize(labels.where(test), columns, rows);
    Raster best = Raster.filled(width, height, -1);
    ByteRaster winners = ByteRaster.zeros(width, height);
    for (int code = 0; code <= Cover.SAND.code(); code++) {
      Cover cover = Cover.of(code);
      Raster own = share.apply(label -> cover(label) == cover);
      if (own.max() > 0) {
        Raster score =
            Filters.blur(own, 1)
                .combine(
                    Filters.blur(own, Math.max(2, PATCH * columns / width)),
                    (near, wide) ->
                        wide * wide + near * Math.min(1, Math.pow(wide / LEAST_SHARE, 4)));
        elect(Resampling.resize(score, width, height), code, best, winners);
      }
    }
    Arrays.fill(best.values(), -1);
    ByteRaster crops = ByteRaster.zeros(width, height);
    for (int crop = FIRST_CROP; crop < FIRST_CROP + CROPS; crop++) {
      int label = crop;
      Raster score = Filters.blur(share.apply(other -> other == label), 1);
      elect(Resampling.resize(score, width, height), label, best, crops);
    }
    return ByteRaster.of(
        width,
        height,
        (x, y) -> (winners.get(x, y) == Cover.FARMLAND.code() ? crops : winners).get(x, y));
  }

  private static void elect(Raster score, int label, Raster best, ByteRaster winners) {
    for (int i = 0; i < score.values().length; i++) {
      if (score.values()[i] > best.values()[i]) {
        best.values()[i] = score.values()[i];
        winners.values()[i] = (byte) label;
      }
    }
  }

  /** The parts of a {@link Look}, in {@link #UNITS}. */
  private static List<Raster> looks(Colours imagery, int width, int height, boolean crowns) {
    List<Raster> logs = Logs.of(imagery);
    Raster light =
        Raster.of(
            imagery.width(),
            imagery.height(),
            (x, y) -> (logs.get(0).get(x, y) + logs.get(1).get(x, y) + logs.get(2).get(x, y)) / 3);
    Raster contrast =
        Filters.blur(
            Resampling.resize(
                light.combine(Filters.blur(light, 1.5), (own, near) -> Math.abs(own - near)),
                width,
                height),
            0.7);
    // An opening, so that the edges of smooth fields do not count as rough ground.
    Raster rough = Filters.blur(extreme(extreme(contrast, Math::min), Math::max), 1);
    UnaryOperator<Raster> smooth =
        raster -> Filters.blur(Resampling.resize(raster, width, height), crowns ? 1.5 : 0.7);
    return List.of(
        smooth.apply(light).map(value -> value / UNITS[0]),
        smooth.apply(logs.get(1).combine(logs.get(0), (green, red) -> (green - red) / UNITS[1])),
        smooth.apply(logs.get(1).combine(logs.get(2), (green, blue) -> (green - blue) / UNITS[2])),
        rough.map(value -> Math.log(value + 0.005) / UNITS[3]));
  }

  /** The least or the most of each 5 × 5 square. */
  private static Raster extreme(Raster raster, DoubleBinaryOperator choice) {
    return Raster.of(
        raster.width(),
        raster.height(),
        (x, y) -> {
          double value = raster.get(x, y);
          for (int i = 0; i < 25; i++) {
            value = choice.applyAsDouble(value, raster.clamped(x + i % 5 - 2, y + i / 5 - 2));
          }
          return value;
        });
  }

  private static ByteRaster clustered(List<Raster> looks, ByteRaster known, boolean crowns) {
    List<double[]> points = points(looks, known, code -> code != Cover.WATER.code());
    if (points.isEmpty()) {
      return ByteRaster.zeros(known.width(), known.height());
    }
    double[] middle = new double[UNITS.length];
    Arrays.setAll(
        middle,
        i -> points.stream().mapToDouble(point -> point[i]).sorted().toArray()[points.size() / 2]);
    Clusters clusters = Clusters.of(points, CLUSTERS);
    List<Cover> names =
        clusters.centres().stream()
            .map(centre -> name(Look.of(centre), Look.of(middle), crowns))
            .toList();
    return ByteRaster.of(
        known.width(),
        known.height(),
        (x, y) -> names.get(clusters.nearest(point(looks, y * known.width() + x))).code());
  }

  /**
   * The limits were chosen by looking at the clusters of the built-in model's imagery.
   *
   * @param usual the median of the whole picture, which tells dry land from green
   */
  private static Cover name(Look look, Look usual, boolean crowns) {
    boolean bluish = look.yellow < 0.04 && look.rough < -2.6 && look.light < -0.5;
    boolean shadow = look.light < -1.12 && look.green < 0.03 && look.yellow < 0.15;
    if (bluish || shadow) {
      return Cover.NONE;
    }
    if (usual.green < 0) {
      return look.light < usual.light - 0.15 || look.green > 0.05
          ? Cover.SCRUB
          : look.rough > -3.4 ? Cover.ROCK : Cover.SAND;
    }
    if (!crowns) {
      return look.rough < -4.45
          ? Cover.NONE
          : look.light < -1.05 && look.rough > -3.5 ? Cover.FOREST : Cover.FARMLAND;
    }
    if (look.rough > -2.87 && look.light < -0.62 && look.green > 0.05) {
      return look.green > 0.13 ? Cover.FOREST : Cover.SCRUB;
    }
    if (look.green < 0.115 && look.yellow < 0.2) {
      return Cover.ROCK;
    }
    return look.rough < -3.8 ? Cover.FARMLAND : look.rough > -3 ? Cover.SCRUB : Cover.MEADOW;
  }

  private static ByteRaster withCrops(ByteRaster classes, List<Raster> colours) {
    List<double[]> points = points(colours, classes, code -> code == Cover.FARMLAND.code());
    if (points.isEmpty()) {
      return classes;
    }
    Clusters crops =
        new Clusters(
            Clusters.of(points, CROPS).centres().stream()
                .sorted(Comparator.comparingDouble(centre -> centre[0]))
                .toList());
    return ByteRaster.of(
        classes.width(),
        classes.height(),
        (x, y) ->
            classes.get(x, y) == Cover.FARMLAND.code()
                ? FIRST_CROP + crops.nearest(point(colours, y * classes.width() + x))
                : classes.get(x, y));
  }

  /** An even sample of the pixels whose code passes the test. */
  private static List<double[]> points(List<Raster> planes, ByteRaster codes, IntPredicate test) {
    int[] pixels =
        IntStream.range(0, codes.values().length)
            .filter(i -> test.test(codes.values()[i]))
            .toArray();
    int count = Math.min(pixels.length, MOST_POINTS);
    return IntStream.range(0, count)
        .mapToObj(i -> point(planes, pixels[(int) ((long) i * pixels.length / count)]))
        .toList();
  }

  private static double[] point(List<Raster> planes, int pixel) {
    double[] point = new double[planes.size()];
    Arrays.setAll(point, i -> planes.get(i).values()[pixel]);
    return point;
  }
}
