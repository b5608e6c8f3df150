package org.mapremix.generator.style;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.generator.Layer;
import org.mapremix.generator.altitude.TerrainModel;
import org.mapremix.generator.archive.Archive;
import org.mapremix.generator.fields.Field;
import org.mapremix.generator.landform.LandformModel;
import org.mapremix.generator.landform.SharedLandforms;
import org.mapremix.generator.landform.Tier;
import org.mapremix.generator.names.NameModel;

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
    Plausibility.check(info);
    archive.requireWeights();
    return new Style(info, archive.arrays(), Archive.hash(bytes));
  }

  public static void write(StyleInfo info, Map<String, float[]> weights, Path file) {
    new Archive(Archive.JSON.valueToTree(info), weights).write(file);
  }

  /** Its own flow network, or else that of the built-in style whose land is most like its. */
  @Internal
  public LandformModel landforms(Tier tier) {
    return LandformModel.among(tier, weights)
        .orElseGet(
            () ->
                SharedLandforms.builtIn(tier)
                    .nearest(info.terrain().relief(), info.terrain().dissection()));
  }

  @Internal
  public TerrainModel terrain() {
    return new TerrainModel(
        weights.get(TerrainModel.DRAFT),
        weights.get(TerrainModel.REFINER),
        () -> landforms(Tier.FINE));
  }

  /** Its own, or else those of the built-in style of its name or its climate. */
  @Internal
  public NameModel names() {
    if (info.names() != null) {
      return info.names();
    }
    return NameModel.builtIn(
        Styles.BUILT_IN.contains(info.name())
            ? info.name()
            : switch (info.climate()) {
              case TEMPERATE -> "hills";
              case ALPINE -> "alpine";
              case ARID -> "desert";
              case TROPICAL -> "island";
            });
  }

  /** Its credits, and those of these flow networks if it borrows them. */
  @Internal
  public List<String> creditsWith(Collection<Tier> tiers) {
    return Stream.concat(
            info.attribution().stream(),
            tiers.stream()
                .filter(tier -> !weights.containsKey(tier.unet()))
                .flatMap(tier -> SharedLandforms.builtIn(tier).attribution().stream()))
        .distinct()
        .toList();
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
