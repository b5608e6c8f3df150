package org.mapremix.worker;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.sketch.Hints;
import org.mapremix.core.sketch.Overlay;
import org.mapremix.core.sketch.ReadAs;
import org.mapremix.core.sketch.Revision;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.Layer;
import org.mapremix.generator.MapEditor;
import org.mapremix.generator.nn.Backend;
import org.mapremix.ingest.sketch.MaskReader;
import org.mapremix.ingest.sketch.OwnSketch;
import org.mapremix.ingest.sketch.SketchReader;
import org.mapremix.ingest.sketch.SketchReading;
import org.mapremix.jobs.order.EditChoices;
import org.mapremix.jobs.order.EditOrder;
import org.mapremix.jobs.order.ExtendOrder;
import org.mapremix.jobs.order.RepaintOrder;

/** Runs an order to repaint or extend a map, and records in the new map how that was done. */
final class Editing {
  /** Share of the work that reading the map and the pictures takes. */
  private static final double READING = 0.1;

  /** A sketch that paints more than this share of a map is no mere stroke. */
  private static final double STROKES = 0.5;

  private final EditOrder order;
  private final Inputs inputs;
  private final Progress progress;
  private final Path folder;
  private final MapFolder.Description old;
  private final OwnSketch own;
  private final EditRecord record;

  Editing(EditOrder order, Inputs inputs, Progress progress) {
    this.order = order;
    this.inputs = inputs;
    this.progress = progress;
    progress.update("reading", 0);
    folder = inputs.region(order.map());
    old = MapFolder.describe(folder);
    own = OwnSketch.of(folder);
    record = new EditRecord(folder, old.info());
  }

  Made run() {
    return order instanceof RepaintOrder repaint ? repaint(repaint) : extend((ExtendOrder) order);
  }

  private Made repaint(RepaintOrder repaint) {
    Optional<ByteRaster> mask =
        repaint.mask().map(name -> MaskReader.read(input("mask", name), old.grid()));
    Optional<SketchReading> reading =
        repaint
            .strokes()
            .map(name -> read("strokes", name, old.grid()))
            .or(() -> repaint.sketch().map(name -> read("sketch", name, old.grid())));
    Optional<Sketch> whole =
        reading
            .map(SketchReading::sketch)
            .filter(sketch -> repaint.sketch().isPresent() && own.isRevisedBy(sketch));
    Revision revision =
        whole
            .map(own::against)
            .or(() -> reading.map(read -> own.under(read.sketch())))
            .orElseGet(own::unchanged);
    if (mask.isEmpty()) {
      requirePart(repaint, revision, whole.isPresent());
    }
    Backend.loadInBackground();
    GeoMap map = MapFolder.read(folder);
    Set<Layer> asked =
        order.choices().layers().isEmpty() ? Set.of() : Options.layers(order.choices().layers());
    Set<Layer> layers = EditRecipe.layersOf(map);
    layers.addAll(asked.isEmpty() ? MapEditor.needed(revision.flags()) : asked);
    if ((revision.flags() & Revision.FOREST) != 0) {
      layers.add(Layer.COVER);
    }
    EditRecipe recipe = new EditRecipe(map, order.choices(), layers, inputs);
    Naming naming = new Naming(order.choices().names(), map, folder, recipe.recipe(), inputs);
    GeoMap edited =
        recipe
            .editor()
            .repaint(
                map,
                mask,
                revision,
                repaint.strokes().isPresent(),
                asked,
                progress.part(READING, 1));
    whole.ifPresent(
        sketch ->
            record.sketch(own.revised(sketch, mask.orElse(ByteRaster.of(1, 1, (x, y) -> 1)))));
    return naming.afterEdit(record.made("repaint", edited, recipe, order.choices()));
  }

  private void requirePart(RepaintOrder repaint, Revision revision, boolean revised) {
    Path file = inputs.file(repaint.sketch().or(repaint::strokes).orElseThrow());
    ByteRaster changed = revision.changed();
    int count = changed.count(marks -> marks != 0);
    if (count == 0) {
      throw BadInputException.of(
          file,
          revised
              ? "the sketch is unchanged: it is the same as the map's own; change it, or give a mask"
              : "the picture is empty: it has no paint");
    }
    if (!revised && repaint.sketch().isPresent() && count > STROKES * changed.values().length) {
      throw BadInputException.of(
          file,
          "the map keeps no sketch of its own to compare this one with; give a mask that is white on the part, or leave all but the new paint transparent");
    }
  }

  private Made extend(ExtendOrder extend) {
    Grid larger = extend.around(old.grid());
    Optional<SketchReading> reading = extend.sketch().map(name -> read("sketch", name, larger));
    Backend.loadInBackground();
    GeoMap map = MapFolder.read(folder);
    Set<Layer> layers = EditRecipe.layersOf(map);
    if (!order.choices().layers().isEmpty()) {
      // Cover and texture have no way to leave a cell empty.
      layers.retainAll(Set.of(Layer.COVER, Layer.TEXTURE));
      layers.addAll(Options.layers(order.choices().layers()));
    }
    EditRecipe recipe = new EditRecipe(map, order.choices(), layers, inputs);
    Naming naming = new Naming(order.choices().names(), map, folder, recipe.recipe(), inputs);
    GeoMap edited =
        recipe
            .editor()
            .extend(map, larger, reading.map(SketchReading::sketch), progress.part(READING, 1));
    reading
        .map(SketchReading::png)
        .or(() -> own.extended(old.grid(), larger))
        .ifPresent(record::sketch);
    record.option("north", extend.north());
    record.option("east", extend.east());
    record.option("south", extend.south());
    record.option("west", extend.west());
    return naming.afterEdit(record.made("extend", edited, recipe, order.choices()));
  }

  private Path input(String role, String name) {
    Path file = inputs.file(name);
    record.input(role, file);
    return file;
  }

  private SketchReading read(String role, String name, Grid grid) {
    Path file = input(role, name);
    Hints hints =
        hints(role.equals("strokes") ? Optional.of(ReadAs.HEIGHTS) : OwnSketch.plainReading(file));
    SketchReading reading = SketchReader.understand(file, hints, progress.part(0, READING / 2));
    if (!own.hasShapeOf(reading.sketch()) || order instanceof ExtendOrder) {
      Overlay.requireShape(
          String.valueOf(file.getFileName()),
          reading.sketch().width(),
          reading.sketch().height(),
          grid);
    }
    return reading;
  }

  /** What the order leaves open is read the {@code plain} way, or else as the map's sketch was. */
  private Hints hints(Optional<ReadAs> plain) {
    EditChoices choices = order.choices();
    return plain.isPresent()
        ? Hints.parse(
            choices.readAs().or(() -> plain.map(ReadAs::tag)), choices.seaLevel(), choices.legend())
        : Hints.parse(
            choices.readAs().or(() -> asBefore("readAs").filter(way -> !way.equals("dem"))),
            choices.seaLevel().or(() -> asBefore("seaLevel")),
            choices.legend().or(() -> asBefore("legend")));
  }

  private Optional<String> asBefore(String option) {
    return old.info().details().get(Made.READING) instanceof Map<?, ?> given
            && given.get(option) instanceof String value
        ? Optional.of(value)
        : Optional.empty();
  }
}
