package org.mapremix.generator.dream;

import java.awt.image.BufferedImage;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.gan.Colouring;
import org.mapremix.generator.model.ContactSheet;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.model.ModelLesson;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.nn.Adversary;
import org.mapremix.generator.nn.Learner;
import org.mapremix.generator.nn.Lesson;

/** Trains a terrain GAN. Its loss is the height critic's, which is 0.25 when that cannot tell. */
public final class DreamLesson implements ModelLesson {
  private static final String COLOUR_CRITIC = "colour-critic";

  // Squares in a step, batches over which the held-out loss is averaged, and batches from which the
  // encoder learns how much squares vary.
  private static final int BATCH = 8;
  private static final int HELD_OUT_BATCHES = 4;
  private static final int ENCODER_BATCHES = 8;

  // Peak learning rates: of the generator, of the critics, and of the generator while it warms up.
  private static final double MAKER_RATE = 6e-4;
  private static final double CRITIC_RATE = 1e-3;
  private static final double WARM_UP_RATE = 2e-3;

  // Limits on the critics' spectral norms. Valleys take a more sensitive critic to see than colour
  // does.
  private static final double HEIGHT_LIMIT = 2;
  private static final double COLOUR_LIMIT = 1.3;

  /** The share of StyleGAN's training inputs that mix two latents. */
  private static final double MIXED_SHARE = 0.5;

  /** The weight of the penalty on chequer patterns, beside the critics' losses. */
  private static final double CHEQUER_WEIGHT = 1.5;

  /** Share of a lesson in which the generator only learns to undo the {@link Encoder}. */
  private static final double WARM_UP = 0.03;

  private final GanNetworks design;
  private final DreamExamples examples;
  private final double instanceNoise;
  private final Learner maker;
  private final Optional<Encoder> encoder;
  private final Adversary ofHeights;
  private final Optional<Adversary> ofAll;

  /**
   * Starts from the networks among {@code start}, or from random weights.
   *
   * @param instanceNoise deviation of the noise on what the critics see; it fades to 0 halfway
   */
  public DreamLesson(
      Model model,
      Settings settings,
      DreamExamples examples,
      double instanceNoise,
      Map<String, float[]> start,
      SplittableRandom random) {
    design = new GanNetworks(model, settings);
    this.examples = examples;
    this.instanceNoise = instanceNoise;
    encoder =
        start.isEmpty()
            ? Optional.of(
                new Encoder(design, examples.batch(ENCODER_BATCHES * BATCH, false, random)))
            : Optional.empty();
    maker = Adversary.learner(design.generator(BATCH, 1), start.get(ModelFile.GENERATOR), random);
    ofHeights =
        new Adversary(
            design.critic(BATCH, false), start.get(ModelFile.CRITIC), HEIGHT_LIMIT, random);
    ofAll =
        Optional.of(model)
            .filter(Model::coloured)
            .map(
                unused ->
                    new Adversary(
                        design.critic(BATCH, true),
                        start.get(COLOUR_CRITIC),
                        COLOUR_LIMIT,
                        random));
  }

  @Override
  public double step(double done, SplittableRandom random) {
    if (encoder.isPresent() && done < WARM_UP) {
      return rebuild(encoder.get(), Lesson.rate(WARM_UP_RATE, done / WARM_UP), random);
    }
    double noise = instanceNoise * Math.max(0, 1 - 2 * done);
    float[] real = noisy(examples.batch(BATCH, false, random), noise, random);
    float[] made = noisy(make(random, MIXED_SHARE), noise, random);
    double rate = Lesson.rate(CRITIC_RATE, done);
    CriticView forms = new CriticView(made, design.side());
    Adversary.Outcome outcome = ofHeights.contest(view(real), forms.view(), 1, rate);
    float[] gradient = forms.back(outcome.gradient());
    if (ofAll.isPresent()) {
      gradient = Latents.sum(1, gradient, 1, ofAll.get().contest(real, made, 1, rate).gradient());
    }
    Wavelet.addChequerPenalty(made, design.side(), CHEQUER_WEIGHT, gradient);
    maker.step(maker.network().backward(gradient), Lesson.rate(MAKER_RATE, done));
    return outcome.loss();
  }

  @Override
  public double heldOutLoss() {
    SplittableRandom random = new SplittableRandom(0);
    double sum = 0;
    for (int i = 0; i < HELD_OUT_BATCHES; i++) {
      sum += ofHeights.judge(view(examples.batch(BATCH, true, random)), view(make(random, 0)));
    }
    return sum / HELD_OUT_BATCHES;
  }

  @Override
  public Map<String, Learner> learners() {
    Map<String, Learner> learners =
        new TreeMap<>(Map.of(ModelFile.GENERATOR, maker, ModelFile.CRITIC, ofHeights.learner()));
    ofAll.ifPresent(critic -> learners.put(COLOUR_CRITIC, critic.learner()));
    return learners;
  }

  @Override
  public BufferedImage samples() {
    ContactSheet sheet = new ContactSheet();
    show(sheet, "real", examples.batch(BATCH, false, new SplittableRandom(1)));
    maker.withAveragedWeights(
        () -> {
          show(sheet, "made", make(new SplittableRandom(1), 0));
          return 0;
        });
    return sheet.draw(BATCH);
  }

  /** One step by the L1 loss, which it returns. */
  private double rebuild(Encoder code, double rate, SplittableRandom random) {
    float[] real = examples.batch(BATCH, false, random);
    FloatBuffer inputs = FloatBuffer.allocate(BATCH * design.inputLength());
    for (int i = 0; i < BATCH; i++) {
      inputs.put(code.encode(real, i, random));
    }
    float[] gradient = maker.network().forward(inputs.array());
    double loss = 0;
    for (int i = 0; i < real.length; i++) {
      // Height counts for as much as the three colours together.
      float weight = Wavelet.isHeight(i) ? 3 : design.model().coloured() ? 1 : 0;
      float error = gradient[i] - real[i];
      loss += weight * Math.abs(error) / real.length;
      gradient[i] = weight * Math.signum(error) / real.length;
    }
    maker.step(maker.network().backward(gradient), rate);
    return loss;
  }

  private float[] view(float[] packed) {
    return new CriticView(packed, design.side()).view();
  }

  private void show(ContactSheet sheet, String caption, float[] packed) {
    int tile = design.settings().tile();
    for (int at = 0; at < packed.length; at += tile * tile * Wavelet.BANDS) {
      List<Raster> bands = Wavelet.unpack(packed, at, tile);
      Raster height = bands.get(0);
      sheet.add(
          caption,
          ContactSheet.lit(
              height,
              design.model().coloured()
                  ? bands.stream().skip(1).map(Colouring::toLevels).toList()
                  : ContactSheet.greys(height)));
    }
  }

  /** Mixing two latents in some inputs keeps StyleGAN's levels independent of each other. */
  private float[] make(SplittableRandom random, double mixedShare) {
    FloatBuffer inputs = FloatBuffer.allocate(BATCH * design.inputLength());
    for (int i = 0; i < BATCH; i++) {
      float[] input = design.input(random);
      boolean mixed = design.latents() > 1 && random.nextDouble() < mixedShare;
      inputs.put(
          mixed
              ? Latents.mixed(
                  input,
                  design.input(random),
                  random.nextInt(1, design.latents()),
                  design.latents())
              : input);
    }
    return maker.network().forward(inputs.array());
  }

  private static float[] noisy(float[] values, double deviation, SplittableRandom random) {
    for (int i = 0; deviation > 0 && i < values.length; i++) {
      values[i] += (float) (deviation * random.nextGaussian());
    }
    return values;
  }
}
