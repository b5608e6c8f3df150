package org.mapremix.ingest.osm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.mapremix.core.BadInputException;
import org.mapremix.core.crs.Bounds;
import org.mapremix.core.grid.Grid;

/** The part of an OpenStreetMap file that lies in and around a box. */
public final class OsmExtract {
  /** The credit that the data's licence asks for. */
  public static final String ATTRIBUTION = "© OpenStreetMap contributors (ODbL 1.0)";

  /** Files up to this size are read whole, in one scan. */
  private static final long SMALL_FILE_BYTES =
      Math.min(16 << 20, Runtime.getRuntime().maxMemory() / 64);

  /** From a larger file, objects are read that have a node within this many metres of the box. */
  private static final double MARGIN = 5000;

  /** A way that spans less than this many metres cannot trail far out of an extract. */
  private static final double SHORT_WAY = 600;

  private final OsmObjects objects;
  private final Bounds nodes;
  private final List<Coordinate> landmarks;

  private OsmExtract(OsmObjects objects, Bounds nodes) {
    this.objects = objects;
    this.nodes = nodes;
    landmarks = findLandmarks();
  }

  public static OsmExtract read(Path file, Bounds box) {
    return read(file, box, SMALL_FILE_BYTES);
  }

  static OsmExtract read(Path path, Bounds box, long smallFileBytes) {
    OsmFile file = OsmFile.open(path);
    OsmObjects objects =
        path.toFile().length() <= smallFileBytes
            ? OsmObjects.all(file)
            : OsmObjects.near(file, box.widened(MARGIN));
    Bounds nodes =
        objects
            .extent()
            .ofNodes()
            .orElseThrow(() -> BadInputException.of(path, "it holds no nodes, so no positions"));
    return new OsmExtract(objects, nodes);
  }

  /** The box around all the file's nodes, those of ways that trail out of the extract included. */
  public Bounds bounds() {
    return nodes;
  }

  /** The bounds in the file's header. A merged or edited file may hold much more, or much less. */
  public Optional<Bounds> declaredBounds() {
    return objects.extent().declared();
  }

  /**
   * Places, as longitude and latitude, where the extract surely has data: the ends of its short
   * ways and the junctions of its roads, paths and streams.
   */
  public List<Coordinate> landmarks() {
    return landmarks;
  }

  private List<Coordinate> findLandmarks() {
    List<Coordinate> places = new ArrayList<>();
    IdSet passed = new IdSet();
    for (OsmWay way : objects.ways()) {
      if (!way.tags().isEmpty() && !TagRules.isCoastline(way.tags())) {
        addEndsIfShort(way, places);
      }
      if (way.tags().has("highway") || way.tags().has("waterway")) {
        for (long node : way.nodes()) {
          if (!passed.add(node)) {
            objects.locations().of(node).ifPresent(places::add);
          }
        }
      }
    }
    return List.copyOf(places);
  }

  public OsmLayers layers(Grid grid) {
    return LayerBuilder.build(objects, grid);
  }

  private void addEndsIfShort(OsmWay way, List<Coordinate> places) {
    for (Coordinate[] points : objects.locations().stretches(way.nodes())) {
      Envelope box = CoordinateArrays.envelope(points);
      Bounds span = Bounds.of(box);
      if (Math.max(span.widthMetres(), span.heightMetres()) < SHORT_WAY) {
        places.add(points[0]);
        places.add(points[way.closed() ? points.length / 2 : points.length - 1]);
      }
    }
  }
}
