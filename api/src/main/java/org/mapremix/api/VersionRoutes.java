package org.mapremix.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.List;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.Status;

/** Lists the versions of a map or a region, renames them, and keeps a variant as one. */
final class VersionRoutes {
  private final JobSystem jobs;
  private final Catalogue catalogue;

  VersionRoutes(JobSystem jobs, Catalogue catalogue) {
    this.jobs = jobs;
    this.catalogue = catalogue;
  }

  void addTo(RoutesConfig routes) {
    for (Kind kind : List.of(Kind.MAP, Kind.REGION)) {
      String one = Views.collection(kind) + "/{id}";
      routes.get(one + "/versions", context -> list(context, kind));
      routes.patch(one, context -> rename(context, kind));
    }
    routes.post("/api/maps/{id}/keep", this::keep);
  }

  private void list(Context context, Kind kind) {
    ObjectNode json = Json.object();
    ArrayNode items = json.putArray("items");
    jobs.versions().family(catalogue.job(context, kind).id()).forEach(job -> items.add(view(job)));
    Json.send(context, json.putNull("next"));
  }

  private void rename(Context context, Kind kind) throws IOException {
    Job job = catalogue.job(context, kind);
    String name =
        Fields.ofJson(context, List.of("name"))
            .text("name")
            .orElseThrow(() -> Problem.invalid("name must not be empty"));
    jobs.store().rename(job.id(), name);
    Json.send(context, view(catalogue.job(context, kind)));
  }

  private void keep(Context context) {
    Job job = catalogue.job(context, Kind.MAP);
    if (job.lane().fleeting()) {
      throw Problem.conflict("a preview cannot be kept; order the map itself");
    }
    if (job.status() != Status.DONE) {
      throw Problem.conflict(job.name() + " cannot be kept: its job is " + job.status().tag());
    }
    jobs.versions().keep(job.id());
    Json.send(context, view(catalogue.job(context, Kind.MAP)));
  }

  private ObjectNode view(Job job) {
    return Views.map(job, catalogue.description(job));
  }
}
