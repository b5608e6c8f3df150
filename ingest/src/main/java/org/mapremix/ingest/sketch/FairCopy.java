package org.mapremix.ingest.sketch;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.mapremix.core.feature.Water;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.sketch.Sketch;

/** Paints a sketch in the documented colours, with hard edges so that a fill tool works on it. */
final class FairCopy {
  static final int OPAQUE = 0xff000000;
  static final int BLUE = 0xff2864e6;
  static final int RED = 0xffe12828;
  static final int YELLOW = 0xfffac81e;
  static final int GREEN = 0xff32a046;
  static final int PAPER = 0xffffffff;
  private static final int INK = 0xff202020;
  static final int NO_WISH = 0;

  /** The height of a ridge among painted heights, as a share of white. */
  private static final double RIDGE = 0.85;

  /** Pixels on the longer side. Small sketches are enlarged, so that their lines stay thin. */
  private static final int LEAST_SIDE = 512;

  /** Half the width of rivers and roads, as a share of the longer side. */
  private static final double LINE_RADIUS = 0.003;

  /** How many of its fringes the blur round paint may be wide. */
  private static final int FRINGES = 3;

  private final Sketch sketch;
  private final int width;
  private final int height;
  private final boolean onPaper;
  private final double black;
  private final double white;

  private FairCopy(Sketch sketch) {
    this.sketch = sketch;
    int side = Math.max(sketch.width(), sketch.height());
    double scale = Math.max(LEAST_SIDE, Math.min(Looks.WORKING_SIDE, side)) / (double) side;
    width = (int) Math.max(1, Math.round(scale * sketch.width()));
    height = (int) Math.max(1, Math.round(scale * sketch.height()));
    boolean wet = sketch.water().count(value -> value != Water.LAND) > 0;
    // With no colour on it, white paper would be read as high ground.
    onPaper =
        sketch.kind() == Sketch.Kind.DRAWING
            && (wet
                || sketch.rivers().size() + sketch.roads().size() > 0
                || sketch.towns().count(value -> value != 0)
                        + sketch.forest().count(value -> value != 0)
                    > 0);
    if (sketch.kind() == Sketch.Kind.DEM) {
      DoubleSummaryStatistics range = Sea.range(sketch.heights());
      black = wet ? 0 : range.getMin();
      white = Math.max(black + 1, range.getMax());
    } else {
      black = 0;
      white = 1;
    }
  }

  /** With alpha in the highest byte. */
  static Colours pixels(Sketch sketch) {
    return new FairCopy(sketch).painted();
  }

  static byte[] png(Sketch sketch) {
    return png(pixels(sketch));
  }

  static byte[] png(Colours pixels) {
    BufferedImage image =
        new BufferedImage(pixels.width(), pixels.height(), BufferedImage.TYPE_INT_ARGB);
    image.getRaster().setDataElements(0, 0, pixels.width(), pixels.height(), pixels.values());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private Colours painted() {
    Mask rivers = traced(sketch.rivers());
    Mask roads = traced(sketch.roads());
    int[] pixels = new int[width * height];
    for (int i = 0; i < pixels.length; i++) {
      int x = (int) ((i % width + 0.5) * sketch.width() / width);
      int y = (int) ((Math.floorDiv(i, width) + 0.5) * sketch.height() / height);
      pixels[i] = roads.has(i) ? RED : rivers.has(i) ? BLUE : ground(x, y);
    }
    fillFringes(pixels);
    return new Colours(width, height, pixels);
  }

  /** The blurred edge of paint has no height. Greys are led up to it, so that no gap shows. */
  private void fillFringes(int[] pixels) {
    int reach = (int) (FRINGES * Paints.fringe(Math.max(width, height)));
    Mask blank = Mask.of(width, height, i -> pixels[i] == NO_WISH);
    Mask paint = Mask.of(width, height, i -> pixels[i] != NO_WISH && !isGrey(pixels[i]));
    int[] fringe = blank.and(paint.grown(reach)).minus(blank.opened(reach)).stream().toArray();
    for (int round = 0; round < 2 * reach; round++) {
      int[] greys = Arrays.stream(fringe).map(i -> greyBeside(pixels, i)).toArray();
      for (int k = 0; k < fringe.length; k++) {
        pixels[fringe[k]] = greys[k];
      }
    }
  }

  private int greyBeside(int[] pixels, int pixel) {
    for (int step : new int[] {0, -1, 1, -width, width}) {
      int other = pixel + step;
      boolean beside =
          other >= 0 && other < pixels.length && Math.abs(other % width - pixel % width) < 2;
      if (beside && isGrey(pixels[other])) {
        return pixels[other];
      }
    }
    return NO_WISH;
  }

  static boolean isGrey(int argb) {
    return argb == grey((argb & 0xff) / 255.0);
  }

  private int ground(int x, int y) {
    if (sketch.water().get(x, y) != Water.LAND) {
      return BLUE;
    }
    if (sketch.towns().get(x, y) != 0) {
      return YELLOW;
    }
    if (sketch.ridges().get(x, y) != 0) {
      return onPaper ? INK : grey(RIDGE);
    }
    if (sketch.forest().get(x, y) != 0) {
      return GREEN;
    }
    float wished = sketch.heights().get(x, y);
    return onPaper
        ? PAPER
        : Float.isNaN(wished) ? NO_WISH : grey((wished - black) / (white - black));
  }

  private static int grey(double share) {
    return OPAQUE | 0x010101 * (int) Math.round(255 * Math.max(0, Math.min(1, share)));
  }

  private Mask traced(List<LineString> lines) {
    Mask mask = Mask.empty(width, height);
    double east = width / (double) sketch.width();
    double south = height / (double) sketch.height();
    for (LineString line : lines) {
      Coordinate[] points = line.getCoordinates();
      for (int k = 1; k < points.length; k++) {
        mask.addLine(
            east * points[k - 1].x,
            south * points[k - 1].y,
            east * points[k].x,
            south * points[k].y);
      }
    }
    return mask.grown(LINE_RADIUS * mask.longerSide());
  }
}
