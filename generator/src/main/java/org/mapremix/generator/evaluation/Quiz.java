package org.mapremix.generator.evaluation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.map.Images;
import org.mapremix.generator.scene.Dice;

/** A page that asks of each landscape whether it is real, and scores as Jordan's survey did. */
final class Quiz {
  /** The most landscapes in a quiz. Half are generated, which the page does not say. */
  private static final int LANDSCAPES = 50;

  // Limits on the cells a side of the tiles that a map is cut into. Within them this many fit
  // across it, which gives the generated half of a quiz.
  private static final int LARGEST_TILE = 128;
  private static final int SMALLEST_TILE = 32;
  private static final int TILES_ACROSS = 5;

  /** The share of black past which a texture counts as missing. */
  private static final double MOST_UNKNOWN = 0.01;

  private Quiz() {}

  /** Tiles of one size, as many real as generated. Samples are shown whole; one map is cut up. */
  static String page(List<Terrain> ours, List<Terrain> real, List<String> credits, Dice dice) {
    Terrain first = ours.get(0);
    int side = tileSide(first);
    int columns = ours.size() > 1 ? first.columns() : side;
    int rows = ours.size() > 1 ? first.rows() : side;
    List<Terrain> made = Crops.apart(ours, columns, rows, LANDSCAPES / 2, dice.fork("ours"));
    List<Terrain> found = Crops.apart(real, columns, rows, made.size(), dice.fork("real"));
    if (found.isEmpty()) {
      throw new BadInputException(
          "a quiz needs real and generated tiles of %s x %s cells that are mostly land"
              .formatted(columns, rows));
    }
    List<Terrain> tiles = Stream.concat(found.stream(), made.stream().limit(found.size())).toList();
    boolean coloured = tiles.stream().allMatch(Quiz::hasTexture);
    ObjectNode json = JsonNodeFactory.instance.objectNode();
    json.put("km", Report.number(columns * first.cell() / 1000));
    credits.forEach(json.putArray("credits")::add);
    ArrayNode landscapes = json.putArray("landscapes");
    for (int i = 0; i < tiles.size(); i++) {
      ArrayNode pictures =
          landscapes.addObject().put("real", i < found.size()).putArray("pictures");
      new QuizPicture(tiles.get(i), coloured)
          .pictures()
          .forEach(picture -> pictures.add(url(picture)));
    }
    // With no "<" in the data, a region's credit cannot end the element that holds it.
    return resource("quiz.html")
        .replace("/*SCRIPT*/", resource("quiz.js"))
        .replace("\"DATA\"", json.toString().replace("<", "\\u003c"));
  }

  private static int tileSide(Terrain map) {
    int fitting = Math.min(map.columns(), map.rows()) / TILES_ACROSS;
    return Math.max(SMALLEST_TILE, Math.min(LARGEST_TILE, fitting));
  }

  private static boolean hasTexture(Terrain tile) {
    return tile.texture()
        .map(Colours::values)
        .filter(
            pixels ->
                Arrays.stream(pixels).filter(rgb -> rgb == 0).count()
                    <= MOST_UNKNOWN * pixels.length)
        .isPresent();
  }

  private static String url(Colours picture) {
    return "data:image/jpeg;base64,"
        + Base64.getEncoder().encodeToString(Images.jpeg(picture.image()));
  }

  private static String resource(String name) {
    try (InputStream in = Quiz.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
