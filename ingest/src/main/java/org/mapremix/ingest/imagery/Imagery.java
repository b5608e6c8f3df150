package org.mapremix.ingest.imagery;

import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.geotiff.GeoTiff;
import org.mapremix.core.grid.Raster;
import org.mapremix.ingest.dem.DemGrid;
import org.mapremix.ingest.dem.TiffFile;
import org.mapremix.ingest.dem.Window;
import org.mapremix.ingest.formats.ForeignFormat;

/** A GeoTIFF whose first three bands are red, green and blue, and whose header has been read. */
public final class Imagery {
  /** The most pixels that are read of one file. */
  private static final long MAX_PIXELS = 2_000_000_000;

  private static final int COLOURS = 3;

  /** A large window is decoded in stripes of about this many pixels. */
  private static final int PIXELS_AT_ONCE = 1 << 23;

  /** Red, green and blue in the file's own units; NaN in all three where there is no data. */
  public record Part(DemGrid grid, List<Raster> bands) {}

  private final TiffFile file;
  private final DemGrid grid;

  private Imagery(TiffFile file, DemGrid grid) {
    this.file = file;
    this.grid = grid;
  }

  /** Whether a file is a TIFF with colours and a place. */
  public static boolean recognises(Path path) {
    return TiffFile.of(path)
        .filter(file -> file.header().bands() >= COLOURS && file.placed())
        .isPresent();
  }

  /**
   * Reads the header.
   *
   * @param crs the system of a file that names none, or one that is not supported
   */
  public static Imagery open(Path file, Optional<Crs> crs) {
    TiffFile source =
        TiffFile.of(file)
            .orElseThrow(
                () ->
                    BadInputException.of(
                        file,
                        "imagery must be a GeoTIFF; convert it with: gdal_translate "
                            + ForeignFormat.shellWord(file.toString())
                            + " imagery.tif"));
    GeoTiff tiff = source.header();
    if (tiff.bands() < COLOURS) {
      throw BadInputException.of(
          file,
          "imagery needs red, green and blue bands, and it has "
              + tiff.bands()
              + "; gdal_translate -expand rgb converts a palette");
    }
    DemGrid grid = source.grid(crs);
    if (grid.bounds().isEmpty()) {
      throw BadInputException.of(file, "it names no coordinate system; give one with --crs");
    }
    return new Imagery(source, grid);
  }

  public Path path() {
    return file.path();
  }

  public DemGrid grid() {
    return grid;
  }

  /** Whether values run from 0 to 255; deeper files do not say what white is. */
  public boolean eightBit() {
    return file.header().bitsPerSample() == Byte.SIZE;
  }

  /** Reads a window inside the grid, as the means of square blocks of {@code block} pixels. */
  public Part read(Window window, int block) {
    return file.read(tiff -> read(tiff, window, block));
  }

  private Part read(GeoTiff tiff, Window window, int block) {
    int width = (window.width() + block - 1) / block;
    int height = (window.height() + block - 1) / block;
    if (window.cells() > MAX_PIXELS
        || (long) width * height * COLOURS * Float.BYTES > Runtime.getRuntime().maxMemory() / 2) {
      throw BadInputException.of(
          path(),
          String.format(
              Locale.ROOT,
              "%,d x %,d pixels are too many to read; take a part with --bbox",
              window.width(),
              window.height()));
    }
    List<Raster> sums = Stream.generate(() -> Raster.zeros(width, height)).limit(COLOURS).toList();
    Raster counts = Raster.zeros(width, height);
    int rows = Math.max(1, PIXELS_AT_ONCE / window.width());
    for (int top = 0; top < window.height(); top += rows) {
      Rectangle stripe =
          new Rectangle(
              window.left(),
              window.top() + top,
              window.width(),
              Math.min(rows, window.height() - top));
      add(tiff.samples(stripe, tiff.hasAlpha() ? tiff.bands() : COLOURS), top, block, sums, counts);
    }
    for (Raster sum : sums) {
      for (int i = 0; i < sum.values().length; i++) {
        sum.values()[i] /= counts.values()[i];
      }
    }
    AffineTransformation toCrs =
        AffineTransformation.scaleInstance(block, block).compose(grid.window(window).toCrs());
    return new Part(new DemGrid(width, height, toCrs, grid.crs()), sums);
  }

  private void add(List<Raster> stripe, int top, int block, List<Raster> sums, Raster counts) {
    float noData = file.header().noData();
    Raster last = stripe.get(stripe.size() - 1);
    boolean alpha = stripe.size() > COLOURS;
    for (int y = 0; y < last.height(); y++) {
      int start = (top + y) / block * counts.width();
      for (int x = 0; x < last.width(); x++) {
        float red = stripe.get(0).get(x, y);
        float green = stripe.get(1).get(x, y);
        float blue = stripe.get(2).get(x, y);
        boolean missing =
            (alpha && last.get(x, y) == 0)
                || (red == noData && green == noData && blue == noData)
                || !Float.isFinite(red + green + blue);
        if (!missing) {
          int at = start + x / block;
          sums.get(0).values()[at] += red;
          sums.get(1).values()[at] += green;
          sums.get(2).values()[at] += blue;
          counts.values()[at]++;
        }
      }
    }
  }
}
