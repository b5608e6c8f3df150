package org.mapremix.worker;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mapremix.core.Progress;
import org.mapremix.generator.dream.Dream;
import org.mapremix.generator.dream.DreamFolder;
import org.mapremix.generator.dream.Dreamer;
import org.mapremix.generator.dream.Latents;
import org.mapremix.generator.dream.World;
import org.mapremix.generator.dream.Worlds;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.jobs.order.DreamOrder;

/** Invents the terrains of one order. */
final class Dreaming implements AutoCloseable {
  /** The fewest and the most pictures to a row of a contact sheet. */
  private static final int NARROWEST_SHEET = 4;

  private static final int WIDEST_SHEET = 8;

  private interface Sink {
    void take(int index, String name, float[] latent, Progress progress);
  }

  private final DreamOrder order;
  private final DreamOrder.Details details;
  private final ModelFile model;
  private final Dreamer dreamer;
  private final Optional<Worlds> worlds;

  Dreaming(DreamOrder order, Inputs inputs) {
    this.order = order;
    details = order.details().orElse(DreamOrder.Details.USUAL);
    model = inputs.model(order.model());
    worlds =
        details.worlds() ? Optional.of(new Worlds(model, details.truncation())) : Optional.empty();
    dreamer = Dreamer.of(model, details.truncation(), details.style().map(inputs::style));
  }

  int count() {
    return latents().size();
  }

  /** Heights and textures by their seeds, with an index and a contact sheet. */
  void writeFolder(Path folder, Progress progress) throws IOException {
    DreamFolder dreams = new DreamFolder(folder, model.info());
    each(
        (index, name, latent, part) ->
            world(latent)
                .ifPresentOrElse(
                    world -> dreams.add(name, world), () -> dreams.add(name, dream(latent, part))),
        progress);
    int square = Math.max(NARROWEST_SHEET, (int) Math.ceil(Math.sqrt(order.count())));
    dreams.finish(Math.min(WIDEST_SHEET, order.to().isPresent() ? order.count() : square));
  }

  /** Numbered heights and previews, as the page reads them. */
  void writeNumbered(Path folder, Progress progress) {
    each(
        (index, name, latent, part) ->
            world(latent)
                .ifPresentOrElse(
                    world -> world.write(folder, Integer.toString(index)),
                    () -> {
                      Dream dream = dream(latent, part);
                      dream.writeHeights(folder.resolve(index + "-height.png"));
                      dream.writePreview(folder.resolve(index + "-preview.png"));
                    }),
        progress);
  }

  private Optional<World> world(float[] latent) {
    return worlds.map(maker -> maker.world(latent, details.land()));
  }

  private Dream dream(float[] latent, Progress progress) {
    return dreamer.compose(latent, details.columns(), details.rows(), progress);
  }

  private float[] latent(long seed) {
    return worlds.map(maker -> maker.latent(seed)).orElseGet(() -> dreamer.latent(seed));
  }

  private void each(Sink sink, Progress progress) {
    Map<String, float[]> latents = latents();
    int index = 0;
    for (Map.Entry<String, float[]> latent : latents.entrySet()) {
      Progress part =
          progress.part(index / (double) latents.size(), (index + 1.0) / latents.size());
      sink.take(index++, latent.getKey(), latent.getValue(), part);
      part.update("dreaming", 1);
    }
  }

  /** The GAN's inputs by the names of their files. Arithmetic shows its terms before its result. */
  private Map<String, float[]> latents() {
    Map<String, float[]> latents = new LinkedHashMap<>();
    float[] shift = new float[latent(order.seed()).length];
    boolean shifted = !details.plus().isEmpty() || !details.minus().isEmpty();
    if (shifted) {
      latents.put("start", start(0));
    }
    if (!details.plus().isEmpty()) {
      latents.put("plus", Latents.typical(mean(details.plus())));
      shift = mean(details.plus());
    }
    if (!details.minus().isEmpty()) {
      latents.put("minus", Latents.typical(mean(details.minus())));
      shift = Latents.sum(1, shift, -1, mean(details.minus()));
    }
    for (int i = 0; i < order.count(); i++) {
      float[] latent = order.to().isPresent() ? step(i) : start(i);
      if (shifted) {
        latent = Latents.typical(Latents.sum(1, latent, 1, shift));
      }
      latents.put(
          order.to().isPresent()
              ? order.seed() + "-" + order.to().get() + "-" + i
              : Long.toString(order.seed() + i),
          details.mix().isPresent() ? dreamer.mixed(latent, latent(details.mix().get())) : latent);
    }
    return latents;
  }

  private float[] start(int index) {
    return details.from().isEmpty()
        ? latent(order.seed() + index)
        : Latents.typical(mean(details.from()));
  }

  private float[] step(int index) {
    float[] last = latent(order.to().orElseThrow());
    double share = index / (order.count() - 1.0);
    return details.linear()
        ? Latents.linear(start(0), last, share)
        : Latents.spherical(start(0), last, share);
  }

  private float[] mean(List<Long> seeds) {
    return Latents.mean(seeds.stream().map(this::latent).toList());
  }

  @Override
  public void close() {
    dreamer.close();
  }
}
