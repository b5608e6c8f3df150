import { Eraser, House, Mountain, Route, Shovel, Spline, Trees, Waves } from "lucide-preact";
import { stored } from "../shell/stored";
import { BRUSHES, type BrushName } from "../sketch/brushes";

/** The brushes as the page offers them. The keys 1 to 8 pick them in this order. */
export const TOOLS = [
  { name: "raise", label: "Raise", Icon: Mountain, hint: "Go over it again for higher ground." },
  { name: "lower", label: "Lower", Icon: Shovel, hint: "Dig valleys and flatten plains." },
  { name: "water", label: "Water", Icon: Waves, hint: "Sea if it touches the edge, else a lake." },
  { name: "river", label: "River", Icon: Spline, hint: "Either way: it finds its own downhill." },
  { name: "road", label: "Road", Icon: Route, hint: "Bends, bridges and lanes are added." },
  { name: "town", label: "Town", Icon: House, hint: "A bigger patch makes a bigger town." },
  { name: "forest", label: "Forest", Icon: Trees, hint: "Woods grow where you paint." },
  { name: "eraser", label: "Eraser", Icon: Eraser, hint: "Bare paper is left to the generator." },
] as const;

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
}

export function resizeBrush(size: number) {
  const { brush, sizes } = hand.value;
  const [least, , most] = BRUSHES[brush].sizes;
  hand.value = { brush, sizes: { ...sizes, [brush]: Math.max(least, Math.min(most, size)) } };
}
