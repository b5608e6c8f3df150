package org.mapremix.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** A program that was written against the release still finds all that it used. */
class ReleaseGuardTest {
  private static final Path HOME = Path.of(System.getProperty("mapremix.home"));
  private static final Path LISTS = HOME.resolve("cli/src/test/resources/release");
  private static final Set<String> CLASSES = PublicSurface.classes();

  /** Types that came after the release and are meant for other programs. */
  private static final List<String> OFFERED_SINCE =
      List.of(
          "core.Internal",
          "core.feature.BuildingKind",
          "core.feature.Place",
          "core.feature.PlaceKind",
          "core.feature.Railway",
          "core.feature.Track",
          "core.feature.Tree",
          "core.feature.TreeKind",
          "core.CellWindow",
          "jobs.order.DreamOrder$Details",
          "jobs.order.EditChoices",
          "jobs.order.EditOrder",
          "jobs.order.ExtendOrder",
          "jobs.order.RepaintOrder",
          "jobs.order.StyleOrder$Details",
          "jobs.order.VersionOrder",
          "jobs.order.ZoomOrder",
          "worker.Mapremix");

  @Test
  void publicClassesKeepTheirMembers() throws IOException {
    assertStillThere("classes.txt", CLASSES);
  }

  @Test
  void commandsKeepTheirFlags() throws IOException {
    assertStillThere("commands.txt", PublicSurface.commands());
  }

  @Test
  void environmentVariablesAreStillRead() throws IOException {
    assertStillThere("variables.txt", PublicSurface.variables(HOME));
  }

  @Test
  void aNewPublicClassIsInternalUnlessItIsOffered() throws IOException {
    Set<String> released = types(Files.readAllLines(LISTS.resolve("classes.txt")));

    assertThat(types(CLASSES))
        .filteredOn(type -> !released.contains(type))
        .containsExactlyInAnyOrderElementsOf(OFFERED_SINCE);
  }

  private static Set<String> types(Collection<String> lines) {
    return lines.stream()
        .map(line -> line.substring(0, line.indexOf(' ')))
        .collect(Collectors.toSet());
  }

  /** A method that was abstract may gain a default; implementations of the release still fit. */
  private static boolean asksLess(String released, Set<String> now) {
    if (!released.contains(" can be implemented with [")) {
      return false;
    }
    String start = released.substring(0, released.indexOf('['));
    return now.stream()
        .filter(line -> line.startsWith(start))
        .anyMatch(line -> duties(line).stream().allMatch(duties(released)::remove));
  }

  private static List<String> duties(String line) {
    return Arrays.stream(line.substring(line.indexOf('[')).split("[\\[\\], ]+"))
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static void assertStillThere(String list, Set<String> now) throws IOException {
    assertThat(Files.readAllLines(LISTS.resolve(list)))
        .isNotEmpty()
        .filteredOn(line -> !now.contains(line) && !asksLess(line, now))
        .as("released, and now gone or changed")
        .isEmpty();
  }
}
