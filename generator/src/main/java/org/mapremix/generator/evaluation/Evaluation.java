package org.mapremix.generator.evaluation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.map.MapInfo;
import org.mapremix.generator.scene.Dice;

/**
 * A generated map, or a folder of dreams, set against real regions. The same inputs give the same
 * figures and the same quiz.
 */
public final class Evaluation {
  private static final Dice DICE = Dice.of(0);

  // Limits on the number of real crops. Within them, the crops hold about this many cells in all.
  private static final int MOST_CROPS = 256;
  private static final int FEWEST_CROPS = 8;
  private static final int CROPPED_CELLS = 1 << 22;

  /** Cells on a side of the noise that stands beside a map. */
  private static final int LARGEST_NOISE = 512;

  /** The most cells that a region may have once it is in the samples' cell size. */
  private static final long MOST_CELLS = (long) Grid.MAX_SIDE * Grid.MAX_SIDE;

  /** A region whose heights were measured on cells over this many times as wide gets a note. */
  private static final double TOO_SMOOTH = 1.5;

  private final Optional<GeoMap> map;
  private final Optional<Dreams> dreams;
  private final List<GeoMap> regions;
  private final double cell;
  private final List<Terrain> ours;
  private final List<Terrain> real = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();

  private Evaluation(Path subject, List<Path> against) {
    dreams = Optional.of(subject).filter(Dreams::liesIn).map(Dreams::read);
    map = dreams.isPresent() ? Optional.empty() : Optional.of(MapFolder.read(subject));
    regions = against.stream().map(MapFolder::read).toList();
    cell =
        dreams.isPresent()
            ? dreams.get().samples().get(0).cell()
            : Stream.concat(map.stream(), regions.stream())
                .mapToDouble(each -> each.grid().cell())
                .max()
                .orElseThrow();
    ours =
        dreams
            .map(Dreams::samples)
            .orElseGet(() -> List.of(Terrain.of(map.orElseThrow()).atCell(cell)));
    if (ours.stream().allMatch(piece -> piece.countedShare() == 0)) {
      throw BadInputException.of(subject, "it has no land to measure");
    }
    for (int i = 0; i < against.size(); i++) {
      addRegion(against.get(i), regions.get(i));
    }
  }

  /**
   * @param subject a map folder, or a folder that {@code dream} wrote
   * @param against one or more map folders, which count as one body of real land
   */
  public static Evaluation read(Path subject, List<Path> against) {
    return new Evaluation(subject, against);
  }

  public Report report(Progress progress) {
    Report report = new Report(cell);
    notes.forEach(report::note);
    if (dreams.isPresent()) {
      compareDreams(dreams.get(), report, progress);
    } else {
      compareMap(map.orElseThrow(), report, progress);
    }
    return report;
  }

  /** A page of HTML that needs no other file. */
  public String quiz() {
    List<String> credits =
        regions.stream().flatMap(each -> each.info().attribution().stream()).distinct().toList();
    return Quiz.page(ours, real, credits, DICE.fork("quiz"));
  }

  private void addRegion(Path folder, GeoMap region) {
    Terrain land = Terrain.of(region);
    if (land.countedShare() == 0) {
      throw BadInputException.of(folder, "it has no land to measure");
    }
    int columns = land.sideAt(land.columns(), cell);
    int rows = land.sideAt(land.rows(), cell);
    if ((long) columns * rows > MOST_CELLS) {
      throw BadInputException.of(
          folder, "too large in cells of " + Report.number(cell) + " m; use a part of it");
    }
    if (dreams.isPresent() && (columns < ours.get(0).columns() || rows < ours.get(0).rows())) {
      notes.add(folder + " is smaller than a sample, and gives no crops");
    }
    double source =
        region.info().details().get(MapInfo.DEM_CELL) instanceof Number demCell
            ? Math.max(land.cell(), demCell.doubleValue())
            : land.cell();
    if (source > TOO_SMOOTH * cell) {
      notes.add(
          "%s was measured at %s m, so it is smoother at this cell size than the real ground"
              .formatted(folder, Report.number(source)));
    }
    real.add(land.atCell(cell));
  }

  private void compareMap(GeoMap generated, Report report, Progress progress) {
    int columns = Math.max(2, Math.min(LARGEST_NOISE, ours.get(0).columns()));
    int rows = Math.max(2, Math.min(LARGEST_NOISE, ours.get(0).rows()));
    addProfiles(withNoise(real, real, columns, rows), report, progress.part(0, 0.8));
    progress.update("measuring networks", 0.8);
    report.add(Source.REAL, new Networks(regions).figures());
    report.add(Source.OURS, new Networks(List.of(generated)).figures());
    Towns.compare(generated, regions, report);
    Textures.compare(generated, regions, report);
  }

  private void compareDreams(Dreams samples, Report report, Progress progress) {
    int columns = ours.get(0).columns();
    int rows = ours.get(0).rows();
    int count = Math.max(FEWEST_CROPS, Math.min(MOST_CROPS, CROPPED_CELLS / (columns * rows)));
    List<Terrain> crops = Crops.random(real, columns, rows, count, DICE.fork("crops"));
    if (crops.isEmpty()) {
      throw new BadInputException(
          "no region holds a crop of %s x %s cells of %s m that is mostly land"
              .formatted(columns, rows, Report.number(cell)));
    }
    List<Terrain> models =
        IntStream.range(0, ours.size()).mapToObj(i -> crops.get(i % crops.size())).toList();
    Map<Source, List<Terrain>> sets = withNoise(crops, models, columns, rows);
    sets.put(
        Source.OTHER_CROPS, Crops.random(real, columns, rows, ours.size(), DICE.fork("others")));
    addProfiles(sets, report, progress.part(0, 0.2));
    sets.forEach((source, pieces) -> report.add(source, Variety.ofPairs(pieces)));
    Variety.addCopies(samples, sets.get(Source.PERLIN), real, report, progress.part(0.2, 1));
  }

  /** Each baseline gets a piece for each of {@code models}, and as steep as that on average. */
  private Map<Source, List<Terrain>> withNoise(
      List<Terrain> reference, List<Terrain> models, int columns, int rows) {
    Map<Source, List<Terrain>> sets =
        new EnumMap<>(Map.of(Source.REAL, reference, Source.OURS, ours));
    double[] slopes =
        models.stream().mapToDouble(Terrain::meanSlope).filter(Double::isFinite).toArray();
    for (Baseline baseline : Baseline.values()) {
      sets.put(
          baseline.source(),
          IntStream.range(0, slopes.length)
              .mapToObj(i -> baseline.make(columns, rows, cell, slopes[i], DICE.fork(i)))
              .toList());
    }
    return sets;
  }

  private static void addProfiles(
      Map<Source, List<Terrain>> sets, Report report, Progress progress) {
    progress.update("measuring terrain", 0);
    Profile reference = Profile.of(sets.get(Source.REAL));
    int done = 0;
    for (Map.Entry<Source, List<Terrain>> set : sets.entrySet()) {
      Profile profile = set.getKey() == Source.REAL ? reference : Profile.of(set.getValue());
      report.add(set.getKey(), profile.figures(reference));
      done++;
      progress.update("measuring terrain", done / (double) sets.size());
    }
  }
}
