package org.mapremix.core.sketch;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;

/** Colours of a picture with what each stands for. */
@Internal
public record Legend(List<Entry> entries) {
  public static final Legend NONE = new Legend(List.of());

  /** Each colour costs a pass over the picture. */
  private static final int MOST_ENTRIES = 32;

  private static final Pattern ENTRY =
      Pattern.compile("#?(\\p{XDigit}{6}|\\p{XDigit}{3})\\s*=\\s*(\\S+)");
  private static final Map<String, String> SYNONYMS =
      Map.of("sea", "water", "lake", "water", "ridge", "mountain", "ignore", "nothing");

  /** A colour, as 0xRRGGBB, and its meaning. */
  public record Entry(int rgb, Meaning meaning) {
    /** As "#c8a165". */
    public String colour() {
      return String.format(Locale.ROOT, "#%06x", rgb);
    }
  }

  public Legend {
    entries = List.copyOf(entries);
  }

  /** Reads "#c8a165=land,#00f=river". */
  public static Legend parse(String text) {
    List<Entry> entries =
        Arrays.stream(text.split(",", -1))
            .filter(part -> !part.isBlank())
            .map(part -> entry(part.strip()))
            .distinct()
            .toList();
    if (entries.size() > MOST_ENTRIES) {
      throw new BadInputException(
          "a legend has at most " + MOST_ENTRIES + " colours, not " + entries.size());
    }
    if (entries.stream().map(Entry::rgb).distinct().count() < entries.size()) {
      throw new BadInputException("the legend gives one colour two meanings: " + text);
    }
    return new Legend(entries);
  }

  private static Entry entry(String text) {
    Matcher parts = ENTRY.matcher(text);
    if (!parts.matches()) {
      throw new BadInputException(
          "each part of a legend is a colour and its meaning, as #c8a165=land, not " + text);
    }
    String digits = parts.group(1);
    String word = parts.group(2).toLowerCase(Locale.ROOT);
    List<String> tags = Arrays.stream(Meaning.values()).map(Meaning::tag).toList();
    String tag = SYNONYMS.getOrDefault(word, word);
    if (!tags.contains(tag)) {
      throw new BadInputException(
          "a colour in a legend means one of " + String.join(", ", tags) + ", not " + word);
    }
    return new Entry(
        Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16),
        Meaning.valueOf(tag.toUpperCase(Locale.ROOT)));
  }

  /** In the form that {@link #parse} reads. */
  @Override
  public String toString() {
    return entries.stream()
        .map(entry -> entry.colour() + "=" + entry.meaning().tag())
        .collect(Collectors.joining(","));
  }
}
