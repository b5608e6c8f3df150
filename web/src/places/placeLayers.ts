import "@fontsource-variable/fraunces/wght-italic.css";
import type { SourceSpecification, SymbolLayerSpecification } from "maplibre-gl";
import { metres } from "../shell/words";
import { context2d } from "../sketch/encoding";
import type { Look } from "../viewer/look";
import { firstZoom, type Place } from "./places";

/**
 * With no `glyphs` in the style, MapLibre draws letters in the page's own fonts. It takes their
 * weight and slant from the first name of a list, which need be no font.
 */
const BOLD = ["Names Bold", "Inter Variable"];
const PLAIN = ["Names Medium", "Inter Variable"];
const SERIF = ["Names Semibold", "Fraunces Variable"];
const ITALIC = ["Names Medium Italic", "Fraunces Variable"];

/** MapLibre keeps a letter as it first drew it, so the font's file for that letter must be here. */
export const loadFonts = (text: string) =>
  Promise.allSettled(
    ["1em Inter Variable", "1em Fraunces Variable", "italic 1em Fraunces Variable"].map((font) =>
      document.fonts.load(font, text),
    ),
  );

const INK = "#26221e";
const WATER = "#1d5d8f";
const ROCK = "#573a20";
const HALO = "rgba(255, 253, 245, 0.9)";

type Layout = SymbolLayerSpecification["layout"];

const MOVABLE: Layout = {
  "text-variable-anchor": ["bottom", "top", "left", "right"],
  "text-radial-offset": 0.45,
};

export const SUMMIT = "summit";

const LABELS: Record<Place["kind"], [font: string[], size: number, colour: string, Layout]> = {
  town: [BOLD, 15, INK, MOVABLE],
  village: [PLAIN, 12, INK, { ...MOVABLE, "text-padding": 8 }],
  hamlet: [PLAIN, 11, "#4a433c", { ...MOVABLE, "text-padding": 10 }],
  island: [SERIF, 13, INK, { "text-transform": "uppercase", "text-letter-spacing": 0.2 }],
  peak: [
    PLAIN,
    11.5,
    ROCK,
    {
      ...MOVABLE,
      "icon-image": SUMMIT,
      "text-radial-offset": 0.5,
      "text-justify": "auto",
      "text-field": ["format", ["get", "name"], "\n", ["get", "height"], { "font-scale": 0.85 }],
    },
  ],
  bay: [ITALIC, 14, WATER, { "text-letter-spacing": 0.1 }],
  lake: [ITALIC, 12.5, WATER, { "text-variable-anchor": ["center", "top", "bottom"] }],
  river: [
    ITALIC,
    12.5,
    WATER,
    {
      "text-rotate": ["get", "slant"],
      "text-rotation-alignment": "map",
      "text-pitch-alignment": "viewport",
      "text-offset": [0, -0.8],
      "text-max-width": 30,
      "text-letter-spacing": 0.05,
    },
  ],
};

/** A peak's triangle, at twice its size. */
export function summitImage() {
  const context = context2d(22, 20);
  const triangle = new Path2D("M11 3 19 17H3Z");
  Object.assign(context, { fillStyle: ROCK, strokeStyle: HALO, lineWidth: 4, lineJoin: "round" });
  context.stroke(triangle);
  context.fill(triangle);
  return context.getImageData(0, 0, 22, 20);
}

export const placeSource = (places: Place[], cell: number): SourceSpecification => ({
  type: "geojson",
  data: {
    type: "FeatureCollection",
    features: places.map((place) => ({
      type: "Feature",
      geometry: { type: "Point", coordinates: place.at },
      properties: { ...place, height: metres(place.elevation), from: firstZoom(place, cell) },
    })),
  },
});

/** Where names would collide, the later kind stays. Water waits for its zoom, and then has room. */
const STACKING = ["hamlet", "peak", "village", "river", "bay", "lake", "island", "town"] as const;

/** One layer for each kind, named as the kind is. */
export const placeLayers = (look: Look): SymbolLayerSpecification[] =>
  STACKING.map((kind) => {
    const [font, size, colour, layout] = LABELS[kind];
    const dark = look.view === "texture";
    return {
      id: kind,
      type: "symbol",
      source: "places",
      filter: ["all", ["==", ["get", "kind"], kind], [">=", ["zoom"], ["get", "from"]]],
      layout: {
        visibility: look.names && (look.rivers || kind !== "river") ? "visible" : "none",
        "text-field": ["get", "name"],
        "text-font": font,
        "text-size": ["interpolate", ["linear"], ["zoom"], 9, 0.9 * size, 15, 1.25 * size],
        "text-line-height": 1.1,
        "text-padding": 4,
        "symbol-sort-key": ["-", ["get", "size"]],
        ...layout,
      },
      paint: {
        "text-color": dark ? (colour === WATER ? "#c5e6ff" : "white") : colour,
        "text-halo-color": dark ? "rgba(18, 22, 20, 0.75)" : HALO,
        "text-halo-width": 1.6,
      },
    };
  });
