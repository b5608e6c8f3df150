import type { Heights } from "../api/types";
import type { BrushName, Ground } from "../sketch/brushes";
import { blank, type Drawing, isEmpty, SIDE } from "../sketch/drawing";

/** What an edit does. Each needs other options, so one edit holds strokes of one purpose. */
export type Purpose = "paint" | "smooth" | "flatten" | "again";

/** The strokes over a map that have yet to be applied. It has no purpose while it is empty. */
export interface Patch extends Drawing {
  purpose?: Purpose;
}

/** A map's columns and rows. */
export interface Cells {
  width: number;
  height: number;
}

/** Some of them. */
export interface Window extends Cells {
  left: number;
  top: number;
}

export type Side = "north" | "east" | "south" | "west";

/** A finer patch would be slow to paint on. */
const MOST_PIXELS = 1536;
/** An edit changes nothing farther than this from its part. */
const REACH_CELLS = 24;
const HEADROOM = 1.5;

/** Metres; the server takes no more. */
export const MOST_RELIEF = 10_000;

export const emptyPatch = ({ width, height }: Cells): Patch =>
  blank(width / height, Math.min(MOST_PIXELS, Math.max(SIDE, width, height)));

const purposeOf = (brush: BrushName): Purpose =>
  brush === "smooth" || brush === "flatten" || brush === "again" ? brush : "paint";

export const canUse = ({ purpose }: Patch, brush: BrushName) =>
  !purpose || brush === "eraser" || purposeOf(brush) === purpose;

/** The patch that a stroke of `brush` has made of `before`. */
export const afterStroke = (before: Patch, drawing: Drawing, brush: BrushName): Patch => ({
  ...drawing,
  purpose: isEmpty(drawing) ? undefined : (before.purpose ?? purposeOf(brush)),
});

/** Metres from black to white: the map's own, unless that leaves no room to raise its peaks. */
export function usualRelief({ black, relief, metres }: Heights) {
  const peak = metres.reduce((most, height) => Math.max(most, height)) - black;
  return Math.min(MOST_RELIEF, Math.max(relief, Math.ceil(HEADROOM * peak)));
}

/** The map's heights under the pixels of a patch, in shares of `relief`. */
export function groundOf(heights: Heights, relief: number, patch: Drawing): Ground {
  const { width, height, metres, black } = heights;
  const at = (x: number, y: number) =>
    metres[Math.min(height - 1, y) * width + Math.min(width - 1, x)] ?? black;
  return (i) => {
    const x = Math.max(0, (((i % patch.width) + 0.5) * width) / patch.width - 0.5);
    const y = Math.max(0, ((Math.floor(i / patch.width) + 0.5) * height) / patch.height - 0.5);
    const [column, row] = [Math.floor(x), Math.floor(y)];
    const along = (line: number) =>
      at(column, line) * (1 - (x % 1)) + at(column + 1, line) * (x % 1);
    return (along(row) * (1 - (y % 1)) + along(row + 1) * (y % 1) - black) / relief;
  };
}

/** A square of the map, as far as it has room, that holds all which a patch may change. */
export function surroundings({ width, height, paints }: Drawing, map: Cells): Window {
  let [west, north, east, south] = [width, height, 0, 0];
  paints.forEach((paint, i) => {
    if (!paint) return;
    const [x, y] = [i % width, Math.floor(i / width)];
    [west, east] = [Math.min(west, x), Math.max(east, x + 1)];
    [north, south] = [Math.min(north, y), Math.max(south, y + 1)];
  });
  const scale = map.width / width;
  const side = Math.ceil(scale * Math.max(east - west, south - north)) + 2 * REACH_CELLS;
  const start = (from: number, to: number, cells: number) =>
    Math.max(0, Math.min(cells - side, Math.round((scale * (from + to) - side) / 2)));
  return {
    left: start(west, east, map.width),
    top: start(north, south, map.height),
    width: Math.min(side, map.width),
    height: Math.min(side, map.height),
  };
}

/** How many more cells the server's limit leaves room for on a side. */
export const roomOn = (side: Side, { width, height }: Cells, limit: number) =>
  Math.max(0, limit - (side === "north" || side === "south" ? height : width));
