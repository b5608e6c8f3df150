package org.mapremix.rasterize.drawing;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.ByteRaster;

/**
 * A page. Its origin is at the top left, and y runs down. The same drawing always gives the same
 * bytes, unless its text needs {@link SystemFonts}.
 *
 * @param width in the marks' units
 * @param height in the marks' units
 * @param unit in millimetres
 */
@Internal
public record Drawing(
    String title, double width, double height, double unit, List<Mark.Group> layers) {
  public static final double MM_PER_INCH = 25.4;

  /** How much of each pixel the marks cover, from 0 to 255, when a box is cut into so many. */
  public static ByteRaster mask(List<Mark> marks, Rectangle2D box, int columns, int rows) {
    BufferedImage image = new BufferedImage(columns, rows, BufferedImage.TYPE_INT_ARGB);
    Painter.paint(marks, box, image);
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    return ByteRaster.of(columns, rows, (x, y) -> pixels[y * columns + x] >>> 24);
  }

  public List<Typeface> typefaces() {
    return texts().map(text -> text.font().face()).distinct().sorted().toList();
  }

  /** Whether the fonts have every character on the page. */
  public boolean hasAllGlyphs() {
    return texts().allMatch(text -> text.font().face().covers(text.string()));
  }

  /** All but those inside symbols. */
  public Stream<Text> texts() {
    return layers.stream().flatMap(Drawing::texts);
  }

  private static Stream<Text> texts(Mark mark) {
    if (mark instanceof Mark.Group group) {
      return group.marks().stream().flatMap(Drawing::texts);
    }
    return mark instanceof Text text ? Stream.of(text) : Stream.empty();
  }

  public void writeSvg(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      new SvgWriter(out).write(this);
    }
  }

  public void writePdf(Path file) throws IOException {
    try (PDDocument document = new PDDocument();
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      new PdfWriter(document).write(this);
      document.save(out);
    }
  }

  public void writePng(Path file, int dpi) throws IOException {
    PngWriter.write(this, dpi, file);
  }
}
