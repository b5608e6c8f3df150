package org.mapremix.rasterize.export.scene;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.TreeKind;
import org.mapremix.rasterize.export.scene.TreeModel.Detail;

/**
 * Stores the trees twice, so that every importer shows each of them once.
 *
 * <p>The group {@code trees} has an instanced node for each chunk and kind. The node itself is
 * placed as its first tree, which is all that an importer without instancing shows of it. The group
 * {@code plain-trees} has the others as ordinary meshes. Those nodes are instanced too, once and
 * too small to see, which hides them from an importer that has instancing.
 *
 * <p>Plain trees share all but their positions, and those far from roads and houses are simpler.
 */
final class Trees {
  /** Plain trees in one primitive. */
  private static final int BATCH = 256;

  private static final int POSITION_BYTES = 3 * Float.BYTES;
  private static final float VANISHING = 1e-7f;

  /** In metres. A node cannot have a scale of nothing. */
  private static final double SMALLEST = 0.1;

  /** A batch of trees at the origin, each a little different, and how it is stored. */
  private record Batch(ByteBuffer positions, int indices, Glb.Shape shape) {}

  private final Foreground foreground;
  private final Heights ground;
  private final Chunks chunks;
  private final Glb file;
  private final Map<TreeKind, Integer> models = new EnumMap<>(TreeKind.class);
  private final Map<String, Batch> batches = new HashMap<>();

  Trees(Heights ground, Foreground foreground, Chunks chunks, Glb file) {
    this.foreground = foreground;
    this.ground = ground;
    this.chunks = chunks;
    this.file = file;
  }

  /** The plain trees take about {@code mostBytes}, unless even the simplest need more. */
  void add(List<Tree> trees, long mostBytes) throws IOException {
    List<Tree> others = new ArrayList<>();
    for (Map.Entry<String, List<Tree>> chunk : chunks.sort(trees, Trees::place).entrySet()) {
      for (List<Tree> stand : byKind(chunk.getValue())) {
        addInstanced(chunk.getKey(), stand);
        others.addAll(stand.subList(1, stand.size()));
      }
    }
    if (!others.isEmpty()) {
      addPlain(others, mostBytes);
    }
  }

  private void addInstanced(String chunk, List<Tree> stand) throws IOException {
    Tree first = stand.get(0);
    float[] origin = foot(first);
    float[] unit = size(first);
    ObjectNode node = file.node("trees", first.kind().tag() + "_" + chunk, model(first.kind()));
    for (int axis = 0; axis < 3; axis++) {
      node.withArrayProperty("translation").add(origin[axis]);
      node.withArrayProperty("scale").add(unit[axis]);
    }
    ByteBuffer moves = Mesh.buffer(POSITION_BYTES * stand.size());
    ByteBuffer turns = Mesh.buffer(4 * Float.BYTES * stand.size());
    ByteBuffer scales = Mesh.buffer(POSITION_BYTES * stand.size());
    SplittableRandom random = new SplittableRandom(stand.size());
    for (Tree tree : stand) {
      float[] foot = foot(tree);
      float[] size = size(tree);
      for (int axis = 0; axis < 3; axis++) {
        moves.putFloat((foot[axis] - origin[axis]) / unit[axis]);
        scales.putFloat(size[axis] / unit[axis]);
      }
      double half = random.nextDouble(Math.PI);
      turns.putFloat(0).putFloat((float) Math.sin(half));
      turns.putFloat(0).putFloat((float) Math.cos(half));
    }
    file.instance(node, moves.flip(), turns.flip(), scales.flip());
  }

  private int model(TreeKind kind) throws IOException {
    if (!models.containsKey(kind)) {
      Mesh mesh = TreeModel.emptyMesh();
      TreeModel.add(kind, Detail.FULL, 0, mesh);
      ObjectNode primitive = file.primitive(file.shape(mesh), mesh.positions(), mesh.indexCount());
      models.put(kind, file.mesh(kind.tag(), List.of(primitive)));
    }
    return models.get(kind);
  }

  private void addPlain(List<Tree> trees, long mostBytes) throws IOException {
    Map<String, List<ObjectNode>> primitives = new TreeMap<>();
    for (Map.Entry<Detail, List<Tree>> level : byDetail(trees, mostBytes).entrySet()) {
      for (Map.Entry<String, List<Tree>> chunk :
          chunks.sort(level.getValue(), Trees::place).entrySet()) {
        for (List<Tree> stand : byKind(chunk.getValue())) {
          for (int from = 0; from < stand.size(); from += BATCH) {
            List<Tree> some = stand.subList(from, Math.min(stand.size(), from + BATCH));
            primitives
                .computeIfAbsent(chunk.getKey(), any -> new ArrayList<>())
                .add(primitive(some, level.getKey(), Math.min(BATCH, trees.size())));
          }
        }
      }
    }
    for (Map.Entry<String, List<ObjectNode>> chunk : primitives.entrySet()) {
      int mesh = file.mesh("plain-trees_" + chunk.getKey(), chunk.getValue());
      file.instance(
          file.node("plain-trees", chunk.getKey(), mesh),
          floats(0, 0, 0),
          floats(0, 0, 0, 1),
          floats(VANISHING, VANISHING, VANISHING));
    }
  }

  /**
   * The nearest trees are whole, for a third of the bytes or all that the others leave. Of the
   * rest, the nearest are solid.
   */
  private Map<Detail, List<Tree>> byDetail(List<Tree> trees, long mostBytes) {
    trees.sort(Comparator.comparingDouble(tree -> foreground.distance(place(tree))));
    long count = trees.size();
    long least = bytes(Detail.LEAST);
    long spare = Math.max(0, mostBytes - count * least);
    long toSolid = bytes(Detail.SOLID) - least;
    long toFull = bytes(Detail.FULL) - least;
    int full =
        (int)
            Math.min(
                count,
                Math.max(spare / 3 / toFull, (spare - count * toSolid) / (toFull - toSolid)));
    int solid = (int) Math.min(count, full + (spare - full * toFull) / toSolid);
    Map<Detail, List<Tree>> levels = new EnumMap<>(Detail.class);
    levels.put(Detail.FULL, trees.subList(0, full));
    levels.put(Detail.SOLID, trees.subList(full, solid));
    levels.put(Detail.LEAST, trees.subList(solid, trees.size()));
    return levels;
  }

  /** Of the kind that has the most vertices. */
  private static long bytes(Detail detail) {
    Mesh mesh = TreeModel.emptyMesh();
    TreeModel.add(TreeKind.BROADLEAF, detail, 0, mesh);
    return (long) POSITION_BYTES * mesh.vertexCount();
  }

  private ObjectNode primitive(List<Tree> trees, Detail detail, int slots) throws IOException {
    TreeKind kind = trees.get(0).kind();
    String key = kind + " " + detail;
    if (!batches.containsKey(key)) {
      Mesh mesh = TreeModel.emptyMesh();
      for (int slot = 0; slot < slots; slot++) {
        TreeModel.add(kind, detail, slot, mesh);
      }
      batches.put(key, new Batch(mesh.positions(), mesh.indexCount(), file.shape(mesh)));
    }
    Batch batch = batches.get(key);
    int bytesEach = batch.positions.limit() / slots;
    ByteBuffer positions = Mesh.buffer(bytesEach * trees.size());
    for (Tree tree : trees) {
      float[] foot = foot(tree);
      float[] size = size(tree);
      for (int i = 0; i < bytesEach / Float.BYTES; i++) {
        positions.putFloat(
            foot[i % 3] + size[i % 3] * batch.positions.getFloat(positions.position()));
      }
    }
    return file.primitive(batch.shape, positions.flip(), batch.indices / slots * trees.size());
  }

  /** In the scene's axes. */
  private float[] foot(Tree tree) {
    return new float[] {
      (float) (tree.x() - chunks.origin().x),
      (float) ground.at(tree.x(), tree.y()),
      (float) (tree.y() - chunks.origin().y)
    };
  }

  private static float[] size(Tree tree) {
    float radius = (float) Math.max(SMALLEST, tree.radius());
    return new float[] {radius, (float) Math.max(SMALLEST, tree.height()), radius};
  }

  private static Iterable<List<Tree>> byKind(List<Tree> trees) {
    return trees.stream()
        .collect(Collectors.groupingBy(Tree::kind, TreeMap::new, Collectors.toList()))
        .values();
  }

  private static Coordinate place(Tree tree) {
    return new Coordinate(tree.x(), tree.y());
  }

  private static ByteBuffer floats(float... values) {
    ByteBuffer bytes = Mesh.buffer(Float.BYTES * values.length);
    bytes.asFloatBuffer().put(values);
    return bytes;
  }
}
