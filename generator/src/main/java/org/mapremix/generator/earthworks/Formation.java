package org.mapremix.generator.earthworks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.earthworks.Channels.Bed;
import org.mapremix.generator.earthworks.Platform.Probe;
import org.mapremix.generator.scene.Ground;

/**
 * Cuts and fills the ground to meet beds and platforms. Each allows the ground to differ from its
 * level by more the farther away it is, and a cell moves only as far as it must to suit them all.
 * Where they ask for too much, the ground runs evenly from one to the other.
 */
final class Formation {
  /** Metres from a platform within which its slopes meet the natural ground. */
  private static final double SIDE = 28;

  // Rise over run beside roads, in cuttings and on embankments, and of river banks.
  private static final double CUTTING = 0.75;
  private static final double EMBANKMENT = 0.6;
  private static final double BANK = 0.6;

  /** The same round houses, whose slopes begin gently and end sooner. */
  private static final double GARDEN = 0.35;

  private static final double GARDEN_SIDE = 14;

  /** The rise over run of the wall that holds a platform back from a river. */
  private static final double WALL = 2.5;

  /** Where platforms overlap, one counts e times as much for each so many cells farther in. */
  private final double BLEND = Grading.P("blend", 0.5);

  private final double EPS = Grading.P("eps", 0.3);

  /** Rows that one thread works on at a time. */
  private static final int ROWS = 64;

  private final Shores shores;
  private final Grid grid;
  private final Raster height;
  private final ByteRaster water;

  Formation(Shores shores, List<Bed> beds, List<Platform> platforms) {
    this.shores = shores;
    Ground ground = shores.ground();
    grid = ground.grid();
    height = ground.height().copy();
    water = new ByteRaster(grid.width(), grid.height(), ground.water().values().clone());
    List<List<Bed>> bedsOf = byBand(beds, Bed::strip);
    List<List<Platform>> platformsOf = byBand(platforms, platform -> platform);
    IntStream.range(0, bedsOf.size())
        .parallel()
        .forEach(
            index -> {
              Band band = new Band(index * ROWS);
              bedsOf.get(index).forEach(band::add);
              platformsOf.get(index).forEach(band::add);
              band.finish();
            });
  }

  /**
   * The metres that ground may rise or fall in {@code run} metres. It begins at {@code slope}, and
   * steepens without limit towards {@code reach}, so it meets any hillside before then.
   */
  static double leeway(double run, double slope, double reach) {
    double share = run / reach;
    return share >= 1 ? Double.POSITIVE_INFINITY : slope * run / (1 - share * share);
  }

  Raster height() {
    return height;
  }

  ByteRaster water() {
    return water;
  }

  private <T> List<List<T>> byBand(List<T> things, Function<T, Platform> platform) {
    List<List<T>> bands = new ArrayList<>();
    for (int top = 0; top < grid.height(); top += ROWS) {
      bands.add(new ArrayList<>());
    }
    for (T thing : things) {
      Envelope box = platform.apply(thing).box();
      int last = Math.min(bands.size() - 1, cell(box.getMaxY() + SIDE) / ROWS);
      for (int band = Math.max(0, cell(box.getMinY() - SIDE) / ROWS); band <= last; band++) {
        bands.get(band).add(thing);
      }
    }
    return bands;
  }

  private int cell(double metres) {
    return (int) Math.floor(metres / grid.cell());
  }

  private interface Visit {
    void at(int cell, Probe probe);
  }

  /** What the beds and platforms ask of some rows. Cells are counted from the first of these. */
  private final class Band {
    private final int top;
    private final int rows;

    // The highest and the lowest that rivers allow.
    private final double[] channel;
    private final double[] levee;

    // The same for platforms, and the lowest that walls could hold them at.
    private final double[] cut;
    private final double[] fill;
    private final double[] wall;

    // For the weighted mean of the platforms' levels.
    private final double[] sum;
    private final double[] weight;

    private final boolean[] built;

    Band(int top) {
      this.top = top;
      rows = Math.min(ROWS, grid.height() - top);
      channel = filled(Double.POSITIVE_INFINITY);
      levee = filled(Double.NEGATIVE_INFINITY);
      cut = filled(Double.POSITIVE_INFINITY);
      fill = filled(Double.NEGATIVE_INFINITY);
      wall = filled(Double.NEGATIVE_INFINITY);
      sum = filled(0);
      weight = filled(0);
      built = new boolean[sum.length];
    }

    void add(Bed bed) {
      double slope = Math.max(BANK, bed.depth() / bed.run());
      around(
          bed.strip(),
          SIDE,
          (cell, probe) -> {
            double run = Math.max(0, probe.beyond);
            channel[cell] = Math.min(channel[cell], probe.level + leeway(run, slope, SIDE));
            if (probe.abreast) {
              double rise = Math.min(1, run / bed.run()) * bed.depth();
              double fall = leeway(Math.max(0, run - bed.run()), EMBANKMENT, SIDE - bed.run());
              levee[cell] = Math.max(levee[cell], probe.level + rise - fall);
            }
          });
    }

    void add(Platform platform) {
      boolean pad = platform instanceof Pad;
      boolean deck = platform instanceof Strip strip && strip.span();
      double side = pad ? GARDEN_SIDE : SIDE;
      around(
          platform,
          side,
          (cell, probe) -> {
            double run = Math.max(0, probe.beyond);
            double leeway = leeway(run, 1, side);
            if (deck) {
              channel[cell] = Math.min(channel[cell], probe.level + CUTTING * leeway);
              return;
            }
            cut[cell] = Math.min(cut[cell], probe.level + (pad ? GARDEN : CUTTING) * leeway);
            fill[cell] = Math.max(fill[cell], probe.level - (pad ? GARDEN : EMBANKMENT) * leeway);
            wall[cell] = Math.max(wall[cell], probe.level - WALL * leeway);
            built[cell] |= probe.beyond < 1e-6;
            if (probe.abreast) {
              double inside = Math.min(20, (run - probe.beyond) / (BLEND * grid.cell()));
              double own = Math.exp(inside) / Math.pow(leeway / grid.cell() + EPS, 2);
              sum[cell] += own * probe.level;
              weight[cell] += own;
            }
          });
    }

    void finish() {
      int first = top * grid.width();
      for (int cell = 0; cell < sum.length; cell++) {
        if (built[cell]) {
          water.values()[first + cell] = Water.LAND;
        }
        if (water.values()[first + cell] == Water.LAND) {
          double was = height.values()[first + cell];
          double now = shaped(cell, was);
          if (now != was) {
            double lowest = shores.lowest(first + cell);
            height.values()[first + cell] = (float) Math.max(now, built[cell] ? lowest : Math.min(was, lowest));
          }
        }
      }
    }

    private double shaped(int cell, double natural) {
      double banked = Math.min(Math.max(natural, levee[cell]), channel[cell]);
      double graded =
          fill[cell] <= cut[cell]
              ? Math.max(fill[cell], Math.min(cut[cell], banked))
              : Math.max(
                  cut[cell],
                  Math.min(fill[cell], weight[cell] > 0 ? sum[cell] / weight[cell] : banked));
      return Math.min(graded, Math.max(channel[cell], wall[cell]));
    }

    /** Visits the cells that lie less than {@code side} metres beyond a platform. */
    private void around(Platform platform, double side, Visit visit) {
      Envelope box = platform.box();
      Probe probe = new Probe();
      int left = Math.max(0, cell(box.getMinX() - side));
      int right = Math.min(grid.width() - 1, cell(box.getMaxX() + side));
      int bottom = Math.min(top + rows - 1, cell(box.getMaxY() + side));
      for (int y = Math.max(top, cell(box.getMinY() - side)); y <= bottom; y++) {
        for (int x = left; x <= right; x++) {
          platform.probe((x + 0.5) * grid.cell(), (y + 0.5) * grid.cell(), probe);
          if (probe.beyond < side) {
            visit.at((y - top) * grid.width() + x, probe);
          }
        }
      }
    }

    private double[] filled(double value) {
      double[] values = new double[rows * grid.width()];
      Arrays.fill(values, value);
      return values;
    }
  }
}
