package org.mapremix.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.CellWindow;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.sketch.Hints;
import org.mapremix.core.sketch.Overlay;
import org.mapremix.core.sketch.ReadAs;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.ingest.sketch.OwnSketch;
import org.mapremix.ingest.sketch.SketchReading;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Submission;
import org.mapremix.jobs.order.EditChoices;
import org.mapremix.jobs.order.ExtendOrder;
import org.mapremix.jobs.order.RepaintOrder;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.jobs.order.VersionOrder;
import org.mapremix.jobs.order.ZoomOrder;
import org.mapremix.jobs.storage.Loan;

/** Orders a new version of a map or a region: one part repainted, land added, or a zoom. */
final class EditRoutes {
  private static final List<String> SIDES = List.of("north", "east", "south", "west");
  private static final List<String> FIELDS =
      Stream.concat(
              Stream.of(
                  "name", "relief", "ruggedness", "read-as", "sea-level", "legend", "variant"),
              Catalogue.CHOICES.stream())
          .toList();
  private static final List<String> ZOOM_FIELDS =
      List.of("window", "cell", "name", "style", "seed", "variant", Catalogue.NAMES);

  private final JobSystem jobs;
  private final Catalogue catalogue;
  private final Parents parents;
  private final Limits limits;
  private final SketchCheck pictures;

  EditRoutes(JobSystem jobs, Catalogue catalogue, Limits limits, SketchCheck pictures) {
    this.jobs = jobs;
    this.catalogue = catalogue;
    this.limits = limits;
    this.pictures = pictures;
    parents = new Parents(jobs, catalogue);
  }

  void addTo(RoutesConfig routes) {
    routes.post("/api/maps/{id}/repaint", this::repaint);
    routes.post("/api/maps/{id}/extend", this::extend);
    routes.post("/api/maps/{id}/zoom", this::zoom);
  }

  private void repaint(Context context) throws IOException {
    try (Form form = receive(context, List.of("mask", "sketch", "strokes"), FIELDS)) {
      Job parent = parents.editable(context.pathParam("id"));
      RepaintOrder order =
          new RepaintOrder(
              parent.id(),
              form.file("mask"),
              form.file("sketch"),
              form.file("strokes"),
              choices(form, parent));
      order.check();
      Grid grid = catalogue.requireDescription(parent).grid();
      requireSize(grid);
      Path folder = form.folder();
      if (order.mask().isPresent()) {
        pictures.checkMask(folder.resolve(order.mask().get()), grid);
      }
      if (order.sketch().isPresent()) {
        checkRevision(folder.resolve(order.sketch().get()), order, parent, grid);
      }
      if (order.strokes().isPresent()) {
        pictures.checkStrokes(folder.resolve(order.strokes().get()), grid);
      }
      submit(context, form, parent, order);
    }
  }

  private void extend(Context context) throws IOException {
    List<String> known = Stream.concat(SIDES.stream(), FIELDS.stream()).toList();
    try (Form form = receive(context, List.of("sketch"), known)) {
      Job parent = parents.editable(context.pathParam("id"));
      Fields fields = form.fields();
      ExtendOrder order =
          new ExtendOrder(
              parent.id(),
              cells(fields, "north"),
              cells(fields, "east"),
              cells(fields, "south"),
              cells(fields, "west"),
              form.file("sketch"),
              choices(form, parent));
      order.check();
      Grid larger = order.around(catalogue.requireDescription(parent).grid());
      requireSize(larger);
      if (order.sketch().isPresent()) {
        Path file = form.folder().resolve(order.sketch().get());
        requireShape(file, pictures.check(file, order.choices().hints()).sketch(), larger);
      }
      submit(context, form, parent, order);
    }
  }

  private void zoom(Context context) throws IOException {
    try (Form form = receive(context, List.of(), ZOOM_FIELDS)) {
      Job parent = parents.editable(context.pathParam("id"));
      Fields fields = form.fields();
      ZoomOrder order =
          new ZoomOrder(
              parent.id(),
              fields
                  .text("window")
                  .map(CellWindow::parse)
                  .orElseThrow(() -> Problem.invalid("give a window, as COLUMN,ROW,WIDTH,HEIGHT")),
              fields.number("cell").orElseThrow(() -> Problem.invalid("give a cell, in metres")),
              style(fields, parent),
              fields.whole("seed"),
              Parents.texture(parent),
              Catalogue.names(form));
      order.check();
      Grid grid = catalogue.requireDescription(parent).grid();
      order.window().zoomed(grid, order.cell(), Math.min(limits.mapSide(), Grid.MAX_SIDE));
      submit(context, form, parent, order);
    }
  }

  private void checkRevision(Path file, RepaintOrder order, Job parent, Grid grid)
      throws IOException {
    Hints hints = order.choices().hints();
    Sketch sketch = pictures.check(file, hints).sketch();
    OwnSketch own;
    try (Loan reading = catalogue.borrow(parent, SketchReading.FILE::equals)) {
      own = OwnSketch.of(reading.folder());
    }
    if (order.mask().isEmpty()
        && (parents.wasMadeFrom(parent, file, hints) || own.isSameAs(sketch))) {
      throw BadInputException.of(
          file, "the sketch is unchanged; change it, or mark the part to repaint with a mask");
    }
    if (!own.hasShapeOf(sketch)) {
      requireShape(file, sketch, grid);
    }
  }

  private static void requireShape(Path file, Sketch sketch, Grid grid) {
    Overlay.requireShape(file.toString(), sketch.width(), sketch.height(), grid);
  }

  private Form receive(Context context, List<String> files, List<String> fields)
      throws IOException {
    List<String> uploads = Stream.concat(files.stream(), Stream.of(Catalogue.NAMES)).toList();
    return Form.receive(
        context, new Form.Shape(uploads, fields, limits.sketchBytes()), jobs.data());
  }

  private static int cells(Fields fields, String side) {
    return fields.whole(side, 0, Grid.MAX_SIDE).orElse(0);
  }

  private Optional<StyleChoice> style(Fields fields, Job parent) {
    return fields.text("style").map(catalogue::style).or(() -> parents.trainedStyle(parent));
  }

  private EditChoices choices(Form form, Job parent) {
    Fields fields = form.fields();
    return new EditChoices(
        style(fields, parent),
        Catalogue.seed(fields),
        fields.words("layers"),
        fields.number("rivers"),
        fields.number("roads"),
        fields.number("towns"),
        fields.number("relief"),
        fields.number("ruggedness"),
        fields.text("read-as").map(tag -> ReadAs.parse(tag).tag()),
        fields.text("sea-level"),
        fields.text("legend"),
        Parents.texture(parent),
        Catalogue.names(form));
  }

  private void requireSize(Grid grid) {
    if (Math.max(grid.width(), grid.height()) > limits.mapSide()) {
      throw Problem.invalid(
          "the map would have %d x %d cells, which is past this server's limit of %d cells a side"
              .formatted(grid.width(), grid.height(), limits.mapSide()));
    }
  }

  private void submit(Context context, Form form, Job parent, VersionOrder order)
      throws IOException {
    Fields fields = form.fields();
    Submission submission =
        new Submission(
            Job.newId(),
            fields.text("name").orElse(parent.name()),
            Optional.empty(),
            order,
            fields.flag("variant"));
    jobs.submitEdit(submission, parent, form.folder(), limits.queuedJobs());
    JobRoutes.accepted(context, jobs, submission);
  }
}
