package org.mapremix.worker;

import java.io.IOException;
import java.nio.file.Path;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.generator.dream.Dream;
import org.mapremix.generator.dream.Dreamer;
import org.mapremix.generator.dream.Latents;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.jobs.order.DreamOrder;

/** Invents the terrains of an order, as numbered pairs of pictures. */
final class Dreaming {
  private Dreaming() {}

  static void write(DreamOrder order, Path draft, Progress progress) throws IOException {
    try (Dreamer dreamer = Dreamer.of(ModelFile.builtIn(model(order.model())))) {
      for (int i = 0; i < order.count(); i++) {
        progress.update("dreaming", i / (double) order.count());
        Dream dream = dreamer.dream(latent(dreamer, order, i));
        dream.writeHeights(draft.resolve(i + "-height.png"));
        dream.writePreview(draft.resolve(i + "-preview.png"));
      }
    }
  }

  private static float[] latent(Dreamer dreamer, DreamOrder order, int index) {
    if (order.to().isEmpty()) {
      return dreamer.latent(order.seed() + index);
    }
    return Latents.spherical(
        dreamer.latent(order.seed()),
        dreamer.latent(order.to().get()),
        index / (order.count() - 1.0));
  }

  private static Model model(String tag) {
    return Dreamer.MODELS.stream()
        .filter(model -> model.tag().equals(tag))
        .findFirst()
        .orElseThrow(() -> new BadInputException("this worker has no model named " + tag));
  }
}
