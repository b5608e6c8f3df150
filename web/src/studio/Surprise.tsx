import { Dices } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import { useAction } from "../api/hooks";
import { completion } from "../api/jobs";
import { explain, postJson } from "../api/requests";
import { Dialog } from "../controls/Dialog";
import { Problem, Spinner } from "../controls/forms";
import { randomSeed } from "./choices";

const GRID = 9;
const STEPS = 11;

/** The shares of land on offer. With none, each kind of world has its own. */
const LANDS = [0.1, 0.25, 0.5, 0.75, 0.9, 1];

const indices = (count: number) => Array.from({ length: count }, (_, index) => index);

/** Orders invented worlds. `file` is set once they are there, and gives a picture's address. */
function useWorlds(order: { seed: number; to?: number; count: number; land?: number } | undefined) {
  const key = JSON.stringify(order);
  const [made, setMade] = useState<{ key?: string; id?: string; error?: string }>({});
  useEffect(() => {
    if (!order) return;
    const leaving = new AbortController();
    postJson("/api/dreams", { ...order, worlds: true })
      .then((job) => completion(job.id, leaving.signal))
      .then(
        ({ id }) => setMade({ key, id }),
        (failure: unknown) => setMade({ key, error: explain(failure) }),
      );
    return () => leaving.abort();
  }, [key]);
  const { id, error } = made.key === key ? made : {};
  const file = (index: number, kind: "sketch" | "preview") =>
    `/api/dreams/${id ?? ""}/files/${index}-${kind}.png`;
  return { error, file: id ? file : undefined };
}

/** A grid of invented worlds: pick one, or two and slide between them. */
export function Surprise(props: { onPick: (url: string) => Promise<void>; onClose: () => void }) {
  const [seed, setSeed] = useState(randomSeed);
  const [picked, setPicked] = useState<number[]>([]);
  const [step, setStep] = useState(Math.floor(STEPS / 2));
  const [land, setLand] = useState<number>();
  const { busy, error, run } = useAction();
  const [first, second] = picked;
  const grid = useWorlds({ seed, count: GRID, land });
  const pair = first !== undefined && second !== undefined;
  const blend = useWorlds(
    pair ? { seed: seed + first, to: seed + second, count: STEPS, land } : undefined,
  );
  const chosen = (kind: "sketch" | "preview") =>
    pair ? blend.file?.(step, kind) : first === undefined ? undefined : grid.file?.(first, kind);
  const sketch = chosen("sketch");
  const toggle = (index: number) =>
    setPicked(
      picked.includes(index)
        ? picked.filter((other) => other !== index)
        : [...picked.slice(0, 1), index],
    );
  const shuffle = () => {
    setPicked([]);
    setSeed(randomSeed());
  };
  return (
    <Dialog title="Surprise me" wide onClose={props.onClose}>
      <div class="surprise">
        <div class="dreams" role="group" aria-label="Invented terrains">
          {indices(GRID).map((index) => (
            <button
              key={index}
              class={grid.file || grid.error ? "" : "loading"}
              aria-label={`Terrain ${index + 1}`}
              aria-pressed={picked.includes(index)}
              disabled={!grid.file}
              onClick={() => toggle(index)}
            >
              {grid.file && <img src={grid.file(index, "preview")} alt="" />}
              {picked.includes(index) && <b>{index === first ? "A" : "B"}</b>}
            </button>
          ))}
        </div>
        <div class="stack">
          <div class={pair && !sketch && !blend.error ? "chosen loading" : "chosen"}>
            {sketch && <img src={chosen("preview")} alt="The chosen terrain" />}
            {first === undefined && <p class="quiet">Pick a terrain to start from.</p>}
            {/* Loaded ahead, so that the slider never waits. */}
            {blend.file &&
              indices(STEPS).map((index) => (
                <img key={index} src={blend.file?.(index, "preview")} alt="" hidden />
              ))}
          </div>
          {pair ? (
            <div class="row blend">
              <b>A</b>
              <input
                type="range"
                aria-label="Between A and B"
                max={STEPS - 1}
                value={step}
                onInput={(event) => setStep(event.currentTarget.valueAsNumber)}
              />
              <b>B</b>
            </div>
          ) : (
            <p class="note blend">Pick two to slide between them.</p>
          )}
        </div>
      </div>
      <Problem text={grid.error ?? blend.error ?? error} />
      <div class="row spread surprise-actions">
        <button onClick={shuffle}>
          <Dices size={17} /> Show others
        </button>
        <label class="row land">
          Land
          <select
            value={land ?? ""}
            onChange={(event) => setLand(Number(event.currentTarget.value) || undefined)}
          >
            <option value="">Varied</option>
            {LANDS.map((share) => (
              <option key={share} value={share}>
                {Math.round(100 * share)}%
              </option>
            ))}
          </select>
        </label>
        <button
          class="primary"
          disabled={!sketch || busy}
          onClick={() => sketch && run(() => props.onPick(sketch).then(props.onClose))}
        >
          {busy && <Spinner />} Use as sketch
        </button>
      </div>
    </Dialog>
  );
}
