import { type Drawing, Paint, SHORE, toHeight, toLevel } from "./drawing";

/** The height of a map under pixel `i` of a drawing. It is 0 or less in the sea. */
export type Ground = (i: number) => number;

/** What a brush knows of its stroke. */
interface Work extends Drawing {
  /** The height of pixel `i`: the paint's, or else the ground's. */
  heightAt: (i: number) => number;
  /** The height where the stroke began. */
  start: number;
  /** The pixels over which this dab smooths. */
  reach: number;
}

export interface Brush {
  /** The least, usual and greatest diameter, in percent of the longer side. */
  sizes: readonly [number, number, number];
  /** Whether zooming in may not make it finer than its least size. */
  broad?: boolean;
  /** Changes pixel `i`, which lies `out` of the way to the rim. `force` is about 1. */
  touch: (work: Work, i: number, out: number, force: number) => void;
}

/** Where raising and lowering begin on bare paper. */
const PAPER: Ground = () => 0.24;
const FLOW = 0.085;
const LAND_FROM_WATER = 0.8;

/** Moves the height towards `goal`, most in the brush's middle. */
function sculpt(work: Work, i: number, out: number, force: number, goal: number) {
  const height = Math.max(0, Math.min(1, work.heightAt(i)));
  work.levels[i] = toLevel(
    height + (goal - height) * Math.min(1, FLOW * force * (1 - out * out) ** 3),
  );
}

/** Any height that is painted on a map's sea makes land of it. */
const isSea = (work: Work, i: number) => !work.levels[i] && work.heightAt(i) <= 0;

/** The mean of the painted land at pixel `i` and `reach` to each side of it. */
function meanAround({ width, levels, paints, reach }: Work, i: number) {
  const x = i % width;
  const near = [i, i - reach * width, i + reach * width];
  if (x >= reach) near.push(i - reach);
  if (x + reach < width) near.push(i + reach);
  const land = near.filter((j) => levels[j] && paints[j] !== Paint.water);
  return toHeight(land.reduce((sum, j) => sum + (levels[j] ?? 0), 0) / land.length);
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
    touch(work, i, out, force) {
      const lifts = out < LAND_FROM_WATER;
      if (work.paints[i] === Paint.water && lifts) work.paints[i] = 0;
      if (lifts || !isSea(work, i)) sculpt(work, i, out, force, 1);
    },
  },
  lower: {
    sizes: [6, 20, 50],
    touch(work, i, out, force) {
      if (!isSea(work, i)) sculpt(work, i, out, 2 * force, 0);
    },
  },
  smooth: {
    sizes: [4, 16, 50],
    touch(work, i, out, force) {
      if (!work.levels[i] || work.paints[i] === Paint.water) return;
      sculpt(work, i, out, 8 * force, meanAround(work, i));
    },
  },
  flatten: {
    sizes: [4, 16, 50],
    touch(work, i, out, force) {
      if (!isSea(work, i)) sculpt(work, i, out, 20 * force, work.start);
    },
  },
  again: {
    sizes: [3, 14, 50],
    touch({ paints }, i) {
      paints[i] = Paint.mark;
    },
  },
  water: {
    sizes: [4.5, 14, 40],
    broad: true,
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

/** Pixels; a finer line would break up. */
const FINEST_RADIUS = 1.5;
/** Smoothing reaches these shares of the radius in turn, as one alone would leave echoes. */
const REACHES = [0.3, 0.07, 0.19, 0.02, 0.12];

/** A brush's radius in pixels of the drawing. It keeps its size on the screen as far as it can. */
export function radiusOf(brush: Brush, size: number, { width, height }: Drawing, zoom = 1) {
  const percent = Math.max(size / zoom, brush.broad ? brush.sizes[0] : 0);
  return Math.max(FINEST_RADIUS, (percent * Math.max(width, height)) / 200);
}

/** One stroke, painted on its own copy of a drawing. */
export class Stroke {
  readonly drawing: Drawing;
  private readonly work: Work;
  private readonly brush: Brush;
  private readonly radius: number;
  private last: Point;
  private moved = false;
  private dabs = 0;

  constructor(from: Drawing, brush: Brush, radius: number, at: Point, ground = PAPER) {
    const { width, height } = from;
    const levels = from.levels.slice();
    const heightAt = (i: number) => (levels[i] ? toHeight(levels[i]) : ground(i));
    const within = (value: number, count: number) =>
      Math.max(0, Math.min(count - 1, Math.floor(value)));
    const start = Math.max(
      0,
      Math.min(1, heightAt(within(at.y, height) * width + within(at.x, width))),
    );
    this.drawing = { width, height, levels, paints: from.paints.slice() };
    this.work = { ...this.drawing, heightAt, start, reach: 1 };
    this.brush = brush;
    this.radius = radius;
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
    this.work.reach = Math.ceil(this.radius * (REACHES[this.dabs++ % REACHES.length] ?? 0));
    for (let y = top; y < bottom; y++) {
      for (let x = left; x < right; x++) {
        const out = Math.sqrt((x + 0.5 - at.x) ** 2 + (y + 0.5 - at.y) ** 2) / this.radius;
        if (out < 1) this.brush.touch(this.work, y * this.drawing.width + x, out, force);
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
