package org.mapremix.api;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobQuery;
import org.mapremix.jobs.JobStore;
import org.mapremix.jobs.Lane;
import org.mapremix.jobs.Status;

/** Answers a listing one page at a time. New jobs never shift the pages that follow. */
final class Pages {
  private static final int USUAL_LIMIT = 24;
  private static final int MOST = 200;
  private static final String BEFORE = "before";

  private Pages() {}

  static void send(
      Context context,
      JobStore store,
      Set<Lane> lanes,
      Set<Status> statuses,
      Function<Job, JsonNode> view) {
    Fields query = new Fields(context.queryParamMap());
    int limit = query.whole("limit", 1, MOST).orElse(USUAL_LIMIT);
    List<Job> found =
        store.list(
            new JobQuery(
                lanes,
                statuses,
                query.text("style"),
                query.text("name"),
                query.whole(BEFORE).orElse(Long.MAX_VALUE),
                limit + 1));
    ObjectNode page = Json.object();
    page.putArray("items").addAll(found.stream().limit(limit).map(view).toList());
    page.put("next", found.size() > limit ? next(context, found.get(limit - 1)) : null);
    Json.send(context, page);
  }

  private static String next(Context context, Job last) {
    Map<String, List<String>> query = new TreeMap<>(context.queryParamMap());
    query.put(BEFORE, List.of(Long.toString(last.number())));
    return query.entrySet().stream()
        .flatMap(
            field ->
                field.getValue().stream()
                    .map(value -> encode(field.getKey()) + "=" + encode(value)))
        .collect(Collectors.joining("&", context.path() + "?", ""));
  }

  private static String encode(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }
}
