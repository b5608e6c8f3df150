package org.mapremix.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.Status;
import org.mapremix.jobs.storage.Loan;
import org.mapremix.rasterize.tiles.TileLayer;

/** Shows, downloads and deletes what jobs of one kind have made. */
final class ResultRoutes {
  private final Kind kind;
  private final JobSystem jobs;
  private final Catalogue catalogue;

  ResultRoutes(Kind kind, JobSystem jobs, Catalogue catalogue) {
    this.kind = kind;
    this.jobs = jobs;
    this.catalogue = catalogue;
  }

  void addTo(RoutesConfig routes) {
    String one = Views.collection(kind) + "/{id}";
    routes.get(one, this::show);
    routes.delete(one, this::delete);
    routes.get(one + "/files/{name}", this::file);
  }

  private void show(Context context) {
    Job job = catalogue.job(context, kind);
    Optional<Catalogue.Description> description = catalogue.description(job);
    ObjectNode json = Views.map(job, description);
    if (job.status() == Status.DONE) {
      json.set("files", Json.tree(catalogue.files(job)));
    }
    if (description.isPresent()) {
      json.set(
          "children", Json.tree(jobs.versions().children(job.id()).stream().map(Job::id).toList()));
      ObjectNode tiles = json.putObject("tiles");
      Arrays.stream(TileLayer.values())
          .filter(layer -> TileRoutes.has(catalogue, job, layer))
          .forEach(
              layer -> tiles.put(layer.tag(), Views.url(job) + "/tiles/" + layer.tag() + ".json"));
    }
    Json.send(context, json);
  }

  private void delete(Context context) {
    jobs.delete(catalogue.job(context, kind));
    context.status(HttpStatus.NO_CONTENT);
  }

  /** Only a name that the folder lists is ever made into a path. */
  private void file(Context context) throws IOException {
    Job job = catalogue.finished(context, kind);
    String name = context.pathParam("name");
    List<String> files = catalogue.files(job);
    if (!files.contains(name)) {
      throw Problem.notFound(
          "there is no file " + name + "; the files are " + String.join(", ", files));
    }
    try (Loan loan = catalogue.borrow(job, name::equals)) {
      Downloads.send(context, loan.file(name));
    }
  }
}
