import type { LonLat } from "../api/types";
import { zoomFor } from "../viewer/zoom";

/** The most notable first. */
export const KINDS = [
  "town",
  "island",
  "village",
  "peak",
  "bay",
  "lake",
  "river",
  "hamlet",
] as const;

export interface Place {
  /** Its position in places.geojson, by which the API renames it. */
  index: number;
  name: string;
  kind: (typeof KINDS)[number];
  /** Ranks the places of one kind. */
  size: number;
  elevation: number;
  at: LonLat;
  /** Of a river's course there: degrees clockwise from east, between -90 and 90. */
  slant?: number;
}

/** The zoom at which a place that was found is shown. Every name is due by then. */
export const closeZoom = ({ at }: Place, cell: number) => zoomFor(at[1], cell, 4);

/** The zoom from which a place is large enough on the screen to bear its name. */
export function firstZoom(place: Place, cell: number) {
  const { kind, size, at } = place;
  const broad = zoomFor(at[1], Math.sqrt(size), 12);
  const zooms = {
    town: 0,
    village: 0,
    peak: 0,
    hamlet: zoomFor(at[1], cell, 1),
    river: zoomFor(at[1], size, 160),
    island: broad,
    lake: broad,
    bay: broad,
  };
  return Math.min(Math.round(zooms[kind]), Math.floor(closeZoom(place, cell)));
}

/** Letters whose strokes and ligatures Unicode does not take apart. */
const PLAIN: Record<string, string | undefined> = {
  ß: "ss",
  æ: "ae",
  œ: "oe",
  ø: "o",
  ł: "l",
  đ: "d",
  ı: "i",
};

/** Without case, accents and punctuation, as people type. */
const folded = (text: string) =>
  text
    .toLowerCase()
    .normalize("NFD")
    .replace(/[\u0300-\u036f'’]/g, "")
    .replace(/./g, (letter) => PLAIN[letter] ?? letter)
    .replace(/[\s\p{P}]+/gu, " ")
    .trim();

/** The places whose name holds the text, or whose kind it is. The best come first. */
export function matches(places: Place[], text: string) {
  const wanted = folded(text);
  const fit = ({ name, kind }: Place) => {
    const plain = folded(name);
    return [
      wanted === "" || plain === wanted,
      plain.startsWith(wanted),
      plain.includes(` ${wanted}`),
      plain.includes(wanted),
      kind === wanted,
    ].indexOf(true);
  };
  return places
    .map((place) => ({ place, fit: fit(place), rank: KINDS.indexOf(place.kind) }))
    .filter(({ fit }) => fit >= 0)
    .sort((a, b) => a.fit - b.fit || a.rank - b.rank || b.place.size - a.place.size)
    .map(({ place }) => place);
}

/** The direction of the line that passes nearest to a place, within `reach` degrees of it. */
export function slantAt([lon, lat]: LonLat, lines: LonLat[][], reach: number) {
  const squeeze = Math.cos((lat * Math.PI) / 180);
  const away = ([x, y]: LonLat) => Math.sqrt(((x - lon) * squeeze) ** 2 + (y - lat) ** 2);
  let nearest: LonLat[] = [];
  let least = reach;
  for (const line of lines) {
    for (const point of line) if (away(point) < least) [nearest, least] = [line, away(point)];
  }
  const near = nearest.filter((point) => away(point) < reach);
  const [from, to] = [near[0], near.at(-1)];
  if (!from || !to) return 0;
  return (Math.atan((from[1] - to[1]) / ((to[0] - from[0]) * squeeze)) * 180) / Math.PI || 0;
}
