package org.mapremix.api;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mapremix.jobs.JobStore;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.Lane;
import org.mapremix.jobs.Status;
import org.mapremix.jobs.Submission;

/** Lists, shows, follows and cancels jobs. A batch's id serves as a job's. */
final class JobRoutes {
  private final JobStore store;
  private final EventStreams streams;

  JobRoutes(JobStore store, EventStreams streams) {
    this.store = store;
    this.streams = streams;
  }

  /** Answers the request that has just submitted a job. */
  static void accepted(Context context, JobSystem jobs, Submission submission) {
    Json.accepted(
        context,
        "/api/jobs/" + submission.id(),
        Views.job(jobs.store().find(submission.id()).orElseThrow()));
  }

  void addTo(RoutesConfig routes) {
    routes.get("/api/jobs", this::list);
    routes.get("/api/jobs/{id}", context -> Json.send(context, require(context)));
    routes.delete("/api/jobs/{id}", this::cancel);
    routes.get("/api/jobs/{id}/events", this::follow);
  }

  private void list(Context context) {
    Fields query = new Fields(context.queryParamMap());
    Kind[] listed = {Kind.MAP, Kind.REGION, Kind.TRAINING};
    Set<Lane> lanes = Lane.of(chosen(query, "kind", listed, Kind::tag, Set.of(listed)));
    lanes.removeIf(lane -> lane.fleeting() || lane == Lane.VARIANT);
    Set<Status> statuses =
        chosen(
            query, "status", Status.values(), Status::tag, Set.of(Status.QUEUED, Status.RUNNING));
    Pages.send(context, store, lanes, statuses, Views::job);
  }

  private void cancel(Context context) {
    require(context);
    store.cancel(context.pathParam("id"));
    Json.send(context, require(context));
  }

  private void follow(Context context) throws IOException {
    require(context);
    String id = context.pathParam("id");
    streams.open(context, () -> view(id));
  }

  private JsonNode require(Context context) {
    String id = context.pathParam("id");
    return view(id).orElseThrow(() -> Problem.notFound("there is no job " + id));
  }

  private Optional<JsonNode> view(String id) {
    return store
        .find(id)
        .<JsonNode>map(Views::job)
        .or(
            () ->
                Optional.of(store.batch(id))
                    .filter(maps -> !maps.isEmpty())
                    .map(maps -> Views.batch(id, maps)));
  }

  private static <T> Set<T> chosen(
      Fields query, String field, T[] all, Function<T, String> tag, Set<T> usual) {
    Map<String, T> byTag =
        new TreeMap<>(Arrays.stream(all).collect(Collectors.toMap(tag, value -> value)));
    List<String> words = query.words(field);
    if (!byTag.keySet().containsAll(words)) {
      throw Problem.invalid(field + " must be some of " + String.join(", ", byTag.keySet()));
    }
    return words.isEmpty() ? usual : words.stream().map(byTag::get).collect(Collectors.toSet());
  }
}
