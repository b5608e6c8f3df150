package org.mapremix.generator.style;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.mapremix.core.BadInputException;
import org.mapremix.generator.Layer;
import org.mapremix.generator.altitude.TerrainModel;
import org.mapremix.generator.archive.Archive;
import org.mapremix.generator.fields.Field;

/**
 * All that was learned from some real places: networks' weights and statistics.
 *
 * @param weights by the networks' names; never changed
 * @param hash the start of the file's SHA-256, in hexadecimal
 */
public record Style(StyleInfo info, Map<String, float[]> weights, String hash) {

  /** No weights: training from it starts at random. */
  public static final Style BLANK = new Style(StyleInfo.BLANK, Map.of(), "");

  public static Style read(Path file) {
    try {
      return parse(Archive.bytesOf(file));
    } catch (IOException e) {
      throw BadInputException.of(file, "not a usable style: " + Archive.fault(e), e);
    }
  }

  static Style parse(byte[] bytes) throws IOException {
    Archive archive = Archive.read(bytes);
    archive.requireFormat(StyleInfo.FORMAT);
    if (archive.document().has("model")) {
      throw new IOException("it is a GAN's model");
    }
    StyleInfo info = Archive.JSON.treeToValue(archive.document(), StyleInfo.class);
    if (info.name() == null
        || info.climate() == null
        || info.attribution() == null
        || info.figures() == null) {
      throw new IOException("its name, climate, attribution or figures are missing");
    }
    return new Style(info, archive.arrays(), Archive.hash(bytes));
  }

  public static void write(StyleInfo info, Map<String, float[]> weights, Path file) {
    new Archive(Archive.JSON.valueToTree(info), weights).write(file);
  }

  /** Refuses a style that was not trained far enough to make the layer. */
  public void require(Layer layer) {
    if (!makes(layer)) {
      throw new BadInputException(
          "the style "
              + info.name()
              + " was not trained to make "
              + layer.tag()
              + "; ask for fewer --layers");
    }
  }

  /** Whether it has all that this layer and those before it need. */
  public boolean makes(Layer layer) {
    return switch (layer) {
      case HEIGHT -> info.terrain() != null && has(TerrainModel.DRAFT) && has(TerrainModel.REFINER);
      case RIVERS -> makes(Layer.HEIGHT) && info.rivers() != null && has(Field.RIVERS.tag());
      case ROADS, BUILDINGS ->
          makes(Layer.RIVERS) && info.towns() != null && hasFields(Layer.BUILDINGS);
      case COVER -> makes(Layer.BUILDINGS) && hasFields(Layer.COVER);
      case TEXTURE -> makes(Layer.COVER) && info.tone() != null;
    };
  }

  private boolean hasFields(Layer last) {
    return Arrays.stream(Field.values())
        .allMatch(field -> field.layer().compareTo(last) > 0 || has(field.tag()));
  }

  private boolean has(String network) {
    return weights.containsKey(network);
  }
}
