package org.mapremix.rasterize.export.scene;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import org.mapremix.core.Internal;
import org.mapremix.core.Progress;
import org.mapremix.core.feature.Place;
import org.mapremix.core.map.GeoMap;

/** Writes a whole map as one binary glTF file. */
@Internal
public final class Scene {
  /** Cells on a side of a chunk. */
  public static final int CHUNK = Chunks.SIDE;

  /** With two triangles each: about 50 MB, which any viewer can still turn. */
  static final int MOST_SAMPLES = 1_200_000;

  /** Plain trees take what room is left of a file this large, up to their own limit. */
  private static final long FILE_BYTES = 135_000_000;

  private static final long PLAIN_TREE_BYTES = 42_000_000;

  /** The three vectors of an instance. */
  private static final long INSTANCE_BYTES = 40;

  private Scene() {}

  /** Returns the metres by which the terrain differs from the map's heights at the most. */
  public static double write(GeoMap map, Path glb, Progress progress) throws IOException {
    return write(map, glb, progress, MOST_SAMPLES, PLAIN_TREE_BYTES);
  }

  static double write(GeoMap map, Path glb, Progress progress, int mostSamples, long treeBytes)
      throws IOException {
    Chunks chunks = new Chunks(map.grid());
    progress.update("terrain", 0);
    Foreground foreground = new Foreground(map);
    Terrain terrain = new Terrain(map, foreground, mostSamples);
    try (Glb file = new Glb(glb, map.info().attribution())) {
      progress.update("terrain", 0.5);
      GroundMeshes.add(map, terrain, foreground, chunks, file);
      Waters waters = new Waters(map, chunks);
      file.add("sea", "surface", waters.sea());
      if (map.grid().isGameScale()) {
        waters.addRivers(terrain, file);
      }
      Bridges.add(map, terrain, chunks, file);
      Rails.add(map, terrain, chunks, file);
      progress.update("houses", 0.7);
      HouseMeshes.add(map, terrain, chunks, file);
      progress.update("trees", 0.85);
      long room = FILE_BYTES - file.bytes() - INSTANCE_BYTES * map.features().trees().size();
      new Trees(terrain, foreground, chunks, file)
          .add(map.features().trees(), Math.min(treeBytes, room));
      map.features().places().forEach(place -> mark(place, chunks, file));
      file.write();
    }
    return terrain.error();
  }

  /** Importers change the names of nodes, so the extras hold it too. */
  private static void mark(Place place, Chunks chunks, Glb file) {
    ObjectNode node = file.empty("places", place.name());
    node.putArray("translation")
        .add(place.x() - chunks.origin().x)
        .add(place.elevation())
        .add(place.y() - chunks.origin().y);
    node.putObject("extras").put("name", place.name()).put("kind", place.kind().tag());
  }
}
