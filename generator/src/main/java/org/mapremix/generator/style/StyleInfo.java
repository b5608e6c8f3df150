package org.mapremix.generator.style;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.mapremix.core.Internal;
import org.mapremix.generator.altitude.TerrainHabits;
import org.mapremix.generator.names.NameModel;
import org.mapremix.generator.rivers.RiverHabits;
import org.mapremix.generator.settlements.TownHabits;
import org.mapremix.generator.texture.Tone;

/**
 * A style's {@code style.json}. A part that was never trained is null.
 *
 * @param format version of the file's form, the networks' layers included
 * @param attribution credits for all the data behind the weights, the base style's included
 * @param figures what each network scored on held-out data when it was last trained
 */
public record StyleInfo(
    int format,
    String name,
    String description,
    Climate climate,
    List<String> attribution,
    TerrainHabits terrain,
    RiverHabits rivers,
    TownHabits towns,
    Tone tone,
    Map<String, Map<String, Double>> figures,
    @JsonInclude(JsonInclude.Include.NON_NULL) NameModel names) {
  public static final int FORMAT = 1;

  /** The start of a style that is trained from nothing. */
  public static final StyleInfo BLANK =
      new StyleInfo(
          FORMAT, "none", "", Climate.TEMPERATE, List.of(), null, null, null, null, Map.of());

  /** With no names of its own. */
  public StyleInfo(
      int format,
      String name,
      String description,
      Climate climate,
      List<String> attribution,
      TerrainHabits terrain,
      RiverHabits rivers,
      TownHabits towns,
      Tone tone,
      Map<String, Map<String, Double>> figures) {
    this(
        format,
        name,
        description,
        climate,
        attribution,
        terrain,
        rivers,
        towns,
        tone,
        figures,
        null);
  }

  @Internal
  public StyleInfo withTowns(TownHabits others) {
    return new StyleInfo(
        format,
        name,
        description,
        climate,
        attribution,
        terrain,
        rivers,
        others,
        tone,
        figures,
        names);
  }

  /** One network's figures in words. */
  public static String describe(Map<String, Double> figures) {
    return figures.entrySet().stream()
        .map(figure -> String.format(Locale.ROOT, "%s %.3f", figure.getKey(), figure.getValue()))
        .collect(Collectors.joining(", "));
  }
}
