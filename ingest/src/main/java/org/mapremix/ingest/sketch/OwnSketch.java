package org.mapremix.ingest.sketch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.sketch.ReadAs;
import org.mapremix.core.sketch.Revision;
import org.mapremix.core.sketch.Sketch;

/**
 * The sketch that a map was made from, as its folder keeps it. Sketches are compared as their fair
 * copies, so that neither a file's format nor its size counts as a change.
 */
@Internal
public final class OwnSketch {
  /** Greys that differ by no more levels than this are the same, as after saving a JPEG again. */
  private static final int SAME_GREY = 5;

  /** Pixels by which an edge or a line may move unnoticed. */
  private static final int SAME_PLACE = 2;

  /** A change of fewer pixels is a speck. */
  private static final int SPECK = 30;

  /** Pixels over which gaps in changed greys are closed, where the new happens to equal the old. */
  private static final int GAP = 4;

  /** A sketch that leaves more than this share of the old paint transparent is only strokes. */
  private static final double STROKES = 0.5;

  private static final int LEAST_SIDE = 2;

  private final Optional<Colours> picture;

  private OwnSketch(Optional<Colours> picture) {
    this.picture = picture;
  }

  /** Regions, invented maps and those of the first release have none. */
  public static OwnSketch of(Path folder) {
    Path file = folder.resolve(SketchReading.FILE);
    return new OwnSketch(Optional.of(file).filter(Files::exists).map(OwnSketch::read));
  }

  private static Colours read(Path file) {
    Picture read = PictureFile.read(file);
    int width = read.width();
    int[] pixels = new int[width * read.height()];
    Arrays.setAll(
        pixels,
        i ->
            read.opaque(i)
                ? FairCopy.OPAQUE
                    | Math.round(255 * read.red().values()[i]) << 16
                    | Math.round(255 * read.green().values()[i]) << 8
                    | Math.round(255 * read.blue().values()[i])
                : FairCopy.NO_WISH);
    return new Colours(width, read.height(), pixels);
  }

  /**
   * How a file is plainly to be read, whatever the map's first sketch was: as heights if it is
   * mostly transparent, and in the documented colours if it has the exact ones of a fair copy.
   */
  public static Optional<ReadAs> plainReading(Path file) {
    if (!Files.isRegularFile(file) || !SketchReader.isPicture(file)) {
      return Optional.empty();
    }
    int[] pixels = read(file).values();
    if (mostly(pixels, FairCopy.NO_WISH)) {
      return Optional.of(ReadAs.HEIGHTS);
    }
    long exact = Arrays.stream(pixels).filter(argb -> kind(argb) > Revision.HEIGHT).count();
    long coloured =
        Arrays.stream(pixels)
            .filter(argb -> argb != FairCopy.NO_WISH && !FairCopy.isGrey(argb))
            .count();
    return 2 * exact > coloured
        ? Optional.of(mostly(pixels, FairCopy.PAPER) ? ReadAs.DRAWING : ReadAs.HEIGHTS)
        : Optional.empty();
  }

  private static boolean mostly(int[] pixels, int colour) {
    return 2 * Arrays.stream(pixels).filter(argb -> argb == colour).count() > pixels.length;
  }

  /** A map may have other proportions than its sketch, which was then stretched. */
  public boolean hasShapeOf(Sketch sketch) {
    return picture
        .filter(
            own ->
                Math.abs(own.width() * sketch.height() - own.height() * sketch.width())
                    <= own.width() + sketch.width())
        .isPresent();
  }

  /** With no new paint. */
  public Revision unchanged() {
    return new Revision(Optional.empty(), Revision.NONE.changed(), standing());
  }

  /** All the paint of {@code strokes} is new, and where it has none the map stays. */
  public Revision under(Sketch strokes) {
    Colours now = FairCopy.pixels(strokes);
    boolean paper = strokes.kind() == Sketch.Kind.DRAWING;
    ByteRaster changed =
        ByteRaster.of(
            now.width(),
            now.height(),
            (x, y) -> {
              int kind = paper && now.get(x, y) == FairCopy.PAPER ? 0 : kind(now.get(x, y));
              return kind == Revision.HEIGHT ? kind | Revision.ERASED : kind;
            });
    return new Revision(Optional.of(strokes), changed, standing());
  }

  /** Whether {@code sketch} is this one with changes, rather than strokes to lay over the map. */
  public boolean isRevisedBy(Sketch sketch) {
    if (picture.isEmpty()) {
      return false;
    }
    Colours now = FairCopy.pixels(sketch);
    int[] was = scaled(picture.get(), now.width(), now.height()).values();
    Mask painted = Mask.of(now.width(), now.height(), i -> was[i] != FairCopy.NO_WISH);
    return painted.where(i -> now.values()[i] == FairCopy.NO_WISH).count()
        <= STROKES * painted.count();
  }

  /** Whether {@code sketch} is this one, with no change. */
  public boolean isSameAs(Sketch sketch) {
    return isRevisedBy(sketch) && against(sketch).flags() == 0;
  }

  /** What differs in a sketch that this one {@link #isRevisedBy}. */
  public Revision against(Sketch sketch) {
    Colours now = FairCopy.pixels(sketch);
    Colours was = scaled(picture.orElseThrow(), now.width(), now.height());
    int width = now.width();
    // The blurred rim of paint has no wish, and its width depends on how the file was saved.
    Mask blank =
        Mask.of(width, now.height(), i -> kind(now.values()[i]) == 0 || kind(was.values()[i]) == 0);
    Mask rims = blank.minus(blank.opened(GAP).grown(GAP));
    Mask differs =
        Mask.of(
                width,
                now.height(),
                i -> !rims.has(i) && (isMissing(now, i, was) || isMissing(was, i, now)))
            .keep(patch -> patch.length >= SPECK);
    Mask near = differs.grown(SAME_PLACE);
    Mask closed = differs.closed(GAP);
    ByteRaster changed =
        ByteRaster.of(
            width,
            now.height(),
            (x, y) -> {
              int old = was.get(x, y);
              int fresh = now.get(x, y);
              boolean greys = kind(old) == Revision.HEIGHT && kind(fresh) == Revision.HEIGHT;
              return (near.has(x, y) && !isSame(old, fresh)) || (greys && closed.has(x, y))
                  ? change(kind(old), kind(fresh))
                  : 0;
            });
    return new Revision(Optional.of(sketch), changed, standing());
  }

  /** The sketch that stands once {@code sketch} has been followed where {@code mask} is not 0. */
  public byte[] revised(Sketch sketch, ByteRaster mask) {
    Colours now = FairCopy.pixels(sketch);
    Colours was = scaled(picture.orElseThrow(), now.width(), now.height());
    return FairCopy.png(
        withAlpha(
            now.width(),
            now.height(),
            (x, y) ->
                mask.get(at(x, now.width(), mask.width()), at(y, now.height(), mask.height())) != 0
                    ? now.get(x, y)
                    : was.get(x, y)));
  }

  /** This sketch on a larger grid, with no wish for the new land. */
  public Optional<byte[]> extended(Grid old, Grid larger) {
    double left = (old.west() - larger.west()) / old.widthMetres();
    double top = (larger.north() - old.north()) / old.heightMetres();
    return picture.map(
        was -> {
          double across = was.width() * larger.width() / (double) old.width();
          double down = was.height() * larger.height() / (double) old.height();
          double step = Math.max(1, Math.max(across, down) / Looks.WORKING_SIDE);
          int blank = mostly(was.values(), FairCopy.PAPER) ? FairCopy.PAPER : FairCopy.NO_WISH;
          return FairCopy.png(
              withAlpha(
                  (int) Math.max(LEAST_SIDE, Math.round(across / step)),
                  (int) Math.max(LEAST_SIDE, Math.round(down / step)),
                  (x, y) -> {
                    double column = (x + 0.5) * step - left * was.width();
                    double row = (y + 0.5) * step - top * was.height();
                    return column >= 0 && row >= 0 && column < was.width() && row < was.height()
                        ? was.get((int) column, (int) row)
                        : blank;
                  }));
        });
  }

  private ByteRaster standing() {
    return picture
        .map(was -> ByteRaster.of(was.width(), was.height(), (x, y) -> kind(was.get(x, y))))
        .orElse(Revision.NONE.standing());
  }

  /** Ground that shows again where a road, a town or a forest was is the same ground as before. */
  private static int change(int was, int now) {
    boolean bare = now == 0 || now == Revision.HEIGHT;
    if (!bare) {
      return now | (was == Revision.WATER && now != Revision.ROAD ? was | Revision.ERASED : 0);
    }
    if (was == 0 || was == Revision.HEIGHT) {
      return Revision.HEIGHT;
    }
    return was | Revision.ERASED | (was == Revision.WATER ? Revision.HEIGHT : 0);
  }

  private static boolean isMissing(Colours picture, int pixel, Colours other) {
    int colour = picture.values()[pixel];
    if (isSame(colour, other.values()[pixel])) {
      return false;
    }
    int column = pixel % picture.width();
    int row = pixel / picture.width();
    for (int y = Math.max(0, row - SAME_PLACE); y <= row + SAME_PLACE && y < other.height(); y++) {
      for (int x = Math.max(0, column - SAME_PLACE);
          x <= column + SAME_PLACE && x < other.width();
          x++) {
        if (isSame(colour, other.get(x, y))) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isSame(int one, int other) {
    return kind(one) == kind(other)
        && (kind(one) != Revision.HEIGHT || Math.abs((one & 0xff) - (other & 0xff)) <= SAME_GREY);
  }

  private static int kind(int argb) {
    return switch (argb) {
      case FairCopy.NO_WISH -> 0;
      case FairCopy.BLUE -> Revision.WATER;
      case FairCopy.RED -> Revision.ROAD;
      case FairCopy.YELLOW -> Revision.TOWN;
      case FairCopy.GREEN -> Revision.FOREST;
      default -> Revision.HEIGHT;
    };
  }

  private static Colours scaled(Colours picture, int width, int height) {
    return withAlpha(
        width,
        height,
        (x, y) -> picture.get(at(x, width, picture.width()), at(y, height, picture.height())));
  }

  private static Colours withAlpha(int width, int height, Colours.Pixels pixels) {
    int[] values = new int[width * height];
    Arrays.setAll(values, i -> pixels.at(i % width, i / width));
    return new Colours(width, height, values);
  }

  private static int at(int index, int count, int otherCount) {
    return (int) ((index + 0.5) * otherCount / count);
  }
}
