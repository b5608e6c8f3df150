import type { Finished, LonLat } from "../api/types";

/** A window of a map, in its cells. */
export interface Box {
  column: number;
  row: number;
  width: number;
  height: number;
}

/** Cells from a map's north-west corner. */
export type Spot = [column: number, row: number];

type Grid = Pick<Finished, "width" | "height" | "cell" | "corners">;

const RADIAN = Math.PI / 180;
const LEAST_SIDE = 16;

/** Metres of the coarsest cell at which a map has earthworks and trees. */
export const GAME_CELL = 4;

const within = (value: number, least: number, most: number) =>
  Math.max(least, Math.min(most, value));

/**
 * Where a spot lies, from the map's corners. An invented map is a rectangle in Web Mercator. The
 * rows and columns of a region are very nearly great circles.
 */
export function placeOf({ width, height, corners }: Grid, [column, row]: Spot): LonLat {
  const [u, v] = [column / width, row / height];
  const [nw, ne, se, sw] = corners;
  const blend = (value: (lon: number, lat: number) => number) => {
    const at = ([lon, lat]: LonLat) => value((lon - nw[0]) * RADIAN, lat * RADIAN);
    return (1 - v) * ((1 - u) * at(nw) + u * at(ne)) + v * ((1 - u) * at(sw) + u * at(se));
  };
  if (nw[0] === sw[0] && nw[1] === ne[1]) {
    const north = blend((_, lat) => Math.asinh(Math.tan(lat)));
    return [nw[0] + u * (ne[0] - nw[0]), Math.atan(Math.sinh(north)) / RADIAN];
  }
  const x = blend((lon, lat) => Math.cos(lat) * Math.cos(lon));
  const y = blend((lon, lat) => Math.cos(lat) * Math.sin(lon));
  const z = blend((_, lat) => Math.sin(lat));
  return [nw[0] + Math.atan2(y, x) / RADIAN, Math.atan2(z, Math.hypot(x, y)) / RADIAN];
}

/** The spot on the map that is nearest to a place, by Newton's method. */
export function spotOf(map: Grid, [lon, lat]: LonLat): Spot {
  let [column, row] = [map.width / 2, map.height / 2];
  for (let step = 0; step < 5; step++) {
    const [x, y] = placeOf(map, [column, row]);
    const [eastX, eastY] = placeOf(map, [column + 1, row]);
    const [southX, southY] = placeOf(map, [column, row + 1]);
    const [a, b, c, d] = [eastX - x, southX - x, eastY - y, southY - y];
    const [across, up] = [lon - x - 360 * Math.round((lon - x) / 360), lat - y];
    column = within(column + (d * across - b * up) / (a * d - b * c), 0, map.width);
    row = within(row + (a * up - c * across) / (a * d - b * c), 0, map.height);
  }
  return [column, row];
}

/** The nearest box of whole cells that lies on the map. */
export function fitted(map: Grid, box: Box): Box {
  const width = within(Math.round(box.width), 1, map.width);
  const height = within(Math.round(box.height), 1, map.height);
  return {
    column: within(Math.round(box.column), 0, map.width - width),
    row: within(Math.round(box.row), 0, map.height - height),
    width,
    height,
  };
}

export function between(map: Grid, one: Spot, other: Spot) {
  const [column, row] = [Math.min(one[0], other[0]), Math.min(one[1], other[1])];
  const width = Math.round(Math.max(one[0], other[0])) - Math.round(column);
  const height = Math.round(Math.max(one[1], other[1])) - Math.round(row);
  return fitted(map, { column, row, width, height });
}

/** Clockwise from the north-west. */
export const cornersOf = ({ column, row, width, height }: Box): Spot[] => [
  [column, row],
  [column + width, row],
  [column + width, row + height],
  [column, row + height],
];

/** The cells that a box has at a finer cell, as the server counts them, and why it would refuse. */
export function zoomed(map: Grid, box: Box, cell: number, mostSide: number) {
  const edge = (cells: number) => Math.round((cells * map.cell) / cell);
  const width = edge(box.column + box.width) - edge(box.column);
  const height = edge(box.row + box.height) - edge(box.row);
  let problem: string | undefined;
  if (Math.max(width, height) > mostSide) {
    const most = Math.floor((mostSide * cell) / map.cell);
    problem = `Too large. Take a coarser cell, or a box of up to ${most} cells a side.`;
  } else if (Math.min(width, height) < LEAST_SIDE) {
    const least = Math.ceil((LEAST_SIDE * cell) / map.cell);
    problem = `Too small. Take a finer cell, or a box of ${least} cells a side or more.`;
  }
  return { width, height, problem };
}
