package org.mapremix.generator.style;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.scene.Overview;

/** Finds styles: those that come with mapremix by name, others by their file. */
public final class Styles {
  public static final String EXTENSION = ".style";
  public static final String DEFAULT = "hills";
  public static final List<String> BUILT_IN =
      List.of("alpine", "desert", "hills", "himalaya", "island", "lowland");

  private Styles() {}

  public static Style find(String nameOrFile) {
    String name = nameOrFile.toLowerCase(Locale.ROOT);
    if (BUILT_IN.contains(name)) {
      return builtIn(name);
    }
    if (name.endsWith(EXTENSION) || Files.exists(Path.of(nameOrFile))) {
      return Style.read(Path.of(nameOrFile));
    }
    throw new BadInputException(
        "there is no style named "
            + nameOrFile
            + ": give a "
            + EXTENSION
            + " file or one of "
            + String.join(", ", BUILT_IN));
  }

  /**
   * The name of the built-in style whose land rises most nearly as a map's does over its extent.
   */
  @Internal
  public static String nearest(GeoMap map) {
    Overview whole = Overview.of(map);
    double relief = Math.max(1, whole.height().max() - whole.height().min());
    return Stream.of("alpine", "hills", "himalaya", "lowland")
        .min(
            Comparator.comparingDouble(
                name ->
                    Math.abs(
                        Math.log(
                            builtIn(name).info().terrain().reliefAcross(whole.extent()) / relief))))
        .orElseThrow();
  }

  /** One of {@link #BUILT_IN}. */
  public static Style builtIn(String name) {
    try (InputStream in = Styles.class.getResourceAsStream("/styles/" + name + EXTENSION)) {
      return Style.parse(Objects.requireNonNull(in, "no built-in style " + name).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
