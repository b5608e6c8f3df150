/** The parts of /api/openapi.json that the page uses. */

export type Status = "queued" | "running" | "done" | "failed" | "cancelled";

export interface Job {
  id: string;
  status: Status;
  stage: string;
  progress: number;
  error: string | null;
  kind: string;
  url: string;
  name?: string;
  created?: string;
  notes?: string[];
  /** A batch's maps. */
  jobs?: Job[];
}

/** What the user says about a sketch. The server guesses the rest. */
export interface Hints {
  "read-as"?: string | null;
  "sea-level"?: string | null;
  legend?: string | null;
}

/** How the server understood a sketch. */
export interface Reading {
  "read-as": string;
  kind: "heights" | "drawing" | "dem";
  summary: string;
  rival: string | null;
  warnings: string[];
  colours: { colour: string; meaning: string }[];
  /** A data URL of the sketch in the documented colours. */
  picture: string;
}

export interface MapOptions extends Hints {
  style: string;
  seed: number;
  layers: string[];
  rivers: number;
  roads: number;
  towns: number;
  size?: string;
  cell?: number;
  relief?: number | null;
  ruggedness?: number;
  keep?: number;
  names?: "none";
  /** The cells that an extension added. */
  north?: number;
  east?: number;
  south?: number;
  west?: number;
}

/** A map or a region, finished or not. */
export interface Result extends Job {
  name: string;
  style?: string;
  seed?: number;
  sketch?: string | null;
  /** The address of the list of names that it was ordered with. */
  names?: string | null;
  /** The id of the region that was remixed. */
  region?: string;
  /** An edit has only those that were set. */
  options?: MapOptions;
  edit?: "repaint" | "extend" | "zoom";
  /** The id of the version before this one. */
  parent?: string | null;
}

export type LonLat = [number, number];

/** A finished map or region as lists give it. */
export interface Listed extends Result {
  width?: number;
  height?: number;
  cell?: number;
  thumbnail?: string;
}

export type TileLayer = "map" | "ground" | "texture" | "heights" | "features";

export interface Finished extends Result {
  width: number;
  height: number;
  cell: number;
  bounds: [west: number, south: number, east: number, north: number];
  /** Clockwise from the north-west. */
  corners: [LonLat, LonLat, LonLat, LonLat];
  attribution: string[];
  files: string[];
  /** The path of each layer's TileJSON. */
  tiles: Partial<Record<TileLayer, string>>;
}

/** A map's heights, row by row, and the metres that greys stand for on it. */
export interface Heights {
  black: number;
  relief: number;
  width: number;
  height: number;
  metres: number[];
}

export interface Page<T> {
  items: T[];
  next: string | null;
}

export interface Style {
  name: string;
  description: string;
  builtIn: boolean;
  url?: string;
}

export interface Settings {
  tokenRequired: boolean;
  defaults: { style: string; size: number; cell: number; keep: number };
  limits: { uploadBytes: number; sketchBytes: number; mapSide: number; batchMaps: number };
}

export const hasEnded = (job: Job) => job.status !== "queued" && job.status !== "running";

export const isFinished = (result: Result): result is Finished => "tiles" in result;
