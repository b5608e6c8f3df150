package org.mapremix.worker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mapremix.core.BadInputException;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.style.Style;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.jobs.order.VersionOrder;
import org.mapremix.jobs.storage.JobFolder;
import org.mapremix.jobs.storage.Loan;
import org.mapremix.jobs.storage.Storage;

/**
 * Names are those of a job's uploads, and of what other jobs made. Never other files. They stay at
 * hand until this is closed.
 */
final class JobInputs implements Inputs, AutoCloseable {
  private final Storage storage;
  private final Orders orders;
  private final Job job;
  private final Map<JobFolder, Loan> loans = new ConcurrentHashMap<>();

  JobInputs(Storage storage, Orders orders, Job job) {
    this.storage = storage;
    this.orders = orders;
    this.job = job;
  }

  @Override
  public Path file(String name) {
    return borrow(JobFolder.uploads(job.id())).resolve(name);
  }

  @Override
  public Path region(String id) {
    if (job.order() instanceof VersionOrder) {
      return borrow(JobFolder.parent(job.id()));
    }
    Path folder = borrow(DataFolder.resultOf(Kind.REGION, id));
    if (!Files.exists(folder)) {
      throw new BadInputException(
          "the region " + id + " has been deleted, or is not in this worker's data folder");
    }
    return folder;
  }

  @Override
  public Style style(StyleChoice choice) {
    return orders.style(choice);
  }

  @Override
  public ModelFile model(String name) {
    return builtInModel(name);
  }

  @Override
  public void close() {
    loans.values().forEach(Loan::close);
  }

  private Path borrow(JobFolder folder) {
    return loans.computeIfAbsent(folder, storage::borrow).folder();
  }

  static ModelFile builtInModel(String name) {
    return Arrays.stream(Model.values())
        .filter(model -> model.tag().equals(name))
        .findFirst()
        .map(ModelFile::builtIn)
        .orElseThrow(() -> new BadInputException("this worker has no model named " + name));
  }
}
