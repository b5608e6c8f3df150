package org.mapremix.generator.training;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.Images;
import org.mapremix.generator.Layer;
import org.mapremix.generator.altitude.DraftLesson;
import org.mapremix.generator.altitude.RefinerLesson;
import org.mapremix.generator.altitude.TerrainExamples;
import org.mapremix.generator.altitude.TerrainHabits;
import org.mapremix.generator.altitude.TerrainModel;
import org.mapremix.generator.fields.Field;
import org.mapremix.generator.fields.FieldLesson;
import org.mapremix.generator.landform.LandformExamples;
import org.mapremix.generator.landform.LandformLesson;
import org.mapremix.generator.landform.LandformModel;
import org.mapremix.generator.landform.SharedLandforms;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.names.NameModel;
import org.mapremix.generator.rivers.RiverHabits;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.settlements.TownHabits;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.style.StyleInfo;
import org.mapremix.generator.style.Styles;
import org.mapremix.generator.texture.Tone;

/**
 * Learns a style from regions, by fine-tuning a base style's networks and measuring the regions.
 */
public final class StyleTrainer {
  /** Kept back from a budget in minutes, to draw the samples and write the files. */
  private static final double CLOSING_SECONDS = 8;

  // Limits on steps, past which a network would learn its regions by heart.
  private static final int LEAST_TERRAIN_STEPS = 600;
  private static final int SQUARES_PER_STEP = 20;
  private static final int MOST_FIELD_STEPS = 6000;
  private static final int LEAST_LANDFORM_STEPS = 40;
  private static final int CELLS_PER_LANDFORM_STEP = 1000;

  // Each network's share of a budget in minutes, by what its steps cost and how much they gain.
  private static final int DRAFT_TIME = 8;
  private static final int REFINER_TIME = 80;
  private static final int LANDFORM_TIME = 25;
  private static final int FINE_TIME = 160;
  private static final int FIELD_TIME = 3;
  private static final int COVER_TIME = 1;

  private final List<GeoMap> regions;
  private final TrainingOptions options;
  private final Dice dice;
  private final Optional<NameModel> names;

  private StyleTrainer(List<GeoMap> regions, TrainingOptions options) {
    this.regions = regions;
    this.options = options;
    dice = Dice.of(options.seed());
    names =
        options.layers().size() == Layer.values().length
            ? NameModel.learn(regions)
            : Optional.empty();
  }

  /**
   * Writes the style to {@code file} and a picture of samples and loss curves to {@link #picture}.
   * While it runs it keeps a checkpoint beside them; called again after an interruption, it goes on
   * from there.
   */
  public static Style train(
      List<GeoMap> regions, TrainingOptions options, Path file, Progress progress) {
    return new StyleTrainer(regions, options).train(file, progress);
  }

  public static Path picture(Path style) {
    return style.resolveSibling(nameOf(style) + ".training.png");
  }

  private static String nameOf(Path style) {
    String name = style.getFileName().toString();
    return name.endsWith(Styles.EXTENSION)
        ? name.substring(0, name.length() - Styles.EXTENSION.length())
        : name;
  }

  private Style train(Path file, Progress progress) {
    long start = System.nanoTime();
    progress.update("preparing", 0);
    Optional<TerrainExamples> examples =
        options.layers().contains(Layer.HEIGHT)
            ? Optional.of(TerrainExamples.of(regions))
            : Optional.empty();
    List<TrainingRun.Unit> units = units(examples);
    if (units.isEmpty() && tone().isEmpty()) {
      throw new BadInputException(
          "nothing to learn: the regions have no OSM data or imagery for the layers asked for");
    }
    TerrainHabits terrain = TerrainHabits.learn(regions);
    Style base = options.base().orElseGet(() -> nearestBuiltIn(terrain));
    for (Tier tier : Tier.values()) {
      examples.flatMap(some -> flowUnit(tier, base, terrain)).ifPresent(units::add);
    }
    tellWhatIsBorrowed(base, progress);

    Path checkpointFile = Checkpoint.beside(file);
    Checkpoint state = Checkpoint.open(checkpointFile, subject(base), base.weights(), progress);
    double seconds = 60 * options.budget().minutes();
    seconds = Math.max(seconds / 2, seconds - CLOSING_SECONDS - (System.nanoTime() - start) / 1e9);
    new TrainingRun(state, checkpointFile, options.budget(), dice, lesson -> {})
        .take(units, seconds, progress.part(0.02, 0.98));

    progress.update("writing", 0.98);
    Map<String, float[]> weights = state.weights();
    for (Tier tier : Tier.values()) {
      if (weights.containsKey(tier.unet())) {
        weights.put(tier.style(), toTune(tier, base, terrain).style());
      }
    }
    Style.write(info(nameOf(file), base, terrain, state), weights, file);
    Style style = Style.read(file);
    Checkpoint.delete(checkpointFile);
    Images.writePng(TrainingSheet.draw(style, regions.get(0), state.curves), picture(file));
    progress.update("writing", 1);
    return style;
  }

  private List<TrainingRun.Unit> units(Optional<TerrainExamples> terrain) {
    SplittableRandom random = dice.fork("weights").stream();
    List<TrainingRun.Unit> units = new ArrayList<>();
    terrain.ifPresent(
        examples -> {
          long most = LEAST_TERRAIN_STEPS + examples.size() / SQUARES_PER_STEP;
          units.add(
              new TrainingRun.Unit(
                  TerrainModel.DRAFT,
                  DRAFT_TIME,
                  most,
                  start -> new DraftLesson(examples, start, random)));
          units.add(
              new TrainingRun.Unit(
                  TerrainModel.REFINER,
                  REFINER_TIME,
                  most,
                  start -> new RefinerLesson(examples, start, random)));
        });
    for (Field field : Field.values()) {
      List<GeoMap> teachers = teachersOf(field);
      if (!teachers.isEmpty()) {
        units.add(
            new TrainingRun.Unit(
                field.tag(),
                field.layer() == Layer.COVER ? COVER_TIME : FIELD_TIME,
                MOST_FIELD_STEPS,
                start -> new FieldLesson(field, teachers, start, random)));
      }
    }
    return units;
  }

  /**
   * These come last, so that a checkpoint from before there were such networks goes on where it
   * was. Minutes cannot teach landforms from nothing, so a style with no base borrows them.
   */
  private Optional<TrainingRun.Unit> flowUnit(Tier tier, Style base, TerrainHabits terrain) {
    if (!options.landforms() || base.weights().isEmpty()) {
      return Optional.empty();
    }
    LandformModel start = toTune(tier, base, terrain);
    LandformExamples examples =
        new LandformExamples(
            tier,
            List.of(new LandformExamples.Teachers(regions, start.style())),
            TerrainExamples::finestFactor);
    return examples.size() == 0
        ? Optional.empty()
        : Optional.of(
            new TrainingRun.Unit(
                tier.unet(),
                tier == Tier.FINE ? FINE_TIME : LANDFORM_TIME,
                LEAST_LANDFORM_STEPS + examples.size() / CELLS_PER_LANDFORM_STEP,
                weights -> LandformLesson.tuning(examples, start)));
  }

  /** Those of a base that was asked for, else of the built-in style most like the regions. */
  private LandformModel toTune(Tier tier, Style base, TerrainHabits terrain) {
    return options.base().isPresent() && base.info().terrain() != null
        ? base.landforms(tier)
        : SharedLandforms.builtIn(tier).nearest(terrain.relief(), terrain.dissection());
  }

  /** That of the first region with imagery. */
  private Optional<Tone> tone() {
    return regions.stream()
        .filter(region -> options.layers().contains(Layer.TEXTURE))
        .flatMap(region -> Tone.of(region).stream())
        .findFirst();
  }

  private List<GeoMap> teachersOf(Field field) {
    return options.layers().contains(field.layer())
        ? regions.stream().filter(field::learnableFrom).toList()
        : List.of();
  }

  private void tellWhatIsBorrowed(Style base, Progress progress) {
    if (base.weights().isEmpty()) {
      return;
    }
    String borrowed =
        Arrays.stream(Field.values())
            .filter(field -> teachersOf(field).isEmpty())
            .map(field -> field.layer().tag())
            .distinct()
            .collect(Collectors.joining(", "));
    progress.note(
        "Starting from the style "
            + base.info().name()
            + (borrowed.isEmpty() ? "." : ", and borrowing its " + borrowed + "."));
  }

  private static Style nearestBuiltIn(TerrainHabits terrain) {
    return Stream.of("lowland", "hills", "alpine")
        .map(Styles::builtIn)
        .min(
            Comparator.comparingDouble(
                style -> Math.abs(Math.log(style.info().terrain().relief() / terrain.relief()))))
        .orElseThrow();
  }

  private String subject(Style base) {
    return base.hash() + " " + new TreeSet<>(options.layers()) + Checkpoint.subject(regions);
  }

  private StyleInfo info(String name, Style from, TerrainHabits terrain, Checkpoint state) {
    StyleInfo base = from.info();
    Set<String> credits = new LinkedHashSet<>();
    regions.forEach(region -> credits.addAll(region.info().attribution()));
    credits.addAll(
        from.creditsWith(
            Arrays.stream(Tier.values())
                .filter(tier -> state.figures.containsKey(tier.unet()))
                .toList()));
    Map<String, Map<String, Double>> figures = new TreeMap<>(base.figures());
    figures.putAll(state.figures);
    List<GeoMap> settled = teachersOf(Field.BUILDINGS);
    List<GeoMap> watered = teachersOf(Field.RIVERS);
    return new StyleInfo(
        StyleInfo.FORMAT,
        name,
        options
            .description()
            .orElse(
                "Learned from " + regions.size() + (regions.size() == 1 ? " region" : " regions")),
        options.climate().orElse(base.climate()),
        List.copyOf(credits),
        options.layers().contains(Layer.HEIGHT) ? terrain : base.terrain(),
        watered.isEmpty() ? base.rivers() : RiverHabits.learn(watered),
        settled.isEmpty() ? base.towns() : TownHabits.learn(settled),
        tone().orElse(base.tone()),
        figures,
        names.orElse(base.names()));
  }
}
