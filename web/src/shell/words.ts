import type { Result } from "../api/types";

/** Numbers and messages as the page shows them. */

export const capitalised = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);

/** The server's messages are clauses. One that opens with a file's name keeps its case. */
export function sentence(text: string) {
  return (/^\S+\.\w/.test(text) ? text : capitalised(text)) + (/[.!?]$/.test(text) ? "" : ".");
}

const rounded = (value: number) => (value < 10 ? value.toFixed(1) : value.toFixed(0));

/** As "31 × 20 km", or "900 × 600 m". */
export const extent = (width: number, height: number, cell: number) =>
  Math.max(width, height) * cell < 1000
    ? `${rounded(width * cell)} × ${rounded(height * cell)} m`
    : `${rounded((width * cell) / 1000)} × ${rounded((height * cell) / 1000)} km`;

export const metres = (value: number) => `${(Math.round(value) || 0).toLocaleString("en")} m`;

/** As "850 m", or "12.35 km". */
export const distance = (length: number) =>
  length < 999.5 ? metres(length) : `${(length / 1000).toFixed(2)} km`;

export const fileSize = (bytes: number) =>
  bytes < 2 ** 20 ? `${Math.ceil(bytes / 2 ** 10)} kB` : `${rounded(bytes / 2 ** 20)} MB`;

export const percent = (share: number) => `${Math.round(100 * share)}%`;

/** What an edit did, as "Extended north". Nothing for any other map. */
export function changeOf({ edit, options }: Result) {
  if (edit === "zoom") return `Zoomed to ${options?.cell} m`;
  if (edit !== "extend") return edit && "Repainted";
  const sides = (["north", "east", "south", "west"] as const).filter((side) => options?.[side]);
  return `Extended ${new Intl.ListFormat("en").format(sides)}`;
}

const UNITS = [
  ["day", 86_400],
  ["hour", 3600],
  ["minute", 60],
] as const;

export function ago(time: string) {
  const seconds = (Date.now() - Date.parse(time)) / 1000;
  const unit = UNITS.find(([, length]) => seconds >= length);
  if (!unit) return "just now";
  const words = new Intl.RelativeTimeFormat("en", { numeric: "auto" });
  return words.format(-Math.floor(seconds / unit[1]), unit[0]);
}
