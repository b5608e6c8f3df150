import type { Hints } from "../api/types";
import { type Drawing, Paint, toHeight } from "./drawing";

/** The colours of docs/sketching.md. */
const COLOURS: Record<number, readonly number[]> = {
  [Paint.water]: [40, 100, 230, 255],
  [Paint.river]: [40, 100, 230, 255],
  [Paint.road]: [225, 40, 40, 255],
  [Paint.town]: [250, 200, 30, 255],
  [Paint.forest]: [50, 160, 70, 255],
};

export function context2d(width: number, height: number) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser cannot draw on a canvas");
  return context;
}

/** Greys for heights, paint over them, and transparent for no wish. */
export async function toPng(
  { width, height, levels, paints }: Drawing,
  name = "sketch.png",
): Promise<File> {
  const image = new ImageData(width, height);
  levels.forEach((level, i) => {
    const colour = COLOURS[paints[i] ?? 0];
    if (colour) {
      image.data.set(colour, 4 * i);
    } else if (level) {
      image.data.fill(255 * toHeight(level), 4 * i, 4 * i + 3)[4 * i + 3] = 255;
    }
  });
  return fileOf(image, name);
}

/** White where the drawing is marked, and black elsewhere. */
export function toMask({ width, height, paints }: Drawing): Promise<File> {
  const image = new ImageData(width, height);
  paints.forEach((paint, i) => {
    image.data.fill(paint === Paint.mark ? 255 : 0, 4 * i, 4 * i + 3)[4 * i + 3] = 255;
  });
  return fileOf(image, "mask.png");
}

function fileOf(image: ImageData, name: string) {
  const context = context2d(image.width, image.height);
  context.putImageData(image, 0, 0);
  return saved(context, name);
}

export async function saved(context: CanvasRenderingContext2D, name: string) {
  const png = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve));
  if (!png) throw new Error("The browser could not make a PNG of the drawing");
  return new File([png], name, { type: png.type });
}

/** The fields of an order. A file that is unchanged keeps its 16 bits and its full size. */
export async function toUpload(drawing: Drawing): Promise<Hints & { sketch: File }> {
  const { source } = drawing;
  return source
    ? { sketch: source.file, ...source.hints }
    : { sketch: await toPng(drawing), "read-as": "heights" };
}
