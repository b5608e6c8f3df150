import { LAYERS, type Look, MOST_EXAGGERATION, VIEWS } from "./look";

/** A link holds the look after its `#`, beside MapLibre's `at=zoom/lat/lon/bearing/pitch`. */

const fieldsOf = (hash: string) => new URLSearchParams(hash.slice(1));

/** What a link cannot say, or says wrongly, is as usual. */
export function lookOf(hash: string): Look {
  const fields = fieldsOf(hash);
  const number = (name: string, least: number, most: number) =>
    Math.max(least, Math.min(most, Number(fields.get(name)) || 0));
  const hidden = fields.get("hide")?.split(",") ?? [];
  const tilted = Number(fields.get("at")?.split("/")[4]) > 0;
  return {
    view: VIEWS.find((view) => view === fields.get("view")) ?? "map",
    raised: fields.has("view") ? fields.has("3d") : tilted,
    exaggeration: number("3d", 1, MOST_EXAGGERATION),
    rivers: !hidden.includes("rivers"),
    roads: !hidden.includes("roads"),
    buildings: !hidden.includes("buildings"),
    names: !hidden.includes("names"),
    sketch: number("sketch", 0, 1),
  };
}

export function withLook(hash: string, look: Look) {
  const fields = Object.entries({
    view: look.view,
    "3d": look.raised && look.exaggeration,
    hide: LAYERS.filter((layer) => !look[layer]).join(),
    sketch: look.sketch,
    at: fieldsOf(hash).get("at"),
  });
  return `#${fields.flatMap(([name, value]) => (value ? [`${name}=${value}`] : [])).join("&")}`;
}
