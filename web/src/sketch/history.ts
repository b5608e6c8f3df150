import { signal } from "@preact/signals";
import { createStore, get, set } from "idb-keyval";
import { blank, type Drawing } from "./drawing";
import { undoable } from "./steps";

const KEY = "drawing.1";
const store = () => createStore("mapremix", "studio");

/** The studio's drawing, which is stored after each change. */
export const history = undoable(blank(), (now) => void save(now));

export const { steps, commit } = history;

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

void restore();
addEventListener("beforeunload", (event) => {
  if (saving > 0 || (savingFailed.value && steps.value.past.length > 0)) event.preventDefault();
});
