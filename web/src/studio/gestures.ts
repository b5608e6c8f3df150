import type { Point } from "../sketch/brushes";

/** What pointers can mean. Places are shares of the frame. */
export interface Actions {
  begin: (at: Point) => void;
  /** The brush moves, whether it is down or not. */
  move: (to: Point, force: number) => void;
  end: () => void;
  /** Takes back a stroke that turns out to be the start of a pinch. */
  drop: () => void;
  /** Zooms by `factor`, and drags the sheet. */
  look: (factor: number, from: Point, to: Point) => void;
}

/** A stroke that has gone this far was meant, and a second finger is then a slip of the hand. */
const MEANT = 0.15;

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

const between = (a: Point, b: Point) => ({ x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });

/** Tells strokes from pans and pinches. */
export class Gestures {
  private painter?: { id: number; finger: boolean; at: Point; travel: number };
  private readonly holders = new Map<number, Point>();

  /** `panning` is for a pointer that is not to paint, such as the right mouse button. */
  down(id: number, at: Point, { finger = false, panning = false }, actions: Actions) {
    const { painter } = this;
    if (painter) {
      if (!finger || !painter.finger || painter.travel > MEANT) return;
      actions.drop();
      this.holders.set(painter.id, painter.at).set(id, at);
      this.painter = undefined;
    } else if (panning || this.holders.size > 0) {
      this.holders.set(id, at);
    } else {
      this.painter = { id, finger, at, travel: 0 };
      actions.begin(at);
    }
  }

  /** `aspect` is the frame's, by which a share of its width is longer than one of its height. */
  move(id: number, to: Point, { force = 1, aspect = 1 }, actions: Actions) {
    const { painter } = this;
    const from = this.holders.get(id);
    if (from) {
      const other = [...this.holders].find(([holder]) => holder !== id)?.[1];
      const span = (a: Point, b: Point) => Math.hypot(aspect * (a.x - b.x), a.y - b.y) || 1e-6;
      this.holders.set(id, to);
      if (!other) actions.look(1, from, to);
      else
        actions.look(span(to, other) / span(from, other), between(from, other), between(to, other));
    } else if (painter?.id === id) {
      painter.travel += distance(painter.at, to);
      painter.at = to;
      actions.move(to, force);
    } else if (!painter) {
      actions.move(to, force);
    }
  }

  up(id: number, actions: Actions) {
    this.holders.delete(id);
    if (this.painter?.id !== id) return;
    this.painter = undefined;
    actions.end();
  }
}
