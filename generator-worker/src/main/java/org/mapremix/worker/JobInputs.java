package org.mapremix.worker;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.mapremix.core.BadInputException;
import org.mapremix.generator.model.Model;
import org.mapremix.generator.model.ModelFile;
import org.mapremix.generator.style.Style;
import org.mapremix.jobs.DataFolder;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.Kind;
import org.mapremix.jobs.order.StyleChoice;
import org.mapremix.jobs.order.VersionOrder;

/** Names are those of a job's uploads, and of what other jobs made. Never other files. */
record JobInputs(DataFolder data, Orders orders, Job job) implements Inputs {
  @Override
  public Path file(String name) {
    return data.uploads(job.id()).resolve(name);
  }

  @Override
  public Path region(String id) {
    if (job.order() instanceof VersionOrder) {
      return data.parent(job.id());
    }
    Path folder = data.result(Kind.REGION, id);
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

  static ModelFile builtInModel(String name) {
    return Arrays.stream(Model.values())
        .filter(model -> model.tag().equals(name))
        .findFirst()
        .map(ModelFile::builtIn)
        .orElseThrow(() -> new BadInputException("this worker has no model named " + name));
  }
}
