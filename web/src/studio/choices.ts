import { signal } from "@preact/signals";
import { postForm } from "../api/requests";
import type { MapOptions, Settings } from "../api/types";
import { stored } from "../shell/stored";
import { type Drawing, isEmpty, SIDE } from "../sketch/drawing";
import { toUpload } from "../sketch/encoding";

export const randomSeed = () => Math.floor(Math.random() * 1_000_000);

/** What the studio's form holds. An empty text leaves the choice to the server. */
export const choices = stored("choices", {
  name: "",
  style: "",
  size: "",
  seed: String(randomSeed()),
  cell: "",
  relief: "",
  ruggedness: 1,
  rivers: 1,
  roads: 1,
  towns: 1,
  /** "style", "own" or "none". */
  names: "style",
  /** The list of names that was typed. */
  ownNames: "",
});

/** A list of names that was opened, which stands in for `ownNames`. The server reads it as it is. */
export const namesFile = signal<File | undefined>(undefined);

export type Choices = typeof choices.value;

export function choose(changes: Partial<Choices>) {
  choices.value = { ...choices.value, ...changes };
}

/** Takes over the options that a map was made with. */
export function chooseAs(name: string, options: MapOptions, nameList?: File) {
  const { style, seed, size = "", cell = "", relief, ruggedness = 1 } = options;
  const { rivers, roads, towns } = options;
  choose({ name, style, size, ruggedness, rivers, roads, towns });
  choose({ seed: String(seed), cell: String(cell), relief: String(relief ?? "") });
  choose({ names: nameList ? "own" : (options.names ?? "style") });
  namesFile.value = nameList;
}

export const sizeOf = ({ size }: Choices, { defaults, limits }: Settings) =>
  size || String(Math.min(defaults.size, limits.mapSide));

/** The width and height in cells of a map of this drawing. */
export function cellsOf(size: string, drawing: Drawing): [number, number] {
  const [longer = 0, height] = size.split(/[x×]/i).map(Number);
  const along = (pixels: number) => Math.max(16, Math.round((longer * pixels) / SIDE));
  return height ? [longer, height] : [along(drawing.width), along(drawing.height)];
}

export async function orderMap(
  drawing: Drawing,
  chosen: Choices,
  settings: Settings,
  preview: boolean,
) {
  const size = sizeOf(chosen, settings);
  const shapes = isEmpty(drawing)
    ? { size: cellsOf(size, drawing).join("x") }
    : { size, ...(await toUpload(drawing)) };
  // Houses are too small to see in a preview, and would take a third of its time.
  const layers = preview ? ["height", "rivers", "roads", "cover"] : [];
  const { names: source, ownNames, ...fields } = chosen;
  const own = namesFile.value ?? new File([ownNames], "names.txt");
  const names = { own, none: "none" }[source];
  return postForm("/api/maps", { ...fields, ...shapes, names, preview, layers });
}
