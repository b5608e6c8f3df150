import type { Hints, Reading } from "../api/types";

/** Pixels on the longer side of the studio's drawing. */
export const SIDE = 768;

/** A mark picks a part of a map to edit. It never goes into a sketch. */
export const Paint = { none: 0, water: 1, river: 2, road: 3, town: 4, forest: 5, mark: 6 } as const;

/** A drawing is never changed once its stroke has ended, so that undo can keep it. */
export interface Drawing {
  width: number;
  height: number;
  /** 0 is no wish; otherwise see {@link toLevel}. */
  levels: Uint16Array;
  /** {@link Paint} values, which lie over the heights. */
  paints: Uint8Array;
  /** The file that this was opened from, until the first change. The server gets it as it is. */
  source?: Source;
}

export interface Source {
  file: File;
  /** Both are absent in a drawing that an earlier version stored. */
  hints?: Hints;
  reading?: Reading;
}

const TOP = 0xffff;

/** From a height between 0 and 1. */
export const toLevel = (height: number) => 1 + Math.round(height * (TOP - 1));

export const toHeight = (level: number) => (level - 1) / (TOP - 1);

/** The height of the ground under water, which raising brings up. */
export const SHORE = 0.04;

/** An empty drawing, `aspect` times as wide as it is high. */
export function blank(aspect = 1, side = SIDE): Drawing {
  const width = Math.max(16, Math.round(side * Math.min(1, aspect)));
  const height = Math.max(16, Math.round(side / Math.max(1, aspect)));
  const pixels = width * height;
  return { width, height, levels: new Uint16Array(pixels), paints: new Uint8Array(pixels) };
}

export function openSea(aspect: number): Drawing {
  const drawing = blank(aspect);
  drawing.paints.fill(Paint.water);
  drawing.levels.fill(toLevel(SHORE));
  return drawing;
}

export const aspectOf = ({ width, height }: Drawing) => width / height;

export const isEmpty = ({ source, levels, paints }: Drawing) =>
  !source && !levels.some(Boolean) && !paints.some(Boolean);

export function stretched(from: Drawing, aspect: number): Drawing {
  const to = blank(aspect);
  for (let y = 0, i = 0; y < to.height; y++) {
    const row = Math.floor(((y + 0.5) * from.height) / to.height) * from.width;
    for (let x = 0; x < to.width; x++, i++) {
      const j = row + Math.floor(((x + 0.5) * from.width) / to.width);
      to.levels[i] = from.levels[j] ?? 0;
      to.paints[i] = from.paints[j] ?? 0;
    }
  }
  return to;
}
