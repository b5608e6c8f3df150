package org.mapremix.cli;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Progress;
import org.mapremix.core.map.MapFolder;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.surface.TextureScore;
import org.mapremix.generator.texture.Painter;

/** What {@code evaluate} prints for a pix2pix model. */
final class TextureReport {
  private static final String PAIR = "%10s%10s%8s";

  private record Row(String region, TextureScore score) {}

  private final List<Row> rows = new ArrayList<>();

  TextureReport(Painter painter, List<Path> regions, Progress progress) {
    for (int i = 0; i < regions.size(); i++) {
      Path region = regions.get(i);
      progress.update("painting " + region, i / (double) regions.size());
      List<TextureScore> scores = TextureScore.of(painter, MapFolder.read(region));
      if (scores.isEmpty()) {
        throw BadInputException.of(
            region, "needs imagery of land, 160 pixels a side and finer than 64 m a pixel");
      }
      scores.forEach(score -> rows.add(new Row(region.toString(), score)));
    }
  }

  /** Whether the subject names a model, and no folder. */
  static boolean isModel(Path subject) {
    String name = subject.toString();
    return !Files.isDirectory(subject)
        && (name.equalsIgnoreCase(Model.PIX2PIX.tag()) || name.endsWith(ModelFile.EXTENSION));
  }

  String table() {
    List<String> lines = new ArrayList<>();
    lines.add("sliced Wasserstein distance from the imagery, in levels of 255");
    lines.add(row("", "", "given the cover", "given the roughness too"));
    String titles = String.format(Locale.ROOT, PAIR, "by rule", "learned", "ratio");
    lines.add(row("", "m a pixel", titles, titles));
    for (Row row : rows) {
      lines.add(line(row.region, decimal(row.score.cell()), List.of(row)));
    }
    lines.add(line("mean", "", rows));
    return String.join(System.lineSeparator(), lines);
  }

  String json() {
    ObjectNode json =
        JsonNodeFactory.instance
            .objectNode()
            .put("byRule", mean(rows, TextureScore::byRule))
            .put("learned", mean(rows, TextureScore::learned))
            .put("gradedByRule", mean(rows, TextureScore::gradedByRule))
            .put("gradedLearned", mean(rows, TextureScore::gradedLearned));
    for (Row row : rows) {
      json.withArrayProperty("pictures")
          .addObject()
          .put("region", row.region)
          .put("cell", row.score.cell())
          .put("byRule", row.score.byRule())
          .put("learned", row.score.learned())
          .put("gradedByRule", row.score.gradedByRule())
          .put("gradedLearned", row.score.gradedLearned());
    }
    return json.toString();
  }

  private static double mean(List<Row> rows, ToDoubleFunction<TextureScore> figure) {
    return rows.stream().map(Row::score).mapToDouble(figure).average().orElseThrow();
  }

  private static String line(String name, String cell, List<Row> rows) {
    return row(
        name,
        cell,
        pair(mean(rows, TextureScore::byRule), mean(rows, TextureScore::learned)),
        pair(mean(rows, TextureScore::gradedByRule), mean(rows, TextureScore::gradedLearned)));
  }

  private static String row(String name, String cell, String byCover, String graded) {
    return String.format(Locale.ROOT, "%-28s%10s%28s%28s", name, cell, byCover, graded);
  }

  private static String pair(double byRule, double learned) {
    return String.format(
        Locale.ROOT, PAIR, decimal(byRule), decimal(learned), decimal(learned / byRule));
  }

  private static String decimal(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
