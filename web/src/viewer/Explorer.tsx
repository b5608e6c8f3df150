import { Box as Cube, Scan } from "lucide-preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { explain, getBlob } from "../api/requests";
import type { Finished, Settings } from "../api/types";
import { Problem, Segments } from "../controls/forms";
import { type Box, GAME_CELL } from "../level/box";
import { finerCells, LevelForm, usualSide } from "../level/LevelForm";
import { capitalised } from "../shell/words";
import { heightRange } from "./heightRange";
import { type HeightRange, type Look, RELIEF_RAMP } from "./look";

const LAYERS = ["rivers", "roads", "buildings"] as const;
const STANCES = [
  [false, "From the air"],
  [true, "On the ground"],
] as const;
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

interface ChipsProps {
  map: Finished;
  look: Look;
  onChange: (changes: Partial<Look>) => void;
}

function Chips({ map, look, onChange }: ChipsProps) {
  return (
    <div class="chips" role="group" aria-label="Layers">
      {LAYERS.map((layer) => (
        <label key={layer}>
          <input
            type="checkbox"
            checked={look[layer]}
            onChange={() => onChange({ [layer]: !look[layer] })}
          />
          {capitalised(layer)}
        </label>
      ))}
      {map.sketch && (
        <label>
          <input
            type="checkbox"
            checked={look.sketch > 0}
            onChange={() => onChange({ sketch: look.sketch > 0 ? 0 : SKETCH_OPACITY })}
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
          onInput={(event) => onChange({ sketch: event.currentTarget.valueAsNumber })}
        />
      )}
    </div>
  );
}

/** The map with its switches, legend and credits. */
export function Explorer({ map, settings }: { map: Finished; settings: Settings }) {
  const mostSide = settings.limits.mapSide;
  const isLevel = map.cell <= GAME_CELL;
  const [canvas, setCanvas] = useState<typeof import("./MapCanvas")>();
  const [level, setLevel] = useState<typeof import("../walk/LevelView")>();
  const [walking, setWalking] = useState(false);
  const [choice, setChoice] = useState<{ box?: Box }>();
  const [range, setRange] = useState<HeightRange>();
  const [sketch, setSketch] = useState<string>();
  const [error, setError] = useState<string>();
  const [look, setLook] = useState<Look>({
    view: "map",
    raised: !isLevel && linkIsTilted(),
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
  const onBox = (box: Box) => setChoice({ box });
  const inLevel = isLevel && look.raised;
  const mapLook = useMemo(() => (isLevel ? { ...look, raised: false } : look), [look]);

  useEffect(() => {
    if (inLevel) import("../walk/LevelView").then(setLevel, report);
  }, [inLevel]);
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
          {inLevel ? (
            <Segments
              key="stance"
              label="Seen"
              choices={STANCES}
              value={walking}
              onChange={setWalking}
            />
          ) : (
            <Segments
              label="View"
              choices={views}
              value={look.view}
              onChange={(view) => change({ view })}
            />
          )}
          <button
            aria-pressed={look.raised}
            onClick={() => {
              change({ raised: !look.raised });
              setChoice(undefined);
            }}
          >
            <Cube size={16} /> 3D
          </button>
        </div>
        {!inLevel && <Chips map={map} look={look} onChange={change} />}
        {!inLevel && finerCells(map).length > 0 && (
          <button
            aria-pressed={choice !== undefined}
            onClick={() => {
              change({ raised: false });
              setChoice(choice ? undefined : {});
            }}
          >
            <Scan size={16} /> <span>Make a level here</span>
          </button>
        )}
      </div>
      <div class="window">
        <div class="flat" inert={inLevel}>
          {canvas && (
            <canvas.MapCanvas
              map={map}
              look={mapLook}
              range={range}
              sketch={sketch}
              choosing={choice && { ...choice, usualSide: usualSide(map, mostSide), onBox }}
            />
          )}
        </div>
        {level && (
          <level.LevelView map={map} shown={inLevel} walking={walking} onWalking={setWalking} />
        )}
        <Problem text={error} />
        <div class="corner">
          {mapLook.raised && (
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
          {look.view === "relief" && range && !inLevel && (
            <p class="legend" aria-label="Heights">
              {Math.round(range.low)} m
              <i style={{ background: `linear-gradient(to right, ${RELIEF_RAMP.join()})` }} />
              {Math.round(range.high)} m
            </p>
          )}
        </div>
      </div>
      {choice?.box && <LevelForm map={map} box={choice.box} mostSide={mostSide} onBox={onBox} />}
      {map.attribution.length > 0 && (
        <details class="credits">
          <summary>Data: {map.attribution.join(" · ")}</summary>
        </details>
      )}
    </section>
  );
}
