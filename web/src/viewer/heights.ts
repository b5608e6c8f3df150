import { getBlob, getJson } from "../api/requests";
import type { Finished, LonLat } from "../api/types";
import { context2d } from "../sketch/encoding";
import type { HeightRange } from "./look";

/** Reads a map's heights from its Terrain-RGB tiles. */

const TILE = 256;
const EQUATOR = 40_075_017;

interface TileJson {
  center: [lon: number, lat: number, zoom: number];
  maxzoom: number;
}

const describe = (map: Finished) => getJson<TileJson>(`${map.url}/tiles/heights.json`);

/** In tiles from the world's north-west corner. */
const tileAt = ([lon, lat]: LonLat, zoom: number): [x: number, y: number] => [
  (2 ** zoom * (lon + 180)) / 360,
  (2 ** zoom * (1 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / Math.PI)) / 2,
];

async function metresOf(map: Finished, zoom: number, x: number, y: number) {
  const png = await getBlob(`${map.url}/tiles/heights/${zoom}/${(x + 2 ** zoom) % 2 ** zoom}/${y}`);
  const context = context2d(TILE, TILE);
  context.drawImage(await createImageBitmap(png, { colorSpaceConversion: "none" }), 0, 0);
  const pixels = new DataView(context.getImageData(0, 0, TILE, TILE).data.buffer);
  return Float32Array.from(
    { length: TILE * TILE },
    (_, i) => (pixels.getUint32(4 * i) >>> 8) / 10 - 10_000,
  );
}

/** The land's lowest and highest point, from the few tiles that show all of it. */
export async function heightRange(map: Finished): Promise<HeightRange> {
  const [, , zoom] = (await describe(map)).center;
  const [west, south, east, north] = map.bounds;
  const [left, top] = tileAt([west, north], zoom);
  const [right, bottom] = tileAt([east, south], zoom);
  const tiles: Promise<Float32Array>[] = [];
  for (let y = Math.floor(top); y < bottom; y++) {
    for (let x = Math.floor(left); x < right; x++) tiles.push(metresOf(map, zoom, x, y));
  }
  let low = Infinity;
  let high = -Infinity;
  for (const tile of await Promise.all(tiles)) {
    for (const metres of tile) {
      low = Math.min(low, metres);
      high = Math.max(high, metres);
    }
  }
  // Below 0 is nearly always the sea's floor.
  if (high > 0) low = Math.max(0, low);
  return { low, high: Math.max(high, low + 1) };
}

function interpolated(tile: Float32Array, across: number, down: number) {
  const pixel = (share: number) => Math.max(0, Math.min(TILE - 1, share * TILE - 0.5));
  const [x, y] = [pixel(across), pixel(down)];
  const along = (row: number) =>
    (1 - (x % 1)) * (tile[row * TILE + Math.floor(x)] ?? 0) +
    (x % 1) * (tile[row * TILE + Math.ceil(x)] ?? 0);
  return (1 - (y % 1)) * along(Math.floor(y)) + (y % 1) * along(Math.ceil(y));
}

/** The heights of places on the map, from tiles whose pixels are no more than `step` metres. */
export async function heightsAt(map: Finished, places: LonLat[], step: number) {
  const { center, maxzoom } = await describe(map);
  const world = EQUATOR * Math.cos((center[1] * Math.PI) / 180);
  const zoom = Math.max(0, Math.min(maxzoom, Math.ceil(Math.log2(world / TILE / step))));
  const tiles = new Map<string, Promise<Float32Array>>();
  return Promise.all(
    places.map(async (place) => {
      const [x, y] = tileAt(place, zoom);
      const [column, row] = [Math.floor(x), Math.floor(y)];
      const tile = tiles.get(`${column}/${row}`) ?? metresOf(map, zoom, column, row);
      tiles.set(`${column}/${row}`, tile);
      return interpolated(await tile, x - column, y - row);
    }),
  );
}
