import { signal } from "@preact/signals";
import { createStore, get, set } from "idb-keyval";
import { blank, type Drawing } from "./drawing";

const MOST_STEPS = 40;
const KEY = "drawing.1";
const store = () => createStore("mapremix", "studio");

/** The studio's drawing, with what undo and redo would bring. */
export const steps = signal({ past: [] as Drawing[], now: blank(), future: [] as Drawing[] });

/** Whether the drawing of the last visit has been read. */
export const restored = signal(false);

export const savingFailed = signal(false);

let database: ReturnType<typeof store> | undefined;
let saving = 0;

async function restore() {
  try {
    database = store();
    const now = await get<Drawing>(KEY, database);
    if (now && steps.value.past.length === 0) steps.value = { ...steps.value, now };
  } catch {
    savingFailed.value = true;
  }
  restored.value = true;
}

async function save(drawing: Drawing) {
  saving++;
  try {
    await set(KEY, drawing, database);
    savingFailed.value = false;
  } catch {
    savingFailed.value = true;
  }
  saving--;
}

function show(past: Drawing[], now: Drawing, future: Drawing[]) {
  steps.value = { past: past.slice(-MOST_STEPS), now, future };
  void save(now);
}

export function commit(drawing: Drawing) {
  show([...steps.value.past, steps.value.now], drawing, []);
}

export function undo() {
  const { past, now, future } = steps.value;
  const before = past.at(-1);
  if (before) show(past.slice(0, -1), before, [now, ...future]);
}

export function redo() {
  const { past, now, future } = steps.value;
  if (future[0]) show([...past, now], future[0], future.slice(1));
}

void restore();
addEventListener("beforeunload", (event) => {
  if (saving > 0 || (savingFailed.value && steps.value.past.length > 0)) event.preventDefault();
});
