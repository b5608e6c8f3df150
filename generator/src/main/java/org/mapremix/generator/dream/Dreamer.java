package org.mapremix.generator.dream;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.Layer;
import org.mapremix.generator.gan.Terrain;
import org.mapremix.generator.gan.TerrainGan;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.style.Styles;
import org.mapremix.generator.texture.Painter;
import org.mapremix.generator.texture.Tone;

/** Invents terrain with a trained GAN. For one thread at a time. */
public final class Dreamer implements AutoCloseable {
  public static final Model DEFAULT = Model.DCGAN;
  public static final List<Model> MODELS = List.of(Model.DCGAN, Model.RGBA, Model.STYLEGAN);

  /** The most pixels on a side of a composition by a model of format 1. */
  public static final int MAX_SIDE = 2048;

  private static final String COLOURING_STYLE = "alpine";

  /** Red, green and blue of the sea, as dark as imagery. */
  private static final double[] SEA = {0.04, 0.13, 0.25};

  private final Model model;
  private final Maker maker;
  private final Supplier<Tone> tone;

  private Dreamer(ModelFile file, double truncation, Supplier<Tone> tone) {
    this.tone = tone;
    model = file.info().model();
    maker =
        file.info().format() == ModelFile.FORMAT
            ? new TileMaker(file, truncation)
            : new CanvasMaker(new TerrainGan(file, truncation), file.info());
  }

  public static Dreamer of(ModelFile file) {
    return of(file, 1, Optional.empty());
  }

  /**
   * @param truncation below 1, dreams are nearer to the most usual one
   * @param style whose tone pix2pix colours a model's heights with, if it makes no colour itself
   */
  public static Dreamer of(ModelFile file, double truncation, Optional<Style> style) {
    style.ifPresent(chosen -> chosen.require(Layer.TEXTURE));
    return new Dreamer(
        file,
        truncation,
        () -> style.orElseGet(() -> Styles.builtIn(COLOURING_STYLE)).info().tone());
  }

  /** The default model's world for a seed, as a sketch. */
  public static Sketch sketch(long seed) {
    return Worlds.of(seed, Optional.empty()).sketch();
  }

  public float[] latent(long seed) {
    return maker.input(Dice.of(seed).fork("dream").stream());
  }

  /** StyleGAN's mixing: the landforms of {@code coarse} in the style of {@code fine}. */
  public float[] mixed(float[] coarse, float[] fine) {
    if (model != Model.STYLEGAN) {
      throw new BadInputException("only stylegan can mix styles, not " + model.tag());
    }
    return maker.mixed(coarse, fine);
  }

  public Dream dream(float[] latent) {
    return compose(latent, 1, 1, Progress.SILENT);
  }

  /** One landscape of several tiles, whose first begins from {@code latent}. */
  public Dream compose(float[] latent, int columns, int rows, Progress progress) {
    int most = maker.mostTiles();
    if (Math.min(columns, rows) < 1 || Math.max(columns, rows) > most) {
      throw new BadInputException(
          "a composition has from 1 to " + most + " tiles a side, not " + columns + "x" + rows);
    }
    Terrain land = maker.make(latent, columns, rows, progress);
    Raster height = land.height();
    List<Raster> colour =
        model.coloured()
            ? land.colour()
            : Painter.builtIn()
                .paint(
                    height, Raster.zeros(height.width(), height.height()), tone.get(), Dice.of(0));
    return new Dream(height, withSea(height, colour));
  }

  @Override
  public void close() {
    maker.close();
  }

  private static List<Raster> withSea(Raster height, List<Raster> colour) {
    return IntStream.range(0, SEA.length)
        .mapToObj(band -> colour.get(band).combine(height, (own, h) -> h == 0 ? SEA[band] : own))
        .toList();
  }
}
