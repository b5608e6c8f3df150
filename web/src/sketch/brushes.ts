import { type Drawing, Paint, SHORE, SIDE, toHeight, toLevel } from "./drawing";

export interface Brush {
  /** The least, usual and greatest diameter, in percent of the longer side. */
  sizes: readonly [number, number, number];
  /** Changes pixel `i`, which lies `out` of the way to the rim. `force` is about 1. */
  touch: (drawing: Drawing, i: number, out: number, force: number) => void;
}

/** Where raising and lowering begin on ground that had no height. */
const GROUND = 0.24;
const FLOW = 0.085;
const LAND_FROM_WATER = 0.8;

/** Moves the height towards `goal`, most in the brush's middle. */
function sculpt({ levels }: Drawing, i: number, out: number, force: number, goal: number) {
  const level = levels[i];
  const height = level ? toHeight(level) : GROUND;
  levels[i] = toLevel(height + (goal - height) * Math.min(1, FLOW * force * (1 - out * out) ** 3));
}

const painting =
  (paint: number): Brush["touch"] =>
  (drawing, i) => {
    // Towns and woods are filled in round the lines.
    const under = drawing.paints[i];
    const isArea = paint === Paint.town || paint === Paint.forest;
    if (isArea && (under === Paint.river || under === Paint.road)) return;
    if (paint !== Paint.road && under === Paint.water) return;
    drawing.paints[i] = paint;
  };

/** The server takes blue under 3% wide for a river, so the two blue brushes keep clear of that. */
export const BRUSHES = {
  raise: {
    sizes: [6, 24, 50],
    touch(drawing, i, out, force) {
      if (drawing.paints[i] === Paint.water && out < LAND_FROM_WATER) drawing.paints[i] = 0;
      sculpt(drawing, i, out, force, 1);
    },
  },
  lower: {
    sizes: [6, 20, 50],
    touch: (drawing, i, out, force) => sculpt(drawing, i, out, 2 * force, 0),
  },
  water: {
    sizes: [4.5, 14, 40],
    touch({ levels, paints }, i) {
      paints[i] = Paint.water;
      levels[i] = toLevel(SHORE);
    },
  },
  river: { sizes: [0.6, 1.1, 2.2], touch: painting(Paint.river) },
  road: { sizes: [0.6, 0.9, 1.8], touch: painting(Paint.road) },
  town: { sizes: [2, 6, 16], touch: painting(Paint.town) },
  forest: { sizes: [3, 12, 30], touch: painting(Paint.forest) },
  eraser: {
    sizes: [1.5, 8, 40],
    touch({ levels, paints }, i) {
      paints[i] = Paint.none;
      levels[i] = 0;
    },
  },
} satisfies Record<string, Brush>;

export type BrushName = keyof typeof BRUSHES;

export interface Point {
  x: number;
  y: number;
}

/** Pixels from `left` and `top` up to, but not including, `right` and `bottom`. */
export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Dabs to a radius. They are laid by distance, so a stroke does not depend on its speed. */
const DABS = 7;
/** A click alone must make a hill. */
const CLICK_FORCE = 6;

/** One stroke, painted on its own copy of a drawing. */
export class Stroke {
  readonly drawing: Drawing;
  private readonly brush: Brush;
  private readonly radius: number;
  private last: Point;
  private moved = false;

  constructor({ width, height, levels, paints }: Drawing, brush: Brush, size: number, at: Point) {
    this.drawing = { width, height, levels: levels.slice(), paints: paints.slice() };
    this.brush = brush;
    this.radius = (size * SIDE) / 200;
    this.last = at;
    this.dab(at, 1);
  }

  /** Returns what has changed since the last call, or since the start. */
  extend(to: Point, force = 1): Box {
    const from = this.last;
    const spacing = Math.max(0.75, this.radius / DABS);
    const length = Math.hypot(to.x - from.x, to.y - from.y);
    for (let along = spacing; along <= length; along += spacing) {
      const share = along / length;
      this.last = { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
      this.dab(this.last, force);
      this.moved = true;
    }
    return this.around(from, this.last);
  }

  end(): Drawing {
    if (!this.moved) this.dab(this.last, CLICK_FORCE);
    return this.drawing;
  }

  private dab(at: Point, force: number) {
    const { left, top, right, bottom } = this.around(at, at);
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const out = Math.sqrt((x + 0.5 - at.x) ** 2 + (y + 0.5 - at.y) ** 2) / this.radius;
        if (out < 1) this.brush.touch(this.drawing, y * this.drawing.width + x, out, force);
      }
    }
  }

  private around(a: Point, b: Point): Box {
    // Shading and smoothing reach a little beyond the paint.
    const reach = this.radius + 4;
    return {
      left: Math.max(0, Math.floor(Math.min(a.x, b.x) - reach)),
      top: Math.max(0, Math.floor(Math.min(a.y, b.y) - reach)),
      right: Math.min(this.drawing.width, Math.ceil(Math.max(a.x, b.x) + reach)),
      bottom: Math.min(this.drawing.height, Math.ceil(Math.max(a.y, b.y) + reach)),
    };
  }
}
