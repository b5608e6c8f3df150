package org.mapremix.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.mapremix.core.BadInputException;
import org.mapremix.jobs.Move;
import org.mapremix.jobs.storage.StoreAddress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code mapremix move}: brings a data folder into an object store. */
@Command(
    name = "move",
    description = {
      "Moves a service's data folder into an object store. Stop its servers and workers first. Run again, it goes on where it stopped.",
      "With --database, the jobs in the folder's SQLite file are copied into that database too."
    },
    sortOptions = false,
    defaultValueProvider = Environment.class,
    footer = {"", "Example:", "  mapremix move --data mapremix-data --store s3://maps/mapremix"})
final class MoveCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin DataOptions data;

  @Option(
      names = "--delete",
      description = "Removes the files from the folder once all are in the store.")
  boolean delete;

  @Override
  public Integer call() throws IOException {
    StoreAddress store =
        data.store()
            .orElseThrow(() -> new BadInputException("move needs --store s3://BUCKET/PREFIX"));
    Move.Summary moved;
    try (ConsoleProgress progress = new ConsoleProgress("move")) {
      moved = Move.run(data.folder, Optional.ofNullable(data.database), store, delete, progress);
    }
    PrintWriter out = spec.commandLine().getOut();
    out.printf(
        Locale.ROOT,
        "The files of %d jobs are in %s (%.1f MB sent). Give servers and workers this --store.%n",
        moved.jobs(),
        store,
        moved.bytes() / 1e6);
    if (!delete) {
      out.println("They are still in " + data.folder + " too; --delete removes them there.");
    }
    return 0;
  }
}
