package org.mapremix.generator.training;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.Images;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.model.ModelLesson;
import org.mapremix.generator.scene.Dice;

/** Trains one of the GANs that have files of their own. */
public final class ModelTrainer {
  private final List<GeoMap> regions;
  private final ModelOptions options;
  private final Path file;

  private ModelTrainer(List<GeoMap> regions, ModelOptions options, Path file) {
    this.regions = regions;
    this.options = options;
    this.file = file;
  }

  /**
   * Writes the model to {@code file}, and sheets of samples and loss curves into {@link #sheets} as
   * it goes. Called again after an interruption, it goes on from its checkpoint.
   */
  public static ModelFile train(
      List<GeoMap> regions, ModelOptions options, Path file, Progress progress) {
    return new ModelTrainer(regions, options, file).train(progress);
  }

  public static Path sheets(Path model) {
    return model.resolveSibling(
        model.getFileName().toString().replaceFirst("\\.model$", "") + ".samples");
  }

  private ModelFile train(Progress progress) {
    progress.update("preparing", 0);
    Model model = options.model();
    if (model.coloured() && regions.stream().allMatch(region -> region.texture().isEmpty())) {
      throw new BadInputException(
          model.tag()
              + " learns from imagery, and no region has any; build them with `region --imagery`");
    }
    Path checkpoint = Checkpoint.beside(file);
    Course course = Course.of(regions, options, checkpoint);
    Checkpoint state = Checkpoint.open(checkpoint, course.subject(), course.start(), progress);
    TrainingRun.Unit unit = new TrainingRun.Unit(model.tag(), 1, Long.MAX_VALUE, course.lesson());
    new TrainingRun(
            state,
            checkpoint,
            options.budget(),
            Dice.of(options.seed()),
            lesson -> drawSheet((ModelLesson) lesson, state))
        .take(List.of(unit), 60 * options.budget().minutes(), progress.part(0.02, 1));

    List<String> credits =
        Stream.concat(
                regions.stream().flatMap(region -> region.info().attribution().stream()),
                lender().stream().flatMap(base -> base.info().attribution().stream()))
            .distinct()
            .toList();
    ModelFile exact =
        new ModelFile(
            new ModelFile.Info(
                course.format(),
                model,
                course.settings(),
                credits,
                state.figures.get(model.tag()),
                course.relief(),
                course.floor()),
            state.weights());
    ModelFile trained = course.format() == ModelFile.FORMAT ? exact : exact.rounded();
    trained.write(file);
    Checkpoint.delete(checkpoint);
    return trained;
  }

  /** The model that weights may have come from. With no base, pix2pix borrows built-in ones. */
  private Optional<ModelFile> lender() {
    return options
        .base()
        .or(
            () ->
                Optional.of(options.model())
                    .filter(Model.PIX2PIX::equals)
                    .map(ModelFile::builtIn)
                    .filter(file -> file.info().settings().width() == options.settings().width()));
  }

  private void drawSheet(ModelLesson lesson, Checkpoint state) {
    int look = state.curves.get(options.model().tag()).size();
    try {
      Images.writePng(
          LossCharts.under(lesson.samples(), state.curves),
          Files.createDirectories(sheets(file))
              .resolve(String.format(Locale.ROOT, "%04d.png", look)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
