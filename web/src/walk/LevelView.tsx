import "./walk.css";
import { Maximize } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { WebGLRenderer } from "three";
import { explain } from "../api/requests";
import type { Finished } from "../api/types";
import { Problem, Spinner } from "../controls/forms";
import { loadModel } from "./loading";
import { Quality } from "./Quality";
import { Stage } from "./Stage";
import { Stick } from "./Stick";
import { loadStreets } from "./streets";

const NO_WEBGL =
  "This browser cannot show the level, which needs WebGL 2. The downloads still work.";
const NO_MEMORY =
  "This device has too little memory to show the level in 3D. Make a smaller one, or download it as glTF.";
const LOST =
  "The browser stopped the 3D view, most likely for lack of graphics memory. Try again, make a smaller level, or download it as glTF.";

/** Browsers have no one error for this. */
const isOutOfMemory = (failure: unknown) =>
  failure instanceof RangeError || /memory|allocation/i.test(String(failure));

interface Props {
  map: Finished;
  /** A hidden view keeps its scene, which is slow to fetch. */
  shown: boolean;
  walking: boolean;
  onWalking: (walking: boolean) => void;
}

/** A level in 3D. It is loaded apart from the rest of the page, as three.js is large. */
export function LevelView(props: Props) {
  const [tries, setTries] = useState(0);
  return <Attempt key={tries} {...props} onAgain={() => setTries(tries + 1)} />;
}

function Attempt({ map, shown, walking, onWalking, onAgain }: Props & { onAgain: () => void }) {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [stage, setStage] = useState<Stage>();
  const [where, setWhere] = useState<string>();
  const [error, setError] = useState<string>();

  useEffect(() => {
    const surface = canvas.current;
    if (!surface) return;
    const quality = new Quality();
    const context = surface.getContext("webgl2", { antialias: quality.antialias });
    if (!context) {
      setError(NO_WEBGL);
      return;
    }
    const renderer = new WebGLRenderer({ canvas: surface, context });
    const ending = new AbortController();
    const end = (why?: string) => {
      if (ending.signal.aborted) return;
      ending.abort();
      renderer.dispose();
      if (!context.isContextLost()) renderer.forceContextLoss();
      setError(why);
    };
    surface.addEventListener("webglcontextlost", () => end(LOST));
    const open = async () => {
      const [model, streets] = await Promise.all([loadModel(map), loadStreets(map)]);
      if (ending.signal.aborted) return;
      let first = true;
      const made = new Stage(renderer, quality, model, streets, ({ x, z }) => {
        if (first && context.getError() === context.OUT_OF_MEMORY) end(NO_MEMORY);
        first = false;
        const [column, row] = [x / map.cell + map.width / 2, z / map.cell + map.height / 2];
        setWhere(`Column ${Math.floor(column)}, row ${Math.floor(row)}`);
      });
      ending.signal.addEventListener("abort", () => made.close());
      setStage(made);
    };
    open().catch((failure: unknown) => end(isOutOfMemory(failure) ? NO_MEMORY : explain(failure)));
    return () => end();
  }, []);

  useEffect(() => {
    if (error) return;
    if (walking) stage?.land();
    else stage?.takeOff();
    if (walking && shown) canvas.current?.focus({ preventScroll: true });
  }, [stage, walking, shown]);

  const landAt = ({ offsetX, offsetY }: MouseEvent) => {
    const place = walking ? undefined : stage?.placeAt(offsetX, offsetY);
    if (!place) return;
    stage?.land(place);
    onWalking(true);
  };
  const ready = where !== undefined && !error;
  return (
    <div class="level-view" hidden={!shown} aria-busy={!ready && !error}>
      <canvas
        ref={canvas}
        hidden={error !== undefined}
        role="application"
        aria-label="Level in 3D"
        tabIndex={0}
        onDblClick={landAt}
      />
      {!ready && (
        <div class="notice">
          <Problem text={error} />
          {error ? (
            <button onClick={onAgain}>Try again</button>
          ) : (
            <p class="row quiet">
              <Spinner /> Building the scene…
            </p>
          )}
        </div>
      )}
      {ready && walking && (
        <>
          <p class="legend place" aria-label="Place">
            {where}
          </p>
          <p class="legend hint for-mouse">W A S D or arrows walk · Shift runs · drag to look</p>
          <p class="legend hint for-touch">Drag to look</p>
          <Stick onPush={(push) => stage?.push(push)} />
        </>
      )}
      {ready && !walking && (
        <>
          <button
            class="icon whole"
            aria-label="Show the whole level"
            title="Show the whole level"
            onClick={() => stage?.showWhole()}
          >
            <Maximize size={16} />
          </button>
          <p class="legend hint for-mouse">Right button turns · double-click to stand there</p>
          <p class="legend hint for-touch">Two fingers turn · double-tap to stand there</p>
        </>
      )}
    </div>
  );
}
