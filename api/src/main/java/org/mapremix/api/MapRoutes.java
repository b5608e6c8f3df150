package org.mapremix.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mapremix.core.sketch.ReadAs;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.Lane;
import org.mapremix.jobs.Status;
import org.mapremix.jobs.Submission;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.Loan;

/** Orders maps from sketches, and lists the gallery. */
final class MapRoutes {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final List<String> FIELDS =
      Stream.concat(
              Stream.of(
                  "name",
                  "size",
                  "cell",
                  "relief",
                  "ruggedness",
                  "read-as",
                  "sea-level",
                  "legend",
                  "land",
                  "preview"),
              Catalogue.CHOICES.stream())
          .toList();

  private final JobSystem jobs;
  private final Catalogue catalogue;
  private final Generation generation;
  private final Limits limits;
  private final SketchCheck sketches;

  MapRoutes(
      JobSystem jobs,
      Catalogue catalogue,
      Generation generation,
      Limits limits,
      SketchCheck sketches) {
    this.jobs = jobs;
    this.catalogue = catalogue;
    this.generation = generation;
    this.limits = limits;
    this.sketches = sketches;
  }

  void addTo(RoutesConfig routes) {
    routes.post("/api/maps", this::order);
    routes.get("/api/maps", this::gallery);
    routes.get("/api/maps/{id}/sketch", context -> upload(context, Views::sketch, "a sketch"));
    routes.get(
        "/api/maps/{id}/names", context -> upload(context, Views::nameList, "a list of names"));
  }

  private void order(Context context) throws IOException {
    try (Form form =
        Form.receive(
            context,
            new Form.Shape(List.of("sketch", Catalogue.NAMES), FIELDS, limits.sketchBytes()),
            jobs.data())) {
      MapOrder order = read(form);
      String name =
          form.fields()
              .text("name")
              .orElse(order.choices().style().name() + " " + order.choices().seed());
      requireSize(order.size());
      order.check();
      generation.check(order);
      if (order.sketch().isPresent()) {
        sketches.check(form.folder().resolve(order.sketch().get()), order.hints());
      }
      Submission submission = Submission.of(name, order);
      jobs.submit(submission, form.folder(), limits.queuedJobs());
      JobRoutes.accepted(context, jobs, submission);
    }
  }

  private MapOrder read(Form form) {
    Fields fields = form.fields();
    return new MapOrder(
        form.file("sketch"),
        fields.text("read-as").map(tag -> ReadAs.parse(tag).tag()),
        fields
            .text("size")
            .orElse(Integer.toString(Math.min(generation.defaults().size(), limits.mapSide()))),
        fields.number("cell").orElse(generation.defaults().cell()),
        fields.number("relief"),
        fields.flag("preview"),
        catalogue.choices(form),
        fields.number("ruggedness"),
        fields.text("sea-level"),
        fields.text("legend"),
        fields.number("land"));
  }

  private void requireSize(String size) {
    if (NUMBER
        .matcher(size)
        .results()
        .anyMatch(side -> Double.parseDouble(side.group()) > limits.mapSide())) {
      throw Problem.invalid(
          "the size "
              + size
              + " is past this server's limit of "
              + limits.mapSide()
              + " cells a side");
    }
  }

  private void gallery(Context context) {
    Pages.send(
        context,
        jobs.store(),
        Set.of(Lane.MAP, Lane.BATCH),
        Set.of(Status.DONE),
        job -> Views.map(job, catalogue.description(job)));
  }

  private void upload(Context context, Function<Job, Optional<String>> file, String what)
      throws IOException {
    Job job = catalogue.job(context, Kind.MAP);
    String name =
        file.apply(job).orElseThrow(() -> Problem.notFound("the map was made without " + what));
    try (Loan uploads = jobs.data().storage().borrow(JobFolder.uploads(job.id()), name::equals)) {
      Downloads.sendUpload(context, uploads.file(name));
    }
  }
}
