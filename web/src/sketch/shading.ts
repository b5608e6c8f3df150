import type { Box } from "./brushes";
import { type Drawing, Paint, toHeight } from "./drawing";

/** How a drawing looks on the screen. What is uploaded is in encoding.ts. */

type Rgb = readonly [number, number, number];

const INKS: Record<number, Rgb> = {
  [Paint.water]: [134, 186, 216],
  [Paint.river]: [52, 122, 196],
  [Paint.road]: [214, 69, 54],
  [Paint.town]: [244, 188, 58],
  [Paint.forest]: [62, 138, 84],
  [Paint.mark]: [138, 58, 196],
};

const RAMP: readonly Rgb[] = [
  [188, 210, 164],
  [226, 226, 180],
  [224, 200, 152],
  [194, 162, 128],
  [196, 184, 174],
  [255, 255, 255],
];

const TINTS = Array.from({ length: 256 }, (_, grey): Rgb => {
  const at = (grey / 256) * (RAMP.length - 1);
  const mix = (c: 0 | 1 | 2) =>
    (RAMP[Math.floor(at)]?.[c] ?? 0) * (1 - (at % 1)) +
    (RAMP[Math.floor(at) + 1]?.[c] ?? 0) * (at % 1);
  return [mix(0), mix(1), mix(2)];
});

const CONTOURS = 10;
/** Slopes are measured this many pixels to each side, which hides the steps of 8-bit pictures. */
const REACH = 3;
const STEEPNESS = 42;
const NOTHING: Rgb = [0, 0, 0];

/** Light from the north-west, and a contour line: about 1. */
function brightness({ width, height, levels, paints }: Drawing, x: number, y: number) {
  const i = y * width + x;
  const own = levels[i] ?? 0;
  const near = (inside: boolean, j: number) => (inside && !paints[j] && levels[j]) || own;
  const slope = (before: number, after: number) => toHeight(after - before + 1) / (2 * REACH);
  const east = slope(near(x >= REACH, i - REACH), near(x < width - REACH, i + REACH));
  const south = slope(
    near(y >= REACH, i - REACH * width),
    near(y < height - REACH, i + REACH * width),
  );
  const lit = STEEPNESS * (east + south);
  const steps = toHeight(own) * CONTOURS;
  const pixelsFromContour =
    Math.abs((steps % 1) - 0.5) / (CONTOURS * Math.sqrt(east * east + south * south) + 1e-6);
  const light = ((lit > 0 ? 0.16 : 0.42) * lit) / (1 + Math.abs(lit));
  return (1 + light) * (1 - 0.17 * Math.max(0, 1 - pixelsFromContour));
}

/** Paints one box of the drawing as tinted relief. No wish stays transparent. */
export function shade(drawing: Drawing, canvas: CanvasRenderingContext2D, box?: Box) {
  const { width, height, levels, paints } = drawing;
  const { left, top, right, bottom } = box ?? { left: 0, top: 0, right: width, bottom: height };
  if (right <= left || bottom <= top) return;
  const image = new ImageData(right - left, bottom - top);
  const { data } = image;
  for (let y = top, at = 0; y < bottom; y++) {
    const up = y > 0 ? -width : 0;
    const down = y < height - 1 ? width : 0;
    for (let x = left; x < right; x++, at += 4) {
      const i = y * width + x;
      const light = levels[i] && !paints[i] ? brightness(drawing, x, y) : 1;
      let red = 0;
      let green = 0;
      let blue = 0;
      let count = 0;
      // The mean of five pixels smooths the edges of paint.
      for (const j of [i, x > 0 ? i - 1 : i, x < width - 1 ? i + 1 : i, i + up, i + down]) {
        const paint = paints[j];
        const level = levels[j] ?? 0;
        if (!paint && !level) continue;
        const colour = (paint ? INKS[paint] : TINTS[level >> 8]) ?? NOTHING;
        red += colour[0];
        green += colour[1];
        blue += colour[2];
        count++;
      }
      data[at] = (red * light) / count;
      data[at + 1] = (green * light) / count;
      data[at + 2] = (blue * light) / count;
      data[at + 3] = 51 * count;
    }
  }
  canvas.putImageData(image, left, top);
}
