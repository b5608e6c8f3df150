package org.mapremix.api;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.javalin.http.Context;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Place;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.MapInfo;
import org.mapremix.ingest.names.NameList;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobQuery;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.Lane;
import org.mapremix.jobs.Status;
import org.mapremix.jobs.order.Choices;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.Loan;
import org.mapremix.rasterize.tiles.Pyramid;

/** Finds the maps, regions and styles that requests name. */
final class Catalogue {
  /** A file of names to learn from, or the text "none". */
  static final String NAMES = "names";

  /** The fields that {@link #choices} reads. */
  static final List<String> CHOICES =
      List.of("style", "seed", "layers", "rivers", "roads", "towns", NAMES);

  private static final int RANDOM_SEEDS = 1_000_000;
  private static final int MOST_DESCRIPTIONS = 2000;

  /** What {@code map.json} says of a finished map or region, and the tiles that show it. */
  record Description(Grid grid, MapInfo info, Pyramid pyramid) {
    /** The name of the style that made it. */
    Optional<String> style() {
      return info.details().get("style") instanceof Map<?, ?> style
              && style.get("name") instanceof String name
          ? Optional.of(name)
          : Optional.empty();
    }

    Optional<Long> seed() {
      return info.details().get("seed") instanceof Number seed
          ? Optional.of(seed.longValue())
          : Optional.empty();
    }
  }

  private final JobSystem jobs;
  private final Generation generation;
  private final Cache<JobFolder, Description> descriptions =
      Caffeine.newBuilder().maximumSize(MOST_DESCRIPTIONS).build();

  Catalogue(JobSystem jobs, Generation generation) {
    this.jobs = jobs;
    this.generation = generation;
  }

  /** The job that the path's {@code id} names, whatever its status. */
  Job job(Context context, Kind kind) {
    String id = context.pathParam("id");
    return find(id, kind)
        .orElseThrow(() -> Problem.notFound("there is no " + noun(kind) + " " + id));
  }

  Job finished(Context context, Kind kind) {
    Job job = job(context, kind);
    if (job.status() != Status.DONE) {
      throw Problem.notFound(
          "the " + noun(kind) + " has no files: its job is " + job.status().tag());
    }
    return job;
  }

  /** The names of the files that a job has made. */
  List<String> files(Job job) {
    return jobs.data().storage().names(job.result());
  }

  Loan borrow(Job job, Predicate<String> wanted) {
    return jobs.data().storage().borrow(job.result(), wanted);
  }

  /** Reads a map or a region, which may be deleted meanwhile. */
  <T> T read(Job job, Function<Path, T> reader) {
    try (Loan map = jobs.data().storage().borrow(job.result())) {
      return reader.apply(map.folder());
    } catch (BadInputException e) {
      throw jobs.data().storage().exists(job.result())
          ? e
          : Problem.notFound(job.name() + " has been deleted");
    }
  }

  /** Empty unless the job is done and its files are there. */
  Optional<Description> description(Job job) {
    if (job.status() != Status.DONE || job.kind() == Kind.TRAINING || job.kind() == Kind.DREAM) {
      return Optional.empty();
    }
    try {
      return Optional.of(descriptions.get(job.result(), unused -> describe(job)));
    } catch (BadInputException gone) {
      return Optional.empty();
    }
  }

  Description requireDescription(Job job) {
    return description(job)
        .orElseThrow(
            () ->
                Problem.notFound("the files of " + job.id() + " are missing from the data folder"));
  }

  /** Empty unless the map or region is finished. */
  Optional<PreviewCard> card(Kind kind, String id) {
    return find(id, kind).flatMap(job -> description(job).map(map -> PreviewCard.of(job, map)));
  }

  /** The built regions that the field {@code regions} lists. */
  List<Job> regions(Fields fields, int most) {
    List<String> ids = fields.texts("regions").stream().distinct().toList();
    if (ids.isEmpty() || ids.size() > most) {
      throw Problem.invalid("regions must list the ids of 1 to " + most + " regions");
    }
    return ids.stream().map(this::builtRegion).toList();
  }

  static long seed(Fields fields) {
    return fields.whole("seed").orElseGet(() -> ThreadLocalRandom.current().nextLong(RANDOM_SEEDS));
  }

  Choices choices(Fields fields) {
    return new Choices(
        style(fields.text("style").orElse(generation.defaults().style())),
        seed(fields),
        fields.words("layers"),
        fields.number("rivers").orElse(1.0),
        fields.number("roads").orElse(1.0),
        fields.number("towns").orElse(1.0),
        Optional.empty(),
        noNames(fields));
  }

  Choices choices(Form form) {
    Choices choices = choices(form.fields());
    return names(form).map(choices::withNames).orElse(choices);
  }

  /** The value of the order's option. A list is read now, so that a bad one is refused at once. */
  static Optional<String> names(Form form) {
    Optional<String> none = noNames(form.fields());
    Optional<String> list = form.file(NAMES);
    if (none.isPresent() && list.isPresent()) {
      throw Problem.invalid("names is given both as a file and as none");
    }
    list.ifPresent(file -> NameList.read(form.folder().resolve(file)));
    return list.or(() -> none);
  }

  private static Optional<String> noNames(Fields fields) {
    Optional<String> text = fields.text(NAMES);
    if (text.isPresent() && !text.get().equalsIgnoreCase(Place.NO_NAMES)) {
      throw Problem.invalid(
          "names must be none or an uploaded file; the server opens no path or URL");
    }
    return text;
  }

  /** A built-in style by its name, or a trained one by its name or id. Never a file. */
  StyleChoice style(String name) {
    List<StyleChoice> styles = styles();
    return styles.stream()
        .filter(
            style -> style.name().equalsIgnoreCase(name) || style.job().equals(Optional.of(name)))
        .findFirst()
        .orElseThrow(
            () ->
                Problem.invalid(
                    "there is no style named "
                        + name
                        + "; the styles are "
                        + styles.stream()
                            .map(StyleChoice::name)
                            .collect(Collectors.joining(", "))));
  }

  /** The built-in styles, then the trained ones. */
  List<StyleChoice> styles() {
    return Stream.concat(
            generation.styles().stream()
                .map(style -> new StyleChoice(style.name(), Optional.empty())),
            trainedStyles().stream().map(job -> new StyleChoice(job.name(), Optional.of(job.id()))))
        .toList();
  }

  List<Job> trainedStyles() {
    return jobs.store().list(JobQuery.all(Lane.TRAINING, Status.DONE));
  }

  private Job builtRegion(String id) {
    Job region =
        find(id, Kind.REGION)
            .orElseThrow(() -> Problem.invalid("there is no region with the id " + id));
    if (region.status() != Status.DONE) {
      throw Problem.conflict(
          "the region " + region.name() + " is not built: its job is " + region.status().tag());
    }
    return region;
  }

  private Optional<Job> find(String id, Kind kind) {
    return jobs.store().find(id).filter(job -> job.kind() == kind);
  }

  private Description describe(Job job) {
    try (Loan loan = borrow(job, MapFolder.DESCRIPTION::equals)) {
      MapFolder.Description map = MapFolder.describe(loan.folder());
      return new Description(map.grid(), map.info(), new Pyramid(map.grid()));
    }
  }

  private static String noun(Kind kind) {
    return kind == Kind.TRAINING ? "trained style" : kind.tag();
  }
}
