import "./editor.css";
import { ArrowRight, Eye } from "lucide-preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { useAction, useJson } from "../api/hooks";
import { completion } from "../api/jobs";
import { cancel } from "../api/requests";
import type { Finished, Heights, Job, Settings } from "../api/types";
import { Notes, onSubmit, Problem, Spinner } from "../controls/forms";
import { JobProgress } from "../controls/JobProgress";
import { go, pageOf } from "../shell/routing";
import { BRUSHES } from "../sketch/brushes";
import { type Camera, WHOLE } from "../studio/camera";
import { Sheet } from "../studio/Sheet";
import { Brushes, Toolbar } from "../studio/Toolbar";
import { EDIT_TOOLS, hand } from "../studio/tools";
import { Versions } from "../viewer/Versions";
import { Backdrop } from "./Backdrop";
import { Edges } from "./Edges";
import { EditOptions, EXTENSIONS } from "./EditOptions";
import { extend, repaint } from "./orders";
import * as patches from "./patch";
import { Variants } from "./Variants";
import { handOver, workspaceOf } from "./workspace";

const NO_PICTURE = "The picture of the map did not load. Reload the page.";

/** The studio over a finished map or region. Each edit leads to the studio over its result. */
export function Editor({ map, settings }: { map: Finished; settings: Settings }) {
  const { history, camera, wishes } = useMemo(() => workspaceOf(map), [map.id]);
  const patch = history.steps.value.now;
  const { brush } = hand.value;
  const heights = useJson<Heights>(`${map.url}/ground`);
  const [job, setJob] = useState<Job>();
  const [choosing, setChoosing] = useState(false);
  const [pictureFailed, setPictureFailed] = useState(false);
  const [extension, setExtension] = useState(
    EXTENSIONS.findLast((cells) => cells <= Math.max(map.width, map.height) / 4) ?? 32,
  );
  const { busy, error, run, forget } = useAction();
  const cancelling = useAction();
  const leaving = useMemo(() => new AbortController(), []);
  useEffect(() => () => leaving.abort(), []);
  useEffect(forget, [patch]);

  const usualRelief = useMemo(
    () => heights.value && patches.usualRelief(heights.value),
    [heights.value],
  );
  const relief = wishes.value.relief ?? usualRelief;
  const ground =
    heights.value && relief ? patches.groundOf(heights.value, relief, patch) : undefined;
  const order = () =>
    repaint(map, patch, {
      ...wishes.value,
      relief: relief === heights.value?.relief ? undefined : relief,
    });

  const open = (child: Job, view: Camera) => {
    handOver(map, child.id, view);
    go(`${pageOf(child)}/edit`);
  };
  const make = (place: () => Promise<Job>, view: () => Camera) =>
    run(async () => {
      try {
        open(await completion((await place()).id, leaving.signal, setJob), view());
      } finally {
        setJob(undefined);
      }
    });
  const apply = () => {
    if (patch.purpose === "again") setChoosing(true);
    else if (patch.purpose) make(order, () => camera.value);
  };
  const extendTo = (side: patches.Side) => {
    // With no room left, the server's refusal says why.
    const cells = Math.min(extension, patches.roomOn(side, map, settings.limits.mapSide) || 1);
    make(
      () => extend(map, side, cells, wishes.value),
      () => WHOLE,
    );
  };

  const purpose = patch.purpose ?? brush;
  const marks = purpose === "again" || purpose === "smooth";
  return (
    <main class="studio editor">
      <Brushes tools={EDIT_TOOLS} usable={(name) => patches.canUse(patch, name)} />
      <Toolbar tools={EDIT_TOOLS} history={history} camera={camera} locked={busy} />
      <div class="desk">
        <div
          class={marks ? "frame marking" : "frame"}
          style={{ "--aspect": map.width / map.height }}
        >
          <Sheet
            drawing={patch}
            brush={BRUSHES[brush === "smooth" ? "again" : brush]}
            camera={camera}
            ground={ground}
            backdrop={<Backdrop map={map} camera={camera} onError={() => setPictureFailed(true)} />}
            locked={busy || !ground}
            onStroke={(drawing) => history.commit(patches.afterStroke(patch, drawing, brush))}
          />
          <Edges disabled={busy || patch.purpose !== undefined} onExtend={extendTo} />
        </div>
      </div>
      <div class="starts">
        <Problem text={heights.error ?? (pictureFailed && NO_PICTURE)} />
        <p class="note">
          {patch.purpose
            ? "Apply or discard these strokes to use the faded brushes and arrows."
            : "Paint to change one part, or press an arrow to add land. The rest stays as it is."}
        </p>
      </div>
      <form class="panel" onSubmit={onSubmit(apply)}>
        <div class="stack">
          <div class="row spread">
            <div>
              <p class="eyebrow">Editing</p>
              <h1>{map.name}</h1>
            </div>
            <a class="button" href={pageOf(map)}>
              <Eye size={16} /> View
            </a>
          </div>
          {map.edit && <Notes notes={map.notes} />}
          <EditOptions
            wishes={wishes}
            patch={patch}
            relief={usualRelief}
            extension={extension}
            onExtension={setExtension}
          />
          <Versions map={map} suffix="/edit" />
          {map.attribution.length > 0 && (
            <details>
              <summary>Data</summary>
              <p class="note">{map.attribution.join(" · ")}</p>
            </details>
          )}
        </div>
        <footer class="stack">
          <Problem text={error ?? cancelling.error} />
          {job && <JobProgress job={job} />}
          <div class="row">
            {job ? (
              <button type="button" class="large" onClick={() => cancelling.run(() => cancel(job))}>
                Cancel
              </button>
            ) : (
              <button
                type="button"
                class="large"
                disabled={busy || !patch.purpose}
                onClick={() => history.commit(patches.emptyPatch(map))}
              >
                Discard
              </button>
            )}
            <button class="primary large" disabled={busy || !patch.purpose}>
              {purpose === "again" ? "Show four variants" : "Apply"}
              {busy ? <Spinner /> : <ArrowRight size={18} />}
            </button>
          </div>
        </footer>
      </form>
      {choosing && (
        <Variants
          order={order}
          window={patches.surroundings(patch, map)}
          onChosen={(child) => open(child, camera.value)}
          onClose={() => setChoosing(false)}
        />
      )}
    </main>
  );
}
