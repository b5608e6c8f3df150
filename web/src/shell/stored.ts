import { effect, signal } from "@preact/signals";

const FORMAT = 1;

/** A signal that outlives the page, where the browser allows local storage. */
export function stored<T extends object>(name: string, initial: T) {
  const key = `mapremix.${FORMAT}.${name}`;
  const value = signal(initial);
  try {
    value.value = { ...initial, ...(JSON.parse(localStorage.getItem(key) ?? "{}") as Partial<T>) };
  } catch {
    // Storage is blocked, or the entry is damaged.
  }
  effect(() => {
    const text = JSON.stringify(value.value);
    try {
      localStorage.setItem(key, text);
    } catch {
      // The value then lasts as long as the page.
    }
  });
  return value;
}
