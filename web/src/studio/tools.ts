import { signal } from "@preact/signals";
import {
  Blend,
  Dices,
  Equal,
  Eraser,
  House,
  type LucideIcon,
  Mountain,
  Route,
  Shovel,
  Spline,
  Trees,
  Waves,
} from "lucide-preact";
import { stored } from "../shell/stored";
import { BRUSHES, type BrushName } from "../sketch/brushes";

/** A brush as the page offers it. */
export interface Tool {
  name: BrushName;
  label: string;
  key: string;
  Icon: LucideIcon;
  hint: string;
}

const tool = (
  name: BrushName,
  label: string,
  key: string,
  Icon: LucideIcon,
  hint: string,
): Tool => ({ name, label, key, Icon, hint });

const SHARED = [
  tool("raise", "Raise", "1", Mountain, "Go over it again for higher ground."),
  tool("lower", "Lower", "2", Shovel, "Dig valleys and basins."),
  tool("water", "Water", "3", Waves, "Sea if it touches the edge, else a lake."),
  tool("river", "River", "4", Spline, "Either way: it finds its own downhill."),
  tool("road", "Road", "5", Route, "Bends, bridges and lanes are added."),
  tool("town", "Town", "6", House, "A bigger patch makes a bigger town."),
  tool("forest", "Forest", "7", Trees, "Woods grow where you paint."),
];
const FLATTEN = tool("flatten", "Flatten", "0", Equal, "To the height where the stroke begins.");

export const TOOLS = [
  ...SHARED,
  tool("eraser", "Eraser", "8", Eraser, "Bare paper is left to the generator."),
  tool("smooth", "Smooth", "9", Blend, "Softens the heights that you painted."),
  FLATTEN,
];

/** Over a finished map. */
export const EDIT_TOOLS = [
  tool("again", "Try again", "t", Dices, "Brush a part, and choose from four variants."),
  ...SHARED,
  tool("eraser", "Eraser", "8", Eraser, "Takes your strokes off the map."),
  tool("smooth", "Smooth", "9", Blend, "The brushed ground becomes gentler."),
  FLATTEN,
];

/** Whether a drag moves the view and does not paint. */
export const panning = signal(false);

export const hand = stored<{ brush: BrushName; sizes: Partial<Record<BrushName, number>> }>(
  "hand",
  { brush: "raise", sizes: {} },
);

export function brushSize() {
  const { brush, sizes } = hand.value;
  return sizes[brush] ?? BRUSHES[brush].sizes[1];
}

export function pickBrush(brush: BrushName) {
  hand.value = { ...hand.value, brush };
  panning.value = false;
}

export function resizeBrush(size: number) {
  const { brush, sizes } = hand.value;
  const [least, , most] = BRUSHES[brush].sizes;
  hand.value = { brush, sizes: { ...sizes, [brush]: Math.max(least, Math.min(most, size)) } };
}
