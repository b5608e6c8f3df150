import type { ExpressionSpecification as Expression, LayerSpecification } from "maplibre-gl";
import type { Look } from "./look";
import { pixelAtZoom0 } from "./zoom";

/** A road class's width in pixels at zoom 12, its fill and its casing, as on the shaded map. */
const ROADS = {
  motorway: [3.4, "#e2604f", "#8c2f28"],
  trunk: [3, "#ee8252", "#964222"],
  primary: [2.6, "#f7a557", "#94561e"],
  secondary: [2.1, "#fbdf78", "#8a7030"],
  tertiary: [1.6, "#fffdf2", "#77695a"],
  unclassified: [1.1, "#ffffff", "#8a8075"],
  residential: [0.6, "#ffffff", "#968c82"],
} as const;

const byClass = (column: 0 | 1 | 2): Expression => [
  "coalesce",
  [
    "get",
    ["get", "class"],
    [
      "literal",
      Object.fromEntries(Object.entries(ROADS).map(([name, row]) => [name, row[column]])),
    ],
  ],
  ROADS.residential[column],
];

/** A line's true width, but no less than `least` pixels at zoom 12, and then `extra` more. */
function lineWidth(latitude: number, least: Expression | number, extra = 0): Expression {
  const pixel = pixelAtZoom0(latitude);
  const stops = [8, 10, 12, 14, 16, 18, 22].flatMap((zoom): [number, Expression] => [
    zoom,
    [
      "+",
      extra * Math.min(1, 1.4 ** (zoom - 12)),
      [
        "max",
        ["*", least, Math.min(2.4, 1.35 ** (zoom - 12))],
        ["*", ["get", "width"], 2 ** zoom / pixel],
      ],
    ],
  ]);
  return ["interpolate", ["exponential", 1.6], ["zoom"], ...stops];
}

/** Pixels at zoom 11 and below, and at zoom 17 and above. */
const byZoom = (far: number, near: number): Expression => [
  "interpolate",
  ["exponential", 1.3],
  ["zoom"],
  11,
  far,
  17,
  near,
];

/** Buildings differ a little in colour, by their id. */
const varied = (...colours: string[]): Expression => [
  "to-color",
  ["at", ["%", ["to-number", ["id"], 0], colours.length], ["literal", colours]],
];

/** On the map, public buildings and works stand out from the houses. */
const BY_KIND: Expression = [
  "match",
  ["get", "kind"],
  ["church", "hall", "station"],
  "#8f2f2a",
  "industrial",
  "#7f7f8f",
  "#7d6a62",
];

/** Rivers, water, ways and flat buildings from the vector tiles, bottom to top. */
export function flatLayers(look: Look, latitude: number, minzoom: number): LayerSpecification[] {
  const natural = look.view === "texture";
  const from = (name: string, id = name) => ({
    id,
    source: "features",
    "source-layer": name,
    minzoom,
  });
  const shown = (on: boolean) => ({ visibility: on ? ("visible" as const) : ("none" as const) });
  const line = (on: boolean) =>
    ({ ...shown(on), "line-cap": "round", "line-join": "round" }) as const;
  const open: Expression = ["!", ["get", "tunnel"]];
  const road: Expression = natural
    ? ["*", 0.45, ["to-number", byClass(0)]]
    : ["to-number", byClass(0)];
  const river: Expression = ["min", 2.4, ["+", 0.5, ["*", 0.12, ["get", "width"]]]];
  return [
    {
      ...from("rivers"),
      type: "line",
      layout: line(look.rivers),
      paint: {
        "line-color": natural ? ["case", ["get", "dry"], "#cdbd9c", "#3f6675"] : "#4f97c9",
        "line-opacity": ["case", ["get", "dry"], 0.45, natural ? 0.75 : 1],
        "line-width": lineWidth(latitude, natural ? ["*", 0.5, river] : river),
      },
    },
    {
      ...from("water"),
      type: "fill",
      layout: shown(look.view === "relief"),
      paint: { "fill-color": "#a3cbe3" },
    },
    {
      ...from("tracks"),
      type: "line",
      layout: shown(look.roads),
      paint: {
        "line-color": natural ? "#b8a684" : "#8a6a42",
        "line-width": byZoom(0.6, 2),
        ...(!natural && { "line-dasharray": [4, 2] }),
      },
    },
    {
      ...from("roads", "tunnels"),
      type: "line",
      filter: ["get", "tunnel"],
      layout: shown(look.roads && !natural),
      paint: { "line-color": "#6e6258", "line-width": 1.2, "line-dasharray": [3, 2] },
    },
    {
      ...from("roads", "casings"),
      type: "line",
      filter: open,
      layout: { ...shown(look.roads && !natural), "line-join": "round" },
      paint: {
        "line-color": [
          "case",
          ["get", "bridge"],
          ["to-color", "#3c3835"],
          ["to-color", byClass(2)],
        ],
        "line-width": lineWidth(latitude, road, 1.2),
      },
    },
    {
      ...from("roads"),
      type: "line",
      filter: open,
      layout: { ...line(look.roads), "line-sort-key": road },
      paint: {
        "line-color": natural ? "#b4ada0" : ["to-color", byClass(1)],
        "line-width": lineWidth(latitude, road),
      },
    },
    {
      ...from("railways"),
      type: "line",
      layout: { ...shown(look.roads), "line-join": "round" },
      paint: {
        "line-color": natural ? "#6b625a" : "#3c3835",
        "line-opacity": ["case", open, 1, natural ? 0 : 0.3],
        "line-width": natural ? byZoom(0.8, 4) : byZoom(2.2, 5),
      },
    },
    {
      ...from("railways", "railway-dashes"),
      type: "line",
      filter: open,
      layout: shown(look.roads && !natural),
      paint: { "line-color": "white", "line-width": byZoom(1, 3), "line-dasharray": [5, 5] },
    },
    {
      ...from("buildings"),
      type: "fill",
      layout: shown(look.buildings),
      paint: {
        "fill-color": natural ? varied("#b0674d", "#9b5a47", "#bf7f5f", "#8b8480") : BY_KIND,
      },
    },
  ];
}

const ROOF_METRES = 1.2;

/** Walls, and a roof of another colour on them. */
export function raisedLayers(look: Look): LayerSpecification[] {
  const eaves: Expression = ["max", 1, ["-", ["get", "height"], ROOF_METRES]];
  const common = {
    type: "fill-extrusion",
    source: "features",
    "source-layer": "buildings",
    layout: { visibility: look.raised && look.buildings ? "visible" : "none" },
  } as const;
  return [
    {
      ...common,
      id: "walls",
      paint: {
        "fill-extrusion-color": varied("#f4ecdc", "#eadcc3", "#faf6ee"),
        "fill-extrusion-height": eaves,
      },
    },
    {
      ...common,
      id: "roofs",
      paint: {
        "fill-extrusion-color": varied("#bd6f52", "#a85f4a", "#cb8663", "#948c88"),
        "fill-extrusion-base": eaves,
        "fill-extrusion-height": ["get", "height"],
      },
    },
  ];
}
