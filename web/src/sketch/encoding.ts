import type { ReadAs } from "../api/types";
import { type Drawing, Paint, toHeight } from "./drawing";

/** The colours of docs/sketching.md. */
const COLOURS: Record<number, readonly number[]> = {
  [Paint.water]: [40, 100, 230, 255],
  [Paint.river]: [40, 100, 230, 255],
  [Paint.road]: [225, 40, 40, 255],
  [Paint.town]: [250, 200, 30, 255],
  [Paint.forest]: [50, 160, 70, 255],
};

const SERVER_READS = /^image\/(png|jpeg|gif|bmp)$/;

export function context2d(width: number, height: number) {
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("This browser cannot draw on a canvas");
  return context;
}

/** Greys for heights, paint over them, and transparent for no wish. */
export async function toPng({ width, height, levels, paints }: Drawing): Promise<File> {
  const image = new ImageData(width, height);
  levels.forEach((level, i) => {
    const colour = COLOURS[paints[i] ?? 0];
    if (colour) {
      image.data.set(colour, 4 * i);
    } else if (level) {
      image.data.fill(255 * toHeight(level), 4 * i, 4 * i + 3)[4 * i + 3] = 255;
    }
  });
  const context = context2d(width, height);
  context.putImageData(image, 0, 0);
  const png = await new Promise<Blob | null>((resolve) => context.canvas.toBlob(resolve));
  if (!png) throw new Error("The browser could not make a PNG of the drawing");
  return new File([png], "sketch.png", { type: png.type });
}

/** The fields of an order. A file that is unchanged keeps its 16 bits and its full size. */
export async function toUpload(
  drawing: Drawing,
  mostBytes: number,
): Promise<{ sketch: File; "read-as": ReadAs | undefined }> {
  const { source } = drawing;
  const asItIs =
    source &&
    (!source.readAs || (SERVER_READS.test(source.file.type) && source.file.size < mostBytes));
  return asItIs
    ? { sketch: source.file, "read-as": source.readAs }
    : { sketch: await toPng(drawing), "read-as": "heights" };
}
