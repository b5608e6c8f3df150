package org.mapremix.generator.layout;

import java.util.Optional;
import java.util.stream.IntStream;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.scene.Ground;

/** The ground as a surveyor sees it: at any place, in map metres. For one thread. */
public final class Land {
  /** Slopes are measured over at least this many metres, so that fine cells add no noise. */
  private static final double SHORTEST_BASE = 24;

  /** Places with more water about them than this count as the shore, where nothing is built. */
  private static final double DAMP = 0.2;

  /**
   * At game scale, heights are blurred by these metres: earthworks will take away what is finer.
   */
  private static final double OVERLOOKED = 8;

  private final Ground ground;
  private final Raster surveyed;
  private final double perMetre;
  private final Segments rivers;

  /** For a part of a map: the cells to the old land round it, below 0 in that land. */
  private final Optional<Raster> room;

  public Land(Ground ground) {
    this(ground, Optional.empty());
  }

  /** A part of a map, outside which nothing is built. {@code room} is above 0 in the part. */
  @Internal
  public Land(Ground ground, Raster room) {
    this(ground, Optional.of(room));
  }

  private Land(Ground ground, Optional<Raster> room) {
    this.room = room;
    this.ground = ground;
    perMetre = 1 / ground.grid().cell();
    surveyed =
        isGameScale() ? Filters.blur(ground.height(), OVERLOOKED * perMetre) : ground.height();
    rivers = new Segments(extent());
    for (River river : ground.rivers()) {
      rivers.add(river.line(), river.width());
    }
  }

  public Ground ground() {
    return ground;
  }

  public Segments rivers() {
    return rivers;
  }

  public double cell() {
    return ground.grid().cell();
  }

  @Internal
  public boolean isGameScale() {
    return ground.grid().isGameScale();
  }

  public double eastEdge() {
    return ground.grid().widthMetres();
  }

  public double southEdge() {
    return ground.grid().heightMetres();
  }

  /** The longer side of the map. */
  public double extent() {
    return Math.max(eastEdge(), southEdge());
  }

  /** The area that is neither sea nor lake, in square metres. */
  public double dryArea() {
    int width = ground.grid().width();
    return IntStream.range(0, ground.grid().cells())
            .filter(i -> isLand(i % width, i / width))
            .count()
        * cell()
        * cell();
  }

  /** Whether a cell is neither water nor old land. */
  @Internal
  public boolean isLand(int column, int row) {
    return ground.water().get(column, row) == Water.LAND
        && (room.isEmpty() || room.get().get(column, row) > 0);
  }

  /** Whether this is only a part of a map. */
  @Internal
  public boolean isPart() {
    return room.isPresent();
  }

  /** Distance to the old land round a part; negative in it, and infinite on a whole map. */
  @Internal
  public double toOldLand(Vec place) {
    return room.isEmpty() ? Double.POSITIVE_INFINITY : sample(room.get(), place) * cell();
  }

  /** Distance to the nearest edge of the map or the part; negative outside. */
  public double toEdge(Vec place) {
    double across = Math.min(place.x(), eastEdge() - place.x());
    double along = Math.min(place.y(), southEdge() - place.y());
    return Math.min(toOldLand(place), Math.min(across, along));
  }

  /** The nearest place on the map. */
  public Vec clamp(Vec place) {
    return new Vec(
        Math.max(0, Math.min(eastEdge(), place.x())),
        Math.max(0, Math.min(southEdge(), place.y())));
  }

  /** The value at a place of a raster that lies on the ground's grid. */
  public double sample(Raster raster, Vec place) {
    return raster.sample(place.x() * perMetre, place.y() * perMetre);
  }

  public double height(Vec place) {
    return sample(surveyed, place);
  }

  /** Points uphill; its length is the rise per metre. */
  public Vec gradient(Vec place) {
    double base = Math.max(SHORTEST_BASE, cell());
    double half = base / 2 * perMetre;
    double x = place.x() * perMetre;
    double y = place.y() * perMetre;
    return new Vec(
        (surveyed.sample(x + half, y) - surveyed.sample(x - half, y)) / base,
        (surveyed.sample(x, y + half) - surveyed.sample(x, y - half)) / base);
  }

  public double slope(Vec place) {
    return gradient(place).length();
  }

  /** Rise or fall per metre on the straight way between two places. */
  public double grade(Vec from, Vec to) {
    return Math.abs(height(to) - height(from)) / Math.max(1, from.distance(to));
  }

  /** The {@code Water} value of the cell at a place. */
  public int water(Vec place) {
    return ground.water().clamped((int) (place.x() * perMetre), (int) (place.y() * perMetre));
  }

  /** From 0 on land through 0.5 at the waterline to 1 in sea or lake. */
  public double wetness(Vec place) {
    double x = place.x() * perMetre - 0.5;
    double y = place.y() * perMetre - 0.5;
    int left = (int) Math.floor(x);
    int top = (int) Math.floor(y);
    double across = x - left;
    double upper = wet(left, top) * (1 - across) + wet(left + 1, top) * across;
    double lower = wet(left, top + 1) * (1 - across) + wet(left + 1, top + 1) * across;
    return upper + (lower - upper) * (y - top);
  }

  /** Whether a place is on the map and clear of sea and lakes. */
  public boolean isDry(Vec place) {
    return toEdge(place) >= 0 && wetness(place) < DAMP;
  }

  /** A likelihood field divided by its mean over land; all 1 if that mean is 0. */
  public Raster relative(Raster field) {
    byte[] water = ground.water().values();
    double sum = 0;
    int count = 0;
    for (int i = 0; i < water.length; i++) {
      if (water[i] == Water.LAND) {
        sum += field.values()[i];
        count++;
      }
    }
    double mean = sum / count;
    return field.map(value -> mean > 0 ? Math.max(0, value / mean) : 1);
  }

  private int wet(int column, int row) {
    ByteRaster water = ground.water();
    return water.clamped(column, row) == Water.LAND ? 0 : 1;
  }
}
