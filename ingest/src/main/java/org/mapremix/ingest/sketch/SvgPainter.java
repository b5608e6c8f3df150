package org.mapremix.ingest.sketch;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javax.imageio.ImageIO;

/**
 * The program that {@link Svg} starts. It takes an SVG on standard input, and as arguments the PNG
 * to write and the milliseconds after which to give up. It has only JSVG on its class path.
 */
final class SvgPainter {
  // Exit statuses. 1 is the JVM's own, for a failure to start.
  static final int DAMAGED = 2;
  static final int TOO_COSTLY = 3;

  /** Pixels on the longer side. An SVG's own size is arbitrary, and thin strokes need this many. */
  private static final int LEAST_SIDE = 1024;

  /** Pixels on the longer side; a larger sketch would only be shrunk again. */
  private static final int GREATEST_SIDE = 2048;

  private SvgPainter() {}

  public static void main(String[] arguments) throws IOException {
    CompletableFuture.delayedExecutor(Long.parseLong(arguments[1]), TimeUnit.MILLISECONDS)
        .execute(() -> Runtime.getRuntime().halt(TOO_COSTLY));
    ImageIO.setUseCache(false);
    try {
      ImageIO.write(draw(load()), "png", new File(arguments[0]));
    } catch (OutOfMemoryError | StackOverflowError e) {
      System.exit(TOO_COSTLY);
    } catch (RuntimeException e) {
      System.exit(DAMAGED);
    }
  }

  private static SVGDocument load() {
    LoaderContext context =
        LoaderContext.builder()
            .externalResourcePolicy(ResourcePolicy.DENY_EXTERNAL)
            .documentLimits(
                new DocumentLimits(SvgSource.DEEPEST, SvgSource.DEEPEST, SvgSource.MOST_ELEMENTS))
            .build();
    SVGDocument document = new SVGLoader().load(System.in, null, context);
    if (document == null || !(document.size().width > 0 && document.size().height > 0)) {
      throw new IllegalArgumentException("no drawing, or one of no size");
    }
    return document;
  }

  private static BufferedImage draw(SVGDocument document) {
    FloatSize size = document.size();
    double longer = Math.max(size.width, size.height);
    double scale = Math.max(LEAST_SIDE, Math.min(GREATEST_SIDE, longer)) / longer;
    BufferedImage image =
        new BufferedImage(
            (int) Math.max(1, Math.round(size.width * scale)),
            (int) Math.max(1, Math.round(size.height * scale)),
            BufferedImage.TYPE_INT_ARGB);
    Graphics2D canvas = image.createGraphics();
    canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    canvas.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    canvas.scale(image.getWidth() / size.getWidth(), image.getHeight() / size.getHeight());
    canvas.clip(new ViewBox(size));
    document.render(null, canvas, new ViewBox(size));
    return image;
  }
}
