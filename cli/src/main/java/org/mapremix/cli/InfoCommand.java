package org.mapremix.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.crs.Crs;
import org.mapremix.core.crs.GridProjection;
import org.mapremix.core.map.MapFolder;
import org.mapremix.core.sketch.Hints;
import org.mapremix.core.sketch.ReadAs;
import org.mapremix.ingest.dem.DemFile;
import org.mapremix.ingest.dem.DemGrid;
import org.mapremix.ingest.dem.DemReader;
import org.mapremix.ingest.imagery.Imagery;
import org.mapremix.ingest.osm.OsmSummary;
import org.mapremix.ingest.sketch.SketchReader;
import org.mapremix.ingest.sketch.SketchReading;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mapremix info}: what is understood of a file. */
@Command(
    name = "info",
    description =
        "Shows what is read from a DEM, an OSM extract, imagery, a sketch or a map folder.",
    footer = {"", "Example:", "  mapremix info N42E001.hgt.zip --json"})
final class InfoCommand implements Callable<Integer> {
  private static final int DEGREE_DECIMALS = 7;
  private static final int METRE_DECIMALS = 4;

  @Spec CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The file or map folder.")
  Path file;

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Option(
      names = "--crs",
      paramLabel = "CRS",
      description = "Coordinate system of a DEM that names none: EPSG:2154, a PROJ string or WKT.")
  Optional<String> crs = Optional.empty();

  @Mixin ReadingOptions reading;

  @Option(
      names = "--reading",
      paramLabel = "PNG",
      description = "Saves a sketch as it was understood, in the documented colours.")
  Optional<Path> picture = Optional.empty();

  /** What is printed, in order. Null stands for "there is none". */
  private final Map<String, Object> facts = new LinkedHashMap<>();

  @Override
  public Integer call() throws JsonProcessingException {
    if (picture.isPresent() || !reading.hints().equals(Hints.NONE)) {
      describeSketch();
    } else if (Files.isDirectory(file)) {
      if (SketchReader.holdsLayers(file) && !Files.exists(file.resolve("map.json"))) {
        describeSketch();
      } else {
        describe(MapFolder.describe(file));
      }
    } else if (OsmSummary.recognises(file)) {
      describe(OsmSummary.of(file));
    } else if (Imagery.recognises(file)) {
      describe("imagery", Imagery.open(file, crs.map(Crs::parse)).grid());
    } else if (SketchReader.isPicture(file)) {
      describeSketch();
    } else {
      describe(DemReader.open(file, crs.map(Crs::parse)));
    }
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(new ObjectMapper().writeValueAsString(facts));
    } else {
      facts.forEach((key, value) -> out.printf(Locale.ROOT, "%-12s %s%n", key, text(value)));
    }
    out.flush();
    return 0;
  }

  private void describe(DemFile dem) {
    DoubleSummaryStatistics heights = dem.read(dem.grid().whole()).statistics();
    boolean any = heights.getCount() > 0;
    describe("dem", dem.grid());
    facts.put("min", any ? round(heights.getMin(), METRE_DECIMALS) : null);
    facts.put("max", any ? round(heights.getMax(), METRE_DECIMALS) : null);
    facts.put("mean", any ? round(heights.getAverage(), METRE_DECIMALS) : null);
    facts.put("missing", dem.grid().whole().cells() - heights.getCount());
  }

  private void describe(String kind, DemGrid grid) {
    facts.put("kind", kind);
    facts.put("width", grid.width());
    facts.put("height", grid.height());
    facts.put("crs", grid.crs().map(Crs::toString).orElse(null));
    facts.put("cell", round(grid.cellMetres(), METRE_DECIMALS));
    facts.put("bbox", edges(grid.bounds()));
  }

  private void describeSketch() {
    facts.put("kind", "sketch");
    SketchReading read = SketchReader.understand(file, reading.hints(), Progress.SILENT);
    facts.put("summary", "Read " + file.getFileName() + " as " + read.summary());
    facts.put("readAs", read.readAs());
    facts.put("rival", read.rival().map(ReadAs::tag).orElse(null));
    facts.put("warnings", read.warnings());
    facts.put("legend", read.colours().entries().isEmpty() ? null : read.colours().toString());
    if (picture.isPresent()) {
      save(read.png(), picture.get());
    }
  }

  private static void save(byte[] png, Path target) {
    try {
      Files.write(target, png, StandardOpenOption.CREATE_NEW);
    } catch (FileAlreadyExistsException e) {
      throw BadInputException.of(target, "the file is there already, and is not replaced", e);
    } catch (IOException e) {
      throw BadInputException.of(target, "the file cannot be written", e);
    }
  }

  private void describe(OsmSummary osm) {
    facts.put("kind", "osm");
    facts.put("highways", osm.highways());
    facts.put("waterways", osm.waterways());
    facts.put("buildings", osm.buildings());
    facts.put("bbox", edges(osm.bbox()));
    facts.put("headerBbox", edges(osm.declared()));
  }

  private void describe(MapFolder.Description map) {
    facts.put("kind", "map");
    facts.put("width", map.grid().width());
    facts.put("height", map.grid().height());
    facts.put("crs", Crs.epsg(map.grid().epsg()).toString());
    facts.put("cell", round(map.grid().cell(), METRE_DECIMALS));
    facts.put("bbox", edges(Optional.of(new GridProjection(map.grid()).bounds(0))));
    facts.put("attribution", map.info().attribution());
    map.info().details().forEach(facts::putIfAbsent);
  }

  private static List<BigDecimal> edges(Optional<Bounds> box) {
    return box.map(known -> known.edges().stream().map(e -> round(e, DEGREE_DECIMALS)).toList())
        .orElse(null);
  }

  private static BigDecimal round(double value, int decimals) {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
    return new BigDecimal(rounded.stripTrailingZeros().toPlainString());
  }

  private static String text(Object value) {
    if (value instanceof List<?> items) {
      return items.isEmpty()
          ? "none"
          : items.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }
    return value == null ? "none" : value.toString();
  }
}
