package org.mapremix.rasterize.sheet;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.feature.River;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.DistanceTransform;
import org.mapremix.core.grid.Raster;
import org.mapremix.rasterize.drawing.Font;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Pen;

/** The layers of a fantasy map in pen and wash. */
final class Ink implements Names.Style {
  private static final Theme THEME = Theme.INK;
  private static final Color WATER = Theme.faded(0x86b8bc, 0.42);
  private static final Color SHALLOWS = Theme.faded(0x5b8f92, 0.085);
  private static final Color RIVER = new Color(0x3f6a76);
  private static final Color ROAD = new Color(0x8e3b24);

  /** Units from the shore of the lines that echo it. */
  private static final double[] RIPPLES = {0.7, 1.5, 2.5, 3.8, 5.5, 7.7};

  /** Units of river that are drawn for a square unit of land, the widest first. */
  private static final double RIVER_DENSITY = 0.045;

  private final Ground ground;
  private final Legend legend;
  private final Scenery scenery;

  /** From near, houses and slopes are drawn as they are, and not as signs. */
  private final boolean near;

  Ink(Ground ground, Legend legend) {
    this.ground = ground;
    this.legend = legend;
    near = Buildings.areLegible(ground.frame);
    scenery = new Scenery(ground);
  }

  /** From the bottom up. A compass rose lies on open water, or else on land if that is allowed. */
  List<Mark.Group> layers(boolean roseOnLand) {
    Mark.Group rivers =
        Mark.group("rivers", Rivers.draw(mainRivers(), ground.frame, RIVER, 0.17, legend));
    Mark.Group roads = Ways.roads(ground, this::road, THEME.ink(), legend);
    Mark.Group railways =
        Ways.railways(
            ground,
            new Ways.Sign(
                "Railway",
                Pen.of(THEME.ink(), 0.2),
                Optional.of(Pen.of(THEME.ink(), 0.9).cut().dashed(0.14, 1.3))),
            legend);
    Mark.Group buildings = buildings();
    ByteRaster clutter =
        ground.mask(
            List.of(rivers, roads, railways, buildings, Pen.of(RIVER, 0.8).draw(ground.water)));
    Space space = new Space(ground.frame);
    Names names = new Names(ground, space, this, clutter);
    for (Place place : names.signed()) {
      if (place.kind() != PlaceKind.PEAK && !sign(place).marks().isEmpty()) {
        double scale = place.kind() == PlaceKind.TOWN ? 0.7 : 1;
        legend.add(
            Legend.Section.PLACES,
            Names.meaning(place.kind()),
            new Mark.Stamp(sign(place).marks(), 0, 0.5, scale));
      }
    }
    List<Mark> rhumbs = new ArrayList<>();
    Mark.Group compass = compass(space, roseOnLand, rhumbs);
    Raster clearance =
        DistanceTransform.to(ground.columns, ground.rows, i -> (clutter.values()[i] & 0xff) > 40)
            .map(samples -> samples * ground.step());
    List<Mark.Stamp> signs = new ArrayList<>(scenery.scatter(space, clearance, legend));
    signs.sort(Comparator.comparingDouble(Mark.Stamp::y));
    Color shadow = Theme.faded(0x6b4a22, 0.3);
    Mark shading = Relief.shading(ground, 2, shadow, Theme.faded(0xfff8e0, 0.3));
    Mark hachures = near ? Hachures.of(ground) : Mark.group("hachures", List.of());
    // The water is a wash that the paper shows through, so nothing may lie under it.
    Path2D land = new Path2D.Float(Path2D.WIND_EVEN_ODD);
    land.append(ground.frame.grown(1), false);
    land.append(ground.water, false);
    return List.of(
        Mark.clipped(
            "land",
            land,
            List.of(washes(), Mark.group("relief", List.of(shading)), hachures, rivers)),
        water(rhumbs),
        near
            ? Ways.tracks(ground, Pen.of(THEME.paleInk(), 0.22).dashed(0.01, 0.6), legend)
            : Mark.group("tracks", List.of()),
        roads,
        railways,
        buildings,
        Mark.group("scenery", signs),
        compass,
        Mark.group("places", names.signs()),
        names.texts());
  }

  @Override
  public Names.Type type(PlaceKind kind) {
    Color ink = THEME.ink();
    Color blue = THEME.waterInk();
    return switch (kind) {
      case TOWN -> new Names.Type(THEME.bold().at(4.9).tracked(0.05), new Color(0x7d2418), 0);
      case VILLAGE -> new Names.Type(THEME.bold().at(3.3).tracked(0.02), ink, 0.1);
      case HAMLET -> new Names.Type(THEME.italic().at(2.8), ink, 0.6);
      case PEAK -> new Names.Type(THEME.italic().at(3).tracked(0.04), ink, 1.5);
      case RIVER -> new Names.Type(THEME.italic().at(3.1).tracked(0.1), blue, 0.6);
      case LAKE -> new Names.Type(THEME.italic().at(3).tracked(0.04), blue, 0.8);
      case BAY -> new Names.Type(THEME.italic().at(3.8).tracked(0.16), blue, 0.4);
      case ISLAND -> new Names.Type(THEME.bold().at(3.8).tracked(0.25), ink, 0.4);
    };
  }

  @Override
  public Names.Sign sign(Place place) {
    if (near) {
      return place.kind() == PlaceKind.PEAK ? Names.Sign.triangle(THEME.ink()) : Names.Sign.NONE;
    }
    return switch (place.kind()) {
      case PEAK -> scenery.summit(place);
      case TOWN -> TownSigns.TOWN;
      case VILLAGE -> TownSigns.VILLAGE;
      case HAMLET -> TownSigns.HAMLET;
      default -> Names.Sign.NONE;
    };
  }

  @Override
  public Pen halo() {
    return Pen.of(Theme.faded(THEME.paper(), 0.8), 0.8);
  }

  @Override
  public Font heights() {
    return THEME.italic().at(2.3);
  }

  /** A pen leaves out the brooks, unless the map has few rivers, or has named them. */
  private List<River> mainRivers() {
    List<River> rivers = new ArrayList<>(ground.map.features().rivers());
    rivers.sort(Comparator.comparingDouble(river -> -river.width()));
    double left = RIVER_DENSITY * ground.landArea() / ground.frame.scale();
    double least = 0;
    for (River river : rivers) {
      least = left > 0 ? river.width() : least;
      left -= river.line().getLength();
    }
    double narrowest = least;
    Set<River> named = new RiverLabels(rivers, ground.frame).named(ground.map.features().places());
    return rivers.stream()
        .filter(river -> river.width() >= narrowest || river.drawn() || named.contains(river))
        .toList();
  }

  private Optional<Ways.Sign> road(RoadClass kind) {
    if (near) {
      boolean main = kind.compareTo(RoadClass.SECONDARY) <= 0;
      return Optional.of(
          Ways.Sign.cased(
              main ? "Highway" : "Lane",
              kind.width() * ground.frame.scale(),
              main ? 0xdcae7a : 0xf6ecd0,
              THEME.paleInk()));
    }
    return switch (kind) {
      case MOTORWAY, TRUNK, PRIMARY, SECONDARY ->
          Optional.of(Ways.Sign.plain("Highway", Pen.of(ROAD, 0.42)));
      case TERTIARY -> Optional.of(Ways.Sign.plain("Road", Pen.of(ROAD, 0.3).dashed(1.1, 0.75)));
      case UNCLASSIFIED ->
          Optional.of(Ways.Sign.plain("Lane", Pen.of(ROAD, 0.28).dashed(0.01, 0.62)));
      case RESIDENTIAL, SERVICE -> Optional.empty();
    };
  }

  private Mark.Group buildings() {
    Shape footprints = Buildings.of(ground, kind -> true);
    Function<Shape, List<Mark>> draw =
        shape ->
            near
                ? List.of(
                    Mark.fill(shape, new Color(0xcf8562)), Pen.of(THEME.ink(), 0.1).draw(shape))
                : List.of(Mark.fill(shape, Theme.faded(ROAD, 0.5)));
    if (!Figures.isEmpty(footprints)) {
      legend.add(Legend.Section.PLACES, "Building", draw.apply(Figures.box(0, 0, 1.3, 0.9)));
    }
    return Mark.group("buildings", draw.apply(footprints));
  }

  private Mark.Group washes() {
    List<Mark> marks = new ArrayList<>();
    wash(Cover.FOREST, Theme.faded(0x8a9a55, 0.15), marks);
    wash(Cover.FARMLAND, Theme.faded(0xe0bc5a, 0.11), marks);
    wash(Cover.SNOW, Theme.faded(0xffffff, 0.3), marks);
    wash(Cover.BUILT_UP, Theme.faded(0xc47a56, 0.12), marks);
    return Mark.group("cover", marks);
  }

  /** In two coats, of which the first has run a little further. */
  private void wash(Cover cover, Color colour, List<Mark> marks) {
    Raster share = ground.share(cover, 1.1);
    for (double level : new double[] {0.35, 0.6}) {
      marks.add(Mark.fill(Ground.outline(ground.rings(share, level, 6)), colour));
    }
  }

  private Mark.Group water(List<Mark> rhumbs) {
    List<Mark> marks = new ArrayList<>();
    if (Figures.isEmpty(ground.water)) {
      return Mark.group("water", marks);
    }
    marks.add(Mark.fill(ground.water, WATER));
    List<Mark> afloat = new ArrayList<>(rhumbs);
    for (int i = 0; i < RIPPLES.length; i++) {
      Raster offshore = ground.blur(ground.offshore, 0.3 + 0.15 * RIPPLES[i]);
      Path2D line = Ground.outline(ground.rings(offshore, RIPPLES[i], 3));
      afloat.add(Pen.of(Theme.faded(THEME.waterInk(), 0.62 - 0.09 * i), 0.12).draw(line));
      line = (Path2D) line.clone();
      line.append(ground.frame.grown(4), false);
      afloat.add(Mark.fill(line, SHALLOWS));
    }
    marks.add(Mark.clipped("ripples", ground.water, afloat));
    Pen shore = Pen.of(THEME.ink(), 0.33);
    marks.add(shore.draw(ground.water));
    legend.add(
        Legend.Section.WATER,
        "Water",
        Mark.fill(Legend.AREA, WATER),
        Pen.of(THEME.ink(), 0.2).draw(Legend.AREA));
    return Mark.group("water", marks);
  }

  /** On the most open water, or else in a corner. */
  private Mark.Group compass(Space space, boolean onLand, List<Mark> rhumbs) {
    for (double scale : new double[] {1.15, 0.75}) {
      double reach = scale * Ornaments.ROSE;
      Rectangle2D room = ground.frame.grown(-reach - 4);
      List<Point2D> spots = new ArrayList<>();
      for (int i = 0; i < 31 * 31 && !room.isEmpty(); i++) {
        int row = i / 31;
        Point2D at =
            new Point2D.Double(
                room.getX() + room.getWidth() * (i % 31) / 30,
                room.getY() + room.getHeight() * row / 30);
        boolean corner = i % 31 % 30 == 0 && row % 30 == 0;
        if (offshore(at) > reach || (onLand && corner && scale < 1)) {
          spots.add(at);
        }
      }
      spots.sort(Comparator.comparingDouble(at -> -offshore(at)));
      for (Point2D at : spots) {
        Shape disc = Figures.circle(at.getX(), at.getY() - 2 * scale, 0.92 * reach);
        if (space.isFree(disc)) {
          space.take(disc);
          rhumbs.add(Ornaments.rhumbs(at, 10.4 * scale, room.getWidth() + room.getHeight()));
          return Mark.group(
              "compass", List.of(new Mark.Stamp(Ornaments.rose(), at.getX(), at.getY(), scale)));
        }
      }
    }
    return Mark.group("compass", List.of());
  }

  private double offshore(Point2D at) {
    return ground.at(ground.offshore, at.getX(), at.getY());
  }
}
