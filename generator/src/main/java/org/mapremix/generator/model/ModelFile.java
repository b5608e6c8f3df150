package org.mapremix.generator.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.generator.archive.Archive;

/**
 * A trained GAN, kept in the same container as a style.
 *
 * @param weights by the networks' names; never changed
 */
public record ModelFile(Info info, Map<String, float[]> weights) {
  public static final String EXTENSION = ".model";
  public static final String GENERATOR = "generator";
  public static final String CRITIC = "critic";
  public static final int FORMAT = 1;

  /** Terrain GANs of this format are convolutions throughout, and make land of any size. */
  @Internal public static final int CANVAS_FORMAT = 2;

  /** Metres: twice the height of the highest mountain. */
  private static final double HIGHEST = 18_000;

  private static final Map<Model, ModelFile> BUILT_IN = new ConcurrentHashMap<>();

  /**
   * @param format version of the file's form, the networks' layers included
   * @param attribution credits for the data behind the weights
   * @param figures what it scored on held-out data
   * @param relief metres: the usual deviation of heights within a training square
   * @param floor metres: the usual height of such a square's lowest point
   */
  public record Info(
      int format,
      Model model,
      Settings settings,
      List<String> attribution,
      Map<String, Double> figures,
      double relief,
      double floor) {}

  public static ModelFile builtIn(Model model) {
    return BUILT_IN.computeIfAbsent(
        model,
        key -> {
          String name = "/models/" + model.tag() + EXTENSION;
          try (InputStream in = ModelFile.class.getResourceAsStream(name)) {
            return parse(Archive.read(Objects.requireNonNull(in, name).readAllBytes()));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** A built-in model by its name, or any other by its file. */
  public static ModelFile find(String nameOrFile) {
    for (Model model : Model.values()) {
      if (model.tag().equalsIgnoreCase(nameOrFile)) {
        return builtIn(model);
      }
    }
    if (nameOrFile.endsWith(EXTENSION) || Files.exists(Path.of(nameOrFile))) {
      return read(Path.of(nameOrFile));
    }
    throw new BadInputException(
        "there is no model named "
            + nameOrFile
            + ": give a "
            + EXTENSION
            + " file or one of dcgan, rgba, stylegan, pix2pix");
  }

  public static ModelFile read(Path file) {
    try {
      return parse(Archive.read(Archive.bytesOf(file)));
    } catch (IOException e) {
      throw BadInputException.of(file, "not a usable model: " + Archive.fault(e), e);
    }
  }

  /** Tells this model from others. */
  public String hash() {
    return Archive.hash(new Archive(Archive.JSON.valueToTree(info), weights).bytes());
  }

  public void write(Path file) {
    new Archive(Archive.JSON.valueToTree(info), weights).write(file);
  }

  /** With weights of eight significant bits, which halves the file. */
  @Internal
  public ModelFile rounded() {
    Map<String, float[]> rounded = new TreeMap<>();
    weights.forEach(
        (name, exact) -> {
          float[] values = new float[exact.length];
          for (int i = 0; i < values.length; i++) {
            values[i] =
                Float.intBitsToFloat((Float.floatToIntBits(exact[i]) + 0x8000) & 0xffff0000);
          }
          rounded.put(name, values);
        });
    return new ModelFile(info, rounded);
  }

  private static ModelFile parse(Archive archive) throws IOException {
    if (archive.document().path("format").asInt() != FORMAT) {
      archive.requireFormat(CANVAS_FORMAT);
    }
    if (!archive.document().hasNonNull("model")) {
      throw new IOException("it names no model; is it a style?");
    }
    Info info = Archive.JSON.treeToValue(archive.document(), Info.class);
    if (info.settings == null
        || info.attribution == null
        || info.figures == null
        || !archive.arrays().keySet().containsAll(List.of(GENERATOR, CRITIC))) {
      throw new IOException("its settings, attribution, figures or weights are missing");
    }
    if (!(info.relief >= 0 && info.relief < HIGHEST && Math.abs(info.floor) < HIGHEST)) {
      throw new IOException("its relief or floor is beyond any on earth");
    }
    archive.requireWeights();
    return new ModelFile(info, archive.arrays());
  }
}
