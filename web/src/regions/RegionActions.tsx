import { GraduationCap, Shuffle } from "lucide-preact";
import { useState } from "preact/hooks";
import { useAction, useJson } from "../api/hooks";
import { postJson } from "../api/requests";
import type { Finished, Page, Settings, Style } from "../api/types";
import { Field, onSubmit, Problem, Segments } from "../controls/forms";
import { address, go, withQuery } from "../shell/routing";
import { StylePicker } from "../styles/StylePicker";
import { Batch, Training } from "./watching";

interface Props {
  region: Finished;
  settings: Settings;
}

/** The job that is watched stands in the address, so that a reload or a link finds it again. */
const watched = (name: "batch" | "training") => address.value.searchParams.get(name);

function watch(name: "batch" | "training", id: string) {
  go(withQuery(location.pathname, { [name]: id }) + location.hash, { replace: true });
}

function Remix({ region, settings }: Props) {
  const styles = useJson<Page<Style>>("/api/styles");
  const [style, setStyle] = useState(settings.defaults.style);
  const { busy, error, run } = useAction();
  const order = async (text: (name: string) => string) => {
    const numbers = { count: text("count"), keep: text("keep"), seed: text("seed") };
    watch(
      "batch",
      (await postJson("/api/batches", { regions: [region.id], style, ...numbers })).id,
    );
  };
  return (
    <form class="stack" onSubmit={onSubmit((text) => run(() => order(text)))}>
      <StylePicker styles={styles.value?.items ?? []} value={style} onChange={setStyle} />
      <div class="pair three">
        <Field label="Maps">
          <input
            name="count"
            type="number"
            defaultValue="4"
            min={1}
            max={settings.limits.batchMaps}
            required
          />
        </Field>
        <Field label="Keep" hint="cells">
          <input
            name="keep"
            type="number"
            defaultValue={String(settings.defaults.keep)}
            min={1}
            required
          />
        </Field>
        <Field label="First seed">
          <input name="seed" inputMode="numeric" placeholder="Random" />
        </Field>
      </div>
      <p class="note">Shapes broader than Keep stay as they are. All that is finer is made anew.</p>
      <Problem text={error ?? styles.error} />
      <button class="primary" disabled={busy}>
        <Shuffle size={16} /> Remix this region
      </button>
    </form>
  );
}

function Train({ region }: { region: Finished }) {
  const { busy, error, run } = useAction();
  const order = async (text: (name: string) => string) => {
    const fields = {
      name: text("name"),
      minutes: text("minutes"),
      description: text("description"),
    };
    watch("training", (await postJson("/api/styles", { regions: [region.id], ...fields })).id);
  };
  return (
    <form class="stack" onSubmit={onSubmit((text) => run(() => order(text)))}>
      <p class="note">
        A style learns this region's slopes, rivers and towns, and gives them to any sketch.
      </p>
      <div class="pair">
        <Field label="Style name">
          <input name="name" defaultValue={region.name} maxLength={200} required />
        </Field>
        <Field label="Minutes">
          <input name="minutes" type="number" defaultValue="5" min={0.01} step="any" required />
        </Field>
      </div>
      <Field label="Description">
        <input name="description" maxLength={200} placeholder="Optional" />
      </Field>
      <Problem text={error} />
      <button class="primary" disabled={busy}>
        <GraduationCap size={17} /> Start training
      </button>
    </form>
  );
}

const TASKS = [
  ["remix", "Remix"],
  ["train", "Train a style"],
] as const;

export function RegionActions({ region, settings }: Props) {
  const batch = watched("batch");
  const training = watched("training");
  const [task, setTask] = useState<"remix" | "train">(training ? "train" : "remix");
  return (
    <>
      <Segments label="Task" choices={TASKS} value={task} onChange={setTask} />
      {task === "remix" ? <Remix region={region} settings={settings} /> : <Train region={region} />}
      {batch && <Batch key={batch} id={batch} />}
      {training && <Training key={training} id={training} />}
    </>
  );
}
