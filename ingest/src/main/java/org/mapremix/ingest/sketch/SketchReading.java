package org.mapremix.ingest.sketch;

import java.util.List;
import java.util.Optional;
import org.mapremix.core.Internal;
import org.mapremix.core.sketch.Legend;
import org.mapremix.core.sketch.ReadAs;
import org.mapremix.core.sketch.Sketch;

/**
 * A sketch, with all that a user needs to check and correct how it was understood.
 *
 * @param readAs the {@link ReadAs#tag} of a picture's reading; "dem" for an elevation model, and
 *     "heights" for a folder of layers
 * @param summary what it was taken for and what was found, as "a pen map: sea, 2 ridges."
 * @param warnings sentences that say where the reading is in doubt, and name the option to use
 * @param rival another reading that is about as likely
 * @param colours a picture's main colours, with what each was taken for
 */
@Internal
public record SketchReading(
    Sketch sketch,
    String readAs,
    String summary,
    List<String> warnings,
    Optional<ReadAs> rival,
    Legend colours) {
  /** The name of {@link #png} in a map folder. */
  public static final String FILE = "reading.png";

  public SketchReading {
    warnings = List.copyOf(warnings);
  }

  /** The sketch in the documented colours, as a PNG file that reads as the same sketch. */
  public byte[] png() {
    return FairCopy.png(sketch);
  }
}
