package org.mapremix.worker;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.OutputFolder;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.MapGenerator;
import org.mapremix.generator.Recipe;
import org.mapremix.generator.SketchOrigin;
import org.mapremix.generator.dream.Worlds;
import org.mapremix.generator.nn.Backend;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.training.StyleTrainer;
import org.mapremix.generator.training.TrainingOptions;
import org.mapremix.ingest.sketch.SketchReader;
import org.mapremix.ingest.sketch.SketchReading;
import org.mapremix.jobs.order.Choices;
import org.mapremix.jobs.order.DreamOrder;
import org.mapremix.jobs.order.EditOrder;
import org.mapremix.jobs.order.MapOrder;
import org.mapremix.jobs.order.Order;
import org.mapremix.jobs.order.RegionOrder;
import org.mapremix.jobs.order.RemixOrder;
import org.mapremix.jobs.order.StyleOrder;
import org.mapremix.jobs.order.ZoomOrder;
import org.mapremix.rasterize.MapOutput;
import org.mapremix.rasterize.region.RegionBuilder;

/**
 * Runs orders. The commands, the service's workers and other Java programs all come in here, so an
 * order gives the same result whoever placed it. One instance may serve several threads.
 *
 * <p>Every method checks its order first, and throws a {@code BadInputException} if that or a file
 * cannot be used. A {@link Progress} cancels the work by throwing.
 */
public final class Mapremix {
  /** Shares of the work that reading a sketch takes, and that is done when writing begins. */
  private static final double READING = 0.02;

  static final double WRITING = 0.9;

  private final Inputs inputs;

  Mapremix(Inputs inputs) {
    this.inputs = inputs;
  }

  /** Files that orders name are looked for in the working directory. */
  public static Mapremix local() {
    return in(Path.of(""));
  }

  /** Files that orders name are looked for in {@code folder}, unless their paths are absolute. */
  public static Mapremix in(Path folder) {
    return new Mapremix(new LocalInputs(folder));
  }

  /**
   * The map of a {@link MapOrder}, a {@link RemixOrder}, an {@link EditOrder}, a {@link ZoomOrder}
   * or a {@link RegionOrder}, in memory.
   */
  public GeoMap make(Order order, Progress progress) {
    return made(order, progress).map();
  }

  Made made(Order order, Progress progress) {
    order.check();
    if (order instanceof MapOrder map) {
      return generate(map, progress);
    }
    if (order instanceof RemixOrder remix) {
      return remix(remix, progress);
    }
    if (order instanceof EditOrder edit) {
      return new Editing(edit, inputs, progress).run();
    }
    if (order instanceof ZoomOrder zoom) {
      return Zooming.run(zoom, inputs, progress);
    }
    if (order instanceof RegionOrder region) {
      return new Made(RegionBuilder.build(Options.sources(region, inputs), progress), Map.of());
    }
    throw new IllegalArgumentException(order.getClass().getSimpleName() + " makes no map");
  }

  /**
   * Makes a map and saves it as the folder {@code out}, which appears whole or not at all.
   *
   * @param force whether to replace a folder that holds anything; one that holds the order's own
   *     files is never replaced
   */
  public GeoMap write(Order order, Path out, boolean force, Progress progress) {
    return write(order, UnaryOperator.identity(), out, force, progress);
  }

  /** The same, with a change to the map before it is saved. */
  @Internal
  public GeoMap write(
      Order order, UnaryOperator<GeoMap> change, Path out, boolean force, Progress progress) {
    checkOutput(order, out, force);
    Made made = made(order, progress.part(0, WRITING));
    GeoMap map = change.apply(made.map());
    progress.update("writing", WRITING);
    OutputFolder.create(
        out,
        force,
        folder -> {
          MapOutput.fill(map, folder);
          made.writeReading(folder);
        });
    progress.update("writing", 1);
    return map;
  }

  /**
   * Trains a style and saves it as {@code file}, with a picture of samples beside it. Called again
   * after an interruption, it goes on from its checkpoint.
   */
  public Style train(StyleOrder order, Path file, Progress progress) {
    order.check();
    TrainingOptions options = Options.training(order, inputs);
    progress.update("reading", 0);
    List<GeoMap> regions =
        order.regions().stream().map(inputs::region).map(MapFolder::read).toList();
    return StyleTrainer.train(regions, options, file, progress);
  }

  /**
   * Invents terrains, and saves them with a contact sheet as the folder {@code out}. Returns how
   * many.
   */
  public int dream(DreamOrder order, Path out, boolean force, Progress progress) {
    checkOutput(order, out, force);
    try (Dreaming dreaming = dreaming(order)) {
      OutputFolder.create(out, force, folder -> dreaming.writeFolder(folder, progress));
      return dreaming.count();
    }
  }

  Dreaming dreaming(DreamOrder order) {
    order.check();
    return new Dreaming(order, inputs);
  }

  /** What the generator is given for these choices. */
  @Internal
  public Recipe recipe(Choices choices) {
    Recipe recipe = Options.recipe(choices, inputs.style(choices.style()), inputs::model);
    return choices
        .names()
        .map(list -> recipe.withNames(Naming.of(list, inputs::file)))
        .orElse(recipe);
  }

  private Made generate(MapOrder order, Progress progress) {
    Backend.loadInBackground();
    Recipe recipe = recipe(order.choices());
    Optional<Path> file = order.sketch().map(inputs::file);
    Optional<SketchReading> reading =
        file.map(path -> SketchReader.understand(path, order.hints(), progress.part(0, READING)));
    Sketch sketch =
        reading
            .map(SketchReading::sketch)
            .orElseGet(() -> Worlds.of(recipe.seed(), order.land()).sketch());
    GeoMap map =
        SketchOrigin.record(
            MapGenerator.generate(sketch, Options.frame(order), recipe, progress.part(READING, 1)),
            file,
            sketch);
    return Naming.keeping(
        new Made(
            reading
                .map(read -> map.withDetail(Made.READING, Made.options(order, read)))
                .orElse(map),
            reading.map(read -> Map.of(SketchReading.FILE, read.png())).orElse(Map.of())),
        recipe);
  }

  private Made remix(RemixOrder order, Progress progress) {
    Recipe recipe = recipe(order.choices());
    Path region = inputs.region(order.region());
    order.checkAgainst(MapFolder.describe(region).grid());
    Backend.loadInBackground();
    GeoMap map =
        MapGenerator.remix(MapFolder.read(region), order.keep(), recipe, progress)
            .withDetail("region", order.regionName());
    return Naming.keeping(new Made(map, Map.of()), recipe);
  }

  private void checkOutput(Order order, Path out, boolean force) {
    order.check();
    OutputFolder.checkSpares(out, order.files().stream().map(inputs::file).toList());
    OutputFolder.check(out, force);
  }
}
