package org.mapremix.ingest.sketch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Hints;
import org.mapremix.core.sketch.Legend;
import org.mapremix.core.sketch.Meaning;
import org.mapremix.core.sketch.ReadAs;
import org.mapremix.core.sketch.Sketch;

/** Reads one picture in the way that was guessed or asked for, and applies the user's hints. */
final class Interpreter {
  /** Metres up to which a tile is sea. Its encoding rounds to a tenth. */
  private static final double ZERO_METRES = 0.05;

  /** More town than this share of the picture is likely to be land in a yellow colour. */
  private static final double MOST_TOWN = 0.2;

  /** The same for forest, as a share of the land. */
  private static final double MOST_FOREST = 0.3;

  /** More lines of one kind than this are likely to be hatching or writing. */
  private static final int MOST_LINES = 150;

  private final Path file;
  private final Looks looks;
  private final Hints hints;
  private final Guess guess;
  private final List<String> remarks = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private String manner;

  /** The height up to which the reading itself sees water; NaN if it sees none. */
  private double level = Double.NaN;

  /** The picture that the marks lie on, pixel for pixel. */
  private Picture shown;

  Interpreter(Path file, Picture picture, Hints hints) {
    this.file = file;
    this.hints = hints;
    looks = new Looks(picture);
    guess =
        hints
            .readAs()
            .map(way -> new Guess(way, Optional.empty()))
            .orElseGet(() -> Guess.of(looks));
    manner = guess.readAs().phrase();
    shown = looks.picture();
  }

  SketchReading read() {
    Marks marks = marks();
    Swatches swatches = new Swatches(shown, hints.legend());
    for (String colour : swatches.apply(marks, level)) {
      warnings.add("The legend's colour " + colour + " is not in the picture.");
    }
    Sketch sketch = marks.sketch(file);
    if (guess.readAs() == ReadAs.HEIGHTS && sketch.width() < looks.whole().width()) {
      sketch = Enlarging.to(looks.whole(), sketch);
    }
    if (hints.seaLevel().isPresent()) {
      sketch = Sea.at(file, hints.seaLevel().get(), sketch);
    } else if (!Double.isNaN(level)) {
      sketch = Sea.flooded(sketch, level);
    }
    Legend colours = swatches.meanings(marks.put(Meaning.WATER, Enlarging.water(sketch, shown)));
    doubt(sketch);
    return new SketchReading(
        sketch,
        guess.readAs().tag(),
        new Reading(sketch, manner, String.join(" ", remarks)).summary(),
        warnings,
        guess.rival().map(Guess.Rival::readAs),
        colours);
  }

  private Marks marks() {
    ReadAs way = guess.readAs();
    return switch (way) {
      case HEIGHTS -> paintedHeights();
      case DRAWING -> {
        usePage();
        if (looks.onPaper().leavesOut(Sketch.Kind.DRAWING)) {
          remarks.add("Purple paint means nothing and was left out.");
        }
        Marks marks = looks.onPaper().asDrawing();
        if (hints.readAs().isEmpty() && Colouring.encloseLand(marks.of(Meaning.MOUNTAIN))) {
          warnings.add(
              "A dark ring was read as mountains. If it is a coast, draw waves outside it or use --read-as pen.");
        }
        yield marks;
      }
      case PEN, PEN_SWAPPED -> {
        usePage();
        yield looks.pen().marks(way == ReadAs.PEN_SWAPPED);
      }
      case NATURAL -> {
        usePage();
        yield new Natural(shown, new Swatches(shown, hints.legend()).assigned()).read();
      }
      case TINTS -> {
        usePage();
        yield Tints.read(shown);
      }
      case RAMP -> ramp();
      case FLAT_SEA -> {
        shown = looks.whole();
        Raster greys = shown.greys(i -> false);
        level = Sea.flatLevel(greys);
        yield new Marks(Sketch.Kind.HEIGHTS, greys);
      }
      case WHITE_LAND, BLACK_LAND -> {
        Mask water =
            shown.where(
                i -> shown.opaque(i) && (shown.grey(i) > 0.5) == (way == ReadAs.BLACK_LAND));
        double speck = Paints.speck(water.longerSide());
        yield Marks.paper(water)
            .put(Meaning.WATER, water.filled(speck).keep(patch -> patch.length > speck));
      }
      case CHANNEL -> {
        shown = looks.whole();
        yield withFlatSea(Encodings.heights(shown, way));
      }
      case METRES, TERRAIN_RGB, TERRARIUM -> metres(way);
    };
  }

  private Marks paintedHeights() {
    Painting painting = looks.asItIs();
    manner = painting.hasPaint() ? manner : "a heightmap";
    if (painting.leavesOut(Sketch.Kind.HEIGHTS) && hints.legend().entries().isEmpty()) {
      remarks.add("Purple and brown paint mean nothing and were left out.");
    }
    return painting.asHeights();
  }

  private void usePage() {
    shown = looks.page().picture();
    if (!looks.page().leftOut().isEmpty()) {
      remarks.add("Left out: " + String.join(", ", looks.page().leftOut()) + ".");
    }
  }

  private Marks ramp() {
    Ramp ramp = looks.ramp();
    manner = "heights in the " + ramp.name() + " ramp";
    if (!ramp.fits(shown)) {
      warnings.add("Its colours fit no ramp that is known. Try --read-as tints.");
    }
    Raster heights = ramp.heights(shown);
    Raster reversed = heights.map(height -> 1 - height);
    if (ramp.shore() == 0 && !hasFlatSea(heights) && hasFlatSea(reversed)) {
      manner = "heights in the reversed " + ramp.name() + " ramp";
      return withFlatSea(reversed);
    }
    Marks marks = withFlatSea(heights);
    if (Double.isNaN(level) && Sea.likeness(heights, ramp.shore()) == Sea.Likeness.MUCH) {
      level = ramp.shore();
    } else if (Double.isNaN(level) && hints.seaLevel().isEmpty()) {
      warnings.add("It shows no clear sea. If its low ground is water, set --sea-level, as 20%.");
    }
    return marks;
  }

  private static boolean hasFlatSea(Raster heights) {
    double flat = Sea.flatLevel(heights);
    return Sea.isFlat(heights, flat) && Sea.likeness(heights, flat) == Sea.Likeness.MUCH;
  }

  private Marks withFlatSea(Raster heights) {
    level = hasFlatSea(heights) ? Sea.flatLevel(heights) : Double.NaN;
    return new Marks(Sketch.Kind.HEIGHTS, heights);
  }

  private Marks metres(ReadAs encoding) {
    shown = looks.whole();
    Raster heights = Encodings.heights(shown, encoding);
    DoubleSummaryStatistics range = Sea.range(heights);
    if (range.getCount() == 0) {
      throw BadInputException.of(file, "it has no heights: every pixel is transparent");
    }
    if (range.getMax() > Encodings.HIGHEST || range.getMin() < Encodings.DEEPEST) {
      throw BadInputException.of(
          file,
          String.format(
              Locale.ROOT,
              "read as %s its heights run from %,.0f to %,.0f m, as no land's do",
              manner,
              range.getMin(),
              range.getMax()));
    }
    manner += String.format(Locale.ROOT, " from %.0f to %.0f m", range.getMin(), range.getMax());
    Sea.Likeness likeness = Sea.likeness(heights, ZERO_METRES);
    // A 16-bit grey may count from the lowest valley and not from the sea.
    boolean sea =
        encoding == ReadAs.METRES ? likeness == Sea.Likeness.MUCH : range.getMax() > ZERO_METRES;
    level = sea ? ZERO_METRES : Double.NaN;
    if (!sea && likeness == Sea.Likeness.SOME && hints.seaLevel().isEmpty()) {
      warnings.add("If its ground at 0 m is water, use --sea-level 0.");
    }
    return new Marks(Sketch.Kind.DEM, heights);
  }

  private void doubt(Sketch sketch) {
    boolean corrected = hints.seaLevel().isPresent() || !hints.legend().entries().isEmpty();
    if (!corrected) {
      guess
          .rival()
          .ifPresent(
              rival ->
                  warnings.add(
                      "If " + rival.condition() + ", use --read-as " + rival.readAs().tag() + "."));
    }
    if (hints.readAs().isEmpty() && guess.readAs() == ReadAs.FLAT_SEA && !corrected) {
      remarks.add("--read-as heights keeps it dry.");
    }
    boolean pen = guess.readAs() == ReadAs.PEN && looks.pen().shores().isGuessed();
    if (pen && !corrected) {
      warnings.add("No waves mark the sea. If it is all land, use --sea-level none.");
    }
    if (sketch.towns().count(value -> value != 0) > MOST_TOWN * sketch.width() * sketch.height()) {
      warnings.add(
          "Much of it is town. If that colour is land, use --read-as natural or --legend.");
    }
    boolean wooded =
        sketch.forest().count(value -> value != 0)
            > MOST_FOREST * sketch.water().count(value -> value == Water.LAND);
    if (wooded && guess.readAs() == ReadAs.DRAWING && hints.equals(Hints.NONE)) {
      warnings.add("Much of it is forest. If that green is open land, use --read-as natural.");
    }
    if (Math.max(sketch.rivers().size(), sketch.roads().size()) > MOST_LINES) {
      warnings.add("It has very many lines. If they are shading or writing, use --legend.");
    }
  }
}
