import type { ReadAs } from "../api/types";
import { blank, type Drawing, Paint, SHORE, SIDE, toLevel } from "./drawing";
import { context2d } from "./encoding";

/** Takes a picture apart into heights and paints, by the rules of docs/sketching.md. */

const LEAST_CHROMA = 0.16;
/** Paper under a lamp is itself a little coloured. */
const PAPER_CHROMA = 0.25;
const INK = 0.55;
const RIVER_RADIUS = 0.015 * SIDE;
const RIDGE_WIDTH = 0.07 * SIDE;

interface Pixel {
  opaque: boolean;
  grey: number;
  chroma: number;
  hue: number;
}

function pixelAt(data: Uint8ClampedArray, i: number): Pixel {
  const red = (data[4 * i] ?? 0) / 255;
  const green = (data[4 * i + 1] ?? 0) / 255;
  const blue = (data[4 * i + 2] ?? 0) / 255;
  const most = Math.max(red, green, blue);
  const chroma = most - Math.min(red, green, blue);
  const sixths =
    most === red
      ? 6 + (green - blue) / chroma
      : most === green
        ? 2 + (blue - red) / chroma
        : 4 + (red - green) / chroma;
  return {
    opaque: (data[4 * i + 3] ?? 0) >= 128,
    grey: 0.299 * red + 0.587 * green + 0.114 * blue,
    chroma,
    hue: (60 * sixths) % 360,
  };
}

/** Purple and brown mean nothing. */
function paintOf({ hue, grey }: Pixel) {
  if (hue < 17 || hue >= 325) return Paint.road;
  if (hue < 70) return grey > 0.45 ? Paint.town : Paint.none;
  if (hue < 170) return Paint.forest;
  return hue < 268 ? Paint.river : Paint.none;
}

/** The light of the sheet, and whether the picture looks like coloured strokes on it. */
function survey({ data, width, height }: ImageData) {
  const greys: number[] = [];
  let coloured = 0;
  for (let i = 0; i < width * height; i += 7) {
    const pixel = pixelAt(data, i);
    if (pixel.opaque && pixel.chroma > PAPER_CHROMA) coloured++;
    else if (pixel.opaque) greys.push(pixel.grey);
  }
  const white = greys.sort((a, b) => a - b)[Math.floor(0.9 * greys.length)] ?? 1;
  const bare = greys.filter((grey) => grey > 0.8 * white).length;
  return { white, isPaper: coloured > 10 && white > 0.65 && bare > 0.7 * greys.length };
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

/** Where paint was blended into the ground, the grey is not a height. */
function mendFringes(drawing: Drawing) {
  const { levels, paints, width } = drawing;
  const fromPaint = distances(drawing, (i) => paints[i] !== Paint.none);
  for (const ring of [2, 1]) {
    fromPaint.forEach((far, i) => {
      if (Math.floor(far) !== ring || !levels[i]) return;
      const outer = [i - 1, i + 1, i - width, i + width].find(
        (j) => Math.floor(fromPaint[j] ?? 0) > ring,
      );
      if (outer !== undefined) levels[i] = levels[outer] ?? 0;
    });
  }
}

export function fromPixels(image: ImageData, given?: ReadAs) {
  const drawing = blank(image.width / image.height);
  const { white, isPaper } = survey(image);
  const readAs = given ?? (isPaper ? "drawing" : "heights");
  const onPaper = readAs === "drawing";
  const ink = new Uint8Array(drawing.paints.length);
  for (let i = 0; i < ink.length; i++) {
    const pixel = pixelAt(image.data, i);
    if (!pixel.opaque) continue;
    if (pixel.chroma > (onPaper ? PAPER_CHROMA : LEAST_CHROMA)) drawing.paints[i] = paintOf(pixel);
    else if (onPaper) ink[i] = pixel.grey < INK * white && pixel.chroma < LEAST_CHROMA ? 1 : 0;
    else drawing.levels[i] = toLevel(pixel.grey);
  }
  if (onPaper) raiseRidges(drawing, (i) => ink[i] === 1);
  else mendFringes(drawing);
  findWater(drawing);
  return { drawing, readAs };
}

/** A file that the browser cannot decode gives an empty drawing that stands for it. */
export async function fromFile(file: File, given?: ReadAs): Promise<Drawing> {
  const bitmap = await createImageBitmap(file, { colorSpaceConversion: "none" }).catch(() => null);
  if (!bitmap) return { ...blank(), source: { file } };
  const { width, height } = blank(bitmap.width / bitmap.height);
  const context = context2d(width, height);
  context.imageSmoothingQuality = "high";
  context.drawImage(bitmap, 0, 0, width, height);
  bitmap.close();
  const { drawing, readAs } = fromPixels(context.getImageData(0, 0, width, height), given);
  // A copy, as the file on the disk may change or go.
  const copy = new File([await file.arrayBuffer()], file.name, { type: file.type });
  return { ...drawing, source: { file: copy, readAs } };
}
