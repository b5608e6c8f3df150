package org.mapremix.rasterize.export;

import java.io.IOException;
import java.nio.file.Path;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.drawing.Drawing;
import org.mapremix.rasterize.drawing.Typeface;
import org.mapremix.rasterize.sheet.Sheet;
import org.mapremix.rasterize.sheet.SheetOptions;

/** Writes a map's sheet as {@code map.svg}, {@code map.pdf} or {@code map.png}. */
final class SheetFiles {
  private SheetFiles() {}

  static void write(GeoMap map, ExportFormat format, SheetOptions options, Path folder, Note note)
      throws IOException {
    Drawing sheet = Sheet.of(map, options);
    Path file = folder.resolve(format.sheetFile());
    note.say(file.getFileName() + " is a sheet. Print it at its own size, or its scale is wrong.")
        .field("Look", options.look().tag())
        .field("Paper in mm", sheet.width() * sheet.unit(), sheet.height() * sheet.unit());
    switch (format) {
      case SVG -> {
        sheet.writeSvg(file);
        for (Typeface face : sheet.typefaces()) {
          face.copyTo(folder);
        }
        note.say(
            "Browsers use the fonts inside the file. For Inkscape and other editors, install the"
                + " .ttf files first. FONTS.txt has their licences.");
      }
      case PDF -> sheet.writePdf(file);
      default -> {
        sheet.writePng(file, options.dpi());
        note.field("Dots per inch", options.dpi());
      }
    }
    if (!sheet.hasAllGlyphs()) {
      note.say(
          "Some text is in a script that mapremix's own fonts lack. A PDF or a PNG draws it with"
              + " the fonts of the machine that made it, or as empty boxes if that had none for it."
              + " A browser draws it in an SVG with its own fonts, and can print that to a PDF.");
    }
  }
}
