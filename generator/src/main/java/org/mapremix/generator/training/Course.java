package org.mapremix.generator.training;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.dream.DreamExamples;
import org.mapremix.generator.dream.DreamLesson;
import org.mapremix.generator.gan.GanLesson;
import org.mapremix.generator.gan.Squares;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.nn.Lesson;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.texture.TextureLesson;

/**
 * How one model is trained, and what its file says of it.
 *
 * @param subject tells its checkpoint from others
 * @param start the networks to start from, and any other arrays that the file keeps
 * @param lesson makes the lesson from the weights so far
 * @param relief metres, as {@code floor} is; see {@link ModelFile.Info}
 */
record Course(
    int format,
    Settings settings,
    String subject,
    Map<String, float[]> start,
    Function<Map<String, float[]>, Lesson> lesson,
    double relief,
    double floor) {
  /** The usual tile of a terrain GAN of format 1. */
  private static final int FORMER_TILE = 64;

  /** A terrain GAN keeps format 1 only if it goes on from a base or a checkpoint that has it. */
  static Course of(List<GeoMap> regions, ModelOptions options, Path checkpoint) {
    Settings settings = options.settings();
    if (options.model() == Model.PIX2PIX) {
      return texture(regions, options);
    }
    if (options.base().filter(base -> base.info().format() == ModelFile.FORMAT).isPresent()) {
      return tiles(regions, options, settings);
    }
    Optional<String> begun = Checkpoint.subjectOf(checkpoint);
    return Stream.of(settings, new Settings(FORMER_TILE, settings.width(), settings.cell()))
        .filter(sizes -> begun.equals(Optional.of(subject(regions, options, sizes))))
        .findFirst()
        .map(sizes -> tiles(regions, options, sizes))
        .orElseGet(() -> canvas(regions, options));
  }

  private static Course texture(List<GeoMap> regions, ModelOptions options) {
    Settings settings = options.settings();
    return new Course(
        ModelFile.FORMAT,
        settings,
        subject(regions, options, settings),
        options.base().map(ModelFile::weights).orElse(Map.of()),
        weights -> new TextureLesson(regions, settings, weights, Dice.of(options.seed()).stream()),
        0,
        0);
  }

  private static Course tiles(List<GeoMap> regions, ModelOptions options, Settings settings) {
    DreamExamples examples = new DreamExamples(regions, options.model(), settings);
    return new Course(
        ModelFile.FORMAT,
        settings,
        subject(regions, options, settings),
        options.base().map(ModelFile::weights).orElse(Map.of()),
        weights ->
            new DreamLesson(
                options.model(),
                settings,
                examples,
                options.instanceNoise(),
                weights,
                Dice.of(options.seed()).stream()),
        examples.relief(),
        examples.floor());
  }

  private static Course canvas(List<GeoMap> regions, ModelOptions options) {
    Model model = options.model();
    Settings settings = options.settings();
    Squares squares = new Squares(regions, model, settings);
    Map<String, float[]> start = new TreeMap<>();
    options.base().ifPresent(base -> start.putAll(GanLesson.inherited(base, model)));
    start.putAll(squares.quantiles());
    return new Course(
        ModelFile.CANVAS_FORMAT,
        settings,
        subject(regions, options, settings) + " format " + ModelFile.CANVAS_FORMAT,
        start,
        weights ->
            new GanLesson(
                model,
                settings,
                squares,
                options.instanceNoise(),
                weights,
                Dice.of(options.seed()).stream()),
        squares.relief(),
        squares.floor());
  }

  private static String subject(List<GeoMap> regions, ModelOptions options, Settings settings) {
    return options.model() + " " + settings + Checkpoint.subject(regions);
  }
}
