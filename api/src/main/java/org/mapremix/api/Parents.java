package org.mapremix.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.sketch.Hints;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.JobSystem;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.Lane;
import org.mapremix.jobs.Status;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.RemixOrder;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.jobs.order.VersionOrder;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.Loan;

/** What an edit needs to know of the map that it changes, beyond that map's folder. */
final class Parents {
  private final JobSystem jobs;
  private final Catalogue catalogue;

  Parents(JobSystem jobs, Catalogue catalogue) {
    this.jobs = jobs;
    this.catalogue = catalogue;
  }

  /** A finished map or region that will not expire. */
  Job editable(String id) {
    Job job =
        jobs.store()
            .find(id)
            .filter(found -> found.kind() == Kind.MAP || found.kind() == Kind.REGION)
            .orElseThrow(() -> Problem.notFound("there is no map or region " + id));
    if (job.lane() == Lane.PREVIEW) {
      throw Problem.conflict("a preview cannot be edited; order the map itself");
    }
    if (job.status() != Status.DONE) {
      throw Problem.conflict(job.name() + " cannot be edited: its job is " + job.status().tag());
    }
    if (job.lane() == Lane.VARIANT) {
      throw Problem.conflict("a variant cannot be edited until it is kept");
    }
    return job;
  }

  /**
   * The map's style, if it is a trained one. A worker finds a built-in style by the name in {@code
   * map.json}, but a trained one only by its job.
   */
  Optional<StyleChoice> trainedStyle(Job map) {
    Optional<String> name = catalogue.requireDescription(map).style();
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Stream<StyleChoice> ordered = line(map).flatMap(job -> StyleChoice.of(job.order()).stream());
    Optional<StyleChoice> style =
        Stream.concat(ordered, catalogue.styles().stream())
            .filter(choice -> choice.safeName().equals(name.get()))
            .findFirst()
            .filter(choice -> choice.job().isPresent());
    if (style.isPresent() && style.get().job().flatMap(jobs.store()::find).isEmpty()) {
      throw Problem.invalid(
          "the map's style " + style.get().name() + " has been deleted; choose another style");
    }
    return style;
  }

  /** The pix2pix model that the map was ordered with. */
  static Optional<String> texture(Job map) {
    if (map.order() instanceof MapOrder order) {
      return order.choices().texture();
    }
    if (map.order() instanceof RemixOrder order) {
      return order.choices().texture();
    }
    return map.order() instanceof VersionOrder version ? version.texture() : Optional.empty();
  }

  /** Whether this is the very file that the map was made from, to be read in the same way. */
  boolean wasMadeFrom(Job map, Path sketch, Hints hints) throws IOException {
    if (!(map.order() instanceof MapOrder order)
        || order.sketch().isEmpty()
        || !(hints.equals(Hints.NONE) || hints.equals(order.hints()))) {
      return false;
    }
    String name = order.sketch().get();
    try (Loan uploads = jobs.data().storage().borrow(JobFolder.uploads(map.id()), name::equals)) {
      return Files.exists(uploads.file(name)) && Files.mismatch(uploads.file(name), sketch) < 0;
    }
  }

  /** The map and the versions before it, newest first. */
  private Stream<Job> line(Job map) {
    return Stream.iterate(
        map, Objects::nonNull, job -> job.parent().flatMap(jobs.store()::find).orElse(null));
  }
}
