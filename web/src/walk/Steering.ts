import type { Walker } from "./Walker";

/** Metres a second, and radians a second. */
const WALKING = 4;
const RUNNING = 16;
const TURNING = 1.6;

/** Radians for a drag as long as the view is high. */
const LOOKING = 1.6;

/** By the place of a key, so that any layout has them in a cross: ahead, to the right, and turn. */
const KEYS: Record<string, [ahead: number, right: number, left: number] | undefined> = {
  KeyW: [1, 0, 0],
  KeyS: [-1, 0, 0],
  KeyA: [0, -1, 0],
  KeyD: [0, 1, 0],
  ArrowUp: [1, 0, 0],
  ArrowDown: [-1, 0, 0],
  ArrowLeft: [0, 0, 1],
  ArrowRight: [0, 0, -1],
};

/** Turns keys, drags and the stick into a walker's moves, until its signal aborts. */
export class Steering {
  /** Each from -1 to 1. */
  stick = { ahead: 0, right: 0 };
  private readonly held = new Set<string>();
  private running = false;

  constructor(
    private readonly walker: Walker,
    surface: HTMLElement,
    signal: AbortSignal,
    onChange: () => void,
  ) {
    const key = (event: KeyboardEvent) => {
      this.running = event.shiftKey;
      if (event.type === "keyup") this.held.delete(event.code);
      else if (KEYS[event.code] && !(event.ctrlKey || event.metaKey || event.altKey)) {
        event.preventDefault();
        this.held.add(event.code);
        onChange();
      }
    };
    let last: PointerEvent | undefined;
    const press = (event: PointerEvent) => {
      surface.setPointerCapture(event.pointerId);
      last = event;
    };
    const look = (event: PointerEvent) => {
      if (event.pointerId !== last?.pointerId) return;
      const angle = LOOKING / surface.clientHeight;
      walker.turn((event.clientX - last.clientX) * angle, (event.clientY - last.clientY) * angle);
      last = event;
      onChange();
    };
    surface.addEventListener("keydown", key, { signal });
    surface.addEventListener("keyup", key, { signal });
    surface.addEventListener("blur", () => this.held.clear(), { signal });
    surface.addEventListener("pointerdown", press, { signal });
    surface.addEventListener("pointermove", look, { signal });
    surface.addEventListener("lostpointercapture", () => (last = undefined), { signal });
  }

  /** Moves the walker on, and says whether it is still under way. */
  advance(seconds: number) {
    const sum = (part: 0 | 1 | 2) =>
      Math.sign([...this.held].reduce((all, code) => all + (KEYS[code]?.[part] ?? 0), 0));
    const pace = (this.running ? RUNNING : WALKING) / (Math.hypot(sum(0), sum(1)) || 1);
    // The stick walks at half its reach, and runs at its rim.
    const push = RUNNING * Math.hypot(this.stick.ahead, this.stick.right);
    this.walker.turn(sum(2) * TURNING * seconds, 0);
    this.walker.walk(
      (sum(0) * pace + this.stick.ahead * push) * seconds,
      (sum(1) * pace + this.stick.right * push) * seconds,
    );
    return this.held.size > 0 || push > 0;
  }
}
