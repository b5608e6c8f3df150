import { type Signal, useSignal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { type Brush, type Ground, type Point, radiusOf, Stroke } from "../sketch/brushes";
import { aspectOf, type Drawing } from "../sketch/drawing";
import { shade } from "../sketch/shading";
import { type Camera, moved, showing, under } from "./camera";
import { type Actions, Gestures } from "./gestures";
import { brushSize, panning } from "./tools";

const ARROWS: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};
/** Presses of an arrow that cross the frame. */
const KEY_STEPS = 64;
/** Pixels of scrolling that double the zoom. A touchpad's pinch comes as a slow wheel with Ctrl. */
const WHEEL = { plain: 350, pinch: 100, line: 30 };

interface Props {
  drawing: Drawing;
  brush: Brush;
  camera: Signal<Camera>;
  onStroke: (drawing: Drawing) => void;
  /** The land that lies under the drawing, and its picture. */
  ground?: Ground;
  backdrop?: ComponentChildren;
  /** Whether it can only be looked at. */
  locked?: boolean;
  /** Shown over the sheet while the brush is up. */
  children?: ComponentChildren;
}

/** The canvas, which takes a mouse, a pen, fingers or the keyboard. */
export function Sheet(props: Props) {
  const { drawing, brush, camera, locked = false } = props;
  const { width, height } = drawing;
  const { zoom, left, top } = camera.value;
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const stroke = useRef<Stroke | null>(null);
  const gestures = useMemo(() => new Gestures(), []);
  /** In shares of the sheet. */
  const cursor = useSignal<Point | null>(null);
  const down = useSignal(false);
  const radius = radiusOf(brush, brushSize(), drawing, zoom);
  const context = () => canvas.current?.getContext("2d", { willReadFrequently: true });
  const pixel = ({ x, y }: Point) => ({ x: x * width, y: y * height });

  const drop = () => {
    stroke.current = null;
    down.value = false;
    const target = context();
    if (target) shade(drawing, target);
  };
  // Undo in the middle of a stroke drops the stroke.
  useLayoutEffect(drop, [drawing]);

  const move = (to: Point, force?: number) => {
    cursor.value = to;
    const target = context();
    if (stroke.current && target) {
      shade(stroke.current.drawing, target, stroke.current.extend(pixel(to), force));
    }
  };
  const begin = (at: Point) => {
    // A stroke from the keyboard may still be down.
    const before = stroke.current?.end() ?? drawing;
    stroke.current = new Stroke(before, brush, radius, pixel(at), props.ground);
    down.value = true;
    move(at);
  };
  const end = () => {
    if (stroke.current) props.onStroke(stroke.current.end());
    stroke.current = null;
  };
  const actions: Actions = {
    begin: (at) => begin(under(camera.value, at)),
    move: (to, force) => move(under(camera.value, to), force),
    end,
    drop,
    look(factor, from, to) {
      cursor.value = null;
      camera.value = moved(camera.value, factor, from, to);
    },
  };

  const placeOf = ({ clientX, clientY }: MouseEvent) => {
    const box = frame.current?.getBoundingClientRect() ?? new DOMRect();
    return { x: (clientX - box.left) / box.width, y: (clientY - box.top) / box.height };
  };
  const lift = (event: PointerEvent) => gestures.up(event.pointerId, actions);

  const onWheel = (event: WheelEvent) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : WHEEL.line);
    const factor = 2 ** (-pixels / (event.ctrlKey ? WHEEL.pinch : WHEEL.plain));
    camera.value = moved(camera.value, factor, placeOf(event));
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const at = cursor.value ?? under(camera.value, { x: 0.5, y: 0.5 });
    const arrow = ARROWS[event.key];
    if (arrow) {
      const step = ((event.shiftKey ? 4 : 1) * Math.max(width, height)) / (KEY_STEPS * zoom);
      const to = {
        x: Math.max(0, Math.min(1, at.x + (step * arrow.x) / width)),
        y: Math.max(0, Math.min(1, at.y + (step * arrow.y) / height)),
      };
      move(to);
      camera.value = showing(camera.value, to);
    } else if (event.key === " " || event.key === "Enter") {
      if (event.repeat) return;
      if (stroke.current) end();
      else if (!locked) begin(at);
    } else {
      return;
    }
    event.preventDefault();
  };

  const still = locked || panning.value;
  return (
    <div ref={frame} class={still ? "sheet still" : "sheet"}>
      <div
        class="layers"
        style={{
          left: `${-100 * left * zoom}%`,
          top: `${-100 * top * zoom}%`,
          width: `${100 * zoom}%`,
          height: `${100 * zoom}%`,
        }}
      >
        {props.backdrop}
        <canvas
          ref={canvas}
          width={width}
          height={height}
          tabIndex={0}
          role="application"
          aria-label="Sketch"
          aria-describedby="sheet-keys"
          aria-busy={locked}
          onPointerDown={(event) => {
            event.currentTarget.setPointerCapture(event.pointerId);
            const kind = {
              finger: event.pointerType === "touch",
              panning: still || event.button !== 0 || event.shiftKey,
            };
            gestures.down(event.pointerId, placeOf(event), kind, actions);
          }}
          onPointerMove={(event) => {
            const force = event.pointerType === "pen" ? 2 * event.pressure : 1;
            const aspect = aspectOf(drawing);
            gestures.move(event.pointerId, placeOf(event), { force, aspect }, actions);
          }}
          onPointerUp={lift}
          onPointerCancel={lift}
          onPointerLeave={() => (cursor.value = null)}
          onContextMenu={(event) => event.preventDefault()}
          onWheel={onWheel}
          onKeyDown={onKeyDown}
          onBlur={() => {
            end();
            cursor.value = null;
          }}
        />
        {cursor.value && !still && (
          <div
            class={down.value ? "ring down" : "ring"}
            style={{
              left: `${100 * cursor.value.x}%`,
              top: `${100 * cursor.value.y}%`,
              width: `${(200 * radius) / width}%`,
            }}
          />
        )}
      </div>
      {!down.value && props.children}
      <p id="sheet-keys">Arrows move the brush. Space puts it down and lifts it. + and − zoom.</p>
    </div>
  );
}
