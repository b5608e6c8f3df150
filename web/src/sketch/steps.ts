import { signal } from "@preact/signals";
import type { Drawing } from "./drawing";

const MOST_STEPS = 40;
/** A large drawing gets fewer steps, so that they fit a phone's memory. */
const MOST_PIXELS = 36_000_000;

/** A drawing, with what undo and redo would bring. */
export function undoable<T extends Drawing>(first: T, onChange?: (now: T) => void) {
  const steps = signal({ past: [] as T[], now: first, future: [] as T[] });
  const show = (past: T[], now: T, future: T[]) => {
    const most = Math.min(MOST_STEPS, Math.floor(MOST_PIXELS / now.paints.length));
    steps.value = { past: past.slice(-most), now, future };
    onChange?.(now);
  };
  return {
    steps,
    commit: (drawing: T) => show([...steps.value.past, steps.value.now], drawing, []),
    undo: () => {
      const { past, now, future } = steps.value;
      const before = past.at(-1);
      if (before) show(past.slice(0, -1), before, [now, ...future]);
    },
    redo: () => {
      const { past, now, future } = steps.value;
      if (future[0]) show([...past, now], future[0], future.slice(1));
    },
  };
}

export type Undoable<T extends Drawing = Drawing> = ReturnType<typeof undoable<T>>;
