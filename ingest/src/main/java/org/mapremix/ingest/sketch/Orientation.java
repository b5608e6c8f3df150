package org.mapremix.ingest.sketch;

import com.twelvemonkeys.imageio.metadata.Entry;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEG;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegment;
import com.twelvemonkeys.imageio.metadata.jpeg.JPEGSegmentUtil;
import com.twelvemonkeys.imageio.metadata.tiff.TIFF;
import com.twelvemonkeys.imageio.metadata.tiff.TIFFReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.mapremix.core.grid.Raster;

/**
 * How a camera was held.
 *
 * @param code the EXIF orientation, 1 to 8
 */
record Orientation(int code) {
  private static final Orientation UPRIGHT = new Orientation(1);

  static Orientation of(Path file, PictureFormat format) {
    try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
      return switch (format) {
        case TIFF -> ofTags(in);
        case JPEG -> ofJpeg(in);
        default -> UPRIGHT;
      };
    } catch (IOException | RuntimeException e) {
      // Damaged metadata is no reason to refuse good pixels.
      return UPRIGHT;
    }
  }

  private static Orientation ofJpeg(ImageInputStream in) throws IOException {
    List<JPEGSegment> segments = JPEGSegmentUtil.readSegments(in, JPEG.APP1, "Exif");
    if (segments.isEmpty()) {
      return UPRIGHT;
    }
    InputStream exif = segments.get(0).data();
    exif.skipNBytes(1); // The identifier's second terminator.
    try (ImageInputStream tags = new MemoryCacheImageInputStream(exif)) {
      return ofTags(tags);
    }
  }

  private static Orientation ofTags(ImageInputStream in) throws IOException {
    Entry entry = new TIFFReader().read(in).getEntryById(TIFF.TAG_ORIENTATION);
    return entry != null && entry.getValue() instanceof Number code
        ? new Orientation(code.intValue())
        : UPRIGHT;
  }

  Picture upright(Picture stored) {
    if (code < 2 || code > 8) {
      return stored;
    }
    return new Picture(
        turned(stored.red()),
        turned(stored.green()),
        turned(stored.blue()),
        turned(stored.alpha()));
  }

  private Raster turned(Raster stored) {
    boolean swap = code >= 5;
    boolean mirrorColumns = code == 2 || code == 3 || code == 7 || code == 8;
    boolean mirrorRows = code == 3 || code == 4 || code == 6 || code == 7;
    return Raster.of(
        swap ? stored.height() : stored.width(),
        swap ? stored.width() : stored.height(),
        (x, y) -> {
          int column = swap ? y : x;
          int row = swap ? x : y;
          return stored.get(
              mirrorColumns ? stored.width() - 1 - column : column,
              mirrorRows ? stored.height() - 1 - row : row);
        });
  }
}
