import { useSignal } from "@preact/signals";
import { Pencil } from "lucide-preact";
import type { TargetedPointerEvent } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { BRUSHES, type Point, Stroke } from "../sketch/brushes";
import { aspectOf, isEmpty, SIDE } from "../sketch/drawing";
import { commit, steps } from "../sketch/history";
import { shade } from "../sketch/shading";
import { brushSize, hand } from "./tools";

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
const KEY_STEP = SIDE / 64;

/** The canvas, which takes a mouse, a pen, a finger or the keyboard. */
export function Sheet() {
  const drawing = steps.value.now;
  const { width, height } = drawing;
  const canvas = useRef<HTMLCanvasElement>(null);
  const stroke = useRef<Stroke | null>(null);
  const cursor = useSignal<Point | null>(null);
  const down = useSignal(false);
  const empty = useMemo(() => isEmpty(drawing), [drawing]);
  const context = () => canvas.current?.getContext("2d", { willReadFrequently: true });

  useLayoutEffect(() => {
    // Undo in the middle of a stroke drops the stroke.
    stroke.current = null;
    down.value = false;
    const target = context();
    if (target) shade(drawing, target);
  }, [drawing]);

  const move = (to: Point, force?: number) => {
    cursor.value = to;
    const target = context();
    if (stroke.current && target) {
      shade(stroke.current.drawing, target, stroke.current.extend(to, force));
    }
  };
  const begin = (at: Point) => {
    stroke.current = new Stroke(steps.value.now, BRUSHES[hand.value.brush], brushSize(), at);
    down.value = true;
    move(at);
  };
  const end = () => {
    if (stroke.current) commit(stroke.current.end());
    stroke.current = null;
  };

  const pointOf = (event: TargetedPointerEvent<HTMLCanvasElement>) => {
    const box = event.currentTarget.getBoundingClientRect();
    return {
      x: ((event.clientX - box.left) / box.width) * width,
      y: ((event.clientY - box.top) / box.height) * height,
    };
  };
  const pointer = useRef<number | null>(null);
  const lift = (event: PointerEvent) => {
    if (event.pointerId !== pointer.current) return;
    pointer.current = null;
    end();
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const at = cursor.value ?? { x: width / 2, y: height / 2 };
    const arrow = ARROWS[event.key];
    if (arrow) {
      const step = event.shiftKey ? 4 * KEY_STEP : KEY_STEP;
      move({
        x: Math.max(0, Math.min(width, at.x + step * arrow.x)),
        y: Math.max(0, Math.min(height, at.y + step * arrow.y)),
      });
    } else if (event.key === " " || event.key === "Enter") {
      if (event.repeat) return;
      if (stroke.current) end();
      else begin(at);
    } else {
      return;
    }
    event.preventDefault();
  };

  return (
    <div class="sheet" style={{ "--aspect": aspectOf(drawing) }}>
      <canvas
        ref={canvas}
        width={width}
        height={height}
        tabIndex={0}
        role="application"
        aria-label="Sketch"
        aria-describedby="sheet-keys"
        onPointerDown={(event) => {
          if (event.button !== 0 || pointer.current !== null) return;
          pointer.current = event.pointerId;
          event.currentTarget.setPointerCapture(event.pointerId);
          end();
          begin(pointOf(event));
        }}
        onPointerMove={(event) => {
          // A second finger, or a palm beside the pen, does not draw.
          if (stroke.current && event.pointerId !== pointer.current) return;
          move(pointOf(event), event.pointerType === "pen" ? 2 * event.pressure : 1);
        }}
        onPointerUp={lift}
        onPointerCancel={lift}
        onPointerLeave={() => (cursor.value = null)}
        onKeyDown={onKeyDown}
        onBlur={() => {
          end();
          cursor.value = null;
        }}
      />
      {cursor.value && (
        <div
          class={down.value ? "ring down" : "ring"}
          style={{
            left: `${(100 * cursor.value.x) / width}%`,
            top: `${(100 * cursor.value.y) / height}%`,
            width: `${(brushSize() * SIDE) / width}%`,
          }}
        />
      )}
      {empty && !down.value && (
        <div class="invitation">
          <Pencil size={26} />
          <h2>Draw a little, get a whole land</h2>
          <p>
            Raise a ridge, pour a sea, dot a town. Whatever you leave blank is invented for you.
          </p>
        </div>
      )}
      <p id="sheet-keys">Arrows move the brush. Space puts it down and lifts it.</p>
    </div>
  );
}
