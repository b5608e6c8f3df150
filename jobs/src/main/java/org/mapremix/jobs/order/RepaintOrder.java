package org.mapremix.jobs.order;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;

/**
 * A map with one part made anew. All three pictures cover the whole map.
 *
 * @param mask white on the part; without one, the part is what the sketch or the strokes change
 * @param sketch the map's own sketch, with changes
 * @param strokes paint to lay over the map, on a transparent ground
 */
public record RepaintOrder(
    String map,
    Optional<String> mask,
    Optional<String> sketch,
    Optional<String> strokes,
    EditChoices choices)
    implements EditOrder {
  /** What is white in {@code mask}, made anew from the same wishes. */
  public static RepaintOrder of(String map, String mask, EditChoices choices) {
    return new RepaintOrder(map, Optional.of(mask), Optional.empty(), Optional.empty(), choices);
  }

  @Override
  public void check() {
    if (mask.isEmpty() && sketch.isEmpty() && strokes.isEmpty()) {
      throw new BadInputException("say which part to repaint, with a mask, a sketch or strokes");
    }
    if (sketch.isPresent() && strokes.isPresent()) {
      throw new BadInputException("give a sketch or strokes, not both");
    }
    choices.check();
  }

  @Override
  public List<String> files() {
    return Stream.of(
            Stream.of(map), mask.stream(), sketch.stream(), strokes.stream(), choices.files())
        .flatMap(names -> names)
        .toList();
  }
}
