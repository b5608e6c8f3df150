import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp } from "lucide-preact";
import type { Side } from "./patch";

const ARROWS = [
  ["north", ArrowUp],
  ["west", ArrowLeft],
  ["east", ArrowRight],
  ["south", ArrowDown],
] as const;

/** The arrows round a map that extend it. */
export const Edges = (props: { disabled: boolean; onExtend: (side: Side) => void }) => (
  <>
    {ARROWS.map(([side, Icon]) => (
      <button
        key={side}
        class={`edge ${side}`}
        aria-label={`Extend to the ${side}`}
        title={`Extend to the ${side}`}
        disabled={props.disabled}
        onClick={() => props.onExtend(side)}
      >
        <Icon size={17} />
      </button>
    ))}
  </>
);
