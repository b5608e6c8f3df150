package org.mapremix.generator.evaluation;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.mapremix.core.Progress;

/**
 * Whether samples differ from each other, and from the land that they may have been learned from.
 */
final class Variety {
  private static final String SECTION = "variety";

  /** Perlin tiles that are searched for too, to show what chance alone matches. */
  private static final int CONTROLS = 4;

  /** Pairs are formed among the first so many samples. */
  private static final int MOST_PAIRED = 128;

  private Variety() {}

  static List<Figure> ofPairs(List<Terrain> samples) {
    int count = Math.min(MOST_PAIRED, samples.size());
    double sum = 0;
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < i; j++) {
        sum += Math.abs(Trend.correlation(samples.get(i).height(), samples.get(j).height()));
      }
    }
    double mean = 2 * sum / (count * (count - 1));
    return List.of(new Figure(SECTION, "pairCorrelation", "mean |correlation| of pairs", mean));
  }

  static void addCopies(
      Dreams dreams, List<Terrain> noise, List<Terrain> regions, Report report, Progress progress) {
    int count = dreams.samples().size();
    List<CopySearch.Match> matches =
        CopySearch.matches(
            Stream.concat(dreams.samples().stream(), noise.stream().limit(CONTROLS))
                .map(Terrain::height)
                .toList(),
            regions.stream().map(Terrain::height).toList(),
            progress);
    report.add(Source.OURS, summary(matches.subList(0, count)));
    report.add(Source.PERLIN, summary(matches.subList(count, matches.size())));
    for (int i = 0; i < count; i++) {
      report.addSample(dreams.names().get(i), matches.get(i));
    }
  }

  private static List<Figure> summary(List<CopySearch.Match> matches) {
    DoubleSummaryStatistics heights =
        matches.stream().mapToDouble(CopySearch.Match::heights).summaryStatistics();
    DoubleSummaryStatistics detail =
        matches.stream().mapToDouble(CopySearch.Match::detail).summaryStatistics();
    return List.of(
        new Figure(
            SECTION,
            "nearestMean",
            "correlation with the nearest real crop, mean",
            heights.getAverage()),
        new Figure(SECTION, "nearestMax", "the same, highest", heights.getMax()),
        new Figure(
            SECTION,
            "nearestDetailMean",
            "correlation with that crop's detail, mean",
            detail.getAverage()),
        new Figure(SECTION, "nearestDetailMax", "the same, highest", detail.getMax()));
  }
}
