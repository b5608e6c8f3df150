import type { LayerSpecification, SourceSpecification, StyleSpecification } from "maplibre-gl";
import type { Finished, LonLat } from "../api/types";
import { placeLayers, placeSource } from "../places/placeLayers";
import type { Place } from "../places/places";
import { flatLayers, raisedLayers } from "./featureLayers";
import { type HeightRange, type Look, RELIEF_RAMP } from "./look";

const BACKDROP = "#e9e4d8";

/** The vector tiles hold buildings from this zoom. Below it the server's drawing shows more. */
const VECTORS_FROM = 12;

export interface Scene {
  map: Finished;
  look: Look;
  range?: HeightRange;
  /** The address of a picture of the sketch. */
  sketch?: string;
  places: Place[];
  /** The points of a line that is being measured. */
  line?: LonLat[];
}

function sourcesOf({ map, sketch, places, line = [] }: Scene): Record<string, SourceSpecification> {
  const { tiles, corners } = map;
  // Twice the pixels on a dense screen.
  const tileSize = devicePixelRatio > 1.5 ? 128 : 256;
  const raster = (url?: string) => ({ type: "raster", url, tileSize }) as const;
  const heights = { type: "raster-dem", url: tiles.heights, tileSize: 256 } as const;
  const [west, south, east, north] = map.bounds;
  const margin = 4 * Math.max(east - west, north - south);
  const [bottom, top] = [Math.max(-85, south - margin), Math.min(85, north + margin)];
  const around = [
    [west - margin, bottom],
    [east + margin, bottom],
    [east + margin, top],
    [west - margin, top],
    [west - margin, bottom],
  ];
  return {
    map: raster(tiles.map),
    ground: raster(tiles.ground),
    ...(tiles.texture && { texture: raster(tiles.texture) }),
    // MapLibre wants one source for the terrain and another for shading.
    terrain: heights,
    heights,
    features: { type: "vector", url: tiles.features },
    outside: {
      type: "geojson",
      data: { type: "Polygon", coordinates: [around, [...corners, corners[0]]] },
    },
    places: placeSource(places, map.cell),
    line: {
      type: "geojson",
      data: {
        type: "GeometryCollection",
        geometries: [
          { type: "LineString", coordinates: line },
          { type: "MultiPoint", coordinates: line },
        ],
      },
    },
    ...(sketch && { sketch: { type: "image", url: sketch, coordinates: corners } }),
  };
}

const raster = (
  source: string,
  zooms?: { minzoom?: number; maxzoom?: number },
): LayerSpecification => ({
  id: source,
  type: "raster",
  source,
  ...zooms,
});

function shading(strength: number): LayerSpecification {
  return {
    id: "shading",
    type: "hillshade",
    source: "heights",
    paint: {
      "hillshade-exaggeration": strength,
      "hillshade-illumination-anchor": "map",
      "hillshade-illumination-direction": 315,
      "hillshade-shadow-color": "rgba(22, 28, 48, 0.85)",
      "hillshade-highlight-color": "rgba(255, 248, 225, 0.4)",
      "hillshade-accent-color": "rgba(22, 28, 48, 0.2)",
    },
  };
}

function tints({ low, high }: HeightRange): LayerSpecification {
  const stops = RELIEF_RAMP.flatMap((colour, i) => [
    low + ((high - low) * i) / (RELIEF_RAMP.length - 1),
    colour,
  ]);
  return {
    id: "tints",
    type: "color-relief",
    source: "heights",
    paint: { "color-relief-color": ["interpolate", ["linear"], ["elevation"], ...stops] },
  };
}

const MEASURING = "#b4561b";

const MEASURED_LINE: LayerSpecification[] = [
  ...(
    [
      ["line-casing", "white", 5],
      ["line", MEASURING, 2.5],
    ] as const
  ).map(([id, colour, width]): LayerSpecification => ({
    id,
    type: "line",
    source: "line",
    layout: { "line-join": "round" },
    paint: { "line-color": colour, "line-width": width },
  })),
  {
    id: "line-points",
    type: "circle",
    source: "line",
    filter: ["==", ["geometry-type"], "Point"],
    paint: {
      "circle-radius": 4,
      "circle-color": "white",
      "circle-stroke-color": MEASURING,
      "circle-stroke-width": 2,
    },
  },
];

/** The whole style for a scene. MapLibre works out what differs from the last one. */
export function mapStyle(scene: Scene): StyleSpecification {
  const { map, look, range, sketch } = scene;
  const drawn = look.view === "map" && look.rivers && look.roads && look.buildings && !look.raised;
  const minzoom = drawn ? VECTORS_FROM : 0;
  const ground = {
    map: [...(drawn ? [raster("map", { maxzoom: minzoom })] : []), raster("ground", { minzoom })],
    texture: [raster("texture"), shading(0.4)],
    relief: [...(range ? [tints(range)] : []), shading(0.55)],
  }[look.view];
  const overlay: LayerSpecification[] =
    sketch && look.sketch > 0
      ? [
          {
            id: "sketch",
            type: "raster",
            source: "sketch",
            paint: { "raster-opacity": look.sketch },
          },
        ]
      : [];
  return {
    version: 8,
    sources: sourcesOf(scene),
    ...(look.raised && { terrain: { source: "terrain", exaggeration: look.exaggeration } }),
    sky: {
      "sky-color": "#b9d3e6",
      "horizon-color": BACKDROP,
      "fog-color": BACKDROP,
      "fog-ground-blend": 0.9,
      "sky-horizon-blend": 0.7,
      "atmosphere-blend": 0,
    },
    light: { anchor: "map", position: [1.3, 315, 45], intensity: 0.35 },
    layers: [
      { id: "backdrop", type: "background", paint: { "background-color": BACKDROP } },
      ...ground,
      ...flatLayers(look, (map.bounds[1] + map.bounds[3]) / 2, minzoom),
      ...overlay,
      // The height tiles go on beyond the map's edge.
      { id: "outside", type: "fill", source: "outside", paint: { "fill-color": BACKDROP } },
      ...raisedLayers(look),
      ...(scene.line ? MEASURED_LINE : []),
      ...placeLayers(look),
    ],
  };
}
