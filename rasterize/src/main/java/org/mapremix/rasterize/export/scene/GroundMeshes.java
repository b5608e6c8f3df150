package org.mapremix.rasterize.export.scene;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector2D;
import org.locationtech.jts.math.Vector3D;
import org.mapremix.core.grid.Colours;
import org.mapremix.core.grid.Grid;
import org.mapremix.core.grid.Resampling;
import org.mapremix.core.map.GeoMap;
import org.mapremix.core.map.Images;
import org.mapremix.rasterize.export.scene.Inlays.Kind;
import org.mapremix.rasterize.export.scene.Material.Use;

/**
 * Deals the terrain's triangles out to chunks and materials. Neighbours get the very same vertices
 * along their border, so no crack opens.
 */
final class GroundMeshes {
  static final Material ASPHALT =
      Material.pictured("asphalt", 0x6a6866, () -> Pictures.grain(0.2), Use.TILED);

  /** Metres that a tiled picture covers. */
  static final double GRAIN_SIDE = 3;

  private static final Material VERGE =
      Material.pictured("verge", 0xb4ab96, () -> Pictures.grain(0.45), Use.TILED);
  private static final Material GRASS = Material.tinted("grass", Pictures::grass, Use.TILED);
  private static final Material PAINT = Material.plain("road paint", 0xe4e2da, Material.MATT);

  /** The largest texture that every graphics card takes. */
  private static final int MOST_PIXELS = 4096;

  private static final int MOST_LOSSLESS_PIXELS = 2048 * 2048;

  private final Terrain terrain;
  private final Triangulation triangles;
  private final Chunks chunks;
  private final Foreground foreground;
  private final Colours colours;
  private final Material land;

  /** For each vertex, the sum of the normals round it, of the group that is being made. */
  private final float[] normals;

  /** For each vertex, its index in the mesh that is being made. */
  private final int[] indices;

  private GroundMeshes(GeoMap map, Terrain terrain, Foreground foreground, Chunks chunks) {
    this.foreground = foreground;
    colours = BareGround.of(map);
    this.terrain = terrain;
    this.chunks = chunks;
    triangles = terrain.mesh();
    land = Material.pictured("terrain", Material.WHITE, () -> texture(colours), Use.ONCE);
    normals = new float[3 * triangles.vertexCount()];
    indices = new int[triangles.vertexCount()];
    Arrays.fill(indices, Triangulation.NONE);
  }

  static void add(GeoMap map, Terrain terrain, Foreground foreground, Chunks chunks, Glb file)
      throws IOException {
    GroundMeshes meshes = new GroundMeshes(map, terrain, foreground, chunks);
    int[][] byChunk = meshes.byChunk();
    meshes.group(file, "terrain", byChunk, List.of(Kind.GROUND));
    meshes.group(file, "roads", byChunk, List.of(Kind.ROAD, Kind.MARKING, Kind.VERGE));
    meshes.group(file, "lakes", byChunk, List.of(Kind.LAKE));
    meshes.group(file, "rivers", byChunk, List.of(Kind.RIVER));
  }

  private int[][] byChunk() {
    IntStream.Builder[] members = new IntStream.Builder[chunks.count()];
    Arrays.setAll(members, any -> IntStream.builder());
    for (int triangle = 0; triangle < triangles.triangleCount(); triangle++) {
      double x = 0;
      double y = 0;
      for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        x += triangles.x(triangles.from(edge)) / 3;
        y += triangles.y(triangles.from(edge)) / 3;
      }
      members[chunks.at(x, y)].add(triangle);
    }
    return Arrays.stream(members).map(list -> list.build().toArray()).toArray(int[][]::new);
  }

  private void group(Glb file, String name, int[][] byChunk, List<Kind> kinds) throws IOException {
    Arrays.fill(normals, 0);
    for (int triangle = 0; triangle < triangles.triangleCount(); triangle++) {
      if (kinds.contains(terrain.kind(triangle))) {
        addNormal(triangle);
      }
    }
    for (int chunk = 0; chunk < byChunk.length; chunk++) {
      Map<Material, IntStream.Builder> members =
          new TreeMap<>(Comparator.comparing(Material::name));
      IntStream.of(byChunk[chunk])
          .filter(triangle -> kinds.contains(terrain.kind(triangle)))
          .forEach(
              triangle ->
                  members
                      .computeIfAbsent(material(triangle), any -> IntStream.builder())
                      .add(triangle));
      file.add(
          name,
          chunks.name(chunk),
          members.entrySet().stream()
              .map(part -> mesh(part.getKey(), part.getValue().build().toArray()))
              .toArray(Mesh[]::new));
    }
  }

  private void addNormal(int triangle) {
    int[] corners = corners(triangle);
    Vector3D normal =
        Mesh.normal(
            List.of(
                terrain.vertex(corners[0]),
                terrain.vertex(corners[1]),
                terrain.vertex(corners[2])));
    for (int vertex : corners) {
      normals[3 * vertex] += (float) normal.getX();
      normals[3 * vertex + 1] += (float) normal.getY();
      normals[3 * vertex + 2] += (float) normal.getZ();
    }
  }

  private Material material(int triangle) {
    return switch (terrain.kind(triangle)) {
      case GROUND ->
          IntStream.of(corners(triangle)).mapToObj(terrain::vertex).allMatch(foreground::contains)
              ? GRASS
              : land;
      case ROAD -> ASPHALT;
      case VERGE -> VERGE;
      case MARKING -> PAINT;
      case LAKE, RIVER -> Waters.FRESH;
    };
  }

  private Mesh mesh(Material material, int[] own) {
    Mesh mesh = chunks.mesh(material);
    for (int triangle : own) {
      int[] corners = corners(triangle);
      for (int vertex : corners) {
        if (indices[vertex] == Triangulation.NONE) {
          indices[vertex] = vertex(mesh, vertex);
        }
      }
      mesh.triangle(indices[corners[0]], indices[corners[1]], indices[corners[2]]);
    }
    for (int triangle : own) {
      for (int vertex : corners(triangle)) {
        indices[vertex] = Triangulation.NONE;
      }
    }
    return mesh;
  }

  private int vertex(Mesh mesh, int vertex) {
    Grid grid = chunks.grid();
    Coordinate point = terrain.vertex(vertex);
    return mesh.vertex(
        point,
        new Vector3D(normals[3 * vertex], normals[3 * vertex + 1], normals[3 * vertex + 2]),
        mesh.material().equals(land)
            ? new Vector2D(point.x / grid.widthMetres(), point.y / grid.heightMetres())
            : Vector2D.create(chunks.origin(), point).divide(GRAIN_SIDE),
        mesh.material().tinted() ? tint(point) : Material.WHITE);
  }

  /** The mean of the four cells round a point, made up for the grain's darkening. */
  private int tint(Coordinate point) {
    double cell = chunks.grid().cell();
    double[] sums = new double[3];
    for (int i = 0; i < 4; i++) {
      int column = (int) Math.max(0, Math.min(colours.width() - 1, point.x / cell + i % 2 - 0.5));
      int row =
          (int) Math.max(0, Math.min(colours.height() - 1, point.y / cell + (i < 2 ? -0.5 : 0.5)));
      for (int part = 0; part < 3; part++) {
        sums[part] += Colours.part(colours.get(column, row), part) / (4 * Pictures.GRASS_LEVEL);
      }
    }
    return Colours.pack(sums[0], sums[1], sums[2]);
  }

  /** Counter-clockwise from above. */
  private int[] corners(int triangle) {
    return new int[] {
      triangles.from(3 * triangle),
      triangles.from(3 * triangle + 2),
      triangles.from(3 * triangle + 1)
    };
  }

  private static byte[] texture(Colours whole) {
    Colours colours = whole;
    int width = Math.min(MOST_PIXELS, colours.width());
    int height = Math.min(MOST_PIXELS, colours.height());
    if (width != colours.width() || height != colours.height()) {
      colours =
          Colours.of(
              colours.bands().stream()
                  .map(band -> Resampling.resize(band, width, height))
                  .toList());
    }
    return width * height > MOST_LOSSLESS_PIXELS
        ? Images.jpeg(colours.image())
        : Images.png(colours.image());
  }
}
