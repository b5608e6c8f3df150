import { getJson, postForm } from "../api/requests";
import type { Hints, Reading, Settings } from "../api/types";
import { fromReading } from "./decoding";
import { context2d, saved } from "./encoding";
import { commit } from "./history";

/** Pixels on the longer side beyond which the server shrinks a picture anyway. */
const LARGEST_SIDE = 2048;

/** A copy, as the file on the disk may change or go. One past the server's limit is shrunk. */
async function sendable(file: File) {
  const { limits } = await getJson<Settings>("/api/settings");
  const bitmap =
    file.size >= limits.sketchBytes && (await createImageBitmap(file).catch(() => null));
  if (!bitmap) return new File([await file.arrayBuffer()], file.name, { type: file.type });
  const scale = Math.min(1, LARGEST_SIDE / Math.max(bitmap.width, bitmap.height));
  const context = context2d(Math.ceil(scale * bitmap.width), Math.ceil(scale * bitmap.height));
  context.imageSmoothingQuality = "high";
  context.drawImage(bitmap, 0, 0, context.canvas.width, context.canvas.height);
  bitmap.close();
  return saved(context, file.name);
}

let latest = 0;

/** Has the server read a file, and puts that on the canvas as one step that undo takes back. */
export async function openFile(given: File, hints: Hints = {}) {
  const mine = ++latest;
  const file = await sendable(given);
  const reading = await postForm<Reading>("/api/readings", { sketch: file, ...hints });
  const drawing = await fromReading(reading);
  if (mine === latest) commit({ ...drawing, source: { file, hints, reading } });
}
