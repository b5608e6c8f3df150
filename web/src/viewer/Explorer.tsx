import type { Map as MapLibre } from "maplibre-gl";
import { useEffect, useMemo, useState } from "preact/hooks";
import { explain, getBlob } from "../api/requests";
import type { Finished, LonLat, Settings } from "../api/types";
import { Problem } from "../controls/forms";
import { CreditsFooter } from "../credits/Credits";
import { type Box, GAME_CELL } from "../level/box";
import { BoxOverlay } from "../level/BoxOverlay";
import { LevelForm, usualSide } from "../level/LevelForm";
import { Measure } from "../measure/Measure";
import { Finder } from "../places/Finder";
import { usePlaces } from "../places/usePlaces";
import { heightRange } from "./heights";
import { lookOf, withLook } from "./link";
import { type HeightRange, type Look, MOST_EXAGGERATION, RELIEF_RAMP } from "./look";
import { Pin } from "./Pin";
import { Switches, type Task } from "./Switches";

async function pictureOf(sketch: string) {
  const content = await getBlob(sketch);
  const bitmap = await createImageBitmap(content).catch(() => {
    throw new Error("The browser cannot show this kind of sketch");
  });
  bitmap.close();
  return URL.createObjectURL(content);
}

/** A look that the address follows, and that follows a link pasted over the address. */
function useLinkedLook(map: Finished) {
  const linked = (): Look => {
    const look = lookOf(location.hash);
    const view = look.view === "texture" && !map.tiles.texture ? "map" : look.view;
    return { ...look, view, sketch: map.sketch ? look.sketch : 0 };
  };
  const [look, setLook] = useState(linked);
  useEffect(() => {
    const follow = () => setLook(linked());
    addEventListener("hashchange", follow);
    return () => removeEventListener("hashchange", follow);
  }, []);
  useEffect(() => history.replaceState(null, "", withLook(location.hash, look)), [look]);
  return [look, setLook] as const;
}

/** The map with its switches, tools, legend and credits. */
export function Explorer({ map, settings }: { map: Finished; settings: Settings }) {
  const mostSide = settings.limits.mapSide;
  const isLevel = map.cell <= GAME_CELL;
  const [canvas, setCanvas] = useState<typeof import("./MapCanvas")>();
  const [level, setLevel] = useState<typeof import("../walk/LevelView")>();
  const [viewer, setViewer] = useState<MapLibre>();
  const [walking, setWalking] = useState(false);
  const [task, setTask] = useState<Task>();
  const [box, setBox] = useState<Box>();
  const [line, setLine] = useState<LonLat[]>();
  const [pointed, setPointed] = useState<LonLat>();
  const [range, setRange] = useState<HeightRange>();
  const [sketch, setSketch] = useState<string>();
  const [error, setError] = useState<string>();
  const report = (failure: unknown) => setError(explain(failure));
  const { places, reload } = usePlaces(map, report);
  const [look, setLook] = useLinkedLook(map);
  const inLevel = isLevel && look.raised;
  const mapLook = useMemo(() => (isLevel ? { ...look, raised: false } : look), [look]);

  function start(next?: Task) {
    if (next === "level") setLook({ ...look, raised: false });
    setTask(next);
    setBox(undefined);
    setLine(undefined);
    setPointed(undefined);
  }
  function change(changes: Partial<Look>) {
    if (changes.raised && (isLevel || task === "level")) start(undefined);
    setError(undefined);
    setLook({ ...look, ...changes });
  }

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

  return (
    <section class="explorer" aria-label="Map viewer">
      <Switches
        map={map}
        look={look}
        named={places.length > 0}
        task={task}
        stance={inLevel ? { value: walking, onChange: setWalking } : undefined}
        onChange={change}
        onTask={start}
      />
      <div class="window">
        <div class="flat" inert={inLevel}>
          {canvas && (
            <canvas.MapCanvas
              scene={{ map, look: mapLook, range, sketch, places, line }}
              onReady={setViewer}
            />
          )}
          {viewer && task === "level" && (
            <BoxOverlay
              viewer={viewer}
              map={map}
              box={box}
              usualSide={usualSide(map, mostSide)}
              onBox={setBox}
            />
          )}
          {viewer && pointed && <Pin viewer={viewer} at={pointed} />}
          {viewer && places.length > 0 && (
            <Finder viewer={viewer} map={map} places={places} picking={!task} onRenamed={reload} />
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
                max={MOST_EXAGGERATION}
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
      {box && <LevelForm map={map} box={box} mostSide={mostSide} onBox={setBox} />}
      {viewer && task === "measure" && (
        <Measure viewer={viewer} map={map} onLine={setLine} onPoint={setPointed} />
      )}
      <CreditsFooter map={map} />
    </section>
  );
}
