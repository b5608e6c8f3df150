package org.mapremix.rasterize.sheet;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.BuildingKind;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.feature.RoadClass;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.TreeKind;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;
import org.mapremix.rasterize.drawing.Font;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Pen;

/** The layers of a survey's map. */
final class Topographic implements Names.Style {
  private static final Theme THEME = Theme.TOPOGRAPHIC;
  private static final Color RIVER = new Color(0x3d8ccb);
  private static final Color SHALLOWS = new Color(0xd9eef7);
  private static final Color DEEPER = Theme.faded(0x7db9e0, 0.085);
  private static final Color CASING = new Color(0x4d433b);
  private static final Color BUILDING = new Color(0x38322f);
  private static final Color PUBLIC_BUILDING = new Color(0xa32c24);
  private static final Color WORKS = new Color(0x857f9c);
  private static final Color TREE = new Color(0x5f9a58);

  /** Units from the shore at which the water's blue deepens. */
  private static final double[] DEPTHS = {0.7, 1.6, 2.8, 4.4, 6.5, 9.5};

  private static final Names.Sign PEAK = Names.Sign.triangle(THEME.ink());
  private static final Names.Sign TOWN = dot(0.85);
  private static final Names.Sign VILLAGE = dot(0.55);

  private record Wash(Cover cover, String meaning, Color colour) {}

  private static final List<Wash> WASHES =
      List.of(
          new Wash(Cover.FOREST, "Forest", Theme.faded(0x86bd72, 0.62)),
          new Wash(Cover.SCRUB, "Scrub", Theme.faded(0xb4c787, 0.55)),
          new Wash(Cover.MEADOW, "Meadow", Theme.faded(0xd9ecb0, 0.6)),
          new Wash(Cover.FARMLAND, "Farmland", Theme.faded(0xfcf3c8, 0.75)),
          new Wash(Cover.ROCK, "Rock", Theme.faded(0xd3c9bd, 0.7)),
          new Wash(Cover.SAND, "Sand", Theme.faded(0xf8e9bd, 0.8)),
          new Wash(Cover.SNOW, "Snow and ice", Theme.faded(0xf2faff, 0.95)),
          new Wash(Cover.BUILT_UP, "Built-up area", Theme.faded(0xf2cfbd, 0.85)));

  private final Ground ground;
  private final Legend legend;

  Topographic(Ground ground, Legend legend) {
    this.ground = ground;
    this.legend = legend;
  }

  /** From the bottom up. */
  List<Mark.Group> layers(double pixelsPerUnit) {
    Mark.Group buildings = buildings();
    Mark.Group roads = Ways.roads(ground, this::road, THEME.ink(), legend);
    Mark.Group tracks =
        Ways.tracks(ground, Pen.of(new Color(0x5b4a3c), 0.11).cut().dashed(0.9, 0.4), legend);
    Mark.Group railways =
        Ways.railways(
            ground,
            new Ways.Sign(
                "Railway",
                Pen.of(THEME.ink(), 0.55).cut(),
                Optional.of(Pen.of(Color.WHITE, 0.3).cut().dashed(1.6, 1.6))),
            legend);
    Space space = new Space(ground.frame);
    Mark.Group rivers =
        Mark.group(
            "rivers",
            Rivers.draw(ground.map.features().rivers(), ground.frame, RIVER, 0.12, legend));
    Mark shores = Pen.of(RIVER, 0.6).draw(ground.water);
    ByteRaster clutter = ground.mask(List.of(buildings, roads, railways, rivers, shores));
    Names names = new Names(ground, space, this, clutter);
    for (Place place : names.signed()) {
      if (!sign(place).marks().isEmpty()) {
        legend.add(Legend.Section.PLACES, Names.meaning(place.kind()), sign(place).marks());
      }
    }
    Contours contours = new Contours(ground, space, clutter);
    Color shadow = Theme.faded(0x2f3a58, 0.56);
    Color sunlight = Theme.faded(0xfffdee, 0.5);
    return List.of(
        Mark.group("heights", List.of(Relief.tint(ground, THEME.paper()))),
        cover(),
        Mark.group("relief", List.of(Relief.shading(ground, pixelsPerUnit, shadow, sunlight))),
        contours.lines(legend),
        trees(),
        rivers,
        water(),
        Graticule.lines(ground),
        tracks,
        buildings,
        roads,
        railways,
        contours.figures(),
        Mark.group("places", names.signs()),
        names.texts());
  }

  @Override
  public Names.Type type(PlaceKind kind) {
    Color ink = THEME.ink();
    Color blue = THEME.waterInk();
    return switch (kind) {
      case TOWN -> new Names.Type(THEME.bold().at(3.9).tracked(0.06), ink, 0);
      case VILLAGE -> new Names.Type(THEME.bold().at(2.75), ink, 0.1);
      case HAMLET -> new Names.Type(THEME.plain().at(2.2), ink, 0.6);
      case PEAK -> new Names.Type(THEME.italic().at(2.45), ink, 1);
      case RIVER -> new Names.Type(THEME.italic().at(2.5).tracked(0.07), blue, 0.6);
      case LAKE -> new Names.Type(THEME.italic().at(2.5).tracked(0.03), blue, 0.6);
      case BAY -> new Names.Type(THEME.italic().at(3).tracked(0.14), blue, 0.4);
      case ISLAND -> new Names.Type(THEME.plain().at(3).tracked(0.22), ink, 0.4);
    };
  }

  @Override
  public Names.Sign sign(Place place) {
    boolean dots = !Buildings.areLegible(ground.frame);
    return switch (place.kind()) {
      case PEAK -> PEAK;
      case TOWN -> dots ? TOWN : Names.Sign.NONE;
      case VILLAGE -> dots ? VILLAGE : Names.Sign.NONE;
      default -> Names.Sign.NONE;
    };
  }

  @Override
  public Pen halo() {
    return Pen.of(Theme.faded(THEME.paper(), 0.8), 0.6);
  }

  @Override
  public Font heights() {
    return THEME.plain().at(2);
  }

  private static Names.Sign dot(double radius) {
    Shape disc = Figures.circle(0, 0, radius);
    return new Names.Sign(
        List.of(
            Mark.fill(disc, Color.WHITE),
            Pen.of(THEME.ink(), 0.2).draw(disc),
            Mark.fill(Figures.circle(0, 0, radius - 0.42), THEME.ink())),
        Figures.box(0, 0, 2 * radius + 0.2, 2 * radius + 0.2));
  }

  /** Signs shrink on maps of large areas, and are never narrower than the road itself. */
  private Optional<Ways.Sign> road(RoadClass kind) {
    double scale = ground.frame.scale();
    double zoom = Math.max(0.6, Math.min(1.3, Math.pow(scale * 70, 0.3)));
    double real = kind.width() * scale;
    DoubleUnaryOperator wide = usual -> Math.max(real, usual * zoom);
    return Optional.of(
        switch (kind) {
          case MOTORWAY, TRUNK ->
              Ways.Sign.cased("Trunk road", wide.applyAsDouble(0.8), 0xe0554a, CASING);
          case PRIMARY -> Ways.Sign.cased("Main road", wide.applyAsDouble(0.65), 0xf39148, CASING);
          case SECONDARY ->
              Ways.Sign.cased("Secondary road", wide.applyAsDouble(0.52), 0xfbdc5c, CASING);
          case TERTIARY ->
              Ways.Sign.cased("Minor road", wide.applyAsDouble(0.38), 0xffffff, CASING);
          case UNCLASSIFIED, RESIDENTIAL, SERVICE -> {
            boolean lane = kind == RoadClass.UNCLASSIFIED;
            yield Buildings.areLegible(ground.frame)
                ? Ways.Sign.cased("Lane or street", real, 0xffffff, new Color(0x8a8078))
                : Ways.Sign.plain(
                    "Lane or street",
                    Pen.of(lane ? CASING : new Color(0x80756c), zoom * (lane ? 0.2 : 0.11)));
          }
        });
  }

  private Mark.Group cover() {
    List<Mark> marks = new ArrayList<>();
    for (Wash wash : WASHES) {
      List<LineString> rings = ground.rings(ground.share(wash.cover, 0.25), 0.5, 2);
      if (!rings.isEmpty()) {
        String name = wash.cover.name().toLowerCase(Locale.ROOT).replace('_', '-');
        marks.add(Mark.group(name, List.of(Mark.fill(Ground.outline(rings), wash.colour))));
        legend.add(
            Legend.Section.LAND,
            wash.meaning,
            Mark.fill(Legend.AREA, wash.colour),
            Pen.of(THEME.paleInk(), 0.08).draw(Legend.AREA));
      }
    }
    return Mark.group("cover", marks);
  }

  /** Those that stand outside the forest. */
  private Mark.Group trees() {
    Frame frame = ground.frame;
    Path2D crowns = new Path2D.Float();
    for (Tree tree : ground.map.features().trees()) {
      double x = frame.x(tree.x());
      double y = frame.y(tree.y());
      if (tree.kind() != TreeKind.SHRUB && ground.cover(x, y) != Cover.FOREST) {
        crowns.append(
            Figures.circle(x, y, Math.max(0.2, 0.7 * tree.radius() * frame.scale())), false);
      }
    }
    if (!Figures.isEmpty(crowns)) {
      legend.add(Legend.Section.LAND, "Tree", Mark.fill(Figures.circle(0, 0, 0.6), TREE));
    }
    return Mark.group("trees", List.of(Mark.fill(crowns, TREE)));
  }

  private Mark.Group water() {
    List<Mark> marks = new ArrayList<>();
    if (!Figures.isEmpty(ground.water)) {
      Pen shore = Pen.of(RIVER, 0.15);
      marks.add(Mark.fill(ground.water, SHALLOWS));
      Raster offshore = ground.blur(ground.offshore, 0.4);
      for (double depth : DEPTHS) {
        marks.add(Mark.fill(Ground.outline(ground.rings(offshore, depth, 2)), DEEPER));
      }
      marks.add(shore.draw(ground.water));
      legend.add(
          Legend.Section.WATER, "Water", Mark.fill(Legend.AREA, SHALLOWS), shore.draw(Legend.AREA));
    }
    return Mark.group("water", marks);
  }

  private Mark.Group buildings() {
    Set<BuildingKind> open = Set.of(BuildingKind.CHURCH, BuildingKind.HALL, BuildingKind.STATION);
    List<Mark> marks = new ArrayList<>();
    Color plain = Buildings.areLegible(ground.frame) ? new Color(0x7d6a60) : BUILDING;
    add("Building", plain, k -> !open.contains(k) && k != BuildingKind.INDUSTRIAL, marks);
    add("Works", WORKS, kind -> kind == BuildingKind.INDUSTRIAL, marks);
    add("Public building", PUBLIC_BUILDING, open::contains, marks);
    return Mark.group("buildings", marks);
  }

  private void add(String meaning, Color colour, Predicate<BuildingKind> kinds, List<Mark> marks) {
    Shape footprints = Buildings.of(ground, kinds);
    if (!Figures.isEmpty(footprints)) {
      marks.add(Mark.fill(footprints, colour));
      legend.add(
          Legend.Section.PLACES,
          meaning,
          Mark.fill(Figures.box(-0.9, 0, 1.3, 0.9), colour),
          Mark.fill(Figures.box(0.9, 0.1, 0.8, 0.8), colour));
    }
  }
}
