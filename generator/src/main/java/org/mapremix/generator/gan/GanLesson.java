package org.mapremix.generator.gan;

import java.awt.image.BufferedImage;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.model.ContactSheet;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.model.ModelLesson;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.nn.Learner;
import org.mapremix.generator.nn.Lesson;
import org.mapremix.generator.nn.Network;

/**
 * Trains a terrain GAN against a critic of heights at three scales, and one of colour. Its loss is
 * the mean of theirs, which is 0.25 when they cannot tell.
 */
@Internal
public final class GanLesson implements ModelLesson {
  /** Squares in a step. */
  private static final int BATCH = 2;

  private static final String COLOUR_CRITIC = "colour-critic";
  private static final int HELD_OUT_BATCHES = 6;
  private static final int ROWS_SHOWN = 2;
  private static final int SHOWN_ACROSS = 4;

  private static final double MAKER_RATE = 1.3e-3;
  private static final double CRITIC_RATE = 1.5e-3;
  private static final double MOMENTUM = 0.7;

  // From random weights: how much of a real square the noise carries at first, and the share of the
  // lesson over which that fades.
  private static final double CARRIED = 0.9;
  private static final double WEANING = 0.03;

  // Shares of a square's side that are shown at the finest scale, and to the critic of colour.
  private static final double NEAR_WINDOW = 0.625;
  private static final double COLOUR_WINDOW = 0.75;

  private final Design design;
  private final int tile;
  private final Squares squares;
  private final double instanceNoise;
  private final boolean untaught;
  private final Learner maker;
  private final Map<String, Critic> critics = new TreeMap<>();

  /**
   * Starts from the networks among {@code start}, and from random weights for the others.
   *
   * @param instanceNoise deviation of the noise on what the critics see; it fades to 0 halfway
   */
  public GanLesson(
      Model model,
      Settings settings,
      Squares squares,
      double instanceNoise,
      Map<String, float[]> start,
      SplittableRandom random) {
    design = new Design(model, settings);
    tile = settings.tile();
    this.squares = squares;
    this.instanceNoise = instanceNoise;
    Network generator = design.generator(BATCH, tile, tile, 1);
    untaught = !start.containsKey(ModelFile.GENERATOR);
    maker =
        Learner.withMuon(
            generator,
            untaught ? generator.initialWeights(random) : start.get(ModelFile.GENERATOR),
            MOMENTUM);
    List<Lens> scales =
        List.of(
            new Lens(false, 1, NEAR_WINDOW * tile),
            new Lens(false, 2, tile),
            new Lens(false, 4, tile));
    critics.put(
        ModelFile.CRITIC, new Critic(design, BATCH, scales, start.get(ModelFile.CRITIC), random));
    if (model.coloured()) {
      List<Lens> colour = List.of(new Lens(true, Tints.SHRINKING, COLOUR_WINDOW * tile));
      critics.put(
          COLOUR_CRITIC, new Critic(design, BATCH, colour, start.get(COLOUR_CRITIC), random));
    }
  }

  /** Whether training can go on from a model of format 2, which may be of another kind. */
  public static boolean fits(ModelFile.Info base, Model model, Settings settings) {
    return base.model() != Model.PIX2PIX
        && base.settings().width() == settings.width()
        && new Design(base.model(), base.settings()).levels()
            == new Design(model, settings).levels();
  }

  /** The networks of a base that suit {@code model}. StyleGAN's generator is unlike the others'. */
  public static Map<String, float[]> inherited(ModelFile base, Model model) {
    Map<String, float[]> networks = new TreeMap<>(base.weights());
    if ((base.info().model() == Model.STYLEGAN) != (model == Model.STYLEGAN)) {
      networks.remove(ModelFile.GENERATOR);
    }
    if (!model.coloured()) {
      networks.remove(COLOUR_CRITIC);
    }
    return networks;
  }

  @Override
  public double step(double done, SplittableRandom random) {
    double carried = untaught ? CARRIED * Math.max(0, 1 - done / WEANING) : 0;
    double noise = instanceNoise * Math.max(0, 1 - 2 * done);
    List<Square> batch = squares.batch(BATCH, false, random);
    List<Square> made = make(batch, carried, random);
    List<List<Raster>> atMade =
        made.stream()
            .map(square -> square.bands().stream().map(band -> Raster.zeros(tile, tile)).toList())
            .toList();
    List<Square> seenReal = noisy(batch, noise, random);
    List<Square> seenMade = noisy(made, noise, random);
    double loss = 0;
    for (Critic critic : critics.values()) {
      loss +=
          critic.contest(
              seenReal, seenMade, carried, Lesson.rate(CRITIC_RATE, done), atMade, random);
    }
    float[] gradient = new float[maker.network().output().length()];
    for (int i = 0; i < BATCH; i++) {
      List<Raster> atBands = new ArrayList<>(atMade.get(i));
      Raster height = made.get(i).bands().get(0);
      if (batch.get(i).sea() > 0) {
        atBands.replaceAll(band -> band.combine(height, (g, h) -> h > 0 ? g : 0));
      }
      // The sea's level follows the ground, so raising all of it changes nothing.
      double mean = atBands.get(0).mean();
      atBands.set(0, atBands.get(0).map(g -> g - mean));
      Bands.back(atBands, i, gradient);
    }
    maker.step(maker.network().backward(gradient), Lesson.rate(MAKER_RATE, done));
    return loss / critics.size();
  }

  @Override
  public double heldOutLoss() {
    return maker.heldOutLoss(
        HELD_OUT_BATCHES,
        random -> {
          List<Square> batch = squares.batch(BATCH, true, random);
          List<Square> made = make(batch, 0, random);
          return critics.values().stream()
                  .mapToDouble(critic -> critic.judge(batch, made, random))
                  .sum()
              / critics.size();
        });
  }

  @Override
  public Map<String, Learner> learners() {
    Map<String, Learner> learners = new TreeMap<>(Map.of(ModelFile.GENERATOR, maker));
    critics.forEach((name, critic) -> learners.put(name, critic.learner()));
    return learners;
  }

  @Override
  public void close() {
    ModelLesson.super.close();
    critics.values().forEach(Critic::close);
  }

  /** Under each real square is one made from its latent. */
  @Override
  public BufferedImage samples() {
    ContactSheet sheet = new ContactSheet();
    SplittableRandom random = new SplittableRandom(1);
    maker.withAveragedWeights(
        () -> {
          for (int row = 0; row < ROWS_SHOWN; row++) {
            List<Square> real = squares.batch(SHOWN_ACROSS, false, random);
            real.forEach(square -> sheet.add("real", lit(square.bands())));
            for (int first = 0; first < SHOWN_ACROSS; first += BATCH) {
              make(real.subList(first, first + BATCH), 0, random)
                  .forEach(square -> sheet.add("made", lit(square.bands())));
            }
          }
          return 0;
        });
    return sheet.draw(SHOWN_ACROSS);
  }

  private static Colours lit(List<Raster> bands) {
    Raster height = bands.get(0);
    return ContactSheet.lit(
        height,
        bands.size() > 1
            ? bands.stream().skip(1).map(Tints::asJudged).map(Colouring::toLevels).toList()
            : ContactSheet.greys(height));
  }

  /** For each real square, land of its kind with as much sea. */
  private List<Square> make(List<Square> batch, double carried, SplittableRandom random) {
    FloatBuffer inputs = FloatBuffer.allocate(maker.network().input().length());
    batch.forEach(
        square ->
            design.put(new Carrier(square, design.levels(), carried, random), tile, tile, inputs));
    float[] output = maker.network().forward(inputs.array());
    List<Square> made = new ArrayList<>();
    for (Square square : batch) {
      List<Raster> bands =
          new ArrayList<>(Bands.of(output, made.size(), tile, tile, square.bands().size()));
      bands.set(0, Flood.over(bands.get(0), square.sea()));
      made.add(square.with(Flood.colourless(bands)));
    }
    return made;
  }

  private static List<Square> noisy(List<Square> batch, double deviation, SplittableRandom random) {
    if (deviation == 0) {
      return batch;
    }
    List<Square> noisy = new ArrayList<>();
    for (Square square : batch) {
      List<Raster> copies = square.bands().stream().map(Raster::copy).toList();
      for (Raster band : copies) {
        for (int i = 0; i < band.values().length; i++) {
          band.values()[i] += (float) (deviation * random.nextGaussian());
        }
      }
      noisy.add(square.with(copies));
    }
    return noisy;
  }
}
