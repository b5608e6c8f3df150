package org.mapremix.generator.texture;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.scene.Dice;

/** Colours terrain with a trained pix2pix, at any size and without seams. */
public record Painter(ModelFile model) {

  public Painter {
    if (model.info().model() != Model.PIX2PIX) {
      throw new BadInputException(
          "textures need a pix2pix model, not " + model.info().model().tag());
    }
  }

  public static Painter builtIn() {
    return new Painter(ModelFile.builtIn(Model.PIX2PIX));
  }

  /** A map's ground colour, on cells no finer than those that the model learned from. */
  public List<Raster> paint(GeoMap map, Tone tone, Dice dice) {
    return paint(map, Relief.Range::of, tone, dice);
  }

  /** The same for a window of a map, in which high and low are as in the {@code whole}. */
  @Internal
  public List<Raster> paint(GeoMap window, GeoMap whole, Tone tone, Dice dice) {
    return paint(window, (height, sea) -> Relief.Range.of(whole), tone, dice);
  }

  private List<Raster> paint(
      GeoMap map, BiFunction<Raster, Raster, Relief.Range> range, Tone tone, Dice dice) {
    Grid grid = map.grid();
    double shrinking = Math.max(1, model.info().settings().cell() / grid.cell());
    int width = (int) Math.max(2, Math.round(grid.width() / shrinking));
    int height = (int) Math.max(2, Math.round(grid.height() / shrinking));
    Raster ground = Resampling.resize(map.height(), width, height);
    Raster sea = Resampling.resize(map.water().where(kind -> kind == Water.SEA), width, height);
    return paint(Relief.of(ground, sea, range.apply(ground, sea), tone.leastSpan()), tone, dice);
  }

  /**
   * Red, green and blue, 0 to 1, with the sun turned off.
   *
   * @param sea share of each cell
   */
  public List<Raster> paint(Raster height, Raster sea, Tone tone, Dice dice) {
    return paint(Relief.of(height, sea, tone.leastSpan()), tone, dice);
  }

  private List<Raster> paint(Relief relief, Tone tone, Dice dice) {
    Raster plane = relief.planes().get(0);
    return paint(
        model.weights().get(ModelFile.GENERATOR),
        model.info().settings().width(),
        relief,
        Raster.zeros(plane.width(), plane.height()),
        tone,
        dice);
  }

  static List<Raster> paint(
      float[] weights, int networkWidth, Relief relief, Raster light, Tone tone, Dice dice) {
    int width = light.width();
    List<Raster> colour =
        Stream.generate(() -> Raster.zeros(width, light.height())).limit(3).toList();
    float[] code = Pix2Pix.code(tone, new double[] {1, 1, 1});
    Pix2Pix.tiling(networkWidth)
        .run(
            weights,
            width,
            light.height(),
            (x, y, inputs, at) ->
                Pix2Pix.describe(
                    relief, y * width + x, light.get(x, y), code, dice.uniform(x, y), inputs, at),
            (x, y, outputs, at) -> {
              for (int band = 0; band < 3; band++) {
                colour.get(band).set(x, y, Pix2Pix.level(outputs[at + band], tone.low().get(band)));
              }
            });
    return colour;
  }
}
