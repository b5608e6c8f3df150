package org.mapremix.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.mapremix.generator.style.Style;
import org.mapremix.generator.style.StyleInfo;
import org.mapremix.generator.style.Styles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code mapremix styles}: lists the built-in styles, or describes some in full. */
@Command(
    name = "styles",
    description = "Lists the built-in styles, or shows the sources and scores of those named.",
    footer = {"", "Example:", "  mapremix styles alpine pyrenees.style"})
final class StylesCommand implements Runnable {
  @Spec CommandSpec spec;

  @Parameters(paramLabel = "STYLE", description = "A name or a .style file.")
  List<String> named = new ArrayList<>();

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    for (String name : named.isEmpty() ? Styles.BUILT_IN : named) {
      Style style = Styles.find(name);
      out.printf("%-10s %s%n", style.info().name(), style.info().description());
      if (!named.isEmpty()) {
        out.printf("  hash %s, %s climate%n", style.hash(), style.info().climate().tag());
        style
            .info()
            .figures()
            .forEach(
                (network, figures) ->
                    out.println(
                        "  " + network + ", on held-out land: " + StyleInfo.describe(figures)));
        style.info().attribution().forEach(credit -> out.println("  " + credit));
      }
    }
    out.flush();
  }
}
