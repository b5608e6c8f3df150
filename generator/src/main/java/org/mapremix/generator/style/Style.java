package org.mapremix.generator.style;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import org.mapremix.core.BadInputException;
import org.mapremix.generator.Layer;
import org.mapremix.generator.altitude.TerrainModel;
import org.mapremix.generator.fields.Field;

/**
 * All that was learned from some real places: networks' weights and statistics.
 *
 * @param weights by the networks' names; never changed
 * @param hash the start of the file's SHA-256, in hexadecimal
 */
public record Style(StyleInfo info, Map<String, float[]> weights, String hash) {
  private static final int HASH_BYTES = 8;

  /** No weights: training from it starts at random. */
  public static final Style BLANK = new Style(StyleInfo.BLANK, Map.of(), "");

  public static Style read(Path file) {
    BadInputException.requireFile(file);
    try {
      if (Files.size(file) > Archive.MAX_BYTES) {
        throw new IOException("it is larger than " + (Archive.MAX_BYTES >> 20) + " MB");
      }
      return parse(Files.readAllBytes(file));
    } catch (IOException e) {
      throw BadInputException.of(
          file,
          "not a usable style: " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
          e);
    }
  }

  static Style parse(byte[] bytes) throws IOException {
    Archive archive = Archive.read(bytes);
    int format = archive.document().path("format").asInt();
    if (format != StyleInfo.FORMAT) {
      throw new IOException(
          "it has format "
              + format
              + ", and this version of mapremix reads format "
              + StyleInfo.FORMAT);
    }
    StyleInfo info = Archive.JSON.treeToValue(archive.document(), StyleInfo.class);
    if (info.name() == null
        || info.climate() == null
        || info.attribution() == null
        || info.figures() == null) {
      throw new IOException("its name, climate, attribution or figures are missing");
    }
    return new Style(info, archive.arrays(), hash(bytes));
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
          makes(Layer.RIVERS)
              && info.towns() != null
              && Arrays.stream(Field.values()).allMatch(field -> has(field.tag()));
    };
  }

  private boolean has(String network) {
    return weights.containsKey(network);
  }

  private static String hash(byte[] bytes) {
    try {
      return HexFormat.of()
          .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes), 0, HASH_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JVM has SHA-256", e);
    }
  }
}
