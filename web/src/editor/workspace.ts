import { type Signal, signal } from "@preact/signals";
import type { Finished } from "../api/types";
import { type Undoable, undoable } from "../sketch/steps";
import { type Camera, WHOLE } from "../studio/camera";
import type { Wishes } from "./orders";
import { emptyPatch, type Patch } from "./patch";

/** The work on one map, which lasts while other views are shown. */
interface Workspace {
  history: Undoable<Patch>;
  camera: Signal<Camera>;
  wishes: Signal<Wishes>;
}

const open = new Map<string, Workspace>();

const hasStrokes = ({ history }: Workspace) => history.steps.peek().now.purpose !== undefined;

export function workspaceOf(map: Finished): Workspace {
  const known = open.get(map.id);
  if (known) return known;
  for (const [id, other] of open) if (!hasStrokes(other)) open.delete(id);
  const made = {
    history: undoable(emptyPatch(map)),
    camera: signal(arrival.id === map.id ? arrival.camera : WHOLE),
    wishes: signal({}),
  };
  open.set(map.id, made);
  return made;
}

let arrival = { id: "", camera: WHOLE };

/** Ends the work on a map whose strokes are now in its child, which opens with `camera`. */
export function handOver(map: Finished, child: string, camera: Camera) {
  open.delete(map.id);
  arrival = { id: child, camera };
}

addEventListener("beforeunload", (event) => {
  if ([...open.values()].some(hasStrokes)) event.preventDefault();
});
