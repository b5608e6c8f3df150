package org.mapremix.cli;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.nameMatching;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.generator.Layer;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.training.StyleTrainer;
import org.mapremix.rasterize.region.RegionBuilder;

/** The rules of ARCHITECTURE.md. */
class ModuleRulesTest {
  private static final List<String> MODULES =
      List.of("core", "ingest", "rasterize", "generator", "jobs", "worker", "api", "cli");
  private static final String GENERATOR = "org.mapremix.generator";
  private static final List<String> STAGES =
      List.of(
          "dream",
          "landform",
          "altitude",
          "rivers",
          "settlements",
          "railways",
          "streets",
          "roads",
          "buildings",
          "tracks",
          "earthworks",
          "cover",
          "trees",
          "texture",
          "surface",
          "names",
          "edit",
          "zoom");
  private static final List<String> SHARED =
      List.of("archive", "drainage", "fields", "layout", "scene");
  private static final List<String> LEARNING =
      List.of("nn", "gan", "model", "style", "training", "evaluation");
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

  /**
   * On a GPU these calls copy an array to the host. The tests of the device's path watch Arena's,
   * and the two convolutions by products run on processors only.
   */
  @Test
  void layersReachAnArraysMemoryOnlyThroughTheArena() {
    noClasses()
        .that()
        .resideInAPackage("org.mapremix.generator.nn")
        .and()
        .haveNameNotMatching(".*\\.(Arena|MatrixConvolution|ShiftedProducts)")
        .should()
        .callMethodWhere(
            target(owner(name("org.nd4j.linalg.api.ndarray.INDArray")))
                .and(target(nameMatching("data|(get|put|to)[A-Z].*|.*Number"))))
        .check(CLASSES);
  }

  /**
   * {@link Layer} stands by itself. It was released in the package of the pipeline, and released
   * methods of styles and fields take it, so neither can move. It uses nothing.
   */
  @Test
  void packagesFormNoCycle() {
    SliceAssignment byPackage =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return !type.getPackageName().startsWith("org.mapremix")
                ? SliceIdentifier.ignore()
                : SliceIdentifier.of(
                    type.isEquivalentTo(Layer.class) ? "Layer" : type.getPackageName());
          }

          @Override
          public String getDescription() {
            return "packages";
          }
        };
    slices().assignedFrom(byPackage).should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void everyPackageOfTheGeneratorIsInAGroupOfTheArchitecture() throws IOException {
    List<String> grouped = Stream.of(STAGES, SHARED, LEARNING).flatMap(List::stream).toList();

    assertThat(CLASSES.getPackage(GENERATOR).getSubpackages())
        .extracting(JavaPackage::getRelativeName)
        .containsExactlyInAnyOrderElementsOf(grouped);
    assertThat(Files.readString(Path.of(System.getProperty("mapremix.home"), "ARCHITECTURE.md")))
        .contains(grouped.stream().map(name -> "`" + name + "`").toList());
  }

  @Test
  void aStageUsesOnlyTheStagesThatItIsBuiltOn() {
    Map<String, List<String>> builtOn =
        Map.of(
            "dream",
            List.of("texture"),
            "altitude",
            List.of("landform"),
            "edit",
            List.of("altitude", "earthworks"),
            "zoom",
            List.of("landform", "edit"),
            "trees",
            List.of("cover"),
            "surface",
            List.of("cover", "texture"),
            "streets",
            List.of("settlements"),
            "roads",
            List.of("settlements", "railways", "streets"),
            "railways",
            List.of("settlements"),
            "buildings",
            List.of("settlements", "roads"));
    for (String stage : STAGES) {
      List<String> others = new ArrayList<>(STAGES);
      others.remove(stage);
      others.removeAll(builtOn.getOrDefault(stage, List.of()));
      others.add("training");
      forbid(List.of(stage), others);
    }
  }

  /** The field of settlements learns from that stage's survey of real ones. */
  @Test
  void whatIsSharedKnowsNoStage() {
    forbid(List.of("archive", "drainage", "layout", "scene"), STAGES);
    forbid(List.of("archive", "drainage", "layout", "scene"), LEARNING);
    forbid(List.of("fields"), STAGES.stream().filter(name -> !name.equals("settlements")).toList());
    forbid(List.of("fields"), List.of("evaluation", "model", "style", "training"));
  }

  @Test
  void onlyStylesAndTheirTrainingKnowTheStages() {
    forbid(List.of("nn", "model", "evaluation"), STAGES);
  }

  @Test
  void onlyOneClassRunsOrders() {
    noClasses()
        .that()
        .resideInAnyPackage("org.mapremix.cli", "org.mapremix.api")
        .should()
        .callMethodWhere(
            target(
                    owner(
                        belongToAnyOf(MapGenerator.class, RegionBuilder.class, StyleTrainer.class)))
                .and(target(nameMatching("generate|remix|build|train"))))
        .check(CLASSES);
  }

  @Test
  void everyPackageSaysWhatItIsFor() throws IOException {
    Path home = Path.of(System.getProperty("mapremix.home"));
    for (String module : MODULES) {
      Path root = home.resolve(module.equals("worker") ? "generator-worker" : module);
      try (Stream<Path> files = Files.walk(root.resolve("src/main/java"))) {
        assertThat(files.filter(Files::isRegularFile).map(Path::getParent).distinct())
            .allSatisfy(folder -> assertThat(folder.resolve("package-info.java")).exists());
      }
    }
  }

  private static void forbid(List<String> users, List<String> used) {
    noClasses()
        .that()
        .resideInAnyPackage(packages(users))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(packages(used))
        .check(CLASSES);
  }

  private static String[] packages(List<String> names) {
    return names.stream().map(name -> GENERATOR + "." + name).toArray(String[]::new);
  }

  @Test
  void packagesAreNamedForAJob() {
    noClasses().should().resideInAnyPackage("..util..", "..utils..", "..common..").check(CLASSES);
  }
}
