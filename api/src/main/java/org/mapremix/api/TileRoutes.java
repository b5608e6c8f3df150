package org.mapremix.api;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.Header;
import java.util.Arrays;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jetty.util.StringUtil;
import org.mapremix.core.crs.Bounds;
import org.mapremix.jobs.Job;
import org.mapremix.jobs.Kind;
import org.mapremix.rasterize.tiles.MapTiles;
import org.mapremix.rasterize.tiles.Tile;
import org.mapremix.rasterize.tiles.TileLayer;
import org.mapremix.rasterize.tiles.VectorTiles;

/** XYZ tiles of maps and regions, and the TileJSON that describes them. */
final class TileRoutes {
  private static final Pattern ADDRESS =
      Pattern.compile("(\\d{1,2})/(\\d{1,8})/(\\d{1,8})(?:\\.(?:png|mvt|pbf))?");

  private final Kind kind;
  private final Catalogue catalogue;
  private final TileCache cache;

  TileRoutes(Kind kind, Catalogue catalogue, TileCache cache) {
    this.kind = kind;
    this.catalogue = catalogue;
    this.cache = cache;
  }

  static boolean has(Catalogue catalogue, Job job, TileLayer layer) {
    return layer != TileLayer.TEXTURE || catalogue.files(job).contains(MapTiles.TEXTURE);
  }

  void addTo(RoutesConfig routes) {
    String tiles = Views.collection(kind) + "/{id}/tiles/{layer}";
    routes.get(tiles + ".json", this::describe);
    routes.get(tiles + "/{z}/{x}/{y}", this::tile);
  }

  private void describe(Context context) {
    Job job = catalogue.finished(context, kind);
    TileLayer layer = layer(context, job);
    Catalogue.Description map = catalogue.requireDescription(job);
    Bounds bounds = map.pyramid().bounds();
    // Viewers put a TileJSON's attribution in their page as HTML.
    ObjectNode json =
        Json.object()
            .put("tilejson", "3.0.0")
            .put("name", layer.tag())
            .put(
                "attribution",
                StringUtil.sanitizeXmlString(String.join("; ", map.info().attribution())))
            .put("minzoom", 0)
            .put("maxzoom", map.pyramid().maxZoom(layer));
    json.putArray("tiles")
        .add(origin(context) + Views.url(job) + "/tiles/" + layer.tag() + "/{z}/{x}/{y}");
    json.set("bounds", Json.tree(bounds.withinWorld().edges()));
    json.putArray("center")
        .add(Bounds.unwrap(bounds.middleLon(), 0))
        .add(bounds.middleLat())
        .add(Math.min(map.pyramid().overviewZoom(), map.pyramid().maxZoom(layer)));
    if (layer == TileLayer.FEATURES) {
      ArrayNode layers = json.putArray("vector_layers");
      new TreeMap<>(VectorTiles.LAYERS)
          .forEach(
              (name, fields) ->
                  layers.addObject().put("id", name).set("fields", Json.tree(fields)));
    } else {
      json.put("tileSize", Tile.SIZE);
    }
    if (layer == TileLayer.HEIGHTS) {
      json.put("encoding", "mapbox");
    }
    Json.send(context, json);
  }

  private void tile(Context context) {
    Job job = catalogue.finished(context, kind);
    TileLayer layer = layer(context, job);
    String address =
        context.pathParam("z") + "/" + context.pathParam("x") + "/" + context.pathParam("y");
    Tile tile =
        Optional.of(ADDRESS.matcher(address))
            .filter(Matcher::matches)
            .map(
                zxy ->
                    new Tile(
                        Integer.parseInt(zxy.group(1)),
                        Integer.parseInt(zxy.group(2)),
                        Integer.parseInt(zxy.group(3))))
            .filter(catalogue.requireDescription(job).pyramid()::holds)
            .orElseThrow(() -> Problem.notFound("the tile " + address + " is not on the map"));
    Downloads.send(
        context,
        cache.get(job.id(), () -> catalogue.read(job, MapTiles::read), layer, tile),
        layer.mediaType());
  }

  private TileLayer layer(Context context, Job job) {
    String tag = context.pathParam("layer");
    TileLayer layer =
        Arrays.stream(TileLayer.values())
            .filter(known -> known.tag().equals(tag))
            .findFirst()
            .orElseThrow(
                () ->
                    Problem.notFound(
                        "there is no layer "
                            + tag
                            + "; the layers are map, ground, texture, heights and features"));
    if (!has(catalogue, job, layer)) {
      throw Problem.notFound("this " + kind.tag() + " has no " + MapTiles.TEXTURE);
    }
    return layer;
  }

  /** TileJSON and Open Graph want whole URLs. */
  static String origin(Context context) {
    return ("https".equals(context.header(Header.X_FORWARDED_PROTO)) ? "https://" : "http://")
        + context.host();
  }
}
