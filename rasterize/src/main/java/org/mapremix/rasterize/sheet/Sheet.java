package org.mapremix.rasterize.sheet;

import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.feature.Water;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.drawing.Drawing;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Text;

/** Composes a map for print. */
@Internal
public final class Sheet {
  private Sheet() {}

  public static Drawing of(GeoMap map, SheetOptions options) {
    boolean ink = options.look() == Look.INK;
    Theme theme = ink ? Theme.INK : Theme.TOPOGRAPHIC;
    String title = options.title().orElseGet(() -> mainPlace(map));
    Margin margin = new Margin(theme, map.info().attribution());
    Layout layout = Layout.of(map.grid(), options.paper(), margin::height);
    Ground ground = new Ground(map, layout.frame());
    Legend legend = new Legend();
    double unit = options.paper().unit();
    double pixelsPerUnit = unit * options.dpi() / Drawing.MM_PER_INCH;
    Rectangle2D page = new Rectangle2D.Double(0, 0, layout.width(), layout.height());
    List<Mark.Group> layers = new ArrayList<>();
    Text heading = margin.title(title, layout.heading(), ink ? 6 : 2);
    String note = "";
    List<Mark> north;
    if (ink) {
      layers.add(Mark.group("paper", List.of(Parchment.of(page))));
      List<Mark.Group> drawn = new Ink(ground, legend).layers(!layout.beside());
      layers.add(Mark.clipped("map", ground.frame.box(), drawn));
      layers.add(Ornaments.border(ground.frame));
      if (!heading.isBlank()) {
        layers.add(Ornaments.cartouche(heading.outline().getBounds2D(), layout.heading()));
      }
      boolean hasRose = drawn.stream().anyMatch(l -> l.name().equals("compass") && !l.isBlank());
      north = hasRose ? List.of() : Ornaments.rose();
    } else {
      layers.add(Mark.group("paper", List.of(Mark.fill(page, Color.WHITE))));
      layers.add(
          Mark.clipped(
              "map", ground.frame.box(), new Topographic(ground, legend).layers(pixelsPerUnit)));
      layers.add(Graticule.border(ground));
      north = Graticule.northArrow();
      note = " · heights in metres · grid in km";
    }
    layers.add(Mark.group("title", List.of(heading)));
    layers.addAll(margin.panel(layout, legend, note, north));
    return new Drawing(title, layout.width(), layout.height(), unit, layers);
  }

  /** The island that is most of the land, or else the largest settlement, as a survey does. */
  private static String mainPlace(GeoMap map) {
    double land = map.water().count(value -> value == Water.LAND) * Math.pow(map.grid().cell(), 2);
    List<Place> places = map.features().places();
    return places.stream()
        .filter(place -> place.kind() == PlaceKind.ISLAND && place.size() > 2 * land / 3)
        .findFirst()
        .or(
            () ->
                places.stream()
                    .min(
                        Comparator.comparing(Place::kind)
                            .thenComparingDouble(place -> -place.size())))
        .map(Place::name)
        .orElse("Map");
  }
}
