package org.mapremix.ingest.sketch;

import java.util.Optional;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.sketch.ReadAs;

/**
 * How a person would take a picture. The documented convention wins wherever it fits.
 *
 * @param rival a reading that is about as likely
 */
record Guess(ReadAs readAs, Optional<Rival> rival) {
  /** {@code condition} ends the words "If ...". */
  record Rival(ReadAs readAs, String condition) {}

  private static final int SAMPLE_SIDE = 256;

  /** A picture with fewer pixels a side has no shapes to judge by. */
  private static final int LEAST_SIDE = 16;

  // Greys of a mask, and the share of its pixels that have them.
  private static final double BLACK = 0.15;
  private static final double WHITE = 0.85;
  private static final double TWO_TONE = 0.93;

  /** The shapes of a mask are more than twice this share of the longer side wide. */
  private static final double PEN_RADIUS = 0.009;

  /** The colour that holds this share of a mask's border is the sea. */
  private static final double SURROUNDS = 0.85;

  /** Black patches that cover less of a white picture than this could as well be lakes. */
  private static final double LAKES = 0.12;

  /** A flat that is lighter than this is a plain. */
  private static final double LIGHTEST_SEA = 0.42;

  /** Metres in 16 bits are about as likely as a dark heightmap from this grey up. */
  private static final double HIGH_METRES = 5000 / 65535.0;

  /** In natural colours and tints, at most this share of the land is grey or white. */
  private static final double MOST_BARE = 0.35;

  /** With this much grey, and no colour but the documented ones, it is painted heights. */
  private static final double SOME_BARE = 0.05;

  /** A page has at least this share of light pixels. */
  private static final double LEAST_LIGHT = 0.02;

  /** This share of a picture is more than the blends along its edges. */
  private static final double NOTABLE = 0.02;

  static Guess of(Looks looks) {
    Optional<ReadAs> encoding = Encodings.guess(looks.whole());
    if (encoding.isPresent()) {
      boolean high = encoding.get() == ReadAs.METRES && looks.picture().red().max() > HIGH_METRES;
      return sure(encoding.get()).unless(high, ReadAs.HEIGHTS, "it is only a dark heightmap");
    }
    Picture picture = looks.picture();
    if (picture.longerSide() < LEAST_SIDE) {
      return sure(ReadAs.HEIGHTS);
    }
    Picture sample = Pictures.sampled(picture, SAMPLE_SIDE);
    int coloured =
        picture.where(i -> picture.opaque(i) && picture.chroma(i) > Paints.FAINTEST_PATCH).count();
    boolean grey = coloured < Paints.speck(picture.longerSide());
    if (grey) {
      Optional<Guess> mask = mask(picture, sample);
      if (mask.isPresent()) {
        return mask.get();
      }
    } else if (sample.where(i -> sample.chroma(i) > Paint.FAINT).share() > NOTABLE
        && looks.ramp().fits(picture)) {
      return sure(ReadAs.RAMP);
    }
    Optional<Guess> onPaper = couldBePaper(sample) ? onPaper(looks, grey) : Optional.empty();
    return onPaper.orElseGet(() -> grey ? heightmap(looks) : inColour(looks));
  }

  private static Guess sure(ReadAs readAs) {
    return new Guess(readAs, Optional.empty());
  }

  private Guess unless(boolean doubt, ReadAs other, String condition) {
    return doubt ? new Guess(readAs, Optional.of(new Rival(other, condition))) : this;
  }

  private static boolean couldBePaper(Picture sample) {
    return sample.where(i -> !sample.opaque(i) || sample.grey(i) > LIGHTEST_SEA).share()
        > LEAST_LIGHT;
  }

  private static Optional<Guess> mask(Picture picture, Picture sample) {
    if (sample
            .where(i -> sample.opaque(i) && (sample.grey(i) < BLACK || sample.grey(i) > WHITE))
            .share()
        < TWO_TONE) {
      return Optional.empty();
    }
    Mask white = picture.where(i -> picture.grey(i) > 0.5);
    Mask lesser = white.share() < 0.5 ? white : white.inverse();
    double soft = sample.where(i -> sample.grey(i) >= BLACK && sample.grey(i) <= WHITE).share();
    if (lesser.share() < Math.max(NOTABLE / 4, 2 * soft)
        || lesser.opened(PEN_RADIUS * picture.longerSide()).count() < 0.6 * lesser.count()) {
      return Optional.empty();
    }
    double border = white.shareOf(white.border());
    return Optional.of(
        border > SURROUNDS && 1 - white.share() > LAKES / 4
            ? sure(ReadAs.BLACK_LAND)
                .unless(1 - white.share() < LAKES, ReadAs.WHITE_LAND, "black is water")
            : sure(ReadAs.WHITE_LAND)
                .unless(border > 1 - SURROUNDS, ReadAs.BLACK_LAND, "black is the land"));
  }

  private static Optional<Guess> onPaper(Looks looks, boolean grey) {
    boolean clear = looks.picture().alpha().min() < 0.5;
    if (looks.ink().isOnBareSheet() && !looks.inkMarks().isEmpty()) {
      if (looks.ink().isOneColour(looks.inkMarks()) && isPenMap(looks, clear)) {
        return Optional.of(
            sure(ReadAs.PEN)
                .unless(
                    looks.pen().shores().isGuessed(),
                    ReadAs.PEN_SWAPPED,
                    "land and water are the other way round"));
      }
      if (grey && !clear) {
        return Optional.of(
            !looks.isPlain()
                ? sure(ReadAs.DRAWING).unless(true, ReadAs.PEN, "its lines are rivers")
                : sure(ReadAs.HEIGHTS).unless(true, ReadAs.DRAWING, "it is a drawing on paper"));
      }
    }
    if (grey) {
      boolean sheet = looks.ink().isOnBareSheet() && looks.paper().isPhotographed() && !clear;
      return sheet
          ? Optional.of(
              sure(ReadAs.HEIGHTS).unless(true, ReadAs.PEN, "it is a map in pen or pencil"))
          : Optional.empty();
    }
    if (clear) {
      Mask ink = looks.asItIs().inkOnNothing();
      if (!ink.isEmpty()) {
        return Optional.of(
            Symbols.in(ink).mountains().count() > ink.count() / 4
                ? sure(ReadAs.DRAWING)
                : sure(ReadAs.HEIGHTS)
                    .unless(true, ReadAs.DRAWING, "its black strokes are ridges"));
      }
    }
    boolean lit = !clear && !looks.isPlain();
    if (!lit && isAllColoured(looks.picture())) {
      return Optional.empty();
    }
    Painting painting = lit ? looks.onPaper() : looks.asItIs();
    if (painting.hasPaint()
        && painting.isMostlyWhite()
        && !(lit && isAllColoured(looks.whitened()))) {
      return Optional.of(sure(ReadAs.DRAWING));
    }
    if (lit || clear || !looks.paper().isPale() || !looks.onPaper().isInkOnWhite()) {
      return Optional.empty();
    }
    // A phone evens out a photograph's tint and grain, and leaves grey paper.
    return Optional.of(
        looks.paper().isUneven()
            ? sure(ReadAs.DRAWING).unless(true, ReadAs.HEIGHTS, "its greys are heights")
            : sure(ReadAs.HEIGHTS).unless(true, ReadAs.DRAWING, "its grey is paper"));
  }

  /** Outlines alone, in a paint's colour or on a clear layer, have a documented meaning. */
  private static boolean isPenMap(Looks looks, boolean clear) {
    Mask marks = looks.inkMarks();
    Picture page = looks.page().picture();
    Mask vivid = marks.where(i -> page.chroma(i) > 2 * Paints.FAINTEST_PATCH);
    if (clear || vivid.count() > marks.count() / 2) {
      return looks.pen().hasPeaks();
    }
    Mask water = looks.pen().shores().water();
    return looks.pen().hasSymbols() || !water.isEmpty();
  }

  private static Guess heightmap(Looks looks) {
    Raster greys = looks.picture().greys(i -> false);
    double level = Sea.flatLevel(greys);
    Sea.Likeness likeness =
        Sea.isFlat(greys, level) ? Sea.likeness(greys, level) : Sea.Likeness.NONE;
    return likeness == Sea.Likeness.MUCH && level < LIGHTEST_SEA
        ? sure(ReadAs.FLAT_SEA)
        : sure(ReadAs.HEIGHTS)
            .unless(
                likeness != Sea.Likeness.NONE && level < WHITE,
                ReadAs.FLAT_SEA,
                "its lowest flat is water");
  }

  /** The share of what is not water that is grey, white or transparent. */
  private static double bare(Picture sample) {
    Mask land = sample.where(i -> !Paint.isWatery(sample, i));
    Mask bare = land.where(i -> !sample.opaque(i) || sample.chroma(i) < Paint.FAINT);
    return land.share() < NOTABLE ? 1 : bare.count() / (double) land.count();
  }

  private static boolean isAllColoured(Picture picture) {
    Picture sample = Pictures.sampled(picture, SAMPLE_SIDE);
    double bare = bare(sample);
    return sample.alpha().min() >= 0.5
        && (bare < SOME_BARE || (bare < MOST_BARE && hasEarthColours(sample)));
  }

  /** Brown, sand or grass green, which the documented colours are not. */
  private static boolean hasEarthColours(Picture sample) {
    Mask earth =
        sample.where(
            i ->
                sample.chroma(i) > Paint.FAINT
                    && switch (Paint.at(sample, i)) {
                      case BROWN -> true;
                      case YELLOW -> sample.chroma(i) < 0.55;
                      case GREEN -> sample.hue(i) < 110 || sample.darkest(i) > 0.36;
                      default -> false;
                    });
    return earth.opened(1).share() > NOTABLE / 2;
  }

  private static Guess inColour(Looks looks) {
    Picture page = looks.page().picture();
    if (isAllColoured(page)) {
      return Tints.areIn(page)
          ? sure(ReadAs.TINTS)
          : sure(ReadAs.NATURAL)
              .unless(
                  !hasEarthColours(Pictures.sampled(page, SAMPLE_SIDE)),
                  ReadAs.HEIGHTS,
                  "all its green is forest and all its yellow is town");
    }
    if (!looks.asItIs().hasPaint()) {
      return heightmap(looks);
    }
    Picture sample = Pictures.sampled(page, SAMPLE_SIDE);
    boolean muchColour = bare(sample) < 2 * MOST_BARE && sample.alpha().min() >= 0.5;
    return sure(ReadAs.HEIGHTS)
        .unless(
            muchColour && (bare(sample) < MOST_BARE || hasEarthColours(sample)),
            ReadAs.NATURAL,
            "its green or tan is open land");
  }
}
