import { getBlob, getJson } from "../api/requests";
import type { Finished } from "../api/types";
import { context2d } from "../sketch/encoding";
import type { HeightRange } from "./look";

const TILE = 256;

/** The land's lowest and highest point, from the few Terrain-RGB tiles that show all of it. */
export async function heightRange({ url, bounds }: Finished): Promise<HeightRange> {
  const layer = `${url}/tiles/heights`;
  const [, , zoom] = (await getJson<{ center: [number, number, number] }>(`${layer}.json`)).center;
  const count = 2 ** zoom;
  const column = (lon: number) => (count * (lon + 180)) / 360;
  const row = (lat: number) =>
    (count * (1 - Math.asinh(Math.tan((lat * Math.PI) / 180)) / Math.PI)) / 2;
  const [west, south, east, north] = bounds;
  const tiles: Promise<ImageBitmap>[] = [];
  for (let y = Math.floor(row(north)); y < row(south); y++) {
    for (let x = Math.floor(column(west)); x < column(east); x++) {
      const tile = getBlob(`${layer}/${zoom}/${(x + count) % count}/${y}`);
      tiles.push(tile.then((png) => createImageBitmap(png, { colorSpaceConversion: "none" })));
    }
  }
  const context = context2d(TILE, TILE);
  let low = Infinity;
  let high = -Infinity;
  for (const tile of await Promise.all(tiles)) {
    context.drawImage(tile, 0, 0);
    const pixels = new DataView(context.getImageData(0, 0, TILE, TILE).data.buffer);
    for (let at = 0; at < pixels.byteLength; at += 4) {
      const metres = (pixels.getUint32(at) >>> 8) / 10 - 10_000;
      low = Math.min(low, metres);
      high = Math.max(high, metres);
    }
  }
  // Below 0 is nearly always the sea's floor.
  if (high > 0) low = Math.max(0, low);
  return { low, high: Math.max(high, low + 1) };
}
