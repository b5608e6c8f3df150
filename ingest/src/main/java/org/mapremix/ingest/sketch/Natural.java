package org.mapremix.ingest.sketch;

import java.util.Arrays;
import java.util.List;
import org.mapremix.core.sketch.Meaning;

/**
 * Reads a map that is coloured as the land looks. The commonest colour that is neither water nor
 * rock is open ground, and each other colour is judged beside it.
 */
final class Natural {
  /** Colours within this many degrees of the ground's hue, and as light, are ground too. */
  private static final double SAME_HUE = 22;

  /** Woods and rock have at most this share of the light of ground of their hue. */
  private static final double DARKER = 0.8;

  // Brown: its hues in degrees, and its greatest brightness.
  private static final double BROWN_FROM = 10;
  private static final double BROWN_TO = 52;
  private static final double LIGHTEST_BROWN = 0.72;

  /** Red paint has more than this share of colour in its light, and pink or mauve rock less. */
  private static final double VIVID_RED = 0.5;

  /** The same for the yellow or orange of a town, against sand. */
  private static final double VIVID_YELLOW = 0.62;

  private static final double BLACK = 0.27;
  private static final double WHITE = 0.85;

  /** Green that is this bright, beside tan ground, is grass. */
  private static final double GRASS = 0.76;

  /** Yellow with this share of itself along the water, or of the picture, is sand. */
  private static final double BEACH = 0.5;

  private static final double DESERT = 0.05;

  /** A beach is up to this share of the longer side wide. */
  private static final double BEACH_WIDTH = 0.035;

  /** Dark green under this share of the longer side across is a blend of ink and grass. */
  private static final double SMALLEST_WOOD = 0.02;

  private enum Colour {
    GROUND,
    BLUE,
    RED,
    YELLOW,
    GREEN,
    ROCK,
    SNOW,
    INK
  }

  private final Picture picture;
  private final double groundHue;
  private final double groundLight;

  /** {@code assigned} are pixels whose meaning the user gave, which are not taken for ground. */
  Natural(Picture picture, Mask assigned) {
    this.picture = picture;
    int[] open =
        picture
            .where(i -> i % 7 == 0 && !assigned.has(i) && picture.opaque(i) && couldBeGround(i))
            .stream()
            .toArray();
    List<int[]> families =
        List.of(
            Arrays.stream(open).filter(i -> Paint.at(picture, i) == Paint.GREEN).toArray(),
            Arrays.stream(open).filter(i -> Paint.at(picture, i) != Paint.GREEN).toArray());
    int[] ground = families.get(families.get(0).length > families.get(1).length ? 0 : 1);
    groundHue = Pictures.quantile(Arrays.stream(ground).mapToDouble(picture::hue), 0.5);
    groundLight = Pictures.quantile(Arrays.stream(ground).mapToDouble(picture::brightest), 0.65);
  }

  Marks read() {
    int side = picture.longerSide();
    Colour[] colours = new Colour[picture.width() * picture.height()];
    Arrays.parallelSetAll(colours, this::colour);
    Mask blue = of(colours, Colour.BLUE);
    Mask red = of(colours, Colour.RED);
    Mask ink = of(colours, Colour.INK);
    // Where paint meets the ground its blend looks like a third colour.
    Mask blends = blue.or(red).or(ink).grown(Paints.fringe(side) / 2 + 0.5);
    Mask rock = of(colours, Colour.ROCK);
    Mask broadRock = rock.or(ink).opened(1.5 * Paints.fringe(side));
    Mask nearRock = broadRock.grown(Paints.fringe(side));
    Mask snow =
        of(colours, Colour.SNOW)
            .keep(patch -> nearRock.shareOf(patch) > 0.1 && !rock.touchesBorder(patch));
    Mask mountains = broadRock.or(snow);
    Mask edges = blends.or(nearRock);
    Mask thinRock = rock.minus(blue.or(red).grown(Paints.fringe(side)));
    Mask beach = blue.opened(BEACH_WIDTH * side / 2).grown(BEACH_WIDTH * side);
    Mask towns =
        clear(of(colours, Colour.YELLOW), edges)
            .keep(
                patch ->
                    patch.length < DESERT * colours.length
                        && !(beach.shareOf(patch) > BEACH
                            && Blot.of(patch, picture.width()).extent() > 3 * BEACH_WIDTH * side));
    Mask woods = clear(of(colours, Colour.GREEN), edges.or(thinRock.grown(1)));
    Mask strokes =
        ink.or(thinRock).minus(nearRock).minus(woods.or(towns).grown(Paints.fringe(side)));
    Mask tracks = tracks(strokes);
    Marks marks =
        new Colouring(
                blue,
                clear(red, nearRock).or(tracks),
                towns,
                woods,
                mountains,
                strokes.minus(tracks).keep(patch -> patch.length > 2 * Paints.speck(side)))
            .understood();
    double smallest = Math.pow(SMALLEST_WOOD * side, 2);
    marks.put(Meaning.FOREST, marks.of(Meaning.FOREST).keep(patch -> patch.length > smallest));
    return marks.continueUnder(Meaning.FOREST, rock.or(ink).minus(mountains));
  }

  /** Long, smooth brown lines are roads. */
  private Mask tracks(Mask strokes) {
    Mask brown = strokes.where(i -> picture.chroma(i) > Paints.FAINTEST_PATCH && isBrown(i));
    Mask lines = Carets.smoothLines(brown).grown(3 * Paints.fringe(picture.longerSide()));
    return strokes.keep(patch -> brown.shareOf(patch) > 0.5 && lines.shareOf(patch) > 0.5);
  }

  /** Without the patches that lie almost wholly in {@code edges}. */
  private static Mask clear(Mask paint, Mask edges) {
    return paint.keep(
        patch -> (1 - edges.shareOf(patch)) * patch.length > Math.max(2, patch.length / 8.0));
  }

  private Mask of(Colour[] colours, Colour colour) {
    return picture
        .where(i -> colours[i] == colour)
        .keep(patch -> patch.length >= Paints.speck(picture.longerSide()));
  }

  private boolean couldBeGround(int i) {
    return picture.chroma(i) > Paint.FAINT && !Paint.isWatery(picture, i) && !isBrown(i);
  }

  private boolean isBrown(int i) {
    double hue = picture.hue(i);
    return hue > BROWN_FROM && hue < BROWN_TO && picture.brightest(i) < LIGHTEST_BROWN;
  }

  private Colour colour(int i) {
    double light = picture.brightest(i);
    if (!picture.opaque(i)) {
      return Colour.GROUND;
    }
    if (light < BLACK && picture.chroma(i) < Paints.FAINTEST_PATCH) {
      return Colour.INK;
    }
    if (Paint.isWatery(picture, i)) {
      return Colour.BLUE;
    }
    if (picture.chroma(i) < Paint.FAINT) {
      return light > WHITE ? Colour.SNOW : Colour.ROCK;
    }
    double vividness = picture.chroma(i) / light;
    boolean likeGround = Math.abs(picture.hue(i) - groundHue) < SAME_HUE;
    boolean darker = light < DARKER * groundLight;
    if (isBrown(i)) {
      return likeGround && !darker ? Colour.GROUND : Colour.ROCK;
    }
    return switch (Paint.at(picture, i)) {
      case RED -> vividness > VIVID_RED ? Colour.RED : darker ? Colour.ROCK : Colour.GROUND;
      case GREEN ->
          (Paint.of(groundHue, 1) == Paint.GREEN ? darker : light < GRASS)
              ? Colour.GREEN
              : Colour.GROUND;
      case YELLOW -> vividness > VIVID_YELLOW && !darker ? Colour.YELLOW : Colour.GROUND;
      case OTHER -> darker ? Colour.ROCK : Colour.GROUND;
      default -> Colour.GROUND;
    };
  }
}
