package org.mapremix.rasterize.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.map.GeoMap;
import org.mapremix.rasterize.sheet.SheetOptions;

/** The forms that a map can be exported in. Each comes with a note on how to import it. */
public enum ExportFormat {
  UNITY,
  UNREAL,
  GODOT,
  GLTF,
  OSM,
  PGM,
  MBTILES,
  SVG,
  PDF,
  PNG;

  /** The format with this name, in any case. */
  public static Optional<ExportFormat> named(String name) {
    return Arrays.stream(values())
        .filter(format -> format.tag().equalsIgnoreCase(name))
        .findFirst();
  }

  /** What to tell a user who has asked for a format that is not one of these. */
  public static String unknown(String name) {
    return "there is no export format "
        + name
        + "; the formats are "
        + Arrays.stream(values()).map(ExportFormat::tag).collect(Collectors.joining(", "));
  }

  /** The name used in options and addresses. */
  public String tag() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether this is a map to print. */
  @Internal
  public boolean isSheet() {
    return this == SVG || this == PDF || this == PNG;
  }

  /** The name of a sheet's file in its folder. */
  @Internal
  public String sheetFile() {
    return "map." + tag();
  }

  /** Refuses a sheet that would be a picture of more than so many million pixels. */
  @Internal
  public void check(SheetOptions options, int megapixels) {
    if (this == PNG) {
      options.requireAtMost(megapixels);
    }
  }

  /** Writes into a folder that exists. The same map always gives the same files. */
  public void write(GeoMap map, Path folder, Progress progress) throws IOException {
    write(map, folder, SheetOptions.USUAL, progress);
  }

  /** As {@link #write(GeoMap, Path, Progress)}; only sheets use the options. */
  @Internal
  public void write(GeoMap map, Path folder, SheetOptions options, Progress progress)
      throws IOException {
    check(options, SheetOptions.MOST_MEGAPIXELS);
    Note note = new Note();
    progress.update("writing " + tag(), 0);
    switch (this) {
      case UNITY -> UnityTerrain.write(map, folder, note, UnityTerrain.MOST_SAMPLES);
      case UNREAL -> UnrealLandscape.write(map, folder, note);
      case GODOT -> GodotTerrain.write(map, folder, note);
      case GLTF -> GltfScene.write(map, folder, note, progress);
      case OSM -> OsmData.write(map, folder, note);
      case PGM -> PgmLayers.write(map, folder, note);
      case MBTILES -> TileArchives.write(map, folder, note, progress);
      case SVG, PDF, PNG -> SheetFiles.write(map, this, options, folder, note);
    }
    note.write(map, folder);
    progress.update("writing " + tag(), 1);
  }
}
