package org.mapremix.core.map;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.core.geotiff.GeoTiff;
import org.mapremix.core.geotiff.GeoTiffWriter;
import org.mapremix.core.grid.ByteRaster;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Raster;

/**
 * Reads and writes the folder that holds a region or a generated map. The same map always gives the
 * same bytes. Rasters come back exactly, and features to about a centimetre.
 */
public final class MapFolder {
  public static final String TEXTURE = "texture.png";

  private static final String HEIGHT = "height.tif";
  private static final String WATER = "water.tif";
  private static final String RIVERS = "rivers.tif";
  private static final String ROADS = "roads.tif";
  private static final String BUILDINGS = "buildings.tif";
  private static final String COVER = "cover.tif";
  private static final String MAPPED = "mapped.tif";
  private static final String MEASURED = "measured.tif";

  /** What {@code map.json} says. */
  public record Description(Grid grid, MapInfo info) {}

  /** The file that {@link #describe} reads. */
  @Internal public static final String DESCRIPTION = MapJson.NAME;

  private MapFolder() {}

  /** Reads {@code map.json} alone. */
  public static Description describe(Path folder) {
    if (!Files.exists(folder)) {
      throw BadInputException.of(folder, "no such folder");
    }
    if (!Files.exists(folder.resolve(MapJson.NAME))) {
      String why = Files.isDirectory(folder) ? "it has no " + MapJson.NAME : "it is a file";
      throw BadInputException.of(
          folder, "not a map folder (" + why + "); `mapremix region` makes one from a DEM");
    }
    return MapJson.read(folder.resolve(MapJson.NAME));
  }

  public static GeoMap read(Path folder) {
    Description description = describe(folder);
    return read(folder, description, texture(folder));
  }

  /** For a caller that wants the {@link #texture} at its own size too, and has read it. */
  @Internal
  public static GeoMap read(Path folder, Description description, Optional<BufferedImage> texture) {
    Grid grid = description.grid();
    Raster height = floats(folder.resolve(HEIGHT), grid);
    if (!Double.isFinite(height.mean())) {
      throw BadInputException.of(folder.resolve(HEIGHT), "it has missing cells");
    }
    return new GeoMap(
        grid,
        description.info(),
        height,
        bytes(folder.resolve(WATER), grid),
        FeatureFiles.read(grid, folder),
        new Coverage(
            bytes(folder.resolve(RIVERS), grid),
            bytes(folder.resolve(ROADS), grid),
            bytes(folder.resolve(BUILDINGS), grid)),
        optional(folder.resolve(COVER), grid),
        optional(folder.resolve(MAPPED), grid),
        optional(folder.resolve(MEASURED), grid),
        texture.map(image -> onGrid(Colours.of(image), grid)));
  }

  /** Writes into a folder that exists; {@link OutputFolder} supplies one that appears whole. */
  public static void write(GeoMap map, Path folder) {
    Grid grid = map.grid();
    try {
      GeoTiffWriter.write(map.height(), grid, folder.resolve(HEIGHT));
      GeoTiffWriter.write(map.water(), grid, folder.resolve(WATER));
      GeoTiffWriter.write(map.coverage().rivers(), grid, folder.resolve(RIVERS));
      GeoTiffWriter.write(map.coverage().roads(), grid, folder.resolve(ROADS));
      GeoTiffWriter.write(map.coverage().buildings(), grid, folder.resolve(BUILDINGS));
      writeIfPresent(map.cover(), grid, folder.resolve(COVER));
      writeIfPresent(map.mapped(), grid, folder.resolve(MAPPED));
      writeIfPresent(map.measured(), grid, folder.resolve(MEASURED));
      if (map.texture().isPresent()) {
        Images.writePng(map.texture().get().image(), folder.resolve(TEXTURE));
      }
      FeatureFiles.write(map.features(), grid, folder);
      MapJson.write(grid, map.info(), folder.resolve(MapJson.NAME));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void writeIfPresent(Optional<ByteRaster> raster, Grid grid, Path file)
      throws IOException {
    if (raster.isPresent()) {
      GeoTiffWriter.write(raster.get(), grid, file);
    }
  }

  private static Optional<ByteRaster> optional(Path file, Grid grid) {
    return Files.exists(file) ? Optional.of(bytes(file, grid)) : Optional.empty();
  }

  private static ByteRaster bytes(Path file, Grid grid) {
    Raster values = floats(file, grid);
    return ByteRaster.of(grid.width(), grid.height(), (x, y) -> (int) values.get(x, y));
  }

  private static Raster floats(Path file, Grid grid) {
    GeoTiff tiff = GeoTiff.open(file);
    if (tiff.width() != grid.width() || tiff.height() != grid.height()) {
      throw BadInputException.of(
          file, "its size differs from the width and height in " + MapJson.NAME);
    }
    return tiff.read(0, 0, grid.width(), grid.height());
  }

  /** The folder's texture as it is stored, if it has one. */
  @Internal
  public static Optional<BufferedImage> texture(Path folder) {
    Path file = folder.resolve(TEXTURE);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      BufferedImage image = ImageIO.read(file.toFile());
      if (image == null) {
        throw BadInputException.of(file, "not an image");
      }
      return Optional.of(image);
    } catch (IOException e) {
      throw BadInputException.of(file, "a damaged image", e);
    }
  }

  /** A texture that a designer has repainted at another size is scaled to the grid. */
  private static Colours onGrid(Colours colours, Grid grid) {
    return Colours.of(
        grid.width(),
        grid.height(),
        (x, y) ->
            colours.get(
                (int) ((x + 0.5) * colours.width() / grid.width()),
                (int) ((y + 0.5) * colours.height() / grid.height())));
  }
}
