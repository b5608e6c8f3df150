package org.mapremix.generator.dream;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.mapremix.core.Internal;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Raster;
import org.mapremix.core.map.Images;
import org.mapremix.generator.archive.Archive;
import org.mapremix.generator.model.ContactSheet;
import org.mapremix.generator.model.ModelFile;

/** Writes dreams into a folder, with {@code dreams.json} and a contact sheet. */
public final class DreamFolder {
  private static final int FORMAT = 1;

  // The sheet is held in memory, so it stops at this many dreams or this many pixels.
  private static final int MOST_ON_SHEET = 64;
  private static final int MOST_SHEET_PIXELS = 16_000_000;

  /** Black and white in {@code NAME-height.png} stand for {@code low} and {@code high} metres. */
  record Sample(String name, double low, double high) {}

  record Index(
      int format, String model, double cell, List<String> attribution, List<Sample> samples) {}

  private final Path folder;
  private final ModelFile.Info model;
  private final List<Sample> samples = new ArrayList<>();
  private final ContactSheet sheet = new ContactSheet();
  private long sheetPixels;

  public DreamFolder(Path folder, ModelFile.Info model) {
    this.folder = folder;
    this.model = model;
  }

  public void add(String name, Dream dream) {
    dream.writeHeights(folder.resolve(name + "-height.png"));
    dream.writeTexture(folder.resolve(name + "-texture.png"));
    list(name, dream.height(), dream::preview);
  }

  @Internal
  public void add(String name, World world) {
    world.write(folder, name);
    list(name, world.height(), world::preview);
  }

  private void list(String name, Raster height, Supplier<Colours> picture) {
    if (samples.size() < MOST_ON_SHEET && sheetPixels < MOST_SHEET_PIXELS) {
      Colours preview = picture.get();
      sheet.add(name, preview);
      sheetPixels += preview.values().length;
    }
    samples.add(new Sample(name, height.min(), height.max()));
  }

  /** Writes the index, and the sheet with this many pictures to a row. */
  public void finish(int columns) throws IOException {
    Images.writePng(sheet.draw(columns), folder.resolve("sheet.png"));
    Archive.JSON
        .writerWithDefaultPrettyPrinter()
        .writeValue(
            folder.resolve("dreams.json").toFile(),
            new Index(
                FORMAT,
                model.model().tag(),
                model.settings().cell(),
                model.attribution(),
                samples));
  }
}
