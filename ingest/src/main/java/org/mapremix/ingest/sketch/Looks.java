package org.mapremix.ingest.sketch;

import java.util.Optional;
import java.util.function.Supplier;

/** One picture, and each way of looking at it, worked out once and only when it is asked for. */
final class Looks {
  /** Paint and ink are traced on at most this many pixels a side, twice what terrain is made on. */
  static final int WORKING_SIDE = 1024;

  private final Picture whole;
  private final Picture picture;
  private final Supplier<Page> page;
  private final Supplier<Paper> paper;
  private final Supplier<Picture> whitened;
  private final Supplier<Painting> asItIs;
  private final Supplier<Painting> onPaper;
  private final Supplier<Ink> ink;
  private final Supplier<Mask> inkMarks;
  private final Supplier<PenMap> pen;
  private final Supplier<Ramp> ramp;

  Looks(Picture whole) {
    this.whole = whole;
    picture = whole.longerSide() > WORKING_SIDE ? Pictures.halved(whole) : whole;
    page = once(() -> Page.of(picture));
    paper = once(() -> new Paper(Pictures.onWhite(page().picture())));
    asItIs = once(() -> new Painting(picture));
    whitened = once(() -> paper().whitened());
    onPaper =
        once(
            () ->
                isPlain() && picture.alpha().min() >= 1 && asItIs().isMostlyWhite()
                    ? asItIs()
                    : new Painting(whitened()));
    ink = once(() -> new Ink(page().picture()));
    inkMarks = once(() -> ink().marks());
    pen = once(() -> new PenMap(inkMarks()));
    ramp = once(() -> Ramp.nearest(picture));
  }

  /** With all its pixels. */
  Picture whole() {
    return whole;
  }

  /** At the working size. */
  Picture picture() {
    return picture;
  }

  Page page() {
    return page.get();
  }

  /** Whether it was made in a paint program, with no table, frame, rules or uneven light. */
  boolean isPlain() {
    return page().leftOut().isEmpty() && !paper().isPhotographed();
  }

  /** The page under even, white light. */
  Picture whitened() {
    return whitened.get();
  }

  Paper paper() {
    return paper.get();
  }

  /** The paint of the picture as it is. */
  Painting asItIs() {
    return asItIs.get();
  }

  /** The paint of the page under even, white light. */
  Painting onPaper() {
    return onPaper.get();
  }

  Ink ink() {
    return ink.get();
  }

  Mask inkMarks() {
    return inkMarks.get();
  }

  PenMap pen() {
    return pen.get();
  }

  Ramp ramp() {
    return ramp.get();
  }

  private static <T> Supplier<T> once(Supplier<T> work) {
    return new Supplier<>() {
      private Optional<T> done = Optional.empty();

      @Override
      public T get() {
        if (done.isEmpty()) {
          done = Optional.of(work.get());
        }
        return done.get();
      }
    };
  }
}
