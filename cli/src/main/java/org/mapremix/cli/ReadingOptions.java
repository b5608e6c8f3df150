package org.mapremix.cli;

import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.sketch.Hints;
import org.mapremix.core.sketch.ReadAs;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The options that correct how a sketch is read. */
final class ReadingOptions {
  /** Takes a reading by its tag, which has hyphens. */
  static final class ByTag implements ITypeConverter<ReadAs> {
    @Override
    public ReadAs convert(String tag) {
      try {
        return ReadAs.parse(tag);
      } catch (BadInputException e) {
        throw new TypeConversionException(e.getMessage());
      }
    }
  }

  @Option(
      names = "--read-as",
      paramLabel = "READING",
      converter = ByTag.class,
      description =
          "What kind of picture the sketch is: heights, drawing, pen, pen-swapped, natural, tints,"
              + " ramp, flat-sea, white-land, black-land, channel, metres, terrain-rgb or"
              + " terrarium. Default: a guess.")
  Optional<ReadAs> way = Optional.empty();

  @Option(
      names = "--sea-level",
      paramLabel = "LEVEL",
      description =
          "Floods the sketch up to a share of white (20%% or 0.2), a grey (1 to 255) or, where it"
              + " has them, metres; none removes the sea. Default: the sketch's own.")
  Optional<String> seaLevel = Optional.empty();

  @Option(
      names = "--legend",
      paramLabel = "COLOURS",
      description =
          "What colours mean, as '#c8a165=land,#0000ff=river': land, water, river, road, town,"
              + " forest, mountain or nothing.")
  Optional<String> legend = Optional.empty();

  Optional<String> readAs() {
    return way.map(ReadAs::tag);
  }

  Hints hints() {
    return Hints.parse(readAs(), seaLevel, legend);
  }
}
