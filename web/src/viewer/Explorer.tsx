import { Box } from "lucide-preact";
import type { FunctionComponent } from "preact";
import { useEffect, useState } from "preact/hooks";
import { explain, getBlob } from "../api/requests";
import type { Finished } from "../api/types";
import { Problem, Segments } from "../controls/forms";
import { capitalised } from "../shell/words";
import { heightRange } from "./heightRange";
import { type HeightRange, type Look, RELIEF_RAMP } from "./look";
import type { Scene } from "./mapStyle";

const LAYERS = ["rivers", "roads", "buildings"] as const;
const SKETCH_OPACITY = 0.6;

/** A link's `#at=zoom/lat/lon/bearing/pitch` has a pitch if the view was tilted. */
const linkIsTilted = () => /at=([^/]*\/){4}[1-9]/.test(location.hash);

async function pictureOf(sketch: string) {
  const content = await getBlob(sketch);
  const bitmap = await createImageBitmap(content).catch(() => {
    throw new Error("The browser cannot show this kind of sketch");
  });
  bitmap.close();
  return URL.createObjectURL(content);
}

/** The map with its switches, legend and credits. */
export function Explorer({ map }: { map: Finished }) {
  const [canvas, setCanvas] = useState<{ MapCanvas: FunctionComponent<Scene> }>();
  const [range, setRange] = useState<HeightRange>();
  const [sketch, setSketch] = useState<string>();
  const [error, setError] = useState<string>();
  const [look, setLook] = useState<Look>({
    view: "map",
    raised: linkIsTilted(),
    exaggeration: 1,
    rivers: true,
    roads: true,
    buildings: true,
    sketch: 0,
  });
  const change = (changes: Partial<Look>) => {
    setError(undefined);
    setLook({ ...look, ...changes });
  };
  const report = (failure: unknown) => setError(explain(failure));

  useEffect(() => void import("./MapCanvas").then(setCanvas, report), []);
  useEffect(() => {
    if (look.view === "relief" && !range) heightRange(map).then(setRange, report);
  }, [look.view]);
  useEffect(() => {
    if (look.sketch > 0 && map.sketch && !sketch) pictureOf(map.sketch).then(setSketch, report);
  }, [look.sketch > 0]);
  useEffect(() => () => URL.revokeObjectURL(sketch ?? ""), [sketch]);

  const views = (["map", "texture", "relief"] as const)
    .filter((view) => view !== "texture" || map.tiles.texture)
    .map((view) => [view, capitalised(view)] as const);
  return (
    <section class="explorer" aria-label="Map viewer">
      <div class="switches">
        <div class="row">
          <Segments
            label="View"
            choices={views}
            value={look.view}
            onChange={(view) => change({ view })}
          />
          <button aria-pressed={look.raised} onClick={() => change({ raised: !look.raised })}>
            <Box size={16} /> 3D
          </button>
        </div>
        <div class="chips" role="group" aria-label="Layers">
          {LAYERS.map((layer) => (
            <label key={layer}>
              <input
                type="checkbox"
                checked={look[layer]}
                onChange={() => change({ [layer]: !look[layer] })}
              />
              {capitalised(layer)}
            </label>
          ))}
          {map.sketch && (
            <label>
              <input
                type="checkbox"
                checked={look.sketch > 0}
                onChange={() => change({ sketch: look.sketch > 0 ? 0 : SKETCH_OPACITY })}
              />
              Sketch
            </label>
          )}
          {look.sketch > 0 && (
            <input
              type="range"
              aria-label="Opacity of the overlay"
              min={0.1}
              max={1}
              step={0.05}
              value={look.sketch}
              onInput={(event) => change({ sketch: event.currentTarget.valueAsNumber })}
            />
          )}
        </div>
      </div>
      <div class="window">
        {canvas && <canvas.MapCanvas map={map} look={look} range={range} sketch={sketch} />}
        <Problem text={error} />
        <div class="corner">
          {look.raised && (
            <label class="legend">
              Height
              <input
                type="range"
                min={1}
                max={4}
                step={0.5}
                value={look.exaggeration}
                onInput={(event) => change({ exaggeration: event.currentTarget.valueAsNumber })}
              />
              {look.exaggeration.toFixed(1)}×
            </label>
          )}
          {look.view === "relief" && range && (
            <p class="legend" aria-label="Heights">
              {Math.round(range.low)} m
              <i style={{ background: `linear-gradient(to right, ${RELIEF_RAMP.join()})` }} />
              {Math.round(range.high)} m
            </p>
          )}
        </div>
      </div>
      {map.attribution.length > 0 && (
        <details class="credits">
          <summary>Data: {map.attribution.join(" · ")}</summary>
        </details>
      )}
    </section>
  );
}
