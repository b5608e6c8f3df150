package org.mapremix.api;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.mapremix.core.crs.Crs;
import org.mapremix.ingest.dem.DemReader;
import org.mapremix.ingest.imagery.Imagery;
import org.mapremix.ingest.osm.OsmSummary;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Lane;
import org.mapremix.jobs.Status;
import org.mapremix.jobs.Submission;
import org.mapremix.jobs.order.RegionOrder;
import org.mapremix.rasterize.region.RegionSources;

/** Takes real data for a region, and lists the regions. */
final class RegionRoutes {
  private static final List<String> FILES = List.of("dem", "osm", "imagery");
  private static final List<String> FIELDS =
      List.of("name", "bbox", "cell", "sea-level", "crs", "attribution");

  /** Files that are sent with an elevation model, which finds them by its own name. */
  private static final Pattern SIDECAR =
      Pattern.compile("(?i).*\\.(prj|hdr|tfw|tifw|wld|aux\\.xml)");

  private final JobSystem jobs;
  private final Catalogue catalogue;
  private final Limits limits;

  RegionRoutes(JobSystem jobs, Catalogue catalogue, Limits limits) {
    this.jobs = jobs;
    this.catalogue = catalogue;
    this.limits = limits;
  }

  void addTo(RoutesConfig routes) {
    routes.post("/api/regions", this::order);
    routes.get("/api/regions", this::list);
  }

  private void order(Context context) throws IOException {
    try (Form form =
        Form.receive(context, new Form.Shape(FILES, FIELDS, limits.uploadBytes()), jobs.data())) {
      RegionOrder order = read(form);
      check(order, form.folder());
      String source = order.osm().orElse(order.dems().get(0));
      Submission submission =
          Submission.of(
              form.fields().text("name").orElse(source.replaceAll(".*/|\\..*", "")), order);
      jobs.submit(submission, form.folder(), limits.queuedJobs());
      JobRoutes.accepted(context, jobs, submission);
    }
  }

  private static RegionOrder read(Form form) {
    Fields fields = form.fields();
    List<String> dems =
        form.files("dem").stream().filter(SIDECAR.asMatchPredicate().negate()).toList();
    if (dems.isEmpty()) {
      throw Problem.invalid("a region needs an elevation file in the field dem");
    }
    // A PROJ string can name files.
    Optional<String> crs = fields.text("crs");
    if (!crs.orElse("4326").matches("(?i)(EPSG:)?\\d{4,5}")) {
      throw Problem.invalid("crs must be an EPSG code, as EPSG:2154");
    }
    return new RegionOrder(
        dems,
        form.file("osm"),
        form.file("imagery"),
        fields.text("bbox"),
        fields.number("cell").orElse(RegionSources.DEFAULT_CELL),
        crs,
        fields.texts("attribution"),
        fields.text("sea-level"),
        fields.number("cell").isEmpty());
  }

  /** Options and headers only: reading the files through is the job. */
  private static void check(RegionOrder order, Path folder) {
    order.check();
    Optional<Crs> crs = order.crs().map(Crs::parse);
    order.dems().forEach(dem -> DemReader.open(folder.resolve(dem), crs));
    order.imagery().ifPresent(file -> Imagery.open(folder.resolve(file), crs));
    order.osm().map(folder::resolve).ifPresent(OsmSummary::requireOsm);
  }

  private void list(Context context) {
    Pages.send(
        context,
        jobs.store(),
        Set.of(Lane.REGION),
        Set.of(Status.DONE),
        job -> Views.map(job, catalogue.description(job)));
  }
}
