package org.mapremix.rasterize.region;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.mapremix.core.BadInputException;
import org.mapremix.core.OptionRules;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.crs.GridProjection;

/**
 * What a region is built from.
 *
 * @param dems elevation files, at least one
 * @param imagery a georeferenced picture of the ground
 * @param bbox the area; when empty, the mapped part of the OSM file, else the DEM
 * @param cell side of a cell in metres
 * @param crs the coordinate system of elevation and imagery files that name none
 * @param attribution credits for the data, beside the one that OSM always gets
 * @param seaLevel the height of the sea in the DEM in metres, or {@link #NO_SEA}; when empty, the
 *     sea is found from the coastline and the heights
 * @param fitCell whether a small area of a fine DEM gets a cell near the DEM's own instead
 */
public record RegionSources(
    List<Path> dems,
    Optional<Path> osm,
    Optional<Path> imagery,
    Optional<Bounds> bbox,
    double cell,
    Optional<Crs> crs,
    List<String> attribution,
    OptionalDouble seaLevel,
    boolean fitCell) {
  public static final double DEFAULT_CELL = 30;

  /** The sea level of a region that is all land. */
  public static final double NO_SEA = Double.NEGATIVE_INFINITY;

  /** What resampling reads beyond the grid, of a model with 90 m cells. */
  private static final double KERNEL_METRES = 200;

  public RegionSources {
    if (dems.isEmpty()) {
      throw new BadInputException("a region needs an elevation file (--dem)");
    }
    OptionRules.regionCell(cell);
    seaLevel.ifPresent(OptionRules::regionSeaLevel);
    dems = List.copyOf(dems);
    attribution = List.copyOf(attribution);
  }

  /** With exactly this cell, and the sea found from the data. */
  public RegionSources(
      List<Path> dems,
      Optional<Path> osm,
      Optional<Path> imagery,
      Optional<Bounds> bbox,
      double cell,
      Optional<Crs> crs,
      List<String> attribution) {
    this(dems, osm, imagery, bbox, cell, crs, attribution, OptionalDouble.empty(), false);
  }

  /** The box that sources must cover to fill the grid around an area, in hundredths of a degree. */
  public static Bounds needed(Bounds area, double cell) {
    OptionRules.regionCell(cell);
    Bounds box = new GridProjection(RegionGrid.around(area, cell)).bounds(2 * cell + KERNEL_METRES);
    return new Bounds(
        Math.floor(box.west() * 100) / 100,
        Math.floor(box.south() * 100) / 100,
        Math.ceil(box.east() * 100) / 100,
        Math.ceil(box.north() * 100) / 100);
  }

  /** Elevation files alone, taken whole. */
  public static RegionSources of(List<Path> dems, double cell) {
    return new RegionSources(
        dems,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        cell,
        Optional.empty(),
        List.of());
  }

  public RegionSources withOsm(Path file) {
    return new RegionSources(
        dems, Optional.of(file), imagery, bbox, cell, crs, attribution, seaLevel, fitCell);
  }

  public RegionSources withImagery(Path file) {
    return new RegionSources(
        dems, osm, Optional.of(file), bbox, cell, crs, attribution, seaLevel, fitCell);
  }

  public RegionSources within(Bounds area) {
    return new RegionSources(
        dems, osm, imagery, Optional.of(area), cell, crs, attribution, seaLevel, fitCell);
  }

  public RegionSources withSeaLevel(double metres) {
    return new RegionSources(
        dems, osm, imagery, bbox, cell, crs, attribution, OptionalDouble.of(metres), fitCell);
  }
}
