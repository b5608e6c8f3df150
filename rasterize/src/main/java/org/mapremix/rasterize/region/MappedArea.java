package org.mapremix.rasterize.region;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Patches;
import org.mapremix.core.grid.Raster;
import org.mapremix.ingest.dem.DemGrid;

/**
 * Where an extract really has data. A file's header gives a box at best, and long ways trail far
 * out of it, so the area is drawn around the extract's landmarks: gaps of a few kilometres between
 * them are closed, and what they enclose is filled.
 */
final class MappedArea {
  /** In metres, as is the rest: gaps up to twice this wide are closed. */
  private static final double GAP_RADIUS = 2500;

  private static final double RIM = 150;
  private static final double FINEST_CELL = 50;
  private static final int MOST_CELLS = 1500;

  /** A header is believed if it holds this share of the landmarks. */
  private static final double BELIEVED_SHARE = 0.8;

  /** A detached patch with a smaller share of the landmarks does not widen the bounds. */
  private static final double STRAY_SHARE = 0.005;

  private final List<Coordinate> landmarks;
  private final Optional<Bounds> limit;
  private final Bounds frame;
  private final double cell;
  private final int width;
  private final int height;
  private final ByteRaster mask;

  private MappedArea(List<Coordinate> landmarks, Optional<Bounds> limit) {
    this.landmarks = landmarks;
    this.limit = limit;
    Envelope box = new Envelope();
    landmarks.forEach(box::expandToInclude);
    Bounds tight = Bounds.of(box);
    cell = Math.max(FINEST_CELL, Math.max(tight.widthMetres(), tight.heightMetres()) / MOST_CELLS);
    frame = tight.widened(GAP_RADIUS + RIM + 4 * cell);
    width = (int) Math.ceil(frame.widthMetres() / cell);
    height = (int) Math.ceil(frame.heightMetres() / cell);
    mask = close();
  }

  /**
   * Empty if no landmark lies in the box.
   *
   * @param declared the bounds in the file's header
   */
  static Optional<MappedArea> of(List<Coordinate> all, Optional<Bounds> declared, Bounds box) {
    Optional<Bounds> limit =
        declared.filter(header -> inside(all, header).size() >= BELIEVED_SHARE * all.size());
    List<Coordinate> kept = inside(limit.map(header -> inside(all, header)).orElse(all), box);
    return kept.isEmpty() ? Optional.empty() : Optional.of(new MappedArea(kept, limit));
  }

  /**
   * The box around the area without its stray patches, or the header's edges where those are near.
   */
  Bounds bounds() {
    int[] counts = new int[width * height];
    landmarks.forEach(place -> counts[index(place)]++);
    List<int[]> patches = Patches.bySides(width, height, at -> mask.values()[at] != 0);
    int[] sums =
        patches.stream()
            .mapToInt(patch -> Arrays.stream(patch).map(at -> counts[at]).sum())
            .toArray();
    double least = Math.min(STRAY_SHARE * landmarks.size(), Arrays.stream(sums).max().orElse(0));
    for (int i = 0; i < sums.length; i++) {
      if (sums[i] < least) {
        Arrays.stream(patches.get(i)).forEach(at -> counts[at] = 0);
      }
    }
    Envelope box = new Envelope();
    landmarks.stream().filter(place -> counts[index(place)] > 0).forEach(box::expandToInclude);
    Bounds tight = Bounds.of(box);
    return limit.flatMap(tight.widened(GAP_RADIUS)::intersection).orElse(tight.widened(RIM));
  }

  /** 1 on the mapped cells of a grid. */
  ByteRaster on(Grid grid) {
    AffineTransformation toDegrees =
        AffineTransformation.scaleInstance(
                (frame.east() - frame.west()) / width, (frame.south() - frame.north()) / height)
            .translate(frame.west(), frame.north());
    DemGrid own = new DemGrid(width, height, toDegrees, Optional.of(Crs.WGS84));
    SourcePositions positions = new SourcePositions(grid, own);
    ByteRaster mapped = ByteRaster.zeros(grid.width(), grid.height());
    positions.forEachInside(
        (x, y, column, row) -> {
          if (mask.get((int) column, (int) row) != 0 && withinLimit(own.position(column, row))) {
            mapped.set(x, y, 1);
          }
        });
    return mapped;
  }

  private boolean withinLimit(Coordinate place) {
    return limit.isEmpty() || limit.get().contains(place.x, place.y);
  }

  /** Grows the landmarks, fills what is then enclosed, and shrinks back to their rim. */
  private ByteRaster close() {
    boolean[] marked = new boolean[width * height];
    landmarks.forEach(place -> marked[index(place)] = true);
    float[] distance = DistanceTransform.to(width, height, at -> marked[at]).values();
    double grown = (GAP_RADIUS + RIM) / cell + 1;
    boolean[] outside = new boolean[width * height];
    Patches.onBorder(width, height, at -> distance[at] > grown)
        .forEach(patch -> Arrays.stream(patch).forEach(at -> outside[at] = true));
    Raster depth = DistanceTransform.to(width, height, at -> outside[at]);
    return ByteRaster.of(width, height, (x, y) -> depth.get(x, y) > GAP_RADIUS / cell ? 1 : 0);
  }

  private int index(Coordinate place) {
    int column = (int) ((place.x - frame.west()) / (frame.east() - frame.west()) * width);
    int row = (int) ((frame.north() - place.y) / (frame.north() - frame.south()) * height);
    return Math.min(height - 1, row) * width + Math.min(width - 1, column);
  }

  /** With longitudes moved to the box's side of the 180th meridian. */
  private static List<Coordinate> inside(List<Coordinate> places, Bounds box) {
    return places.stream()
        .filter(place -> box.contains(place.x, place.y))
        .map(place -> new Coordinate(Bounds.unwrap(place.x, box.middleLon()), place.y))
        .toList();
  }
}
