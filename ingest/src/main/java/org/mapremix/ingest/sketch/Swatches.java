package org.mapremix.ingest.sketch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mapremix.core.sketch.Legend;
import org.mapremix.core.sketch.Meaning;

/** The main colours of a picture: what a reading made of each, and what a legend makes of them. */
final class Swatches {
  private static final int SAMPLE_SIDE = 256;
  private static final int MOST = 10;

  /** Main colours lie at least this far apart, where black to pure red is 1. */
  private static final double APART = 0.16;

  /** A colour of a legend takes in pixels this far from it, unless another colour is nearer. */
  private static final double REACH = 0.24;

  /** A main colour covers this share of the picture, as a thin road does. */
  private static final double LEAST_SHARE = 0.0012;

  /** The bits of each primary that colours are counted by. */
  private static final int COARSE = 0xe0e0e0;

  /** Strokes come before the areas that they lie on. */
  private static final List<Meaning> ORDER =
      List.of(
          Meaning.ROAD,
          Meaning.RIVER,
          Meaning.WATER,
          Meaning.TOWN,
          Meaning.FOREST,
          Meaning.MOUNTAIN,
          Meaning.NOTHING);

  private final Picture picture;
  private final Legend legend;

  /** The legend's colours, and then the picture's other main colours. */
  private final List<Integer> colours = new ArrayList<>();

  Swatches(Picture picture, Legend legend) {
    this.picture = picture;
    this.legend = legend;
    legend.entries().forEach(entry -> colours.add(entry.rgb()));
    Picture sample = Pictures.sampled(picture, SAMPLE_SIDE);
    Map<Integer, List<Integer>> bins = new TreeMap<>();
    sample.where(sample::opaque).stream()
        .map(i -> Pictures.rgb(sample, i))
        .forEach(rgb -> bins.computeIfAbsent(rgb & COARSE, bin -> new ArrayList<>()).add(rgb));
    List<List<Integer>> large =
        bins.values().stream()
            .filter(bin -> bin.size() > LEAST_SHARE * sample.width() * sample.height())
            .sorted(Comparator.comparingInt(bin -> -bin.size()))
            .toList();
    for (List<Integer> bin : large) {
      int rgb = bin.stream().sorted().toList().get(bin.size() / 2);
      if (colours.size() < MOST
          && colours.stream().allMatch(other -> Pictures.distance(rgb, other) > APART)) {
        colours.add(rgb);
      }
    }
  }

  /** The pixels to which the legend gives a meaning other than land. */
  Mask assigned() {
    Mask assigned = Mask.empty(picture.width(), picture.height());
    for (int k = 0; k < legend.entries().size(); k++) {
      assigned =
          legend.entries().get(k).meaning() == Meaning.LAND ? assigned : assigned.or(pixels(k));
    }
    return assigned;
  }

  /** Each main colour with the meaning that the legend gives it, or that most of it has. */
  Legend meanings(Marks marks) {
    List<Legend.Entry> entries = new ArrayList<>(legend.entries());
    int step = 1 + 2 * (picture.longerSide() / SAMPLE_SIDE);
    List<Map<Meaning, Integer>> votes = new ArrayList<>();
    colours.forEach(colour -> votes.add(new EnumMap<>(Meaning.class)));
    for (int i = 0; i < picture.width() * picture.height(); i += step) {
      int nearest = nearest(i);
      if (nearest >= 0) {
        votes.get(nearest).merge(meaningAt(marks, i), 1, Integer::sum);
      }
    }
    for (int k = entries.size(); k < colours.size(); k++) {
      entries.add(new Legend.Entry(colours.get(k), winner(votes.get(k))));
    }
    return new Legend(entries);
  }

  /**
   * Gives the legend's colours their meanings, and returns those that the picture lacks. Land loses
   * a height of {@code level} or less, so that it stays dry.
   */
  List<String> apply(Marks marks, double level) {
    List<String> absent = new ArrayList<>();
    List<Mask> masks = IntStream.range(0, legend.entries().size()).mapToObj(this::pixels).toList();
    for (int k = 0; k < masks.size(); k++) {
      Legend.Entry entry = legend.entries().get(k);
      if (masks.get(k).isEmpty()) {
        absent.add(entry.colour());
      } else {
        clear(marks, masks.get(k), entry.meaning(), level);
      }
    }
    for (int k = 0; k < masks.size(); k++) {
      Mask mask = masks.get(k);
      Meaning meaning = legend.entries().get(k).meaning();
      switch (meaning) {
        case LAND -> {}
        case WATER -> marks.addBlue(Hatching.filled(mask));
        case ROAD, RIVER -> marks.add(meaning, mask.or(Dashes.in(mask).lines()));
        case TOWN, FOREST -> marks.add(meaning, mask.or(Colouring.gathered(mask)));
        case MOUNTAIN -> marks.add(meaning, PenMap.ridges(mask));
        case NOTHING ->
            marks
                .add(meaning, mask)
                .continueUnder(Meaning.WATER, mask.grown(Paints.fringe(mask.longerSide())));
      }
    }
    return absent;
  }

  /** Takes away what a colour was taken for, with the blends and the areas that it gave rise to. */
  private void clear(Marks marks, Mask mask, Meaning now, double level) {
    Map<Meaning, Integer> votes = new EnumMap<>(Meaning.class);
    mask.stream().forEach(i -> votes.merge(meaningAt(marks, i), 1, Integer::sum));
    Meaning before = winner(votes);
    Mask wide = mask.grown(Paints.fringe(mask.longerSide()));
    boolean wet = before == Meaning.WATER || before == Meaning.RIVER;
    if (before == now && !wet) {
      return;
    }
    for (Meaning old : wet ? List.of(Meaning.WATER, Meaning.RIVER) : List.of(before)) {
      marks.put(old, marks.of(old).keep(patch -> wide.shareOf(patch) < 0.4).minus(wide));
    }
    float[] heights = marks.heights().values();
    wide.stream()
        .filter(i -> now != Meaning.LAND || heights[i] <= level)
        .forEach(i -> heights[i] = Float.NaN);
  }

  private static Meaning winner(Map<Meaning, Integer> votes) {
    return votes.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(Meaning.LAND);
  }

  private static Meaning meaningAt(Marks marks, int pixel) {
    for (Meaning meaning : ORDER) {
      if (marks.of(meaning).has(pixel)) {
        return meaning;
      }
    }
    return Meaning.LAND;
  }

  private Mask pixels(int colour) {
    Mask all = picture.where(i -> nearest(i) == colour);
    // The blend along the edge between two other colours is thin, and nowhere the colour itself.
    Mask pure =
        all.where(i -> Pictures.distance(Pictures.rgb(picture, i), colours.get(colour)) < APART);
    return all.keep(
        patch -> patch.length >= Paints.speck(all.longerSide()) && pure.shareOf(patch) > 0.3);
  }

  /** The place of the pixel's colour among {@link #colours}; -1 if none is near. */
  private int nearest(int pixel) {
    int rgb = Pictures.rgb(picture, pixel);
    int nearest = -1;
    double least = picture.opaque(pixel) ? REACH : 0;
    for (int k = 0; k < colours.size(); k++) {
      double distance = Pictures.distance(rgb, colours.get(k));
      if (distance < least) {
        least = distance;
        nearest = k;
      }
    }
    return nearest;
  }
}
