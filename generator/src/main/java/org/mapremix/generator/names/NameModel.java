package org.mapremix.generator.names;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.feature.Place;
import org.mapremix.core.feature.PlaceKind;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.archive.Archive;

/**
 * How some real names sound. It holds counts of short runs of letters, and none of the names.
 *
 * @param attribution credits for the names that it learned from
 * @param kinds only those that had names
 * @param real checksums of the real names and of their words, in rising order
 */
@Internal
public record NameModel(
    int format, List<String> attribution, Map<PlaceKind, Sound> kinds, List<Integer> real) {
  public static final String EXTENSION = ".names";

  /** The fewest names from which a region teaches a model of its own. */
  public static final int ENOUGH = 20;

  static final int FORMAT = 1;

  private static final Map<String, NameModel> BUILT_IN = new ConcurrentHashMap<>();

  /** Letters of the longest word that is learned or invented. */
  static final int LONGEST_WORD = 30;

  /**
   * The names of one kind of place.
   *
   * @param forms one for each name, in the order of their endings
   * @param told whether some forms were given with a {@code *}, so that none need be borrowed
   * @param grams how often each run of {@link LetterChain#ORDER} letters occurs
   * @param words how many words were counted
   * @param shortest letters of a word; one word in twenty is shorter, and one longer than {@code
   *     longest}
   * @param cluster consonants in a row; one word in ten has more
   */
  public record Sound(
      List<Form> forms,
      boolean told,
      SortedMap<String, Integer> grams,
      int words,
      int shortest,
      int longest,
      int cluster) {
    public Sound {
      forms = List.copyOf(forms);
      grams = new TreeMap<>(grams);
      if (words < 0
          || (words > 0 && (grams.isEmpty() || shortest < 1 || longest > LONGEST_WORD))
          || !grams.entrySet().stream()
              .allMatch(
                  gram ->
                      gram.getValue() > 0 && Spelling.length(gram.getKey()) == LetterChain.ORDER)) {
        throw new IllegalArgumentException("its counts of letters are damaged");
      }
    }
  }

  public NameModel {
    attribution = List.copyOf(attribution);
    kinds = new TreeMap<>(kinds);
    real = real.stream().sorted().toList();
    if (kinds.values().stream().mapToLong(Sound::words).sum() == 0) {
      throw new IllegalArgumentException("it has learned no words");
    }
  }

  /**
   * A name with a {@code *}, as "Mount *" or "*berg", gives a form and no sounds. Empty if no name
   * has a word of two letters or more.
   */
  public static Optional<NameModel> learn(
      Map<PlaceKind, List<String>> names, List<String> attribution) {
    return NameSurvey.of(names, attribution);
  }

  /** From the places of some maps. Empty if they have fewer than {@link #ENOUGH}. */
  public static Optional<NameModel> learn(List<GeoMap> maps) {
    List<Place> places = maps.stream().flatMap(map -> map.features().places().stream()).toList();
    return places.size() < ENOUGH ? Optional.empty() : learn(byKind(places), List.of());
  }

  public static Map<PlaceKind, List<String>> byKind(List<Place> places) {
    return places.stream()
        .collect(
            Collectors.groupingBy(
                Place::kind, TreeMap::new, Collectors.mapping(Place::name, Collectors.toList())));
  }

  /** That of a built-in style. */
  public static NameModel builtIn(String style) {
    return BUILT_IN.computeIfAbsent(style, NameModel::load);
  }

  private static NameModel load(String style) {
    String name = "/styles/" + style + EXTENSION;
    try (InputStream in = NameModel.class.getResourceAsStream(name)) {
      return parse(Objects.requireNonNull(in, name).readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static NameModel read(Path file) {
    try {
      return parse(Archive.bytesOf(file));
    } catch (IOException e) {
      throw BadInputException.of(file, "not a usable model of names: " + Archive.fault(e), e);
    }
  }

  private static NameModel parse(byte[] bytes) throws IOException {
    Archive archive = Archive.read(bytes);
    archive.requireFormat(FORMAT);
    return Archive.JSON.treeToValue(archive.document(), NameModel.class);
  }

  public Archive archive() {
    return new Archive(Archive.JSON.valueToTree(this), Map.of());
  }

  public String hash() {
    return Archive.hash(archive().bytes());
  }

  /** Whether this is a real name or a word of one, in any case and with any accents. */
  boolean isReal(String text) {
    return Collections.binarySearch(real, Spelling.fingerprint(text)) >= 0;
  }
}
