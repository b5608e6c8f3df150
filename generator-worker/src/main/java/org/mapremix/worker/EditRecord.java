package org.mapremix.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapInfo;
import org.mapremix.core.sketch.PaintScale;
import org.mapremix.ingest.sketch.SketchReading;
import org.mapremix.jobs.order.EditChoices;

/**
 * The history of an edited map: the list {@code edits} in its {@code map.json}, and beside that a
 * copy of each picture that an edit was given.
 */
final class EditRecord {
  static final String EDITS = "edits";

  private static final Pattern PICTURE =
      Pattern.compile("edit-\\d+-(mask|sketch|strokes)(\\.\\w+)?");
  private static final Pattern EXTENSION = Pattern.compile("\\.[A-Za-z0-9]{1,5}$");

  /** A larger file, or a folder of layers, is only named. */
  private static final long MOST_BYTES = 32 << 20;

  private final List<Object> edits = new ArrayList<>();
  private final Map<String, Object> options = new TreeMap<>();
  private final Map<String, byte[]> files = new TreeMap<>();

  /** Starts from the history of the map in {@code folder}. */
  EditRecord(Path folder, MapInfo info) {
    if (info.details().get(EDITS) instanceof List<?> earlier) {
      edits.addAll(earlier);
    }
    try (Stream<Path> all = Files.list(folder)) {
      for (Path file : all.toList()) {
        String name = String.valueOf(file.getFileName());
        if (name.equals(SketchReading.FILE) || PICTURE.matcher(name).matches()) {
          files.put(name, Files.readAllBytes(file));
        }
      }
    } catch (IOException e) {
      throw BadInputException.of(folder, "its pictures cannot be read", e);
    }
  }

  void option(String name, Object value) {
    options.put(name, value);
  }

  /** {@code role} is the option that named the file. */
  void input(String role, Path file) {
    String name = String.valueOf(file.toAbsolutePath().normalize().getFileName());
    try {
      if (Files.isRegularFile(file) && Files.size(file) <= MOST_BYTES) {
        Matcher extension = EXTENSION.matcher(name);
        name =
            "edit-"
                + (edits.size() + 1)
                + "-"
                + role
                + (extension.find() ? extension.group().toLowerCase(Locale.ROOT) : "");
        files.put(name, Files.readAllBytes(file));
      }
    } catch (IOException e) {
      throw BadInputException.of(file, "cannot be read", e);
    }
    options.put(role, name);
  }

  /** The new map's own sketch, where that differs from the old one's. */
  void sketch(byte[] png) {
    files.put(SketchReading.FILE, png);
  }

  Made made(String command, GeoMap map, EditRecipe recipe, EditChoices choices) {
    Map<String, Object> edit = new LinkedHashMap<>(Map.of("command", command));
    edit.putAll(options);
    edit.putAll(recipe.editor().details());
    edit.put("layers", choices.layers());
    choices.readAs().ifPresent(way -> edit.put("readAs", way));
    choices.seaLevel().ifPresent(level -> edit.put("seaLevel", level));
    choices.legend().ifPresent(legend -> edit.put("legend", legend));
    edits.add(edit);
    Map<String, Object> details = new LinkedHashMap<>(map.info().details());
    details.put(PaintScale.BLACK, recipe.scale().black());
    details.put(PaintScale.RELIEF, recipe.scale().relief());
    details.put(EDITS, edits);
    List<String> credits =
        Stream.concat(map.info().attribution().stream(), recipe.credits().stream())
            .distinct()
            .toList();
    return new Made(map.withInfo(new MapInfo(credits, details)), files);
  }
}
