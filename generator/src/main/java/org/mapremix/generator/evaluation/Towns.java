package org.mapremix.generator.evaluation;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.mapremix.core.map.GeoMap;
import org.mapremix.generator.layout.TownShape;
import org.mapremix.generator.scene.Quantiles;

/** Compares a map's towns with real ones of about the same size. */
final class Towns {
  private static final String SECTION = "towns, beside real ones of their size";

  /** A real town is a peer if it has up to this many times more or fewer buildings. */
  private static final double SAME_SIZE = 2;

  /** A town with fewer peers than this is left out. */
  private static final int FEWEST_PEERS = 3;

  private record Measure(String key, String label, ToDoubleFunction<TownShape> value) {}

  private static final List<Measure> MEASURES =
      List.of(
          new Measure("townCompactness", "compactness", TownShape::compactness),
          new Measure("townFalloff", "density, centre over rim", TownShape::falloff),
          new Measure("townSpread", "footprints, p90 over p10", TownShape::spread));

  private Towns() {}

  static void compare(GeoMap map, List<GeoMap> regions, Report report) {
    compare(
        TownShape.of(map),
        regions.stream().flatMap(region -> TownShape.of(region).stream()).toList(),
        report);
  }

  static void compare(List<TownShape> all, List<TownShape> real, Report report) {
    List<TownShape> ours =
        all.stream().filter(town -> peers(town, real).size() >= FEWEST_PEERS).toList();
    if (ours.size() < all.size() && !real.isEmpty()) {
      report.note(
          "%s of %s towns are left out, with fewer than %s real ones of their size"
              .formatted(all.size() - ours.size(), all.size(), FEWEST_PEERS));
    }
    if (ours.isEmpty()) {
      return;
    }
    List<TownShape> peers =
        ours.stream().flatMap(town -> peers(town, real).stream()).distinct().toList();
    report.add(Source.REAL, figures(peers, real));
    report.add(Source.OURS, figures(ours, real));
  }

  private static List<Figure> figures(List<TownShape> towns, List<TownShape> real) {
    List<Figure> figures =
        new ArrayList<>(List.of(new Figure(SECTION, "townCount", "towns compared", towns.size())));
    for (Measure measure : MEASURES) {
      double[] values = towns.stream().mapToDouble(measure.value()).toArray();
      double within =
          towns.stream()
              .filter(town -> peers(town, real).size() >= FEWEST_PEERS)
              .mapToDouble(town -> isWithin(town, real, measure) ? 100 : 0)
              .average()
              .orElse(Double.NaN);
      figures.add(
          new Figure(
              SECTION,
              measure.key(),
              measure.label() + ", median",
              Quantiles.of(DoubleStream.of(values), 0.5)));
      figures.add(
          new Figure(
              SECTION,
              measure.key() + "Low",
              "  first decile",
              Quantiles.of(DoubleStream.of(values), 0.1)));
      figures.add(
          new Figure(
              SECTION,
              measure.key() + "High",
              "  ninth decile",
              Quantiles.of(DoubleStream.of(values), 0.9)));
      figures.add(
          new Figure(
              SECTION,
              measure.key() + "WithinPercent",
              "  within their real peers' range, %",
              within));
    }
    return figures;
  }

  private static boolean isWithin(TownShape town, List<TownShape> real, Measure measure) {
    DoubleSummaryStatistics range =
        peers(town, real).stream().mapToDouble(measure.value()).summaryStatistics();
    double value = measure.value().applyAsDouble(town);
    return value >= range.getMin() && value <= range.getMax();
  }

  /** No town is its own peer, so the real column shows how often a real town is within range. */
  private static List<TownShape> peers(TownShape town, List<TownShape> others) {
    return others.stream()
        .filter(
            other ->
                !other.equals(town)
                    && other.buildings() <= SAME_SIZE * town.buildings()
                    && town.buildings() <= SAME_SIZE * other.buildings())
        .toList();
  }
}
