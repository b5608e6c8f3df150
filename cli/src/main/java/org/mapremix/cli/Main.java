package org.mapremix.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.List;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Decimals;
import org.mapremix.jobs.storage.StoreDownException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The {@code mapremix} command: runs a subcommand and turns its outcome into an exit status. */
@Command(
    name = "mapremix",
    description = "Turns a rough sketch into a whole map, with models trained on real places.",
    footer = {"", "Example:", "  mapremix generate examples/island.png --out island"})
public final class Main {
  private static final List<Class<?>> COMMANDS =
      List.of(
          GenerateCommand.class,
          RegionCommand.class,
          TrainCommand.class,
          TrainLandformsCommand.class,
          TrainNamesCommand.class,
          TrainTownsCommand.class,
          RemixCommand.class,
          RepaintCommand.class,
          ExtendCommand.class,
          ZoomCommand.class,
          DreamCommand.class,
          ExportCommand.class,
          EvaluateCommand.class,
          StylesCommand.class,
          ServeCommand.class,
          WorkerCommand.class,
          DoctorCommand.class,
          MoveCommand.class,
          InfoCommand.class);

  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Shows this help.")
  boolean help;

  private Main() {}

  public static void main(String[] arguments) {
    Platform.exitIfWrong();
    try {
      System.exit(commandLine(arguments).execute(arguments));
    } catch (OutOfMemoryError e) {
      System.exit(reportLack(e, new PrintWriter(System.err, true, Charset.defaultCharset())));
    }
  }

  private static int reportLack(OutOfMemoryError lack, PrintWriter err) {
    err.println(
        "mapremix: out of memory ("
            + lack.getMessage()
            + "), with a heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB; ask for fewer cells, or allow more with MAPREMIX_JAVA_OPTS=-Xmx8g");
    return FAILED;
  }

  /**
   * Knows only the command that the arguments name, if any: reading all takes a tenth of a second.
   */
  static CommandLine commandLine(String... arguments) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    // Two equal method references to one of picocli's interfaces crash Java 17's class archiver.
    CommandLine.ITypeConverter<Double> decimal = Main::decimal;
    CommandLine line = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    return line.setExpandAtFiles(false)
        .registerConverter(Double.class, decimal)
        .registerConverter(double.class, decimal)
        .setUsageHelpWidth(100)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler(
            (problem, words) -> {
              CommandLine command = problem.getCommandLine();
              command
                  .getErr()
                  .printf(
                      "mapremix: %s (see %s --help)%n",
                      problem.getMessage(), command.getCommandSpec().qualifiedName());
              return BAD_INPUT;
            })
        .setExecutionExceptionHandler(
            (problem, command, parsed) -> report(problem, command.getErr()));
  }

  private static double decimal(String text) {
    try {
      return Double.parseDouble(Decimals.withPoint(text));
    } catch (BadInputException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    } catch (NumberFormatException e) {
      throw new CommandLine.TypeConversionException("'" + text + "' is not a number");
    }
  }

  private static int report(Exception problem, PrintWriter err) {
    // HPPC's maps wrap it in an exception of their own.
    if (problem.getCause() instanceof OutOfMemoryError lack
        && !(problem instanceof BadInputException)) {
      return reportLack(lack, err);
    }
    if (problem instanceof BadInputException) {
      err.println("mapremix: " + problem.getMessage());
      return BAD_INPUT;
    }
    if (problem instanceof StoreDownException) {
      err.println("mapremix: " + problem.getMessage());
    } else if (problem instanceof IOException || problem instanceof UncheckedIOException) {
      err.println("mapremix: " + problem);
    } else {
      problem.printStackTrace(err);
    }
    return FAILED;
  }
}
