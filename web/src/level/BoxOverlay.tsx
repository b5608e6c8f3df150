import type { Map as MapLibre } from "maplibre-gl";
import type { TargetedPointerEvent } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Finished } from "../api/types";
import { between, type Box, cornersOf, fitted, placeOf, type Spot, spotOf } from "./box";

/** Pixels: how near a corner must be taken hold of, and how far a press moves to be a drag. */
const GRIP = 18;
const LEAST_DRAG = 4;

interface Props {
  viewer: MapLibre;
  map: Finished;
  /** Absent until the overlay has placed the first. */
  box?: Box;
  /** Cells on a side of the first box, unless that is over half of what is in view. */
  usualSide: number;
  onBox: (box: Box) => void;
}

type Pointer = Pick<TargetedPointerEvent<HTMLElement>, "clientX" | "clientY" | "isPrimary">;

/** The box of a new level. A drag draws one, moves it from inside, or pulls one of its corners. */
export function BoxOverlay(props: Props) {
  const { viewer, map, box, usualSide, onBox } = props;
  const [, redraw] = useState({});
  const latest = useRef(props);
  latest.current = props;
  const pixelOf = (spot: Spot) => viewer.project(placeOf(map, spot));
  const spotAt = (x: number, y: number) => spotOf(map, viewer.unproject([x, y]).toArray());

  useEffect(() => {
    const { clientWidth, clientHeight } = viewer.getContainer();
    const seen = between(map, spotAt(0, 0), spotAt(clientWidth, clientHeight));
    const side = Math.round(Math.min(usualSide, seen.width / 2, seen.height / 2));
    const [x, y] = spotAt(clientWidth / 2, clientHeight / 2);
    onBox(fitted(map, { column: x - side / 2, row: y - side / 2, width: side, height: side }));
  }, []);

  useEffect(() => {
    const surface = viewer.getCanvas();
    const pixel = ({ clientX, clientY }: Pointer): [number, number] => {
      const { left, top } = surface.getBoundingClientRect();
      return [clientX - left, clientY - top];
    };
    let drag: ((event: Pointer) => void) | undefined;
    let before: Box | undefined;
    const press = (event: PointerEvent) => {
      if (!event.isPrimary) {
        // A second finger makes a pinch or a pan, which leaves the box as it was.
        viewer.dragPan.enable();
        if (drag && before) latest.current.onBox(before);
        drag = undefined;
        return;
      }
      viewer.dragPan.disable();
      before = latest.current.box;
      if (!before || event.button !== 0) return;
      const [x, y] = pixel(event);
      const change = dragFrom(before, x, y);
      let moved = false;
      drag = (next) => {
        const [toX, toY] = pixel(next);
        moved ||= Math.hypot(toX - x, toY - y) >= LEAST_DRAG;
        if (moved && next.isPrimary) latest.current.onBox(change(spotAt(toX, toY)));
      };
    };
    const ending = new AbortController();
    const { signal } = ending;
    surface.addEventListener("pointerdown", press, { signal });
    addEventListener("pointermove", (event) => drag?.(event), { signal });
    addEventListener("pointerup", () => (drag = undefined), { signal });
    addEventListener("pointercancel", () => (drag = undefined), { signal });
    const moves = viewer.on("move", () => redraw({}));
    return () => {
      ending.abort();
      moves.unsubscribe();
      viewer.dragPan.enable();
    };
  }, []);

  /** The box that a drag from this pixel gives at each spot. */
  function dragFrom(held: Box, x: number, y: number): (to: Spot) => Box {
    const start = spotAt(x, y);
    const corners = cornersOf(held);
    const away = (spot: Spot) => Math.hypot(pixelOf(spot).x - x, pixelOf(spot).y - y);
    const middle = away([held.column + held.width / 2, held.row + held.height / 2]);
    const corner = corners.findIndex((spot) => away(spot) < Math.min(GRIP, middle));
    const [across, down] = [start[0] - held.column, start[1] - held.row];
    if (corner < 0 && across > 0 && across < held.width && down > 0 && down < held.height) {
      return ([column, row]) => fitted(map, { ...held, column: column - across, row: row - down });
    }
    const anchor = corner < 0 ? start : (corners[(corner + 2) % 4] ?? start);
    return (to) => between(map, anchor, to);
  }

  const corners = box ? cornersOf(box).map(pixelOf) : [];
  return (
    <svg class="level-box" aria-hidden="true">
      <polygon points={corners.map(({ x, y }) => `${x},${y}`).join(" ")} />
      {corners.map(({ x, y }, index) => (
        <circle key={index} cx={x} cy={y} r={5} />
      ))}
    </svg>
  );
}
