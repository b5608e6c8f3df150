import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Job } from "../api/types";

/** The page's address. PageRoutes in the api module lists the same paths. */
export const address = signal(new URL(location.href));

export function go(path: string, { replace = false } = {}) {
  history[replace ? "replaceState" : "pushState"](null, "", path);
  address.value = new URL(location.href);
  if (!replace) scrollTo(0, 0);
}

/** The view of what a job makes. */
export const pageOf = (job: Job) => job.url.replace(/^\/api/, "");

/** A path with those of the fields that have a value. */
export function withQuery(path: string, fields: Record<string, string | null | undefined>) {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(fields)) if (value) query.set(name, value);
  return query.size > 0 ? `${path}?${query}` : path;
}

export function useTitle(title: string) {
  useEffect(() => {
    document.title = `${title} · mapremix`;
  }, [title]);
}

/** Follows links between views without loading the page again. */
export function startRouting() {
  addEventListener("popstate", () => (address.value = new URL(location.href)));
  addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a") : null;
    const modified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (link && !link.target && !modified && /^\/(?!api\/)/.test(link.getAttribute("href") ?? "")) {
      event.preventDefault();
      go(link.href);
    }
  });
}
