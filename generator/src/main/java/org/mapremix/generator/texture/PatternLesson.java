package org.mapremix.generator.texture;

import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.model.ContactSheet;
import org.mapremix.generator.model.ModelLesson;
import org.mapremix.generator.model.Settings;
import org.mapremix.generator.nn.Adversary;
import org.mapremix.generator.nn.Blueprint;
import org.mapremix.generator.nn.Learner;
import org.mapremix.generator.nn.Lesson;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.nn.Shape;
import org.mapremix.generator.scene.Dice;

/**
 * Trains {@link PatternNet} on imagery: against a critic, with a {@link PatchLoss}, which is the
 * one reported, with a {@link SunLoss}, and with an L1 loss where the ground has relief. A strip in
 * the east of each region is held out.
 */
final class PatternLesson implements ModelLesson {
  private static final int BATCH = 6;
  private static final double RATE = 2e-3;
  private static final double CRITIC_RATE = 1.5e-3;
  private static final double TABLE_RATE = 5e-3;
  private static final double MOMENTUM = 0.6;
  private static final double SPECTRAL_LIMIT = 2.5;

  // The lengths of the gradients of the patch loss and, at most, of L1, over that of the critic's.
  private static final double PATCH_WEIGHT = 0.5;
  private static final double L1_WEIGHT = 0.5;

  /** Of each image's {@link SunLoss}, where the critic's gradient has a length of 1 in a batch. */
  private static final double SUN_WEIGHT = 0.2;

  /** The share of each region's width, from the west, that is learned from. */
  private static final double TRAINING_SHARE = 0.85;

  // The batches that the held-out loss is taken on, and those of them on a sheet of samples.
  private static final int HELD_BATCHES = 8;
  private static final int SHOWN_BATCHES = 2;

  private final int side;
  private final int[] places;
  private final Album learned;
  private final Album heldOut;
  private final Learner maker;
  private final Adversary critic;
  private final Learner table;

  /** Squares, what the generator read of them, and the patterns that it made. */
  private record Batch(
      List<Album.Draw> draws, List<PatternInputs> read, float[] inputs, List<float[]> made) {
    Photo.Square square(int image) {
      return draws.get(image).square();
    }
  }

  /** Starts from the networks among {@code start}, or from random weights. */
  PatternLesson(
      List<GeoMap> regions,
      Settings settings,
      Map<String, float[]> start,
      SplittableRandom random) {
    side = settings.tile();
    places = places(side);
    List<Photo> eastern = new ArrayList<>();
    List<Photo> photos = new ArrayList<>();
    for (GeoMap region : regions.stream().filter(Photo::isFine).toList()) {
      for (Photo photo : Photo.of(region)) {
        int split = (int) (TRAINING_SHARE * photo.width());
        photos.add(photo.columns(0, split));
        if (eastern.isEmpty() || photo.width() - split >= side) {
          eastern.add(photo.columns(split, photo.width()));
        }
      }
    }
    // A network that knows nothing must be told what to do at the scales that the photos lack.
    boolean fresh = !start.containsKey(PatternNet.GENERATOR);
    learned = new Album(photos, fresh);
    if (learned.isEmpty()) {
      throw new BadInputException(
          "nothing to learn from: the imagery shows hardly any land but water, shadow and towns");
    }
    Album east = new Album(eastern, false);
    heldOut = east.isEmpty() ? learned : east;
    Shape shape = new Shape(BATCH, side / 2, side / 2, PatternInputs.CHANNELS);
    maker =
        learner(
            PatternNet.generator(settings.width()), shape, start.get(PatternNet.GENERATOR), random);
    critic =
        new Adversary(
            learner(
                PatternNet.critic(settings.width()), shape, start.get(PatternNet.CRITIC), random),
            SPECTRAL_LIMIT);
    table = UsualRoughness.learner(BATCH, start.get(UsualRoughness.NAME));
  }

  /** Null weights start at random. */
  private static Learner learner(
      Blueprint layers, Shape shape, float[] weights, SplittableRandom random) {
    Network network = new Network(layers, shape);
    return Learner.withMuon(
        network, weights == null ? network.initialWeights(random) : weights, MOMENTUM);
  }

  @Override
  public double step(double done, SplittableRandom random) {
    Batch batch = batch(learned, random);
    float[] adversarial =
        critic
            .contest(
                shown(batch, batch.draws.stream().map(draw -> draw.square().pattern()).toList()),
                shown(batch, batch.made),
                1,
                Lesson.rate(CRITIC_RATE, done))
            .gradient();
    int length = 3 * side * side;
    float[] fromCritic = new float[BATCH * length];
    float[] fromPatches = new float[BATCH * length];
    double loss = 0;
    for (int image = 0; image < BATCH; image++) {
      float[] own = new float[length];
      loss += PatchLoss.add(batch.square(image), batch.made.get(image), own, random);
      System.arraycopy(own, 0, fromPatches, image * length, length);
      for (int i = 0; i < length; i++) {
        fromCritic[image * length + i] = adversarial[index(image, i, PatternInputs.CHANNELS)];
      }
    }
    double criticGain = 1 / norm(fromCritic);
    double patchGain = PATCH_WEIGHT / norm(fromPatches);
    double l1Gain = L1_WEIGHT / Math.sqrt(fromCritic.length);
    float[] gradient = new float[maker.network().output().length()];
    for (int image = 0; image < BATCH; image++) {
      Photo.Square square = batch.square(image);
      float[] made = batch.made.get(image);
      float[] fromSun = SunLoss.gradient(made, side);
      for (int i = 0; i < length; i++) {
        if (isLabelled(square, i)) {
          double relief = batch.read.get(image).reliefShare(i / 3 % side / 2, i / 3 / side / 2);
          gradient[index(image, i, PatternNet.OUTPUTS)] =
              (float)
                  (criticGain * fromCritic[image * length + i]
                      + patchGain * fromPatches[image * length + i]
                      + SUN_WEIGHT * fromSun[i]
                      + l1Gain * relief * Math.signum(made[i] - square.pattern()[i]));
        }
      }
    }
    maker.step(maker.network().backward(gradient), Lesson.rate(RATE, done));
    UsualRoughness.step(table, batch.draws, Lesson.rate(TABLE_RATE, done));
    return loss / BATCH;
  }

  @Override
  public double heldOutLoss() {
    return maker.heldOutLoss(HELD_BATCHES, random -> loss(random, made -> made));
  }

  @Override
  public Map<String, Double> figures() {
    return Map.of(
        "patch distance",
        heldOutLoss(),
        "patch distance of flat colours",
        maker.heldOutLoss(HELD_BATCHES, random -> loss(random, made -> new float[made.length])));
  }

  @Override
  public Map<String, Learner> learners() {
    return Map.of(
        PatternNet.GENERATOR,
        maker,
        PatternNet.CRITIC,
        critic.learner(),
        UsualRoughness.NAME,
        table);
  }

  /** Held-out squares: each real one above the one that was made from its labels. */
  @Override
  public BufferedImage samples() {
    ContactSheet sheet = new ContactSheet();
    maker.heldOutLoss(
        SHOWN_BATCHES,
        random -> {
          Batch batch = batch(heldOut, random);
          for (Album.Draw draw : batch.draws) {
            Photo.Square square = draw.square();
            Canvas canvas = square.canvas();
            String caption = String.format(Locale.ROOT, "real, %.0f m a pixel", canvas.cell());
            sheet.add(caption, picture(canvas, square.pattern()));
          }
          for (int image = 0; image < BATCH; image++) {
            sheet.add("made", picture(batch.square(image).canvas(), batch.made.get(image)));
          }
          return 0;
        });
    return sheet.draw(BATCH);
  }

  private double loss(SplittableRandom random, UnaryOperator<float[]> change) {
    Batch batch = batch(heldOut, random);
    double loss = 0;
    for (int image = 0; image < BATCH; image++) {
      float[] made = change.apply(batch.made.get(image));
      loss += PatchLoss.add(batch.square(image), made, new float[made.length], random);
    }
    return loss / BATCH;
  }

  private Batch batch(Album album, SplittableRandom random) {
    List<Album.Draw> draws = new ArrayList<>();
    List<PatternInputs> read = new ArrayList<>();
    float[] inputs = new float[maker.network().input().length()];
    int blocks = side * side / 4;
    int first = random.nextInt(1 << 20) * BATCH;
    for (int image = 0; image < BATCH; image++) {
      Album.Draw draw = album.draw(first + image, side, random);
      PatternInputs own =
          new PatternInputs(draw.square().canvas(), draw.scale(), 0, 0, Dice.of(random.nextLong()));
      for (int block = 0; block < blocks; block++) {
        int at = (image * blocks + block) * PatternInputs.CHANNELS;
        own.describe(block % (side / 2), block / (side / 2), inputs, at);
      }
      draws.add(draw);
      read.add(own);
    }
    float[] outputs = maker.network().forward(inputs);
    List<float[]> made = new ArrayList<>();
    for (int image = 0; image < BATCH; image++) {
      float[] pattern = new float[3 * side * side];
      for (int i = 0; i < pattern.length; i++) {
        pattern[i] =
            isLabelled(draws.get(image).square(), i)
                ? outputs[index(image, i, PatternNet.OUTPUTS)]
                : 0;
      }
      made.add(pattern);
    }
    return new Batch(draws, read, inputs, made);
  }

  private float[] shown(Batch batch, List<float[]> patterns) {
    float[] shown = batch.inputs.clone();
    for (int at = 0; at < shown.length; at += PatternInputs.CHANNELS) {
      Arrays.fill(shown, at, at + PatternInputs.HIDDEN, 0);
    }
    for (int image = 0; image < BATCH; image++) {
      float[] pattern = patterns.get(image);
      for (int i = 0; i < pattern.length; i++) {
        shown[index(image, i, PatternInputs.CHANNELS)] = pattern[i];
      }
    }
    return shown;
  }

  /** Where a value of an image's pattern lies in a batch of blocks with so many channels. */
  private int index(int image, int value, int channels) {
    int place = places[value];
    return (image * side * side / 4 + place / PatternNet.OUTPUTS) * channels
        + place % PatternNet.OUTPUTS;
  }

  /** The index of each value of a pattern among the generator's outputs. */
  private static int[] places(int side) {
    int[] places = new int[3 * side * side];
    Arrays.setAll(
        places,
        value -> {
          int x = value / 3 % side;
          int y = value / 3 / side;
          return (y / 2 * side / 2 + x / 2) * PatternNet.OUTPUTS
              + 3 * (y % 2 * 2 + x % 2)
              + value % 3;
        });
    return places;
  }

  private static boolean isLabelled(Photo.Square square, int value) {
    return square.canvas().classes().values()[value / 3] != Cover.NONE.code();
  }

  private static double norm(float[] values) {
    double squares = 1e-30;
    for (float value : values) {
      squares += value * value;
    }
    return Math.sqrt(squares);
  }

  private Colours picture(Canvas canvas, float[] pattern) {
    return ContactSheet.enlarged(
        Colours.of(
            side,
            side,
            (x, y) -> {
              int flat = canvas.flat().get(x, y);
              double gain = Roughness.gain(canvas.roughness().get(x, y), flat);
              return PatternNet.added(flat, pattern, 3 * (y * side + x), gain);
            }));
  }
}
