package org.mapremix.generator.dream;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Filters;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.Sketch;
import org.mapremix.generator.Layer;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.nn.Network;
import org.mapremix.generator.scene.Dice;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.style.Styles;
import org.mapremix.generator.texture.Painter;
import org.mapremix.generator.texture.Tone;

/** Invents terrain with a trained GAN. For one thread at a time. */
public final class Dreamer implements AutoCloseable {
  public static final Model DEFAULT = Model.DCGAN;
  public static final List<Model> MODELS = List.of(Model.DCGAN, Model.RGBA, Model.STYLEGAN);

  /** The most pixels on a side of a composition. */
  public static final int MAX_SIDE = 2048;

  private static final String COLOURING_STYLE = "alpine";

  /** Pixels of blur, which take out the faint chequer that the wavelet form leaves in heights. */
  private static final double SOFTENING = 0.65;

  private final ModelFile file;
  private final GanNetworks design;
  private final Network generator;
  private final Supplier<Tone> tone;

  private Dreamer(ModelFile file, double truncation, Supplier<Tone> tone) {
    if (!(truncation >= 0 && truncation <= 2)) {
      throw new BadInputException("the truncation must be from 0 to 2, not " + truncation);
    }
    this.file = file;
    this.tone = tone;
    design = new GanNetworks(file.info().model(), file.info().settings());
    generator = design.generator(1, truncation);
    generator.load(file.weights().get(ModelFile.GENERATOR));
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

  /** The default model's heights for a seed, as a sketch. */
  public static Sketch sketch(long seed) {
    try (Dreamer dreamer = of(ModelFile.builtIn(DEFAULT))) {
      Raster greys = dreamer.dream(dreamer.latent(seed)).greys();
      ByteRaster nothing = ByteRaster.zeros(greys.width(), greys.height());
      return new Sketch(
          Sketch.Kind.HEIGHTS, greys, nothing, nothing, List.of(), List.of(), nothing, nothing);
    }
  }

  public float[] latent(long seed) {
    return design.input(Dice.of(seed).fork("dream").stream());
  }

  /** StyleGAN's mixing: the landforms of {@code coarse} in the style of {@code fine}. */
  public float[] mixed(float[] coarse, float[] fine) {
    if (design.model() != Model.STYLEGAN) {
      throw new BadInputException("only stylegan can mix styles, not " + design.model().tag());
    }
    return Latents.mixed(coarse, fine, 1, design.latents());
  }

  public Dream dream(float[] latent) {
    List<Raster> bands = Wavelet.unpack(generator.forward(latent), 0, design.settings().tile());
    return finish(bands, Units.deviation(bands.get(0)));
  }

  /** One landscape of several tiles, whose first begins from {@code latent}. */
  public Dream compose(float[] latent, int columns, int rows, Progress progress) {
    if (columns == 1 && rows == 1) {
      return dream(latent);
    }
    int most = Mosaic.tilesWithin(MAX_SIDE, design.settings().tile());
    if (Math.min(columns, rows) < 1 || Math.max(columns, rows) > most) {
      throw new BadInputException(
          "a composition has from 1 to " + most + " tiles a side, not " + columns + "x" + rows);
    }
    try (Network critic = design.critic(1, false)) {
      critic.load(file.weights().get(ModelFile.CRITIC));
      Mosaic mosaic =
          new Composer(design, generator, critic).compose(latent, columns, rows, progress);
      return finish(mosaic.blended(), mosaic.deviation());
    }
  }

  @Override
  public void close() {
    generator.close();
  }

  private Dream finish(List<Raster> bands, double deviation) {
    double metres = new Units(file.info().relief()).metres(deviation);
    Raster ground = Filters.blur(bands.get(0), SOFTENING);
    double low = ground.min();
    Raster height = ground.map(value -> file.info().floor() + metres * (value - low));
    return new Dream(
        height,
        design.model().coloured()
            ? bands.stream().skip(1).map(Units::toColour).toList()
            : Painter.builtIn()
                .paint(
                    height, Raster.zeros(height.width(), height.height()), tone.get(), Dice.of(0)));
  }
}
