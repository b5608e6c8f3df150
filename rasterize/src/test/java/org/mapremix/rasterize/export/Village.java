package org.mapremix.rasterize.export;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;
import org.mapremix.core.feature.Building;
import org.mapremix.core.feature.Features;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.Road;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Shapes;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.TreeKind;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.rasterize.region.MapAssembler;

/**
 * A level of two chunks, 600 by 160 m, that rises to the east. A road runs east over a river to a
 * crossing with three houses. There are a lake in the north-west, and hummocks with a row of trees
 * in the south.
 */
public final class Village {
  public static final Grid GRID = Grid.invented(300, 80, 2);
  public static final int TREES = 28;
  public static final int GRASS = 0x50903c;
  public static final double LAKE_LEVEL = 10;

  /** The river runs south along this x, in a bed 2 m deep. */
  public static final double RIVER = 201;

  private static final int ROOF = 0xc82828;

  private Village() {}

  /** At map metres east and south, but for the lake. */
  public static double height(double x, double y) {
    double bed = Math.max(0, Math.min(2, 4 - Math.abs(x - RIVER) / 2));
    double hummocks = y > 120 && x > 300 ? Math.sin(x / 5) * Math.sin((y - 120) / 4) : 0;
    return 10 + 0.02 * x - bed + hummocks;
  }

  /** Its texture is green, but red where a road or a house is. */
  public static GeoMap map() {
    ByteRaster water =
        ByteRaster.of(300, 80, (x, y) -> Math.hypot(x - 20, y - 14) < 9 ? Water.LAKE : Water.LAND);
    Raster heights =
        Raster.of(
            300,
            80,
            (x, y) -> water.get(x, y) == Water.LAKE ? LAKE_LEVEL : height(2 * x + 1, 2 * y + 1));
    Features features =
        new Features(
            List.of(new River(Shapes.line(RIVER, 0, RIVER, 160), 10, false, false)),
            List.of(
                road(false, 0, 80, 188, 80),
                road(true, 188, 80, 214, 80),
                road(false, 214, 80, 400, 80, 600, 80),
                road(false, 400, 10, 400, 80, 400, 110)),
            List.of(
                house(6, 420, 60, 432, 60, 432, 68, 420, 68),
                house(6, 440, 90, 456, 90, 456, 98, 448, 98, 448, 108, 440, 108),
                house(30, 370, 40, 385, 40, 385, 60, 370, 60)),
            List.of(),
            IntStream.range(0, TREES)
                .mapToObj(
                    i -> new Tree(310 + 10 * i, 140, 8 + i / 2.0, 3, TreeKind.values()[i % 7]))
                .toList());
    GeoMap map =
        MapAssembler.assemble(GRID, new MapInfo(List.of(), Map.of()), heights, water, features);
    return map.withTexture(
        Colours.of(
            300,
            80,
            (x, y) ->
                map.coverage().roads().get(x, y) + map.coverage().buildings().get(x, y) > 0
                    ? ROOF
                    : GRASS));
  }

  /** Through x0, y0, x1, y1 and so on. */
  public static Polygon polygon(double... xy) {
    double[] closed =
        IntStream.range(0, xy.length + 2).mapToDouble(i -> xy[i % xy.length]).toArray();
    return Shapes.FACTORY.createPolygon(Shapes.line(closed).getCoordinates());
  }

  private static Building house(double height, double... xy) {
    return new Building(polygon(xy), height);
  }

  private static Road road(boolean bridge, double... xy) {
    return new Road(Shapes.line(xy), RoadClass.SECONDARY, 8, bridge, false, false);
  }
}
