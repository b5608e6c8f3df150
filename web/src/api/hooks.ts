import { useEffect, useState } from "preact/hooks";
import { explain, getJson } from "./requests";

interface Loaded<T> {
  path?: string;
  value?: T;
  error?: string;
}

const POLL_MILLISECONDS = 2000;

/** JSON from the server, read again every two seconds for as long as `keepPolling` says so. */
export function useJson<T>(path: string, keepPolling?: (value: T) => boolean) {
  const [loaded, setLoaded] = useState<Loaded<T>>({});
  const [round, setRound] = useState(0);
  useEffect(() => {
    let current = true;
    let timer: number | undefined;
    const later = () => {
      timer = window.setTimeout(() => (document.hidden ? later() : load()), POLL_MILLISECONDS);
    };
    const load = () => {
      getJson<T>(path).then(
        (value) => {
          if (!current) return;
          setLoaded({ path, value });
          if (keepPolling?.(value)) later();
        },
        (failure: unknown) => {
          if (!current) return;
          setLoaded((old) => ({ ...(old.path === path && old), path, error: explain(failure) }));
          if (keepPolling) later();
        },
      );
    };
    load();
    return () => {
      current = false;
      clearTimeout(timer);
    };
  }, [path, round]);
  return { ...loaded, reload: () => setRound((count) => count + 1) };
}

export const always = () => true;

/** Runs what a button does, and keeps whether it is under way and why it failed. */
export function useAction() {
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string>();
  const run = (action: () => Promise<unknown>) => {
    setBusy(true);
    setError(undefined);
    action()
      .catch((failure: unknown) => setError(explain(failure)))
      .finally(() => setBusy(false));
  };
  return { busy, error, run, forget: () => setError(undefined) };
}
