package org.mapremix.jobs.order;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.CellWindow;
import org.mapremix.core.OptionRules;

/**
 * One window of a map in finer cells, with new detail. Windows of one map agree where they touch if
 * their other components are equal.
 *
 * @param cell metres
 * @param seed if empty, the map's own, or 0 for a region
 * @param names a file of names to learn from, or "none"; if empty, as in the map
 */
public record ZoomOrder(
    String map,
    CellWindow window,
    double cell,
    Optional<StyleChoice> style,
    Optional<Long> seed,
    Optional<String> texture,
    @JsonInclude(JsonInclude.Include.NON_ABSENT) Optional<String> names)
    implements VersionOrder {
  /** With names as in the map. */
  public ZoomOrder(
      String map,
      CellWindow window,
      double cell,
      Optional<StyleChoice> style,
      Optional<Long> seed,
      Optional<String> texture) {
    this(map, window, cell, style, seed, texture, Optional.empty());
  }

  /** With the map's own style and seed. */
  public static ZoomOrder of(String map, CellWindow window, double cell) {
    return new ZoomOrder(map, window, cell, Optional.empty(), Optional.empty(), Optional.empty());
  }

  public ZoomOrder withSeed(long other) {
    return new ZoomOrder(map, window, cell, style, Optional.of(other), texture, names);
  }

  public ZoomOrder withStyle(StyleChoice other) {
    return new ZoomOrder(map, window, cell, Optional.of(other), seed, texture, names);
  }

  /** Whether the window fits shows only beside the map's grid. */
  @Override
  public void check() {
    OptionRules.cell(cell);
  }

  @Override
  public List<String> files() {
    Stream<String> named = Stream.concat(style.map(StyleChoice::name).stream(), texture.stream());
    return Stream.of(Stream.of(map), named.flatMap(Names::ifFile), Names.list(names))
        .flatMap(files -> files)
        .toList();
  }
}
