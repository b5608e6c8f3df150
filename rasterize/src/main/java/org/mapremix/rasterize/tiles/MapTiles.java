package org.mapremix.rasterize.tiles;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.core.feature.Features;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.Images;
import org.mapremix.core.map.MapFolder;
import org.mapremix.rasterize.preview.MapRenderer;
import org.mapremix.rasterize.preview.Viewport;

/** Draws the tiles of one map, which it keeps in memory. Several threads may draw at once. */
public final class MapTiles {
  /** The file of a map folder that {@link TileLayer#TEXTURE} shows. */
  public static final String TEXTURE = MapFolder.TEXTURE;

  private static final int MARGIN_PIXELS = 2;
  private static final int LOWEST_METRES = -10_000;
  private static final int STEPS_PER_METRE = 10;
  private static final int BYTES_PER_CELL = 32;
  private static final int BYTES_PER_FEATURE = 1000;
  private static final int BYTES_PER_TREE = 56;

  private final GeoMap map;
  private final Pyramid pyramid;
  private final MapRenderer renderer;
  private final VectorTiles vectors;

  /** From the sharpest to a single pixel's width; none without a texture. */
  private final List<PlacedPicture> textures;

  MapTiles(GeoMap map, Optional<BufferedImage> texture) {
    this.map = map;
    pyramid = new Pyramid(map.grid());
    renderer = new MapRenderer(map);
    vectors = new VectorTiles(map.features(), pyramid);
    Envelope whole = new Envelope(0, map.grid().widthMetres(), 0, map.grid().heightMetres());
    textures =
        Stream.iterate(
                texture.map(image -> PlacedPicture.of(image, whole)),
                Optional::isPresent,
                level -> level.filter(picture -> picture.width() > 1).map(PlacedPicture::halved))
            .flatMap(Optional::stream)
            .toList();
  }

  /** For every layer but {@link TileLayer#TEXTURE}. */
  public static MapTiles withoutTexture(GeoMap map) {
    return new MapTiles(map, Optional.empty());
  }

  public static MapTiles read(Path folder) {
    MapFolder.Description description = MapFolder.describe(folder);
    Optional<BufferedImage> texture = MapFolder.texture(folder);
    return new MapTiles(MapFolder.read(folder, description, texture), texture);
  }

  /** A rough estimate of the memory that this holds. */
  public long bytes() {
    Features features = map.features();
    return (long) BYTES_PER_CELL * map.grid().cells()
        + (long) BYTES_PER_FEATURE
            * (features.rivers().size() + features.roads().size() + features.buildings().size())
        + (long) BYTES_PER_TREE * features.trees().size()
        + textures.stream().mapToLong(level -> (long) Integer.BYTES * level.pixels().length).sum();
  }

  /** The tile must be one that the map's {@link Pyramid} holds, of a layer that the map has. */
  public byte[] draw(TileLayer layer, Tile tile) {
    if (!pyramid.holds(tile)) {
      throw new IllegalArgumentException(tile + " is outside the map");
    }
    Footprint footprint = pyramid.footprint(tile);
    return switch (layer) {
      case MAP -> warp(shaded(footprint, renderer::render), footprint);
      case GROUND -> warp(shaded(footprint, renderer::renderGround), footprint);
      case TEXTURE -> textured(footprint);
      case HEIGHTS -> heights(footprint);
      case FEATURES -> vectors.draw(tile, footprint);
    };
  }

  /** On a Web Mercator grid these pixels are the tile's own, so warping leaves them as they are. */
  private static PlacedPicture shaded(
      Footprint footprint, Function<Viewport, BufferedImage> drawing) {
    double pixel = footprint.pixel();
    Envelope box = footprint.envelope();
    box.expandBy(MARGIN_PIXELS * pixel);
    Viewport view =
        new Viewport(
            box.getMinX(),
            box.getMinY(),
            pixel,
            (int) Math.round(box.getWidth() / pixel),
            (int) Math.round(box.getHeight() / pixel));
    return PlacedPicture.of(
        drawing.apply(view),
        new Envelope(
            box.getMinX(),
            box.getMinX() + view.width() * pixel,
            box.getMinY(),
            box.getMinY() + view.height() * pixel));
  }

  /** A region's texture is its imagery, which is shown as it is. */
  private byte[] textured(Footprint footprint) {
    PlacedPicture picture = texture(footprint.pixel());
    double cell = map.grid().cell();
    if (footprint.pixel() > cell / 2
        || picture.width() != map.grid().width()
        || map.texture().isEmpty()
        || map.cover().isEmpty()
        || map.mapped().isPresent()) {
      return warp(picture, footprint);
    }
    CloseUp near = new CloseUp(map.texture().get(), map.cover().get(), cell);
    return png(
        BufferedImage.TYPE_INT_ARGB,
        (x, y) ->
            footprint.covers(x, y) && picture.place().contains(footprint.centre(x, y))
                ? near.at(footprint.centre(x, y), footprint.pixel())
                : 0);
  }

  private PlacedPicture texture(double pixel) {
    if (textures.isEmpty()) {
      throw new IllegalArgumentException("the map has no " + TEXTURE);
    }
    return textures.stream()
        .filter(level -> 2 * level.pixel() > pixel)
        .findFirst()
        .orElse(textures.get(textures.size() - 1));
  }

  private static byte[] warp(PlacedPicture picture, Footprint footprint) {
    return png(
        BufferedImage.TYPE_INT_ARGB,
        (x, y) -> footprint.covers(x, y) ? picture.at(footprint.centre(x, y)) : 0);
  }

  /** Heights at the map's edge carry on outward, so that a viewer shows no cliff there. */
  private byte[] heights(Footprint footprint) {
    double cell = map.grid().cell();
    return png(
        BufferedImage.TYPE_INT_RGB,
        (x, y) -> {
          Coordinate point = footprint.centre(x, y);
          double metres = map.height().sample(point.x / cell, point.y / cell);
          return (int) Math.max(0, Math.round((metres - LOWEST_METRES) * STEPS_PER_METRE));
        });
  }

  /** A tile from the ARGB colour of each column and row. */
  private static byte[] png(int imageType, IntBinaryOperator colours) {
    int[] pixels = new int[Tile.SIZE * Tile.SIZE];
    Arrays.setAll(pixels, i -> colours.applyAsInt(i % Tile.SIZE, i / Tile.SIZE));
    BufferedImage image = new BufferedImage(Tile.SIZE, Tile.SIZE, imageType);
    image.getRaster().setDataElements(0, 0, Tile.SIZE, Tile.SIZE, pixels);
    return Images.png(image);
  }
}
