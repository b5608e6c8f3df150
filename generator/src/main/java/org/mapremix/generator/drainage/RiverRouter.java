package org.mapremix.generator.drainage;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.drainage.OldRivers.Bed;
import org.mapremix.generator.scene.CellQueue;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.Groups;
import org.mapremix.generator.scene.Infill;

/**
 * Leads the rivers that enter a new part to an old river, the sea or the map's edge. They follow
 * the new land's drainage where that gets there, and else the way that needs the least cutting.
 */
@Internal
public final class RiverRouter {
  /** Metres of width from which a river must leave where it used to. */
  public static final double MAIN_RIVER = 3;

  /** Metres that water would rather have cut for it than run off into land with no bed. */
  private static final float RIM = 20;

  // A step costs 1, or this much along the drainage, plus so much for each metre of cutting.
  private static final double DOWNHILL = 0.1;
  private static final double PER_METRE_CUT = 0.3;

  /** Within so many cells of the old land a valley has no room, and a cut costs so much more. */
  private static final double VALLEY = 32;

  private static final double CRAMPED = 20;

  /** A step costs so much more beside the old land, up to so many cells from it. */
  private static final double ALONG_JOIN = 6;

  private static final double JOIN = 10;

  /** A cut in a lake lowers the whole lake, and costs this many times as much. */
  private static final double LAKE = 100;

  // An end costs so much for each metre that it lies above the river's start, and above the lowest
  // point on the way, where the river would have to be dammed up.
  private static final double PER_METRE_UPHILL = 400;
  private static final double PER_METRE_DAMMED = 8;

  /** No river is led to a bed that lies more metres above it than this. */
  private static final double MOST_UPHILL = 60;

  /** The cost of any end but a main river's old one. */
  private static final double ASTRAY = 1e6;

  private static final int NOWHERE = -1;

  private final OldRivers old;
  private final Grid grid;
  private final Raster rimmed;
  private final float[] height;
  private final ByteRaster water;
  private final ByteRaster sinks;
  private final int[] forced;
  private final Map<Integer, Float> inflow = new TreeMap<>();
  private final Groups joined;
  private final List<Bed> guided;
  private final Dice dice;
  private final int[] downhill;

  /** {@code guides} are followed in any case. */
  public RiverRouter(
      OldRivers old, Raster heights, ByteRaster water, List<Guide> guides, Dice dice) {
    this.old = old;
    this.water = water;
    this.dice = dice;
    grid = old.around().grid();
    height = heights.values();
    joined = new Groups(old.systems());
    int width = grid.width();
    sinks =
        ByteRaster.of(
            width,
            grid.height(),
            (x, y) -> old.isPassable(y * width + x) ? water.get(x, y) : Water.SEA);
    rimmed =
        Raster.of(
            width, grid.height(), (x, y) -> heights.get(x, y) + (isRim(y * width + x) ? RIM : 0));
    forced = Courses.of(water).forced();
    guides.forEach(guide -> force(guide.cellsFromMouth(Level.of(grid)), guide.inflow()));
    guided = old.inlets().stream().filter(inlet -> forced[inlet.cell()] != Courses.FREE).toList();
    guided.forEach(this::noteCourse);
    downhill = drainage().receiver();
  }

  /** Old land and old water count as sea, in which all flow ends. */
  public Courses courses() {
    return new Courses(sinks, forced, inflow);
  }

  public Drainage drainage() {
    return Drainage.of(rimmed, courses(), dice);
  }

  /**
   * Takes from each course's inflow what reaches it from those upstream, which is the same water.
   */
  public void countWaterOnce(Drainage drainage) {
    float[] carried = new float[forced.length];
    int[] order = drainage.order();
    for (int i = order.length - 1; i >= 0; i--) {
      int cell = order[i];
      if (forced[cell] != Courses.FREE && inflow.containsKey(cell)) {
        inflow.put(cell, Math.max(0, inflow.get(cell) - carried[cell]));
        carried[cell] += inflow.get(cell);
      }
      if (drainage.receiver()[cell] != cell) {
        carried[drainage.receiver()[cell]] += carried[cell];
      }
    }
  }

  /** Whether a river may end in this cell. */
  public boolean isEnd(int cell) {
    int x = cell % grid.width();
    int y = cell / grid.width();
    boolean edge = x == 0 || y == 0 || x == grid.width() - 1 || y == grid.height() - 1;
    return water.values()[cell] == Water.SEA
        || old.beds().containsKey(cell)
        || (edge && old.around().room().values()[cell] > 1 && forced[cell] == Courses.FREE);
  }

  /** Gives an entering river a course. Returns the cells that are new in it, running downstream. */
  public int[] lead(Bed inlet) {
    // A river that was led before may pass this one's end, on its way into this one's bed.
    if (!guided.contains(inlet)) {
      noteCourse(inlet);
    }
    int start = last(inlet.cell());
    int[] path =
        isEnd(start)
            ? new int[0]
            : search(
                start,
                ending(inlet, start),
                this::flowing,
                Math.min(inlet.height(), height[start]));
    for (int i = 1; i < path.length; i++) {
      forced[path[i - 1]] = path[i];
    }
    Bed mouth = old.beds().get(last(inlet.cell()));
    if (mouth != null) {
      joined.join(inlet.system(), mouth.system());
    }
    inflow.merge(inlet.cell(), cells(inlet.km2()), Math::max);
    return path;
  }

  /** Notes which old river a given course leads to, and drops it if that would close a loop. */
  private void noteCourse(Bed inlet) {
    Bed mouth = old.beds().get(last(inlet.cell()));
    if (mouth != null
        && joined.of(mouth.system()) == joined.of(inlet.system())
        && !old.outletOf(inlet).equals(Optional.of(mouth))) {
      Arrays.stream(course(inlet.cell())).forEach(cell -> forced[cell] = Courses.FREE);
    } else if (mouth != null) {
      joined.join(inlet.system(), mouth.system());
    }
  }

  /** Gives a course to a guide that stops in the middle of the land. */
  public void leadOn(Guide guide) {
    int start = last(guide.cellsFromMouth(Level.of(grid))[0]);
    if (old.isPassable(start) && !isEnd(start)) {
      Coordinate at = guide.line().getEndPoint().getCoordinate();
      int[] path =
          search(
              start,
              ending(new Bed(at, start, height[start], 0, NOWHERE), start),
              this::flowing,
              height[start]);
      IntStream.range(1, path.length).forEach(i -> forced[path[i - 1]] = path[i]);
    }
  }

  /**
   * A course from the map's edge for a river that leaves the part, if nothing feeds it yet. Empty
   * where the part has no such edge.
   */
  public int[] feed(Bed outlet) {
    boolean fed =
        IntStream.range(0, forced.length)
            .filter(cell -> forced[cell] != Courses.FREE)
            .mapToObj(cell -> old.beds().get(forced[cell]))
            .anyMatch(bed -> bed != null && bed.system() == outlet.system());
    if (fed) {
      return new int[0];
    }
    int[] path =
        search(
            outlet.cell(),
            (cell, low) -> isEnd(cell) && sinks.values()[cell] == Water.LAND ? 0 : Double.NaN,
            (from, to, low) -> 1 + PER_METRE_CUT * Math.abs(height[to] - outlet.height()),
            outlet.height());
    force(path, outlet.km2());
    return IntStream.range(0, path.length).map(i -> path[path.length - 1 - i]).toArray();
  }

  /** The cost of ending in a cell, or NaN; {@code low} is the lowest ground on the way there. */
  private interface Ending {
    double cost(int cell, double low);
  }

  private interface Step {
    double cost(int from, int to, double low);
  }

  private double flowing(int from, int to, double low) {
    double room = old.around().room().values()[to];
    double cramped = 1 + CRAMPED * (1 - Infill.ramp(room / VALLEY));
    cramped *= water.values()[to] == Water.LAKE ? LAKE : 1;
    return (downhill[from] == to ? DOWNHILL : 1)
        + ALONG_JOIN * (1 - Infill.ramp(room / JOIN))
        + cramped * PER_METRE_CUT * Math.max(0, height[to] - low);
  }

  private Ending ending(Bed inlet, int start) {
    Optional<Bed> goal = old.outletOf(inlet).filter(outlet -> inlet.width() >= MAIN_RIVER);
    return (cell, low) -> {
      int end = last(cell);
      Bed bed = old.beds().get(end);
      if (end == start
          || !isEnd(end)
          || (bed != null
              && inlet.system() != NOWHERE
              && joined.of(bed.system()) == joined.of(inlet.system()))) {
        return Double.NaN;
      }
      double floor = bed == null ? Double.NEGATIVE_INFINITY : bed.height();
      if (floor > inlet.height() + MOST_UPHILL) {
        return Double.NaN;
      }
      boolean astray = goal.isPresent() && (bed == null || bed.system() != goal.get().system());
      return (astray ? ASTRAY : 0)
          + PER_METRE_UPHILL * Math.max(0, floor - inlet.height())
          + PER_METRE_DAMMED
              * Math.max(0, (bed == null && end == cell ? floor : height[cell]) - low);
    };
  }

  /** Dijkstra's search. The path holds both its ends, and is empty if there is none. */
  private int[] search(int start, Ending ending, Step step, double level) {
    int count = forced.length;
    float[] spent = new float[count];
    float[] low = new float[count];
    int[] from = new int[count];
    boolean[] done = new boolean[count];
    Arrays.fill(spent, Float.POSITIVE_INFINITY);
    spent[start] = 0;
    low[start] = (float) level;
    CellQueue queue = new CellQueue();
    queue.add(start, 0);
    while (!queue.isEmpty()) {
      int cell = queue.poll();
      if (cell != start && (isEnd(cell) || forced[cell] != Courses.FREE)) {
        return path(from, start, cell);
      }
      if (done[cell]) {
        continue;
      }
      done[cell] = true;
      Patches.forNeighbours(
          cell,
          grid.width(),
          grid.height(),
          next -> {
            boolean ends = isEnd(next) || forced[next] != Courses.FREE;
            boolean diagonal =
                next % grid.width() != cell % grid.width()
                    && next / grid.width() != cell / grid.width();
            double cost =
                spent[cell]
                    + (diagonal ? Math.sqrt(2) : 1) * step.cost(cell, next, low[cell])
                    + (ends ? ending.cost(next, low[cell]) : old.isPassable(next) ? 0 : Double.NaN);
            if (!done[next] && cost < spent[next]) {
              spent[next] = (float) cost;
              low[next] = Math.min(low[cell], height[next]);
              from[next] = cell;
              queue.add(next, (float) cost);
            }
          });
    }
    return new int[0];
  }

  private static int[] path(int[] from, int start, int end) {
    Deque<Integer> cells = new ArrayDeque<>(List.of(end));
    while (cells.getFirst() != start) {
      cells.addFirst(from[cells.getFirst()]);
    }
    return cells.stream().mapToInt(Integer::intValue).toArray();
  }

  private void force(int[] fromMouth, double km2) {
    for (int i = 1; i < fromMouth.length; i++) {
      int cell = fromMouth[i];
      int below = fromMouth[i - 1];
      boolean leadsOn = old.isPassable(below) || isEnd(below);
      if (sinks.values()[cell] != Water.SEA
          && leadsOn
          && forced[cell] == Courses.FREE
          && last(below) != cell) {
        forced[cell] = below;
      }
    }
    if (fromMouth.length > 0 && !isAtInlet(fromMouth[fromMouth.length - 1])) {
      inflow.merge(fromMouth[fromMouth.length - 1], cells(km2), Math::max);
    }
  }

  /** A course that begins here has its water from an old river, and must not count it again. */
  private boolean isAtInlet(int cell) {
    int width = grid.width();
    return old.inlets().stream()
        .anyMatch(
            inlet ->
                Math.abs(inlet.cell() % width - cell % width) <= 2
                    && Math.abs(inlet.cell() / width - cell / width) <= 2);
  }

  /** The cells of the course that water must take from this one on, itself included. */
  public int[] course(int cell) {
    return IntStream.iterate(cell, at -> at != Courses.FREE, at -> forced[at]).toArray();
  }

  /** Whether a river that was led has found no end. */
  public boolean isStranded(Bed inlet) {
    return !isEnd(last(inlet.cell()));
  }

  /** Where the forced course through a cell stops. */
  private int last(int cell) {
    int at = cell;
    while (forced[at] != Courses.FREE) {
      at = forced[at];
    }
    return at;
  }

  private float cells(double km2) {
    return (float) (km2 * 1e6 / (grid.cell() * grid.cell()));
  }

  /** Whether a cell borders old land, and no water there. */
  private boolean isRim(int cell) {
    if (!old.isPassable(cell) || old.around().room().values()[cell] > 2) {
      return false;
    }
    IntStream.Builder near = IntStream.builder();
    Patches.forNeighbours(cell, grid.width(), grid.height(), near);
    int[] closed = near.build().filter(other -> sinks.values()[other] == Water.SEA).toArray();
    return closed.length > 0
        && Arrays.stream(closed)
            .noneMatch(
                other -> water.values()[other] == Water.SEA || old.beds().containsKey(other));
  }
}
