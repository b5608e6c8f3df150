package org.mapremix.rasterize.sheet;

import java.util.Locale;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.OptionRules;
import org.mapremix.rasterize.drawing.Drawing;

/**
 * What may be chosen about a sheet.
 *
 * @param dpi of a PNG, and at most that of the shading in an SVG or a PDF
 * @param title if absent, the sheet is named after its main island or settlement
 */
@Internal
public record SheetOptions(Look look, Paper paper, int dpi, Optional<String> title) {
  public static final SheetOptions USUAL =
      new SheetOptions(Look.TOPOGRAPHIC, Paper.A3, 200, Optional.empty());

  /** Enough for A0 at 300 dpi. */
  public static final int MOST_MEGAPIXELS = 140;

  public static final int LEAST_DPI = 30;
  public static final int MOST_DPI = 1200;
  private static final int LONGEST_TITLE = 200;

  public SheetOptions {
    OptionRules.within("dpi", dpi, LEAST_DPI, MOST_DPI, "");
    if (title.orElse("").length() > LONGEST_TITLE) {
      throw new BadInputException("the title may have at most " + LONGEST_TITLE + " characters");
    }
  }

  /** From what a user typed; the rest is as usual. */
  public static SheetOptions of(
      Optional<String> look,
      Optional<String> paper,
      Optional<Integer> dpi,
      Optional<String> title) {
    return new SheetOptions(
        look.map(Look::named).orElse(USUAL.look),
        paper.map(Paper::named).orElse(USUAL.paper),
        dpi.orElse(USUAL.dpi),
        title);
  }

  /** Refuses a PNG of more than so many million pixels, and says what would fit. */
  public void requireAtMost(int megapixels) {
    double inches = paper.width() * paper.height() / Math.pow(Drawing.MM_PER_INCH, 2);
    int most = (int) Math.sqrt(megapixels * 1e6 / inches);
    if (dpi > most) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "a PNG may have at most %d million pixels, and this paper at %d dpi has %.1f"
                  + " million; take %d dpi or less, smaller paper, or a PDF",
              megapixels,
              dpi,
              inches * dpi * dpi / 1e6,
              most));
    }
  }
}
