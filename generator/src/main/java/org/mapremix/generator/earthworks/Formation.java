package org.mapremix.generator.earthworks;

import static org.mapremix.generator.earthworks.Hillside.leeway;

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
  /** Metres from a road or a river within which its slopes meet the natural ground. */
  private static final double SIDE = 24;

  // Rise over run beside roads, in cuttings and on embankments, and of river banks.
  private static final double CUTTING = 0.75;
  private static final double EMBANKMENT = 0.6;
  private static final double BANK = 0.6;

  // The same round houses, whose slopes begin gently and end sooner.
  private static final double GARDEN = 0.3;
  private static final double GARDEN_SIDE = 14;

  /** The rise over run of a wall between a platform and a river, over that of its usual slope. */
  private static final double WALL = 4;

  /** Where roads overlap, one counts e times as much for each so many cells farther into it. */
  private static final double BLEND = 0.25;

  /** Cells added to the distance that a platform's weight falls with, which keeps it finite. */
  private static final double NEAREST = 0.3;

  /** New slopes get back the ground's own bumps, in full from this many metres out and deep. */
  private static final double WEATHERED = 5;

  private static final double WEATHERED_DEPTH = 2;

  /** Rows that one thread works on at a time. */
  private static final int ROWS = 64;

  private final Shores shores;
  private final Hillside hillside;
  private final Grid grid;
  private final Raster height;
  private final ByteRaster water;

  Formation(Shores shores, Hillside hillside, List<Bed> beds, List<Platform> platforms) {
    this.shores = shores;
    this.hillside = hillside;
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

  Ground ground() {
    return new Ground(grid, height, water, List.of());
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

  /** The heights between which each cell must lie. The lower may be above the upper. */
  private record Limits(double[] lower, double[] upper) {
    Limits(int cells) {
      this(filled(cells, Double.NEGATIVE_INFINITY), filled(cells, Double.POSITIVE_INFINITY));
    }

    void narrow(int cell, double low, double high) {
      if (low > lower[cell]) {
        lower[cell] = low;
      }
      if (high < upper[cell]) {
        upper[cell] = high;
      }
    }

    /** The nearest height to {@code wanted} that is between the two, whichever is higher. */
    double clamp(int cell, double wanted) {
      return Math.max(
          Math.min(lower[cell], upper[cell]), Math.min(Math.max(lower[cell], upper[cell]), wanted));
    }
  }

  private static double[] filled(int cells, double value) {
    double[] values = new double[cells];
    Arrays.fill(values, value);
    return values;
  }

  /** What the beds and platforms ask of some rows. Cells are counted from the first of these. */
  private final class Band {
    private final int top;
    private final int rows;
    private final int first;

    // What rivers allow, what platforms allow, and what those would allow with walls.
    private final Limits banks;
    private final Limits slopes;
    private final Limits walls;

    // For the weighted mean of the platforms' levels.
    private final double[] sum;
    private final double[] weight;

    // Metres beyond the nearest platform, and beyond the top of the nearest bank.
    private final double[] fromBuilt;
    private final double[] fromBank;

    Band(int top) {
      this.top = top;
      rows = Math.min(ROWS, grid.height() - top);
      first = top * grid.width();
      int cells = rows * grid.width();
      banks = new Limits(cells);
      slopes = new Limits(cells);
      walls = new Limits(cells);
      sum = new double[cells];
      weight = new double[cells];
      fromBuilt = filled(cells, SIDE);
      fromBank = filled(cells, SIDE);
    }

    void add(Bed bed) {
      double usual = Math.max(BANK, bed.depth() / bed.run());
      around(
          bed.strip(),
          SIDE,
          (cell, probe) -> {
            double slope = hillside.slope(first + cell, usual);
            double behind = probe.beyond - bed.run();
            double rise = Math.max(0, Math.min(1, probe.beyond / bed.run())) * bed.depth();
            double levee = probe.level + rise - leeway(behind, slope, SIDE - bed.run());
            banks.narrow(
                cell,
                probe.abreast ? levee : Double.NEGATIVE_INFINITY,
                probe.level + leeway(probe.beyond, slope, SIDE));
            fromBank[cell] = Math.min(fromBank[cell], behind);
          });
    }

    void add(Platform platform) {
      if (platform instanceof Strip strip && strip.span()) {
        around(
            strip,
            SIDE,
            (cell, probe) ->
                banks.narrow(
                    cell,
                    Double.NEGATIVE_INFINITY,
                    probe.level
                        + leeway(probe.beyond, hillside.slope(first + cell, CUTTING), SIDE)));
        return;
      }
      boolean pad = platform instanceof Pad;
      double side = pad ? GARDEN_SIDE : SIDE;
      around(
          platform,
          side,
          (cell, probe) -> {
            double run = leeway(probe.beyond, 1, side);
            double up = run * hillside.slope(first + cell, pad ? GARDEN : CUTTING);
            double down = run * hillside.slope(first + cell, pad ? GARDEN : EMBANKMENT);
            slopes.narrow(cell, probe.level - down, probe.level + up);
            walls.narrow(cell, probe.level - WALL * down, probe.level + WALL * up);
            fromBuilt[cell] = Math.min(fromBuilt[cell], probe.beyond);
            if (probe.abreast) {
              double cells = run / grid.cell() + NEAREST;
              // A pad gains no weight inside, so a road keeps its level beside a house.
              double inside = pad ? 0 : -probe.beyond / (BLEND * grid.cell());
              double own = (inside > 0 ? Math.exp(Math.min(100, inside)) : 1) / (cells * cells);
              sum[cell] += own * probe.level;
              weight[cell] += own;
            }
          });
    }

    void finish() {
      for (int cell = 0; cell < sum.length; cell++) {
        boolean built = fromBuilt[cell] < 1e-6;
        if (built) {
          water.values()[first + cell] = Water.LAND;
        }
        if (water.values()[first + cell] == Water.LAND) {
          double was = height.values()[first + cell];
          double lowest = shores.lowest(first + cell);
          height.values()[first + cell] =
              (float) Math.max(shaped(cell, was), built ? lowest : Math.min(was, lowest));
        }
      }
    }

    private double shaped(int cell, double natural) {
      boolean torn = slopes.lower[cell] > slopes.upper[cell] && weight[cell] > 0;
      double graded = slopes.clamp(cell, torn ? sum[cell] / weight[cell] : natural);
      // A river has its bed and banks as far as walls can hold the platforms back.
      double shaped = Math.max(graded, Math.min(banks.lower[cell], walls.upper[cell]));
      shaped = Math.min(shaped, Math.max(banks.upper[cell], walls.lower[cell]));
      double out = Math.max(0, Math.min(1, Math.min(fromBuilt[cell], fromBank[cell]) / WEATHERED));
      double deep = Math.min(1, Math.abs(shaped - natural) / WEATHERED_DEPTH);
      return shaped + out * deep * hillside.bump(first + cell);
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
  }
}
