package org.mapremix.api;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.mapremix.rasterize.tiles.MapTiles;
import org.mapremix.rasterize.tiles.Tile;
import org.mapremix.rasterize.tiles.TileLayer;

/**
 * Keeps tiles, and the maps that they are drawn from, in memory. A tile is drawn once however many
 * ask for it, and no more are drawn at a time than there are processors.
 */
final class TileCache implements AutoCloseable {
  private static final long HEAP_KB = Runtime.getRuntime().maxMemory() >> 10;
  private static final long TILES_KB = Math.min(256 << 10, HEAP_KB / 16);
  private static final long MAPS_KB = Math.min(2048 << 10, HEAP_KB / 4);
  private static final Duration MAP_IDLE = Duration.ofMinutes(10);

  private record Key(Path folder, TileLayer layer, Tile tile) {}

  private final ExecutorService painters =
      Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());

  /**
   * A map that outweighs the cache counts as half of it, or it would be read anew for each tile.
   */
  private final Cache<Path, MapTiles> maps =
      Caffeine.newBuilder()
          .maximumWeight(MAPS_KB)
          .<Path, MapTiles>weigher(
              (folder, map) -> (int) Math.min(MAPS_KB / 2, 1 + (map.bytes() >> 10)))
          .expireAfterAccess(MAP_IDLE)
          .build();

  private final AsyncCache<Key, byte[]> tiles =
      Caffeine.newBuilder()
          .maximumWeight(TILES_KB)
          .<Key, byte[]>weigher((key, tile) -> 1 + (tile.length >> 10))
          .buildAsync();

  byte[] get(Path folder, TileLayer layer, Tile tile) {
    try {
      return tiles
          .get(
              new Key(folder, layer, tile),
              (key, executor) ->
                  CompletableFuture.supplyAsync(
                      () -> maps.get(folder, MapTiles::read).draw(layer, tile), painters))
          .join();
    } catch (CompletionException e) {
      if (!Files.exists(folder)) {
        throw Problem.notFound("the map has been deleted");
      }
      throw new IllegalStateException("cannot draw " + tile + " of " + folder, e.getCause());
    }
  }

  @Override
  public void close() {
    painters.shutdown();
  }
}
