package org.mapremix.core.sketch;

import java.util.Optional;
import org.mapremix.core.Internal;

/** What the user says about a sketch. Whatever is left empty is guessed. */
@Internal
public record Hints(Optional<ReadAs> readAs, Optional<SeaLevel> seaLevel, Legend legend) {
  public static final Hints NONE = new Hints(Optional.empty(), Optional.empty(), Legend.NONE);

  /**
   * From the values of {@code --read-as}, {@code --sea-level} and {@code --legend}.
   *
   * @throws org.mapremix.core.BadInputException if one of them is malformed
   */
  public static Hints parse(
      Optional<String> readAs, Optional<String> seaLevel, Optional<String> legend) {
    return new Hints(
        readAs.map(ReadAs::parse),
        seaLevel.map(SeaLevel::parse),
        legend.map(Legend::parse).orElse(Legend.NONE));
  }
}
