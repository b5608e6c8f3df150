package org.mapremix.api;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.mapremix.core.feature.Place;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.Lane;
import org.mapremix.jobs.Status;
import org.mapremix.jobs.order.Choices;
import org.mapremix.jobs.order.DreamOrder;
import org.mapremix.jobs.order.EditChoices;
import org.mapremix.jobs.order.EditOrder;
import org.mapremix.jobs.order.ExtendOrder;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.RemixOrder;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.jobs.order.ZoomOrder;

/** Jobs, maps and batches as JSON. */
final class Views {
  private Views() {}

  /** Where the things of a kind are. */
  static String collection(Kind kind) {
    return switch (kind) {
      case MAP -> "/api/maps";
      case REGION -> "/api/regions";
      case TRAINING -> "/api/styles";
      case DREAM -> "/api/dreams";
    };
  }

  /** Where the thing that a job makes is. */
  static String url(Job job) {
    return collection(job.kind()) + "/" + job.id();
  }

  static ObjectNode job(Job job) {
    return Json.object()
        .put("id", job.id())
        .put("status", job.status().tag())
        .put("stage", job.stage())
        .put("progress", job.progress())
        .put("error", job.error().orElse(null))
        .put("kind", job.kind().tag())
        .put("name", job.name())
        .put("url", url(job))
        .put("batch", job.batch().orElse(null))
        .put("parent", job.parent().orElse(null))
        .put("tries", job.tries())
        .put("created", job.created().toString())
        .put("finished", job.finished().map(Instant::toString).orElse(null))
        .set("notes", Json.tree(job.notes()));
  }

  /** A map or region: its job, what was asked for and, once it is done, what it is. */
  static ObjectNode map(Job job, Optional<Catalogue.Description> made) {
    ObjectNode json = job(job);
    if (job.order() instanceof MapOrder || job.order() instanceof EditOrder) {
      json.put("sketch", sketch(job).map(file -> url(job) + "/sketch").orElse(null));
    }
    if (job.order() instanceof MapOrder order) {
      json.put("preview", order.preview());
      json.put("names", nameList(job).map(file -> url(job) + "/names").orElse(null));
      choices(json, order.choices())
          .put("size", order.size())
          .put("cell", order.cell())
          .put("relief", order.relief().orElse(null))
          .put("ruggedness", order.ruggedness().orElse(1.0))
          .put("read-as", order.readAs().orElse(null))
          .put("sea-level", order.seaLevel().orElse(null))
          .put("legend", order.legend().orElse(null))
          .put("land", order.land().orElse(null));
    } else if (job.order() instanceof DreamOrder order) {
      ObjectNode options =
          json.putObject("options")
              .put("model", order.model())
              .put("seed", order.seed())
              .put("to", order.to().orElse(null))
              .put("count", order.count());
      order
          .details()
          .filter(DreamOrder.Details::worlds)
          .ifPresent(worlds -> options.put("worlds", true).put("land", worlds.land().orElse(null)));
    } else if (job.order() instanceof RemixOrder order) {
      choices(json.put("region", order.region()), order.choices()).put("keep", order.keep());
    } else if (job.order() instanceof EditOrder order) {
      json.put("variant", job.lane() == Lane.VARIANT);
      edit(json, order, made.flatMap(Catalogue.Description::style));
    } else if (job.order() instanceof ZoomOrder order) {
      json.put("variant", job.lane() == Lane.VARIANT);
      zoom(json, order, made);
    }
    made.ifPresent(
        map ->
            json.put("width", map.grid().width())
                .put("height", map.grid().height())
                .put("cell", map.grid().cell())
                .put("thumbnail", url(job) + "/files/" + DataFolder.THUMBNAIL)
                .<ObjectNode>set("bounds", Json.tree(map.pyramid().bounds().edges()))
                .<ObjectNode>set("corners", Json.tree(map.pyramid().corners()))
                .set("attribution", Json.tree(map.info().attribution())));
    return json;
  }

  /** The sketch among a job's uploads. */
  static Optional<String> sketch(Job job) {
    if (job.order() instanceof MapOrder order) {
      return order.sketch();
    }
    return job.order() instanceof EditOrder edit ? edit.sketch() : Optional.empty();
  }

  /** The list of names among the uploads of a new map. */
  static Optional<String> nameList(Job job) {
    return job.order() instanceof MapOrder order
        ? order.choices().names().filter(names -> !Place.NO_NAMES.equalsIgnoreCase(names))
        : Optional.empty();
  }

  /** A batch reads as one job, which has failed if any of its maps has once all have ended. */
  static ObjectNode batch(String id, List<Job> jobs) {
    Map<Status, Long> counts =
        jobs.stream().collect(Collectors.groupingBy(Job::status, Collectors.counting()));
    long ended = jobs.stream().filter(job -> job.status().ended()).count();
    Status status = statusOf(counts.keySet());
    ObjectNode json =
        Json.object()
            .put("id", id)
            .put("status", status.tag())
            .put("stage", ended + " of " + jobs.size() + " maps")
            .put(
                "progress",
                jobs.stream()
                    .mapToDouble(job -> job.status().ended() ? 1 : job.progress())
                    .average()
                    .orElse(0))
            .put(
                "error",
                counts.containsKey(Status.FAILED)
                    ? counts.get(Status.FAILED) + " of " + jobs.size() + " maps failed"
                    : null)
            .put("kind", "batch")
            .put("url", "/api/batches/" + id);
    ObjectNode byStatus = json.putObject("counts");
    Arrays.stream(Status.values())
        .forEach(each -> byStatus.put(each.tag(), counts.getOrDefault(each, 0L)));
    return json;
  }

  private static Status statusOf(Set<Status> present) {
    if (present.size() == 1) {
      return present.iterator().next();
    }
    if (!present.stream().allMatch(Status::ended)) {
      return Status.RUNNING;
    }
    return present.contains(Status.FAILED) ? Status.FAILED : Status.CANCELLED;
  }

  /** The {@code options} of an edit are only those that were set. */
  private static void edit(ObjectNode json, EditOrder order, Optional<String> mapStyle) {
    EditChoices choices = order.choices();
    Optional<String> style = choices.style().map(StyleChoice::name);
    json.put("edit", order instanceof ExtendOrder ? "extend" : "repaint");
    json.put("seed", choices.seed());
    style.or(() -> mapStyle).ifPresent(name -> json.put("style", name));
    ObjectNode options = json.putObject("options").put("seed", choices.seed());
    options.set("layers", Json.tree(choices.layers()));
    style.ifPresent(name -> options.put("style", name));
    choices.rivers().ifPresent(amount -> options.put("rivers", amount));
    choices.roads().ifPresent(amount -> options.put("roads", amount));
    choices.towns().ifPresent(amount -> options.put("towns", amount));
    choices.relief().ifPresent(metres -> options.put("relief", metres));
    choices.ruggedness().ifPresent(factor -> options.put("ruggedness", factor));
    choices.readAs().ifPresent(way -> options.put("read-as", way));
    choices.seaLevel().ifPresent(level -> options.put("sea-level", level));
    choices.legend().ifPresent(legend -> options.put("legend", legend));
    if (order instanceof ExtendOrder sides) {
      options
          .put("north", sides.north())
          .put("east", sides.east())
          .put("south", sides.south())
          .put("west", sides.west());
    }
  }

  private static void zoom(ObjectNode json, ZoomOrder order, Optional<Catalogue.Description> made) {
    Optional<String> style = order.style().map(StyleChoice::name);
    json.put("edit", "zoom");
    made.flatMap(Catalogue.Description::seed)
        .or(order::seed)
        .ifPresent(seed -> json.put("seed", seed));
    style
        .or(() -> made.flatMap(Catalogue.Description::style))
        .ifPresent(name -> json.put("style", name));
    ObjectNode options =
        json.putObject("options")
            .put("window", order.window().toString())
            .put("cell", order.cell());
    order.seed().ifPresent(seed -> options.put("seed", seed));
    style.ifPresent(name -> options.put("style", name));
  }

  /** Returns the {@code options}, which are named as the fields that set them. */
  private static ObjectNode choices(ObjectNode json, Choices choices) {
    json.put("style", choices.style().name()).put("seed", choices.seed());
    ObjectNode options = json.putObject("options");
    choices
        .names()
        .filter(Place.NO_NAMES::equalsIgnoreCase)
        .ifPresent(none -> options.put("names", none));
    return options
        .put("style", choices.style().name())
        .put("seed", choices.seed())
        .put("rivers", choices.rivers())
        .put("roads", choices.roads())
        .put("towns", choices.towns())
        .set("layers", Json.tree(choices.layers()));
  }
}
