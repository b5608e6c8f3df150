package org.mapremix.rasterize.drawing;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * Writes SVG 1.1 with its fonts inside it. Groups are Inkscape's layers. Text on a curve is placed
 * letter by letter, since librsvg draws nothing for a {@code textPath}.
 */
final class SvgWriter {
  /** Coordinates are whole numbers, this many to the drawing's unit. */
  private static final int STEPS = 100;

  private final Writer out;
  private final IdentityHashMap<List<Mark>, Integer> symbols = new IdentityHashMap<>();

  SvgWriter(Writer out) {
    this.out = out;
  }

  void write(Drawing drawing) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<svg xmlns=\"http://www.w3.org/2000/svg\"");
    attribute("xmlns:xlink", "http://www.w3.org/1999/xlink");
    attribute("xmlns:inkscape", "http://www.inkscape.org/namespaces/inkscape");
    attribute("width", decimal(drawing.width() * drawing.unit()) + "mm");
    attribute("height", decimal(drawing.height() * drawing.unit()) + "mm");
    attribute("viewBox", "0 0 " + steps(drawing.width()) + " " + steps(drawing.height()));
    attribute("stroke-linejoin", "round");
    out.write(">\n<title>" + escaped(Font.clean(drawing.title())) + "</title>\n<defs>\n");
    define(drawing.layers());
    out.write("<style>\n@page{margin:0;size:" + decimal(drawing.width() * drawing.unit()));
    out.write("mm " + decimal(drawing.height() * drawing.unit()) + "mm}\n");
    for (Typeface face : drawing.typefaces()) {
      out.write("@font-face{font-family:'" + face.family + "';font-weight:" + face.weight);
      out.write(";font-style:" + (face.italic ? "italic" : "normal"));
      out.write(";src:url(data:font/ttf;base64," + base64(face.bytes()) + ")}\n");
    }
    out.write("</style>\n</defs>\n");
    write(drawing.layers());
    out.write("</svg>\n");
  }

  /** Writes each symbol once. */
  private void define(List<? extends Mark> marks) throws IOException {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Group group) {
        define(group.marks());
      } else if (mark instanceof Mark.Stamp stamp && !symbols.containsKey(stamp.symbol())) {
        define(stamp.symbol());
        symbols.put(stamp.symbol(), symbols.size());
        out.write("<g id=\"s" + symbols.get(stamp.symbol()) + "\">\n");
        write(stamp.symbol());
        out.write("</g>\n");
      }
    }
  }

  private void write(List<? extends Mark> marks) throws IOException {
    for (Mark mark : marks) {
      if (mark instanceof Mark.Fill fill) {
        out.write("<path");
        colour("fill", fill.colour());
        path(fill.shape(), "fill-rule");
      } else if (mark instanceof Mark.Line line) {
        out.write("<path fill=\"none\"");
        pen(line.pen());
        path(line.shape(), "fill-rule");
      } else if (mark instanceof Text text) {
        text(text);
      } else if (mark instanceof Mark.Picture picture) {
        picture(picture);
      } else if (mark instanceof Mark.Stamp stamp) {
        out.write("<use xlink:href=\"#s" + symbols.get(stamp.symbol()) + "\" transform=\"");
        out.write("translate(" + steps(stamp.x()) + " " + steps(stamp.y()) + ")");
        out.write("scale(" + decimal(stamp.scale()) + ")\"/>\n");
      } else if (mark instanceof Mark.Group group) {
        group(group);
      }
    }
  }

  private void group(Mark.Group group) throws IOException {
    if (group.clip().isPresent()) {
      out.write("<clipPath id=\"" + group.name() + "-clip\"><path");
      path(group.clip().get(), "clip-rule");
      out.write("</clipPath>\n");
    }
    out.write("<g");
    attribute("id", group.name());
    attribute("inkscape:groupmode", "layer");
    attribute("inkscape:label", group.name());
    if (group.clip().isPresent()) {
      attribute("clip-path", "url(#" + group.name() + "-clip)");
    }
    out.write(">\n");
    write(group.marks());
    out.write("</g>\n");
  }

  private void picture(Mark.Picture picture) throws IOException {
    out.write("<image preserveAspectRatio=\"none\"");
    attribute("x", steps(picture.box().getX()));
    attribute("y", steps(picture.box().getY()));
    attribute("width", steps(picture.box().getWidth()));
    attribute("height", steps(picture.box().getHeight()));
    if (picture.isOpaque()) {
      attribute("xlink:href", "data:image/jpeg;base64," + base64(Jpeg.of(picture.image())));
    } else {
      ByteArrayOutputStream png = new ByteArrayOutputStream();
      try (ImageOutputStream stream = new MemoryCacheImageOutputStream(png)) {
        ImageIO.write(picture.image(), "png", stream);
      }
      attribute("xlink:href", "data:image/png;base64," + base64(png.toByteArray()));
    }
    out.write("/>\n");
  }

  private void text(Text text) throws IOException {
    Font font = text.font();
    Typeface face = font.face();
    out.write("<text");
    attribute("font-family", "'" + face.family + "'," + face.generic());
    attribute("font-size", steps(font.size()));
    attribute("font-weight", face.weight);
    if (face.italic) {
      attribute("font-style", "italic");
    }
    colour("fill", text.colour());
    if (text.halo().isPresent()) {
      pen(text.halo().get());
      attribute("paint-order", "stroke");
    }
    if (text.anchor().isPresent()) {
      level(text, text.anchor().get());
    } else {
      curved(text);
    }
    out.write("</text>\n");
  }

  private void level(Text text, Text.Anchor anchor) throws IOException {
    Font font = text.font();
    attribute("text-anchor", anchor.name().toLowerCase(Locale.ROOT));
    if (font.tracking() != 0) {
      attribute("letter-spacing", steps(font.tracking() * font.size()));
    }
    Map<Double, List<Text.Letter>> lines =
        text.letters().stream()
            .collect(Collectors.groupingBy(Text.Letter::y, TreeMap::new, Collectors.toList()));
    boolean broken = lines.size() > 1;
    if (broken) {
      attribute("aria-label", text.string());
      out.write(">");
    }
    for (List<Text.Letter> line : lines.values()) {
      Text.Letter first = line.get(0);
      Text.Letter last = line.get(line.size() - 1);
      double width = last.x() + font.advance(last.characters()) - first.x();
      out.write(broken ? "<tspan" : "");
      attribute("x", steps(first.x() + anchor.share * width));
      attribute("y", steps(first.y()));
      out.write(">" + escaped(Text.string(line)) + (broken ? "</tspan>" : ""));
    }
  }

  /** The whole is turned to its mean direction, which serves viewers that turn no letters. */
  private void curved(Text text) throws IOException {
    Text.Letter first = text.letters().get(0);
    double angle = text.letters().stream().mapToDouble(Text.Letter::angle).average().orElse(0);
    attribute("aria-label", text.string());
    attribute("xml:space", "preserve");
    out.write(" transform=\"translate(" + steps(first.x()) + " " + steps(first.y()) + ")");
    out.write("rotate(" + decimal(Math.toDegrees(angle)) + ")\">");
    for (Text.Letter letter : text.letters()) {
      double x = letter.x() - first.x();
      double y = letter.y() - first.y();
      out.write("<tspan");
      attribute("x", steps(x * Math.cos(angle) + y * Math.sin(angle)));
      attribute("y", steps(y * Math.cos(angle) - x * Math.sin(angle)));
      attribute("rotate", decimal(Math.toDegrees(letter.angle() - angle)));
      out.write(">" + escaped(letter.characters()) + "</tspan>");
    }
  }

  private void pen(Pen pen) throws IOException {
    colour("stroke", pen.colour());
    attribute("stroke-width", decimal(pen.width() * STEPS));
    if (pen.round()) {
      attribute("stroke-linecap", "round");
    }
    if (pen.gap() > 0) {
      attribute("stroke-dasharray", steps(pen.dash()) + " " + steps(pen.gap()));
    }
  }

  private void colour(String name, Color colour) throws IOException {
    attribute(name, "#" + HexFormat.of().toHexDigits(colour.getRGB()).substring(2));
    if (colour.getAlpha() < 255) {
      attribute(name + "-opacity", decimal(colour.getAlpha() / 255.0));
    }
  }

  /** Ends a path element. */
  private void path(Shape shape, String ruleName) throws IOException {
    PathIterator segments = shape.getPathIterator(AffineTransform.getScaleInstance(STEPS, STEPS));
    if (segments.getWindingRule() == PathIterator.WIND_EVEN_ODD) {
      attribute(ruleName, "evenodd");
    }
    StringBuilder data = new StringBuilder(" d=\"");
    double[] points = new double[6];
    long x = 0;
    long y = 0;
    for (; !segments.isDone(); segments.next()) {
      int type = segments.currentSegment(points);
      data.append("Mlqcz".charAt(type));
      if (type == PathIterator.SEG_MOVETO) {
        x = Math.round(points[0]);
        y = Math.round(points[1]);
        data.append(x).append(' ').append(y);
      } else if (type != PathIterator.SEG_CLOSE) {
        // The numbers of lines, quadratic and cubic curves are also their counts of points.
        for (int i = 0; i < type; i++) {
          data.append(i > 0 ? " " : "").append(Math.round(points[2 * i]) - x);
          data.append(' ').append(Math.round(points[2 * i + 1]) - y);
        }
        x = Math.round(points[2 * type - 2]);
        y = Math.round(points[2 * type - 1]);
      }
    }
    out.append(data).append("\"/>\n");
  }

  private void attribute(String name, Object value) throws IOException {
    out.write(" " + name + "=\"" + escaped(value.toString()) + "\"");
  }

  private static String escaped(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static long steps(double units) {
    return Math.round(units * STEPS);
  }

  private static String decimal(double value) {
    return BigDecimal.valueOf(Math.round(value * 100), 2).stripTrailingZeros().toPlainString();
  }

  private static String base64(byte[] bytes) {
    return Base64.getEncoder().encodeToString(bytes);
  }
}
