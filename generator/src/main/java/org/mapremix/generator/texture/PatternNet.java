package org.mapremix.generator.texture;

import java.util.List;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Cover;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.nn.Blueprint;
import org.mapremix.generator.nn.Tiling;
import org.mapremix.generator.scene.Dice;

/**
 * The U-Net that turns cover, roughness, noise and the cell's size into the ground's fine pattern,
 * and its PatchGAN. Both work on blocks of 2 × 2 pixels. The pattern is added to the {@link Logs}
 * of flat colours, so it holds for any of them.
 */
@Internal
public final class PatternNet {
  // The names of the weights in a model's file.
  static final String GENERATOR = "pattern";
  static final String CRITIC = "pattern-critic";

  /** The classes that have a pattern. */
  static final List<Cover> CLASSES =
      List.of(Cover.FOREST, Cover.FARMLAND, Cover.MEADOW, Cover.SCRUB, Cover.ROCK, Cover.SAND);

  // Metres a pixel. Finer and coarser maps get the patterns of these.
  static final double FINEST = 1;
  static final double COARSEST = 32;

  /** Three parts for each pixel of a block are used. Narrower layers can be many times slower. */
  static final int OUTPUTS = 16;

  /** Pixels: a pattern moves with its input only by multiples of this. */
  public static final int ALIGNMENT = 8;

  /** Blocks by which tiles overlap, which is more than the network sees. */
  private static final int HALO = 20;

  // A pattern's parts are brightness, green over red, and green over blue, in these units.
  private static final float LIGHT = 0.15f;
  private static final float HUE = 0.07f;

  /** Pixels by which flat colours are blurred, lest patterns hold the steps between labels. */
  static final double SOFT = 1.2;

  /**
   * The share of such a step that a pattern puts back. Sharper colours under it would get a rim.
   */
  private static final float OWN_EDGE = 0.8f;

  /**
   * Where that blur changes green's logarithm by this, the pattern is halved, so edges stay sharp.
   */
  private static final double CALM = 0.07;

  private PatternNet() {}

  /** The metres a pixel of the pattern for a map with these cells. */
  public static double scale(double cell) {
    return Math.max(FINEST, Math.min(COARSEST, cell));
  }

  static Blueprint generator(int width) {
    Blueprint inner = Blueprint.INPUT.conv(3, 4 * width).relu();
    for (int channels : new int[] {3 * width, 2 * width}) {
      inner =
          Blueprint.INPUT
              .conv(3, channels)
              .relu()
              .residual(Blueprint.INPUT.halved().then(inner).dense(channels).doubled())
              .conv(3, channels)
              .relu();
    }
    Blueprint shortcut = Blueprint.INPUT.dense(2 * width).relu();
    return Blueprint.INPUT.sum(inner, shortcut).conv(3, 2 * width).relu().convFromZero(1, OUTPUTS);
  }

  /** Sees the generator's input, with the pattern in place of the noise. */
  static Blueprint critic(int width) {
    Blueprint score = Blueprint.INPUT.dense(1);
    return Blueprint.INPUT
        .conv(3, 2 * width)
        .leaky()
        .conv(4, 2, 3 * width)
        .leaky()
        .sum(score.halved(), Blueprint.INPUT.conv(4, 2, 4 * width).leaky().then(score));
  }

  /**
   * The ground with its pattern. A model that has none borrows the built-in one.
   *
   * @param left the canvas's first column among all the cells of its size; a multiple of {@link
   *     #ALIGNMENT}, as is {@code top}
   */
  public static Colours paint(Painter painter, Canvas canvas, int left, int top, Dice dice) {
    ModelFile model = patterned(painter);
    PatternInputs inputs = new PatternInputs(canvas, scale(canvas.cell()), left, top, dice);
    Colours flat = canvas.flat();
    List<Raster> sharp = Logs.of(flat);
    List<Raster> soft = sharp.stream().map(band -> Filters.blur(band, SOFT)).toList();
    int[] colours = flat.values().clone();
    new Tiling(
            generator(model.info().settings().width()), PatternInputs.CHANNELS, HALO, ALIGNMENT / 2)
        .run(
            model.weights().get(GENERATOR),
            canvas.width() / 2,
            canvas.height() / 2,
            inputs::describe,
            (x, y, outputs, at) -> {
              double[] logs = new double[3];
              for (int i = 0; i < 4; i++) {
                int pixel = (2 * y + i / 2) * canvas.width() + 2 * x + i % 2;
                Cover cover = Cover.of(canvas.classes().values()[pixel]);
                if (CLASSES.contains(cover)) {
                  double step =
                      Math.abs(soft.get(1).values()[pixel] - sharp.get(1).values()[pixel]);
                  double share = CALM / (CALM + step);
                  double gain =
                      Roughness.gain(
                          Roughness.unlit(canvas.roughness().values()[pixel]),
                          flat.values()[pixel]);
                  for (int band = 0; band < 3; band++) {
                    float own = sharp.get(band).values()[pixel];
                    float edge = OWN_EDGE * (soft.get(band).values()[pixel] - own);
                    logs[band] = own + share * (edge + gain * band(outputs, at + 3 * i, band));
                  }
                  colours[pixel] = Logs.pack(logs[0], logs[1], logs[2]);
                }
              }
            });
    return new Colours(flat.width(), flat.height(), colours);
  }

  /** The usual {@link Roughness} on cells of this size, by {@code Cover} code. */
  public static double[] usualRoughness(Painter painter, double cell) {
    return UsualRoughness.at(patterned(painter).weights().get(UsualRoughness.NAME), scale(cell));
  }

  private static ModelFile patterned(Painter painter) {
    boolean own =
        painter.model().weights().keySet().containsAll(List.of(GENERATOR, UsualRoughness.NAME));
    return (own ? painter : Painter.builtIn()).model();
  }

  /** Writes the three parts of the pattern that adds these logarithms to red, green and blue. */
  static void parts(float red, float green, float blue, float[] parts, int at) {
    parts[at] = (red + green + blue) / 3 / LIGHT;
    parts[at + 1] = (green - red) / HUE;
    parts[at + 2] = (green - blue) / HUE;
  }

  /** A colour with the {@link #parts} of a pattern added so many times. */
  public static int added(int colour, float[] parts, int at, double times) {
    return Logs.pack(
        Logs.of(colour, 0) + times * band(parts, at, 0),
        Logs.of(colour, 1) + times * band(parts, at, 1),
        Logs.of(colour, 2) + times * band(parts, at, 2));
  }

  /** The reverse of {@link #parts}. */
  private static float band(float[] parts, int at, int band) {
    float green = LIGHT * parts[at] + HUE * (parts[at + 1] + parts[at + 2]) / 3;
    return band == 1 ? green : green - HUE * parts[at + 1 + band / 2];
  }
}
