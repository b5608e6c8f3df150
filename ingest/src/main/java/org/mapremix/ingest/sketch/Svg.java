package org.mapremix.ingest.sketch;

import com.github.weisj.jsvg.SVGDocument;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import javax.imageio.ImageIO;
import org.mapremix.core.BadInputException;
import org.mapremix.ingest.formats.FileStart;
import org.mapremix.ingest.packed.PackedFile;

/**
 * Draws an SVG into pixels; what it leaves unpainted stays transparent. One line of dashes, filters
 * or patterns can ask for hours or gigabytes, and a thread cannot be stopped, so the drawing is
 * done by a process of its own.
 */
final class Svg {
  /** Ten times what a detailed drawing takes. */
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** Room for the largest text and the embedded pictures that {@link SvgSource} lets through. */
  private static final String HEAP = "-Xmx1g";

  private Svg() {}

  /** Plain or gzipped. */
  static boolean recognises(Path file) {
    try {
      return FileStart.of(PackedFile.of(file, List.of(".svg"))).xmlRoot().equals("svg");
    } catch (IOException | BadInputException unreadable) {
      return false;
    }
  }

  static Picture read(Path file) {
    return Samples.toPicture(draw(file, PATIENCE));
  }

  static BufferedImage draw(Path file, Duration patience) {
    byte[] source = SvgSource.of(file);
    try {
      Path scratch = Files.createTempDirectory("mapremix-");
      Path svg = scratch.resolve("sketch.svg");
      Path png = scratch.resolve("sketch.png");
      try {
        requireDrawn(file, paint(Files.write(svg, source), png, patience));
        return ImageIO.read(png.toFile());
      } finally {
        Files.deleteIfExists(svg);
        Files.deleteIfExists(png);
        Files.delete(scratch);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int paint(Path svg, Path png, Duration patience) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            HEAP,
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Djava.awt.headless=true",
            "-cp",
            home(SvgPainter.class) + File.pathSeparator + home(SVGDocument.class),
            SvgPainter.class.getName(),
            png.toString(),
            Long.toString(patience.toMillis()))
        .redirectInput(svg.toFile())
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start()
        .onExit()
        .join()
        .exitValue();
  }

  private static void requireDrawn(Path file, int status) throws IOException {
    switch (status) {
      case 0 -> {}
      case SvgPainter.DAMAGED ->
          throw BadInputException.of(file, "the SVG is damaged or has no size; export it as PNG");
      case SvgPainter.TOO_COSTLY ->
          throw BadInputException.of(
              file, "drawing the SVG goes past the limit of time or memory; export it as PNG");
      default -> throw new IOException("the process that draws an SVG ended with status " + status);
    }
  }

  /** The jar or folder that a class came from. */
  private static Path home(Class<?> type) throws IOException {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
