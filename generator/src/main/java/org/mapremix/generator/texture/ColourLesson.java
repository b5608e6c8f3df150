package org.mapremix.generator.texture;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.evaluation.Similarity;
import org.mapremix.generator.model.ContactSheet;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.model.ModelLesson;
import org.mapremix.generator.model.Scene;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.nn.Adversary;
import org.mapremix.generator.nn.Learner;
import org.mapremix.generator.nn.Lesson;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.Shape;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.scene.View;

/**
 * Trains {@link Pix2Pix} with an L1 loss, which is the one reported, plus a least-squares
 * adversarial one.
 */
final class ColourLesson implements ModelLesson {
  // Squares in a step, and the peak learning rate.
  private static final int BATCH = 6;
  private static final double RATE = 1e-3;

  /** The weight of the critic's loss beside L1, which alone gives blurred colour. */
  private static final double ADVERSARIAL_WEIGHT = 0.1;

  private static final double SPECTRAL_LIMIT = 1.5;

  /** Share of a lesson from random weights that uses the L1 loss alone. */
  private static final double WARM_UP = 0.6;

  /** Colours and tone are tinted together by up to this much, so that the tone must be heeded. */
  private static final double TINT = 0.15;

  // The most regions on a sheet of samples, and the pixels a side that are shown of each.
  private static final int SAMPLES = 6;
  private static final int SAMPLE_SIDE = 64;

  private static final int COLOUR_AT = Pix2Pix.CHANNELS - 3;

  /** The pixels a side of a region whose held-out fifth just holds one window of SSIM. */
  private static final int LEAST_SIDE = 55;

  /** A region's turns go with this power of its number of squares. */
  private static final double SIZE_POWER = 0.2;

  private final Settings settings;
  private final List<TextureRegion> pictured;
  private final List<TextureRegion> lots = new ArrayList<>();
  private final boolean fresh;
  private final Learner maker;
  private final Adversary critic;

  /** Starts from the networks among {@code start}, or from random weights. */
  ColourLesson(
      List<TextureRegion> pictured,
      Settings settings,
      Map<String, float[]> start,
      SplittableRandom random) {
    this.settings = settings;
    this.pictured = pictured;
    // Large regions get more turns than small ones, but far fewer than their area would give.
    pictured.forEach(
        region ->
            lots.addAll(
                Collections.nCopies(
                    (int) Math.ceil(Math.pow(region.corners().length, SIZE_POWER)), region)));
    fresh = !start.containsKey(ModelFile.GENERATOR);
    Map<String, Learner> learners = learners(settings, start, random);
    maker = learners.get(ModelFile.GENERATOR);
    critic = new Adversary(learners.get(ModelFile.CRITIC), SPECTRAL_LIMIT);
  }

  static BadInputException tooSmall(Settings settings) {
    return new BadInputException(
        "too small to learn from: pix2pix needs a region with "
            + Math.max(LEAST_SIDE, settings.tile() * 5 / 4 + 1)
            + " pixels of imagery a side, on land, at the --cell or coarser; lower --tile or --cell");
  }

  @Override
  public double step(double done, SplittableRandom random) {
    double rate = Lesson.rate(RATE, done);
    float[] inputs = new float[maker.network().input().length()];
    float[] real = new float[maker.network().output().length()];
    for (int image = 0; image < BATCH; image++) {
      load(image, inputs, real, random);
    }
    float[] made = maker.network().forward(inputs);
    int pixels = made.length / Pix2Pix.OUTPUTS;
    float[] adversarial =
        fresh && done < WARM_UP
            ? new float[inputs.length]
            : critic
                .contest(shown(inputs, real), shown(inputs, made), ADVERSARIAL_WEIGHT, rate)
                .gradient();
    float[] gradient = new float[made.length];
    double error = 0;
    for (int pixel = 0; pixel < pixels; pixel++) {
      for (int band = 0; band < 3; band++) {
        int at = pixel * Pix2Pix.OUTPUTS + band;
        error += Math.abs(made[at] - real[at]);
        gradient[at] =
            Math.signum(made[at] - real[at]) / (3 * pixels)
                + adversarial[pixel * Pix2Pix.CHANNELS + COLOUR_AT + band];
      }
    }
    maker.step(maker.network().backward(gradient), rate);
    return error / (3 * pixels);
  }

  @Override
  public double heldOutLoss() {
    return score(
        region -> painted(region, true),
        (made, real) ->
            IntStream.range(0, 3)
                    .mapToDouble(
                        band ->
                            made.get(band)
                                .combine(real.get(band), (a, b) -> Math.abs(Pix2Pix.output(a, b)))
                                .mean())
                    .sum()
                / 3);
  }

  /**
   * Means over the regions, against a table of colour by height fitted to each one's training part.
   */
  @Override
  public Map<String, Double> figures() {
    ToDoubleBiFunction<List<Raster>, List<Raster>> ssim =
        (made, real) -> Similarity.ssim(colours(made), colours(real));
    return Map.of(
        "SSIM", score(region -> painted(region, true), ssim),
        "SSIM with the sun off", score(region -> painted(region, false), ssim),
        "SSIM of colour by height", score(TextureRegion::byHeight, ssim));
  }

  @Override
  public Map<String, Learner> learners() {
    return Map.of(ModelFile.GENERATOR, maker, ModelFile.CRITIC, critic.learner());
  }

  static Map<String, Learner> learners(
      Settings settings, Map<String, float[]> start, SplittableRandom random) {
    Shape shape = new Shape(BATCH, settings.tile(), settings.tile(), Pix2Pix.CHANNELS);
    return Map.of(
        ModelFile.GENERATOR,
        Adversary.learner(
            new Network(Pix2Pix.generator(settings.width()), shape),
            start.get(ModelFile.GENERATOR),
            random),
        ModelFile.CRITIC,
        Adversary.learner(
            new Network(Pix2Pix.critic(settings.width()), shape),
            start.get(ModelFile.CRITIC),
            random));
  }

  @Override
  public BufferedImage samples() {
    List<TextureRegion> shown = pictured.stream().limit(SAMPLES).toList();
    ContactSheet sheet = new ContactSheet();
    shown.forEach(region -> sheet.add("real", corner(region.scene().colour())));
    shown.forEach(region -> sheet.add("made", corner(painted(region, true))));
    shown.forEach(region -> sheet.add("made, sun off", corner(painted(region, false))));
    return sheet.draw(shown.size());
  }

  private double score(
      Function<TextureRegion, List<Raster>> picture,
      ToDoubleBiFunction<List<Raster>, List<Raster>> measure) {
    return pictured.stream()
        .filter(TextureRegion::testable)
        .mapToDouble(
            region ->
                measure.applyAsDouble(
                    region.heldOut(picture.apply(region)), region.heldOut(region.scene().colour())))
        .average()
        .orElseThrow();
  }

  private List<Raster> painted(TextureRegion region, boolean sunny) {
    Raster light = region.scene().light().map(gain -> sunny ? gain : 0);
    return Painter.paint(
        maker.averagedWeights(),
        settings.width(),
        region.relief(),
        light,
        region.tone(),
        Dice.of(0));
  }

  private void load(int image, float[] inputs, float[] real, SplittableRandom random) {
    TextureRegion region = lots.get(random.nextInt(lots.size()));
    Scene scene = region.scene();
    int side = settings.tile();
    int width = scene.height().width();
    int corner = region.corners()[random.nextInt(region.corners().length)];
    View square =
        View.turned(corner % width, corner / width, side, width, random.nextInt(View.TURNS));
    double brightness = 1 + random.nextDouble(-TINT, TINT);
    double[] tint =
        random.doubles(3, 1 - TINT / 2, 1 + TINT / 2).map(gain -> gain * brightness).toArray();
    float[] code = Pix2Pix.code(region.tone(), tint);
    for (int i = 0; i < side * side; i++) {
      int cell = square.index(i % side, i / side);
      int pixel = image * side * side + i;
      Pix2Pix.describe(
          region.relief(),
          cell,
          scene.light().values()[cell],
          code,
          random.nextDouble(),
          inputs,
          pixel * Pix2Pix.CHANNELS);
      for (int band = 0; band < 3; band++) {
        real[pixel * Pix2Pix.OUTPUTS + band] =
            Pix2Pix.output(
                tint[band] * scene.colour().get(band).values()[cell],
                tint[band] * region.tone().low().get(band));
      }
    }
  }

  private static float[] shown(float[] inputs, float[] colour) {
    float[] shown = inputs.clone();
    for (int pixel = 0; pixel < inputs.length / Pix2Pix.CHANNELS; pixel++) {
      System.arraycopy(
          colour, pixel * Pix2Pix.OUTPUTS, shown, pixel * Pix2Pix.CHANNELS + COLOUR_AT, 3);
    }
    return shown;
  }

  /** The south-east corner, which is partly held out. */
  private static Colours corner(List<Raster> bands) {
    return ContactSheet.flat(
        bands.stream()
            .map(
                band ->
                    band.window(
                        band.width() - SAMPLE_SIDE,
                        band.height() - SAMPLE_SIDE,
                        SAMPLE_SIDE,
                        SAMPLE_SIDE))
            .toList());
  }

  private static Colours colours(List<Raster> bands) {
    return Colours.of(bands.stream().map(band -> band.map(level -> 255 * level)).toList());
  }
}
