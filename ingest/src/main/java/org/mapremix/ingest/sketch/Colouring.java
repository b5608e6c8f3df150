package org.mapremix.ingest.sketch;

import org.mapremix.core.sketch.Meaning;

/**
 * What a hand coloured in on a drawing, before it is understood. Understanding fills hatching,
 * joins dashes, gathers little trees and houses, and leaves out lettering.
 *
 * @param brown broad paint for mountains
 * @param ink dark strokes
 */
record Colouring(Mask blue, Mask red, Mask yellow, Mask green, Mask brown, Mask ink) {
  /** A mark under this share of the longer side is a tree or a house, and not an area. */
  private static final double FIGURE = 0.05;

  /** Half the width of the thickest writing, as a share of the longer side. */
  private static final double WRITING = 0.005;

  /** Colouring may stop this share of the longer side short of the page's edge. */
  private static final double MARGIN = 0.035;

  /** Marks in black or brown are trees, houses or waves only if there are this many. */
  private static final int LEAST_SYMBOLS = 3;

  /** A mark with this share of itself in a place lies there. */
  private static final double WITHIN = 0.8;

  /** Land within an outline covers at least this share of the page. */
  private static final double LEAST_LAND = 0.04;

  Marks understood() {
    Symbols dark = Symbols.in(ink);
    Marks marks = Marks.paper(blue).put(Meaning.NOTHING, dark.lettering().or(ifMany(dark.waves())));
    Mask figures = addTownsAndRoads(marks, dark).or(addForests(marks, dark));
    Mask afloat = addWater(marks);
    addMountains(marks, dark, figures, afloat);
    return withOutlinedSea(marks, dark);
  }

  private double fringe() {
    return Paints.fringe(blue.longerSide());
  }

  /** Returns the ground under little houses. */
  private Mask addTownsAndRoads(Marks marks, Symbols dark) {
    Mask names = names(red);
    Dashes dashes = Dashes.in(red.minus(names));
    Mask roads = red.minus(names).or(dashes.lines());
    // Solid dark spots are hills, as any dark stroke is.
    Mask houses =
        gathered(yellow)
            .or(Figures.ground(ifMany(dark.houses().keepBlots(Figures::isHollow))))
            .or(Figures.ground(ifMany(Figures.in(roads, fringe()).houses())));
    marks
        .put(Meaning.ROAD, roads.minus(houses.grown(2 * fringe())).or(dark.dashes().lines()))
        .put(Meaning.TOWN, yellow.or(houses))
        .add(Meaning.NOTHING, names);
    return houses;
  }

  /** Returns the ground under little trees. */
  private Mask addForests(Marks marks, Symbols dark) {
    // A row of trees within a wood looks like a name too.
    Mask names = names(green);
    Mask unnamed = green.minus(names);
    Mask woods =
        Figures.ground(names.isEmpty() ? names : green)
            .keep(patch -> unnamed.shareOf(patch) > names.shareOf(patch) / 2);
    Mask leaves = unnamed.or(green.and(woods));
    Mask trees = gathered(leaves).or(Figures.ground(ifMany(dark.trees())));
    marks.put(Meaning.FOREST, Hatching.filled(leaves).or(trees));
    return trees;
  }

  /** Returns the marks that lie out in the water. */
  private Mask addWater(Marks marks) {
    Mask names = names(blue);
    Mask written = marks.of(Meaning.NOTHING).or(names).grown(fringe());
    Mask wet = Hatching.filled(blue.minus(names));
    Mask afloat = afloat(wet, ink.or(red).grown(fringe() + 1));
    marks.addBlue(wet.continuedUnder(written, 4 * fringe()).or(afloat));
    // Names that touch the water show only once that is taken away.
    Mask rivers = marks.of(Meaning.RIVER).minus(names(marks.of(Meaning.RIVER)));
    Mask hatched = wet.minus(blue).and(marks.of(Meaning.WATER)).grown(MARGIN * blue.longerSide());
    marks
        .put(Meaning.RIVER, rivers.keep(patch -> hatched.shareOf(patch) < WITHIN))
        .remove(Meaning.ROAD, afloat)
        .put(Meaning.NOTHING, written);
    return afloat;
  }

  /** All dark marks, except those that are something else or only outline something else. */
  private void addMountains(Marks marks, Symbols dark, Mask figures, Mask afloat) {
    Mask amongFigures = figures.grown(2 * fringe());
    Mask areas =
        marks
            .of(Meaning.WATER)
            .or(marks.of(Meaning.TOWN))
            .or(marks.of(Meaning.FOREST))
            .closed(4 * fringe());
    Mask outlines = areas.grown(3 * fringe()).minus(areas.shrunk(3 * fringe()));
    Mask found =
        ink.minus(marks.of(Meaning.NOTHING))
            .minus(dark.dashes().marks())
            .minus(afloat)
            .or(brown)
            .keep(patch -> amongFigures.shareOf(patch) < WITHIN)
            .keepBlots(blot -> outlines.shareOf(blot.pixels()) < WITHIN || isBroad(blot));
    Mask ridges = found.minus(coastInk(found, marks.of(Meaning.WATER), dark));
    Mask stout = ridges.opened(fringe() / 2 + 0.5);
    marks.put(
        Meaning.MOUNTAIN,
        ridges.or(PenMap.ridges(ridges.keep(patch -> stout.shareOf(patch) < 0.5))));
  }

  /** A line in ink that follows the shore outlines it, and is no ridge. */
  private Mask coastInk(Mask ridges, Mask water, Symbols dark) {
    int side = water.longerSide();
    return ridges
        .and(dark.lines())
        .and(water.grown(3 * Paints.fringe(side)))
        .keepBlots(blot -> blot.extent() > 2 * FIGURE * side && !isBroad(blot));
  }

  private boolean isBroad(Blot blot) {
    return blot.cutOut().opened(WRITING * blue.longerSide()).count() > blot.area() / 2;
  }

  /** A coast that is only outlined, in blue or in ink, shows its sea by waves or by closing. */
  private Marks withOutlinedSea(Marks marks, Symbols dark) {
    Mask water = marks.of(Meaning.WATER);
    if (water.shareOf(water.border()) > 0) {
      return marks;
    }
    Mask rivers = marks.of(Meaning.RIVER);
    Symbols pale = Symbols.in(rivers);
    Mask waves = ifMany(dark.waves().or(pale.waves()));
    if (waves.isEmpty() && !encloseLand(rivers)) {
      return marks;
    }
    Mask none = rivers.blank();
    Mask lines = rivers.minus(waves).or(waves.isEmpty() ? none : dark.lines());
    Mask ashore = red.or(yellow).or(green).or(brown);
    Mask sea =
        new PenMap(
                new Symbols(none, waves, none, none, dark.mountains(), dark.dashes(), lines),
                ashore)
            .shores()
            .water();
    Mask coast = sea.grown(3 * Paints.fringe(sea.longerSide()));
    // An island that is green all over is grass.
    int land = sea.inverse().count();
    Mask grass =
        marks.of(Meaning.FOREST).keep(patch -> !sea.isEmpty() && patch.length > WITHIN * land);
    return marks
        .remove(Meaning.FOREST, grass)
        .add(Meaning.WATER, sea)
        .remove(Meaning.RIVER, coast)
        .remove(Meaning.MOUNTAIN, coast.grown(Paints.fringe(sea.longerSide())))
        .add(Meaning.NOTHING, coast.minus(sea));
  }

  /** Whether lines close round enough of the page for an island. */
  static boolean encloseLand(Mask lines) {
    return !lines.isEmpty()
        && lines.gaps().stream()
            .anyMatch(
                gap ->
                    gap.length > LEAST_LAND * lines.pixels().length && !lines.touchesBorder(gap));
  }

  /** Thin marks out in the water, and a bare margin between the water and the page's edge. */
  private static Mask afloat(Mask water, Mask inked) {
    if (water.isEmpty()) {
      return water;
    }
    int side = water.longerSide();
    Mask dry = water.inverse();
    Mask thick = dry.shrunk(WRITING * side + 1);
    Mask open = water.closed(3 * WRITING * side).opened(4 * WRITING * side);
    Mask margin = water.blank();
    margin.add(water.border());
    Mask rim = margin.grown(MARGIN * side);
    return dry.keep(
        patch ->
            (thick.shareOf(patch) == 0 && open.shareOf(patch) > 0.9)
                || (inked.shareOf(patch) > 0.95
                    && thick.shareOf(patch) < 0.1
                    && open.shareOf(patch) > 0.9)
                || (rim.shareOf(patch) == 1 && Blot.of(patch, water.width()).extent() > side / 4));
  }

  private static Mask names(Mask paint) {
    return paint.isEmpty() ? paint : Lettering.in(paint, paint.blank());
  }

  private static Mask ifMany(Mask symbols) {
    return symbols.patches().size() < LEAST_SYMBOLS ? symbols.blank() : symbols;
  }

  /** The ground under groups of small or outlined marks. One or two stay as they are. */
  static Mask gathered(Mask paint) {
    if (paint.isEmpty()) {
      return paint;
    }
    int side = paint.longerSide();
    Mask broad = paint.opened(FIGURE * side / 3);
    Mask small =
        paint.keepBlots(
            blot -> blot.extent() < FIGURE * side || broad.shareOf(blot.pixels()) < 0.3);
    Mask firsts = paint.blank();
    for (Blot blot : small.blots()) {
      // Marks that ran together count by their size.
      int count = (int) Math.min(LEAST_SYMBOLS, 1 + blot.extent() / (FIGURE * side));
      for (int k = 0; k < count && k < blot.area(); k++) {
        firsts.pixels()[blot.pixels()[k]] = true;
      }
    }
    return Figures.ground(small)
        .keep(patch -> Math.round(firsts.shareOf(patch) * patch.length) >= LEAST_SYMBOLS);
  }
}
