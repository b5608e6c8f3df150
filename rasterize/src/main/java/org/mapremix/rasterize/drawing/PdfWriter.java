package org.mapremix.rasterize.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.JPEGFactory;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAppearanceStream;
import org.apache.pdfbox.util.Matrix;

/** Draws one page of a PDF, with text that can be searched, in embedded subsets of the fonts. */
final class PdfWriter {
  private static final double POINTS_PER_MM = 72 / Drawing.MM_PER_INCH;

  /** Coordinates are whole numbers, this many to the drawing's unit, which halves the file. */
  private static final int STEPS = 100;

  /** No symbol reaches further from its origin than this many steps. */
  private static final float REACH = 200 * STEPS;

  private final PDDocument document;
  private final Map<Typeface, PDType0Font> fonts = new EnumMap<>(Typeface.class);
  private final IdentityHashMap<List<Mark>, PDAppearanceStream> symbols = new IdentityHashMap<>();
  private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

  PdfWriter(PDDocument document) {
    this.document = document;
  }

  void write(Drawing drawing) throws IOException {
    float scale = (float) (drawing.unit() * POINTS_PER_MM);
    PDRectangle paper =
        new PDRectangle((float) drawing.width() * scale, (float) drawing.height() * scale);
    PDPage page = new PDPage(paper);
    document.addPage(page);
    document.getDocumentInformation().setTitle(Font.clean(drawing.title()));
    document.getDocumentInformation().setCreator("mapremix");
    // It would otherwise come from the clock.
    document.setDocumentId(0L);
    try (PDPageContentStream out = new PDPageContentStream(document, page)) {
      // In two steps, since numbers are written with few decimals.
      out.transform(new Matrix(scale, 0, 0, -scale, 0, paper.getHeight()));
      out.transform(Matrix.getScaleInstance(1f / STEPS, 1f / STEPS));
      draw(drawing.layers(), out);
    }
  }

  private void draw(List<? extends Mark> marks, PDPageContentStream out) throws IOException {
    for (Mark mark : marks) {
      out.saveGraphicsState();
      if (mark instanceof Mark.Fill fill) {
        fill(fill.shape(), fill.colour(), out);
      } else if (mark instanceof Mark.Line line) {
        stroke(line.shape(), line.pen(), out);
      } else if (mark instanceof Text text) {
        text(text, out);
      } else if (mark instanceof Mark.Picture picture) {
        Rectangle2D box = picture.box();
        out.drawImage(
            image(picture),
            steps(box.getX()),
            steps(box.getMaxY()),
            steps(box.getWidth()),
            -steps(box.getHeight()));
      } else if (mark instanceof Mark.Stamp stamp) {
        float scale = (float) stamp.scale();
        out.transform(new Matrix(scale, 0, 0, scale, steps(stamp.x()), steps(stamp.y())));
        out.drawForm(symbol(stamp.symbol()));
      } else if (mark instanceof Mark.Group group) {
        if (group.clip().isPresent()) {
          clip(group.clip().get(), out);
        }
        draw(group.marks(), out);
      }
      out.restoreGraphicsState();
    }
  }

  private PDImageXObject image(Mark.Picture picture) throws IOException {
    PDImageXObject image =
        picture.isOpaque()
            ? JPEGFactory.createFromByteArray(document, Jpeg.of(picture.image()))
            : LosslessFactory.createFromImage(document, picture.image());
    image.setInterpolate(true);
    return image;
  }

  private PDAppearanceStream symbol(List<Mark> marks) throws IOException {
    PDAppearanceStream form = symbols.get(marks);
    if (form == null) {
      form = new PDAppearanceStream(document);
      form.setResources(new PDResources());
      form.setBBox(new PDRectangle(-REACH, -REACH, 2 * REACH, 2 * REACH));
      try (PDPageContentStream out = new PDPageContentStream(document, form)) {
        draw(marks, out);
      }
      symbols.put(marks, form);
    }
    return form;
  }

  private void text(Text text, PDPageContentStream out) throws IOException {
    if (text.halo().isPresent()) {
      out.saveGraphicsState();
      stroke(text.outline(), text.halo().get(), out);
      out.restoreGraphicsState();
    }
    Typeface face = text.font().face();
    for (Text.Letter letter : text.letters()) {
      if (!face.glyphs().has(letter.characters())) {
        fill(text.outline(letter), text.colour(), out);
      }
    }
    beginSpan(text.string(), out);
    opacity(text.colour(), out);
    out.setNonStrokingColor(text.colour());
    out.beginText();
    out.setFont(font(face), steps(text.font().size()));
    for (Text.Letter letter : text.letters()) {
      float cos = (float) Math.cos(letter.angle());
      float sin = (float) Math.sin(letter.angle());
      out.setTextMatrix(new Matrix(cos, sin, sin, -cos, steps(letter.x()), steps(letter.y())));
      // What the font lacks has been drawn as a shape; the space lets a search find it there.
      out.showText(face.glyphs().has(letter.characters()) ? letter.characters() : " ");
    }
    out.endText();
    out.endMarkedContent();
  }

  /**
   * States a text as a whole, or spaced and turned letters would be copied and searched one by one.
   * PDFBox's own method puts it among the page's resources, where Poppler does not look.
   */
  @SuppressWarnings("deprecation")
  private static void beginSpan(String text, PDPageContentStream out) throws IOException {
    String hex = HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16));
    out.appendRawCommands("/Span <</ActualText <" + hex + ">>> BDC\n");
  }

  private PDType0Font font(Typeface face) throws IOException {
    if (!fonts.containsKey(face)) {
      fonts.put(face, PDType0Font.load(document, new ByteArrayInputStream(face.bytes())));
    }
    return fonts.get(face);
  }

  private void fill(Shape shape, Color colour, PDPageContentStream out) throws IOException {
    if (!shape.getPathIterator(null).isDone()) {
      opacity(colour, out);
      out.setNonStrokingColor(colour);
      if (trace(shape, out) == PathIterator.WIND_EVEN_ODD) {
        out.fillEvenOdd();
      } else {
        out.fill();
      }
    }
  }

  private void stroke(Shape shape, Pen pen, PDPageContentStream out) throws IOException {
    if (!shape.getPathIterator(null).isDone()) {
      opacity(pen.colour(), out);
      out.setStrokingColor(pen.colour());
      out.setLineWidth((float) (pen.width() * STEPS));
      out.setLineJoinStyle(BasicStroke.JOIN_ROUND);
      out.setLineCapStyle(pen.round() ? BasicStroke.CAP_ROUND : BasicStroke.CAP_BUTT);
      if (pen.gap() > 0) {
        out.setLineDashPattern(new float[] {steps(pen.dash()), steps(pen.gap())}, 0);
      }
      trace(shape, out);
      out.stroke();
    }
  }

  private static void clip(Shape shape, PDPageContentStream out) throws IOException {
    if (trace(shape, out) == PathIterator.WIND_EVEN_ODD) {
      out.clipEvenOdd();
    } else {
      out.clip();
    }
  }

  private void opacity(Color colour, PDPageContentStream out) throws IOException {
    if (colour.getAlpha() < 255) {
      out.setGraphicsStateParameters(
          opacities.computeIfAbsent(
              colour.getAlpha(),
              alpha -> {
                PDExtendedGraphicsState state = new PDExtendedGraphicsState();
                state.setStrokingAlphaConstant(alpha / 255f);
                state.setNonStrokingAlphaConstant(alpha / 255f);
                return state;
              }));
    }
  }

  /** Returns the shape's winding rule. */
  private static int trace(Shape shape, PDPageContentStream out) throws IOException {
    PathIterator segments = shape.getPathIterator(null);
    double[] p = new double[6];
    double x = 0;
    double y = 0;
    for (; !segments.isDone(); segments.next()) {
      int type = segments.currentSegment(p);
      switch (type) {
        case PathIterator.SEG_MOVETO -> out.moveTo(steps(p[0]), steps(p[1]));
        case PathIterator.SEG_LINETO -> out.lineTo(steps(p[0]), steps(p[1]));
        case PathIterator.SEG_QUADTO ->
            out.curveTo(
                steps((x + 2 * p[0]) / 3),
                steps((y + 2 * p[1]) / 3),
                steps((p[2] + 2 * p[0]) / 3),
                steps((p[3] + 2 * p[1]) / 3),
                steps(p[2]),
                steps(p[3]));
        case PathIterator.SEG_CUBICTO ->
            out.curveTo(
                steps(p[0]), steps(p[1]), steps(p[2]), steps(p[3]), steps(p[4]), steps(p[5]));
        default -> out.closePath();
      }
      int end = type == PathIterator.SEG_CUBICTO ? 4 : type == PathIterator.SEG_QUADTO ? 2 : 0;
      x = p[end];
      y = p[end + 1];
    }
    return segments.getWindingRule();
  }

  private static float steps(double units) {
    return Math.round(units * STEPS);
  }
}
