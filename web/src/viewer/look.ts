export const VIEWS = ["map", "texture", "relief"] as const;
export const LAYERS = ["rivers", "roads", "buildings", "names"] as const;
export const MOST_EXAGGERATION = 4;

/** What the viewer's switches say. */
export interface Look {
  view: (typeof VIEWS)[number];
  raised: boolean;
  /** How many times its true height the raised terrain stands. */
  exaggeration: number;
  rivers: boolean;
  /** Railways and tracks too. */
  roads: boolean;
  buildings: boolean;
  names: boolean;
  /** The sketch's opacity; 0 hides it. */
  sketch: number;
}

/** Metres. */
export interface HeightRange {
  low: number;
  high: number;
}

/** The colours of the relief view, from the lowest land to the highest. */
export const RELIEF_RAMP = [
  "#5f9e84",
  "#a9c78e",
  "#efe3a8",
  "#e0aa70",
  "#b3745a",
  "#a8949a",
  "#ffffff",
];
