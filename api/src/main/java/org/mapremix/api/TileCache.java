package org.mapremix.api;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.mapremix.core.BadInputException;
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

  private record Key(String map, TileLayer layer, Tile tile) {}

  private final ExecutorService painters =
      Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());

  /**
   * A map that outweighs the cache counts as half of it, or it would be read anew for each tile.
   */
  private final Cache<String, MapTiles> maps =
      Caffeine.newBuilder()
          .maximumWeight(MAPS_KB)
          .<String, MapTiles>weigher(
              (id, map) -> (int) Math.min(MAPS_KB / 2, 1 + (map.bytes() >> 10)))
          .expireAfterAccess(MAP_IDLE)
          .build();

  private final AsyncCache<Key, byte[]> tiles =
      Caffeine.newBuilder()
          .maximumWeight(TILES_KB)
          .<Key, byte[]>weigher((key, tile) -> 1 + (tile.length >> 10))
          .buildAsync();

  /** {@code reader} is called if the map with this id is not in memory. */
  byte[] get(String map, Supplier<MapTiles> reader, TileLayer layer, Tile tile) {
    try {
      return tiles
          .get(
              new Key(map, layer, tile),
              (key, executor) ->
                  CompletableFuture.supplyAsync(
                      () -> maps.get(map, id -> reader.get()).draw(layer, tile), painters))
          .join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof RuntimeException failure
          && !(failure instanceof BadInputException)) {
        throw failure;
      }
      throw new IllegalStateException("cannot draw " + tile + " of " + map, e.getCause());
    }
  }

  @Override
  public void close() {
    painters.shutdown();
  }
}
