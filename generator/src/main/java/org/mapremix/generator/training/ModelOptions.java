package org.mapremix.generator.training;

import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.generator.gan.GanLesson;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.model.Settings;

/**
 * @param base where the weights start; if empty, at random
 * @param instanceNoise deviation of the noise on what a terrain GAN's critics see at first
 */
public record ModelOptions(
    Model model,
    Settings settings,
    Optional<ModelFile> base,
    double instanceNoise,
    Budget budget,
    long seed) {
  public ModelOptions {
    if (!(instanceNoise >= 0 && instanceNoise <= 2)) {
      throw new BadInputException("the instance noise must be from 0 to 2, not " + instanceNoise);
    }
    if (base.isPresent()) {
      ModelFile.Info info = base.get().info();
      if (!fits(info, model, settings)) {
        throw new BadInputException(
            "the base is a "
                + info.model().tag()
                + " of tile "
                + info.settings().tile()
                + " and width "
                + info.settings().width()
                + ", which does not fit this "
                + model.tag());
      }
    }
  }

  private static boolean fits(ModelFile.Info base, Model model, Settings settings) {
    if (model != Model.PIX2PIX && base.format() == ModelFile.CANVAS_FORMAT) {
      return GanLesson.fits(base, model, settings);
    }
    return base.model() == model
        && base.settings().width() == settings.width()
        && (model == Model.PIX2PIX || base.settings().tile() == settings.tile());
  }
}
