import { postForm } from "../api/requests";
import type { Finished } from "../api/types";
import { toMask, toPng } from "../sketch/encoding";
import type { Patch, Side } from "./patch";

const SMOOTH = 0.3;
const FLAT = 0.1;
const ABOVE_GROUND = ["roads", "buildings", "cover", "texture"];

/** What the editor's form says. Whatever is absent stays as in the map. */
export interface Wishes {
  style?: string;
  ruggedness?: number;
  /** Metres from black to white in the patch. */
  relief?: number;
  /** Whether trying again leaves the heights and the water as they are. */
  keepGround?: boolean;
}

async function fieldsOf(patch: Patch, { style, ruggedness, relief, keepGround }: Wishes) {
  switch (patch.purpose) {
    case "again": {
      const layers = keepGround ? ABOVE_GROUND : [];
      return { mask: await toMask(patch), style, ruggedness, layers, variant: true };
    }
    case "smooth":
      return { mask: await toMask(patch), style, ruggedness: SMOOTH };
    default:
      return {
        strokes: await toPng(patch, "strokes.png"),
        style,
        ruggedness: patch.purpose === "flatten" ? FLAT : ruggedness,
        relief: patch.levels.some(Boolean) ? relief : undefined,
      };
  }
}

/** Orders a patch's edit with a new seed. Trying again gives a variant. */
export const repaint = async (map: Finished, patch: Patch, wishes: Wishes) =>
  postForm(`/api/maps/${map.id}/repaint`, await fieldsOf(patch, wishes));

export const extend = (map: Finished, side: Side, cells: number, { style, ruggedness }: Wishes) =>
  postForm(`/api/maps/${map.id}/extend`, { [side]: cells, style, ruggedness });
