import type { Reading } from "../api/types";
import { blank, type Drawing, Paint, SHORE, SIDE, toLevel } from "./drawing";
import { context2d } from "./encoding";

/** Takes the server's reading of a picture apart into heights and paints. */

const RIVER_RADIUS = 0.015 * SIDE;
const RIDGE_WIDTH = 0.07 * SIDE;

/** A reading holds only greys and the four documented colours. */
function paintOf(red: number, green: number, blue: number) {
  if (red === green && green === blue) return Paint.none;
  if (blue > red && blue > green) return Paint.river;
  if (green > red) return Paint.forest;
  return green > red / 2 ? Paint.town : Paint.road;
}

/** Pixels to the nearest one that passes `test`. Two sweeps hand on where that one is. */
function distances({ width, height }: Drawing, test: (i: number) => boolean) {
  const count = width * height;
  const nearest = new Int32Array(count).map((_, i) => (test(i) ? i : -1));
  const squares = new Float32Array(count).map((_, i) => (nearest[i] === i ? 0 : SIDE ** 2));
  for (const step of [1, -1]) {
    const behind = [1, width - 1, width, width + 1].map((offset) => step * offset);
    for (let i = step > 0 ? 0 : count - 1; i >= 0 && i < count; i += step) {
      if (nearest[i] === i) continue;
      for (const offset of behind) {
        const found = nearest[i - offset] ?? -1;
        const across = (found % width) - (i % width);
        const down = Math.floor(found / width) - Math.floor(i / width);
        const square = across * across + down * down;
        if (found >= 0 && square < (squares[i] ?? 0)) {
          squares[i] = square;
          nearest[i] = found;
        }
      }
    }
  }
  return squares.map(Math.sqrt);
}

/** Broad blue is water; the rest stays river. */
function findWater(drawing: Drawing) {
  const { paints, levels } = drawing;
  const depths = distances(drawing, (i) => paints[i] !== Paint.river);
  distances(drawing, (i) => (depths[i] ?? 0) > RIVER_RADIUS).forEach((far, i) => {
    if (paints[i] === Paint.river && far < 2 * RIVER_RADIUS) {
      paints[i] = Paint.water;
      levels[i] = toLevel(SHORE);
    }
  });
}

function raiseRidges(drawing: Drawing, isInk: (i: number) => boolean) {
  distances(drawing, isInk).forEach((far, i) => {
    const out = far / (1.6 * RIDGE_WIDTH);
    if (out < 1) drawing.levels[i] = toLevel(0.24 + 0.66 * (1 - out * out) ** 3);
  });
}

function fromPixels({ data, width, height }: ImageData, onPaper: boolean) {
  const drawing = blank(width / height);
  const ink = new Uint8Array(drawing.paints.length);
  for (let i = 0; i < ink.length; i++) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = data.subarray(4 * i, 4 * i + 4);
    if (alpha === 0) continue;
    drawing.paints[i] = paintOf(red, green, blue);
    if (drawing.paints[i] !== Paint.none) continue;
    if (onPaper) ink[i] = red < 255 ? 1 : 0;
    else drawing.levels[i] = toLevel(red / 255);
  }
  if (onPaper) raiseRidges(drawing, (i) => ink[i] === 1);
  findWater(drawing);
  return drawing;
}

export async function fromReading({ picture, kind }: Reading): Promise<Drawing> {
  const image = Object.assign(new Image(), { src: picture });
  await image.decode();
  const bitmap = await createImageBitmap(image, { colorSpaceConversion: "none" });
  const { width, height } = blank(bitmap.width / bitmap.height);
  const context = context2d(width, height);
  // Blends would be colours of their own.
  context.imageSmoothingEnabled = false;
  context.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  return fromPixels(context.getImageData(0, 0, width, height), kind === "drawing");
}
