package org.mapremix.rasterize.sheet;

import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.rasterize.drawing.Font;
import org.mapremix.rasterize.drawing.Mark;
import org.mapremix.rasterize.drawing.Pen;
import org.mapremix.rasterize.drawing.Text;

/**
 * Sets the names of places, the most important first. Each takes the best of its possible positions
 * that is still free, and one that has none is left out, so no two ever touch.
 */
final class Names {
  /**
   * How the names of one kind are set.
   *
   * @param margin units that they keep from other labels
   */
  record Type(Font font, Color colour, double margin) {}

  /** What stands at a place's point; {@code box} is the room that it takes round the origin. */
  record Sign(List<Mark> marks, Rectangle2D box) {
    static final Sign NONE = new Sign(List.of(), Figures.box(0, 0, 0.8, 0.8));

    static Sign triangle(Color colour) {
      return new Sign(
          List.of(Mark.fill(Figures.polygon(0, -0.85, 0.8, 0.55, -0.8, 0.55), colour)),
          Figures.box(0, 0, 1.6, 1.6));
    }

    Rectangle2D boxAt(Point2D at) {
      return new Rectangle2D.Double(
          at.getX() + box.getX(), at.getY() + box.getY(), box.getWidth(), box.getHeight());
    }
  }

  /** A look's letters and signs. */
  interface Style {
    Type type(PlaceKind kind);

    Sign sign(Place place);

    /** Drawn round letters that stand on land. */
    Pen halo();

    Font heights();
  }

  /** Square units of the frame for each place of a kind that needs no extra room round its name. */
  private static final double ROOM_FOR_ONE = 3500;

  private static final double MOST_EXTRA_ROOM = 3;

  /** Characters from which a name may be broken into two lines. */
  private static final int LONG_NAME = 15;

  /** Square units of land for each village that is set with the towns, before other places. */
  private static final double LAND_FOR_ONE = 450;

  /**
   * @param rank how many of its kind are greater
   * @param turn when it is set; negative for towns and the leading villages
   */
  private record Ranked(Place place, int rank, int turn) {}

  /** Sides of a sign as x and y, the best first. */
  private static final int[][] SIDES = {
    {1, -1}, {1, 0}, {0, -1}, {-1, -1}, {1, 1}, {-1, 0}, {0, 1}, {-1, 1}
  };

  private final Ground ground;
  private final Space space;
  private final Style style;
  private final ByteRaster clutter;
  private final RiverLabels rivers;
  private final List<Mark> texts = new ArrayList<>();
  private final Map<Place, Sign> signs = new LinkedHashMap<>();

  /** Names cover as few of the marks in {@code clutter} as they can. */
  Names(Ground ground, Space space, Style style, ByteRaster clutter) {
    this.ground = ground;
    this.space = space;
    this.style = style;
    this.clutter = clutter;
    rivers = new RiverLabels(ground.map.features().rivers(), ground.frame);
    List<Ranked> places = ranked(ground);
    // The signs of the leading places come before any name, which could otherwise hide them.
    for (Ranked ranked : places) {
      Place place = ranked.place;
      if (ranked.turn < 0 && space.isFree(style.sign(place).boxAt(ground.frame.at(place)))) {
        stand(place);
      }
    }
    Rectangle2D box = ground.frame.box();
    double welcome = box.getWidth() * box.getHeight() / ROOM_FOR_ONE;
    for (Ranked ranked : places) {
      // Lesser places only fill gaps, so that a hundred ponds do not bury the map.
      double extra = Math.max(0, Math.min(MOST_EXTRA_ROOM, 2 * (ranked.rank / welcome - 1)));
      set(ranked.place, ranked.place.kind().family() == PlaceKind.VILLAGE ? 0 : extra);
    }
  }

  /** The leading settlements; then the greatest of each kind, the second greatest, and on. */
  private static List<Ranked> ranked(Ground ground) {
    Map<PlaceKind, Integer> counts = new EnumMap<>(PlaceKind.class);
    List<Place> places =
        ground.map.features().places().stream()
            .filter(place -> !Font.clean(place.name()).isEmpty())
            .filter(place -> ground.frame.box().contains(ground.frame.at(place)))
            .sorted(
                Comparator.comparing(Place::kind)
                    .thenComparingDouble(place -> -place.size())
                    .thenComparingDouble(place -> -place.elevation()))
            .toList();
    List<Ranked> ranked = new ArrayList<>();
    int leading = (int) Math.ceil(ground.landArea() / LAND_FOR_ONE);
    for (Place place : places) {
      int rank = counts.merge(place.kind(), 1, Integer::sum) - 1;
      int turn =
          switch (place.kind()) {
            case TOWN -> -1;
            case VILLAGE -> Math.max(-1, rank - leading);
            default -> rank;
          };
      ranked.add(new Ranked(place, rank, turn));
    }
    ranked.sort(Comparator.comparingInt(Ranked::turn));
    return ranked;
  }

  /** A kind's name in a legend. */
  static String meaning(PlaceKind kind) {
    return kind.name().charAt(0) + kind.tag().substring(1);
  }

  Mark.Group texts() {
    return Mark.group("names", texts);
  }

  /** The places whose signs are on the sheet. */
  Set<Place> signed() {
    return signs.keySet();
  }

  /** From north to south, so that nearer signs cover further ones. */
  List<Mark.Stamp> signs() {
    return signs.entrySet().stream()
        .filter(entry -> !entry.getValue().marks.isEmpty())
        .map(
            entry -> {
              Point2D at = ground.frame.at(entry.getKey());
              return new Mark.Stamp(entry.getValue().marks, at.getX(), at.getY(), 1);
            })
        .sorted(Comparator.comparingDouble(Mark.Stamp::y))
        .toList();
  }

  private void stand(Place place) {
    signs.put(place, style.sign(place));
    space.take(style.sign(place).boxAt(ground.frame.at(place)));
  }

  /** {@code extra} is room that the name needs besides the margin of its kind. */
  private void set(Place place, double extra) {
    Type type = style.type(place.kind());
    Sign sign = style.sign(place);
    Rectangle2D box = sign.boxAt(ground.frame.at(place));
    boolean needsSign = !sign.marks.isEmpty() && !signs.containsKey(place);
    if (needsSign && !space.isFree(box)) {
      return;
    }
    // Scripts that the font lacks may join their letters, and so are neither spaced nor bent.
    boolean known = type.font.face().covers(place.name());
    Font font = (known ? type.font : type.font.tracked(0)).times(enlarged());
    List<Label> choices =
        switch (place.kind()) {
          case RIVER ->
              known && rivers.hasCourse(place)
                  ? rivers.choices(place, font, type.colour)
                  : around(place, box, font, type);
          case LAKE, BAY, ISLAND -> {
            Font small = font.times(place.kind() == PlaceKind.LAKE ? 0.9 : 0.8);
            double across = Math.min(8, Math.sqrt(place.size()) * ground.frame.scale());
            Rectangle2D area = Figures.box(box.getCenterX(), box.getCenterY(), across, across);
            yield Stream.of(within(place, font, type), around(place, area, small, type))
                .flatMap(List::stream)
                .toList();
          }
          default -> around(place, box, font, type);
        };
    choices.stream()
        .map(label -> label.dearer(5 * ground.hidden(label.lines().get(0), clutter)))
        .sorted(Comparator.comparingDouble(Label::cost))
        .filter(label -> label.lines().stream().allMatch(t -> space.fits(t, type.margin + extra)))
        .findFirst()
        .ifPresent(
            label -> {
              for (Text line : label.lines()) {
                space.take(line);
                texts.add(
                    ground.wetShare(line) < 0.9
                        ? line.withHalo(style.halo().times(Math.pow(enlarged(), 2)))
                        : line);
              }
              if (needsSign) {
                stand(place);
              }
            });
  }

  /** From near there are few names, and they must stand out among the houses. */
  private double enlarged() {
    return Buildings.areLegible(ground.frame) ? 1.4 : 1;
  }

  /** In one line, or in two if it is long; a peak's height stands below. */
  private List<Label> around(Place place, Rectangle2D sign, Font font, Type type) {
    String name = Font.clean(place.name());
    List<Label> choices = new ArrayList<>(around(place, sign, List.of(name), font, type));
    int middle = name.length() / 2;
    IntStream.range(0, name.length())
        .filter(i -> name.length() >= LONG_NAME && name.charAt(i) == ' ')
        .boxed()
        .min(Comparator.comparingInt(i -> Math.abs(i - middle)))
        .map(i -> List.of(name.substring(0, i), name.substring(i + 1)))
        .ifPresent(
            halves ->
                around(place, sign, halves, font, type)
                    .forEach(label -> choices.add(label.dearer(2.2 - 0.08 * name.length()))));
    return choices;
  }

  /** On each side of a sign, close by or a little further off. */
  private List<Label> around(
      Place place, Rectangle2D sign, List<String> name, Font font, Type type) {
    boolean peak = place.kind() == PlaceKind.PEAK;
    double capitals = Font.CAPITALS * font.size();
    double last = Font.LEADING * font.size() * (name.size() - 1);
    double figure = peak ? 0.25 * font.size() + style.heights().size() * 0.9 : 0;
    List<Label> choices = new ArrayList<>();
    for (int ring = 0; ring < 3; ring++) {
      for (int i = 0; i < SIDES.length; i++) {
        int east = SIDES[i][0];
        int south = SIDES[i][1];
        double gap =
            0.6
                + (signs.containsKey(place) ? type.margin : 0)
                + (place.kind() == PlaceKind.TOWN ? 3 : 1.1) * ring;
        double x = sign.getCenterX() + east * (sign.getWidth() / 2 + gap * (south == 0 ? 1 : 0.7));
        double tall = capitals + last + figure + (south < 0 && !peak ? 0.2 * font.size() : 0);
        double reach = east == 0 ? sign.getHeight() / 2 + gap : sign.getHeight() / 4 + gap / 2;
        double y = sign.getCenterY() + south * (reach + tall / 2) - tall / 2 + capitals;
        Text.Anchor anchor =
            east > 0 ? Text.Anchor.START : east < 0 ? Text.Anchor.END : Text.Anchor.MIDDLE;
        List<Text> lines = new ArrayList<>();
        lines.add(font.set(name, x, y, anchor, type.colour));
        if (peak) {
          String metres = Long.toString(Math.round(place.elevation()));
          lines.add(style.heights().set(metres, x, y + last + figure, anchor, type.colour));
        }
        double wet = ground.wetShare(lines.get(0));
        boolean atSea = place.kind() == PlaceKind.BAY || place.kind() == PlaceKind.ISLAND;
        // A name that lies across the shore is hard to read.
        double shore = atSea ? 3 * (1 - wet) : 3 * Math.min(wet, 1 - wet);
        // A mountain seen from the side has its name at its foot.
        double side = peak && sign.getHeight() > 2 && east == 0 && south > 0 ? -0.6 : 0.05 * i;
        choices.add(new Label(lines, 2 + side + 0.65 * ring + shore));
      }
    }
    return choices;
  }

  /** On an area, as near to its point and as large as it allows. */
  private List<Label> within(Place place, Font usual, Type type) {
    Point2D at = ground.frame.at(place);
    String name = place.name();
    double across = Math.sqrt(place.size()) * ground.frame.scale();
    double largest = Math.max(1, Math.min(1.9, 0.5 * across / usual.width(name)));
    double reach = Math.max(6, Math.min(30, across / 4));
    List<Label> choices = new ArrayList<>();
    if (across < 0.25 * usual.width(name)) {
      return choices;
    }
    for (double factor : new double[] {largest, 1}) {
      Font font = usual.times(factor);
      for (int i = 0; i < 60; i++) {
        // A sunflower's spiral, which covers a disc evenly.
        double away = Math.sqrt(i / 60.0);
        double x = at.getX() + reach * away * Math.cos(2.4 * i);
        double y = at.getY() + reach * away * Math.sin(2.4 * i) + Font.CAPITALS * font.size() / 2;
        Text text = font.set(name, x, y, Text.Anchor.MIDDLE, type.colour);
        double astray =
            place.kind() == PlaceKind.ISLAND ? ground.wetShare(text) : 1 - ground.wetShare(text);
        if (astray < 0.15) {
          choices.add(new Label(List.of(text), 0.6 * away + 6 * astray + 0.5 * (largest - factor)));
        }
      }
    }
    return choices;
  }
}
