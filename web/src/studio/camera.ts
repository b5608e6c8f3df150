import type { Point } from "../sketch/brushes";

/** The part of a sheet that its frame shows. `left` and `top` are shares of the sheet. */
export interface Camera {
  zoom: number;
  left: number;
  top: number;
}

export const WHOLE: Camera = { zoom: 1, left: 0, top: 0 };
export const MOST_ZOOM = 12;

const MIDDLE: Point = { x: 0.5, y: 0.5 };

const clamp = (value: number, least: number, most: number) =>
  Math.max(least, Math.min(most, value));

/** The place on the sheet under a place in the frame. Both are in shares. */
export const under = ({ zoom, left, top }: Camera, { x, y }: Point): Point => ({
  x: left + x / zoom,
  y: top + y / zoom,
});

/** Zooms, and takes what lay under `from` to `to`. The sheet always fills the frame. */
export function moved(camera: Camera, factor: number, from = MIDDLE, to = from): Camera {
  const zoom = clamp(camera.zoom * factor, 1, MOST_ZOOM);
  const held = under(camera, from);
  return {
    zoom,
    left: clamp(held.x - to.x / zoom, 0, 1 - 1 / zoom),
    top: clamp(held.y - to.y / zoom, 0, 1 - 1 / zoom),
  };
}

/** Pans no further than it takes to show a place on the sheet. */
export const showing = ({ zoom, left, top }: Camera, { x, y }: Point): Camera => ({
  zoom,
  left: clamp(left, x - 1 / zoom, x),
  top: clamp(top, y - 1 / zoom, y),
});
