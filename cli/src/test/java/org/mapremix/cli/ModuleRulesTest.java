package org.mapremix.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules of ARCHITECTURE.md. */
class ModuleRulesTest {
  private static final List<String> MODULES =
      List.of("core", "ingest", "rasterize", "generator", "jobs", "worker", "api", "cli");
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.mapremix");

  @ParameterizedTest
  @CsvSource({
    "core, ''",
    "ingest, core",
    "rasterize, core ingest",
    "generator, core rasterize",
    "jobs, core",
    "worker, core ingest rasterize generator jobs",
    "api, core ingest rasterize jobs"
  })
  void aModuleUsesOnlyThoseOnItsLine(String module, String allowed) {
    String[] others =
        MODULES.stream()
            .filter(other -> !other.equals(module) && !allowed.contains(other))
            .map(other -> "org.mapremix." + other + "..")
            .toArray(String[]::new);

    noClasses()
        .that()
        .resideInAPackage("org.mapremix." + module + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(others)
        .check(CLASSES);
  }

  @Test
  void onlyTheLayerSetTouchesNd4j() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.mapremix.generator.nn")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.nd4j..")
        .check(CLASSES);
  }

  @Test
  void theGeneratorsPackagesFormNoCycle() {
    slices().matching("org.mapremix.generator.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void packagesAreNamedForAJob() {
    noClasses().should().resideInAnyPackage("..util..", "..utils..", "..common..").check(CLASSES);
  }
}
