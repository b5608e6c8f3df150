package org.mapremix.ingest.sketch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.sketch.Sketch;

/**
 * Reads a folder with a picture for each layer. Smaller pictures are stretched over the largest.
 */
final class LayerFolder {
  private static final String HEIGHTS = "heights";
  private static final String RIVERS = "rivers";
  private static final String ROADS = "roads";
  private static final String BUILDINGS = "buildings";
  private static final List<String> LAYERS = List.of(HEIGHTS, RIVERS, ROADS, BUILDINGS);
  private static final List<String> EXTENSIONS =
      List.of(
          "pgm", "png", "tif", "tiff", "bmp", "gif", "ppm", "jpg", "jpeg", "webp", "tga", "psd",
          "svg", "exr", "r16", "r32", "raw");

  /** A layer with more than this share of white, or of nothing, has that for its background. */
  private static final double BACKGROUND = 0.7;

  /** Under a half, so that a diagonal hairline stays in one piece when it is stretched. */
  private static final double MARKED = 0.4;

  private final Map<String, Picture> pictures;
  private final int width;
  private final int height;

  private LayerFolder(Map<String, Picture> pictures) {
    this.pictures = pictures;
    Picture largest =
        LAYERS.stream()
            .filter(pictures::containsKey)
            .map(pictures::get)
            .max(Comparator.comparingInt(picture -> picture.width() * picture.height()))
            .orElseThrow();
    width = largest.width();
    height = largest.height();
  }

  /** The picture of each layer that has one. */
  static Map<String, Path> files(Path folder) {
    Map<String, Path> named = new TreeMap<>();
    List<Path> files = list(folder);
    for (String layer : LAYERS) {
      EXTENSIONS.stream()
          .flatMap(
              extension ->
                  files.stream()
                      .filter(
                          file ->
                              file.getFileName()
                                  .toString()
                                  .equalsIgnoreCase(layer + "." + extension)))
          .findFirst()
          .ifPresent(file -> named.put(layer, file));
    }
    return named;
  }

  static Reading read(Path folder) {
    Map<String, Picture> pictures = new HashMap<>();
    files(folder).forEach((layer, file) -> pictures.put(layer, PictureFile.read(file)));
    if (pictures.isEmpty()) {
      throw BadInputException.of(
          folder, "the folder holds no picture named heights, rivers, roads or buildings");
    }
    List<String> found = LAYERS.stream().filter(pictures::containsKey).toList();
    return new Reading(
        new LayerFolder(pictures).sketch(folder), "layers (" + String.join(", ", found) + ")", "");
  }

  private static List<Path> list(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw BadInputException.of(folder, "the folder cannot be read", e);
    }
  }

  private Sketch sketch(Path folder) {
    ByteRaster none = ByteRaster.zeros(width, height);
    Raster heights =
        pictures.containsKey(HEIGHTS)
            ? Resampling.resize(pictures.get(HEIGHTS).greys(i -> false), width, height)
                .map(grey -> Math.max(0, Math.min(1, grey)))
            : Raster.filled(width, height, Float.NaN);
    return new Sketch(
        Sketch.Kind.HEIGHTS,
        heights,
        none,
        none,
        Strokes.layer(folder, marks(RIVERS)),
        Strokes.layer(folder, marks(ROADS)),
        marks(BUILDINGS).toRaster(),
        none);
  }

  /** Whatever stands out from a black, white or transparent background. */
  private Mask marks(String layer) {
    Picture picture = pictures.get(layer);
    if (picture == null) {
      return Mask.empty(width, height);
    }
    double most = BACKGROUND * picture.width() * picture.height();
    boolean onNothing = picture.where(i -> !picture.opaque(i)).count() > most;
    boolean onWhite = picture.where(i -> picture.darkest(i) > BACKGROUND).count() > most;
    Raster contrast =
        Raster.of(
            picture.width(),
            picture.height(),
            (x, y) -> {
              int i = y * picture.width() + x;
              return picture.alpha().get(x, y)
                  * (onNothing
                      ? 1
                      : onWhite
                          ? Math.max(0, BACKGROUND - picture.darkest(i))
                          : picture.brightest(i));
            });
    double least = MARKED * contrast.max();
    float[] stretched = Resampling.resize(contrast, width, height).values();
    return Mask.of(width, height, i -> stretched[i] > least);
  }
}
