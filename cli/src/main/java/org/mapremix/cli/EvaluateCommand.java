package org.mapremix.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.mapremix.core.BadInputException;
import org.mapremix.generator.evaluation.Evaluation;
import org.mapremix.generator.evaluation.Report;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.texture.Painter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mapremix evaluate}: how near generated land is to real land. */
@Command(
    name = "evaluate",
    description =
        "Measures a map or a folder of dreams against real regions, with Perlin noise, diamond-square and eroded noise beside it.",
    sortOptions = false,
    footer = {"", "Example:", "  mapremix evaluate remixed --against andorra --quiz quiz.html"})
final class EvaluateCommand implements Callable<Integer> {
  @Spec CommandSpec spec;

  @Parameters(
      paramLabel = "MAP",
      description =
          "A map folder, a folder that `dream` wrote, or pix2pix or its .model file, whose texture is measured against the regions' imagery.")
  Path subject;

  @Option(
      names = "--against",
      required = true,
      paramLabel = "REGION",
      description = "The map folder of a real region. Repeat it to pool several.")
  List<Path> against;

  @Option(names = "--json", description = "Prints one JSON object.")
  boolean json;

  @Option(
      names = "--quiz",
      paramLabel = "FILE",
      description = "Also writes a real-or-generated quiz as one HTML file.")
  Optional<Path> quiz = Optional.empty();

  @Option(names = "--force", description = "Replaces the quiz's file if it exists.")
  boolean force;

  @Override
  public Integer call() throws IOException {
    if (TextureReport.isModel(subject)) {
      measureTexture();
      return 0;
    }
    quiz.ifPresent(this::requireWritable);
    Report report;
    try (ConsoleProgress progress = new ConsoleProgress("evaluate")) {
      progress.update("reading", 0);
      Evaluation evaluation = Evaluation.read(subject, against);
      if (quiz.isPresent()) {
        Files.writeString(quiz.get(), evaluation.quiz());
      }
      report = evaluation.report(progress);
    }
    spec.commandLine().getOut().println(json ? report.json() : report.table());
    return 0;
  }

  private void measureTexture() {
    if (quiz.isPresent()) {
      throw new BadInputException("--quiz is for maps and dreams, not for a model");
    }
    Painter painter = new Painter(ModelFile.find(subject.toString()));
    TextureReport report;
    try (ConsoleProgress progress = new ConsoleProgress("evaluate")) {
      report = new TextureReport(painter, against, progress);
    }
    spec.commandLine().getOut().println(json ? report.json() : report.table());
  }

  private void requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw BadInputException.of(file, "is a folder, not a file");
    }
    if (Files.exists(file) && !force) {
      throw BadInputException.of(file, "the file exists; add --force to replace it");
    }
    Path folder = file.toAbsolutePath().getParent();
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw BadInputException.of(file, "cannot be made: " + folder + " is not a writable folder");
    }
  }
}
