package org.mapremix.generator.evaluation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Raster;

/** The samples in a folder that {@code dream} wrote. They have one size and one cell size. */
record Dreams(List<String> names, List<Terrain> samples) {
  private static final String INDEX = "dreams.json";
  private static final int FORMAT = 1;

  /** The fewest pixels a side of a sample that is measured. */
  private static final int SMALLEST = 8;

  static boolean liesIn(Path folder) {
    return Files.exists(folder.resolve(INDEX));
  }

  static Dreams read(Path folder) {
    Path index = folder.resolve(INDEX);
    JsonNode json = parse(index);
    double cell = json.path("cell").asDouble();
    if (!Double.isFinite(cell) || cell <= 0 || json.path("samples").isEmpty()) {
      throw BadInputException.of(index, "it needs a cell size above 0 and at least one sample");
    }
    List<String> names = new ArrayList<>();
    List<Terrain> samples = new ArrayList<>();
    for (JsonNode sample : json.path("samples")) {
      String name = sample.path("name").asText();
      double low = sample.path("low").asDouble(Double.NaN);
      double high = sample.path("high").asDouble(Double.NaN);
      if (!name.matches("[\\w.+-]+") || !Float.isFinite((float) (high - low)) || high < low) {
        throw BadInputException.of(index, "each sample needs a plain name, a low and a high");
      }
      Raster height = heights(folder.resolve(name + "-height.png"), low, high);
      names.add(name);
      samples.add(Terrain.of(height, cell, texture(folder.resolve(name + "-texture.png"), height)));
      if (height.width() != samples.get(0).columns() || height.height() != samples.get(0).rows()) {
        throw BadInputException.of(folder, names.get(0) + " and " + name + " differ in size");
      }
    }
    return new Dreams(names, samples);
  }

  private static JsonNode parse(Path index) {
    BadInputException.requireFile(index);
    try {
      JsonNode json = new JsonMapper().readTree(index.toFile());
      if (json.path("format").asInt() != FORMAT) {
        throw BadInputException.of(index, "this mapremix reads only format " + FORMAT);
      }
      return json;
    } catch (IOException e) {
      throw BadInputException.of(index, "the JSON is truncated or damaged", e);
    }
  }

  private static Raster heights(Path file, double low, double high) {
    BufferedImage image = image(file);
    if (image.getType() != BufferedImage.TYPE_USHORT_GRAY
        || Math.min(image.getWidth(), image.getHeight()) < SMALLEST) {
      throw BadInputException.of(
          file, "not a 16-bit grey picture of " + SMALLEST + " pixels a side or more");
    }
    return Raster.of(
        image.getWidth(),
        image.getHeight(),
        (x, y) -> low + (high - low) * image.getRaster().getSample(x, y, 0) / 65_535);
  }

  private static Optional<Colours> texture(Path file, Raster height) {
    return Optional.of(file)
        .filter(Files::exists)
        .map(
            present ->
                Textures.resized(Colours.of(image(present)), height.width(), height.height()));
  }

  private static BufferedImage image(Path file) {
    BadInputException.requireFile(file);
    try {
      BufferedImage image = ImageIO.read(file.toFile());
      if (image == null) {
        throw BadInputException.of(file, "not an image");
      }
      return image;
    } catch (IOException e) {
      throw BadInputException.of(file, "a damaged image", e);
    }
  }
}
