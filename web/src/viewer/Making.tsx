import { Check } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { useAction } from "../api/hooks";
import { follow } from "../api/jobs";
import { cancel, explain } from "../api/requests";
import { hasEnded, type Job, type Result } from "../api/types";
import { Blank } from "../controls/Blank";
import { Notes, Problem, Spinner } from "../controls/forms";
import { JobProgress } from "../controls/JobProgress";
import { sentence } from "../shell/words";

/** Each step with the server's stages that belong to it. An unknown stage keeps the step. */
const MAP_STEPS = [
  ["Shaping the land", /reading|sketch|landforms|valleys|outline|terrain/],
  ["Running the rivers", /rivers/],
  ["Laying out towns and roads", /settlements|roads|streets/],
  ["Putting up buildings", /buildings/],
  ["Colouring and finishing", /cover|texture|writing|storing/],
] as const;

const REGION_STEPS = [
  ["Reading the files", /reading/],
  ["Fitting them to one grid", /resampling|filling|placing|imagery/],
  ["Drawing the map", /drawing|writing|storing/],
] as const;

function Steps({ job }: { job: Job }) {
  const steps = job.kind === "map" ? MAP_STEPS : REGION_STEPS;
  const reached = useRef(-1);
  const named = steps.findIndex(([, stages]) => stages.test(job.stage));
  reached.current = job.status === "running" ? Math.max(reached.current, named) : -1;
  return (
    <ol class="steps">
      {steps.map(([label], index) => (
        <li
          key={label}
          class={index < reached.current ? "passed" : ""}
          aria-current={index === reached.current && "step"}
        >
          <i>
            {index < reached.current && <Check size={13} strokeWidth={3} />}
            {index === reached.current && <Spinner />}
          </i>
          {label}
        </li>
      ))}
    </ol>
  );
}

/** A map or region that is not there: under way, failed or cancelled. */
export function Making({ result, onEnded }: { result: Result; onEnded: () => void }) {
  const [latest, setLatest] = useState<Job>(result);
  const [lost, setLost] = useState<string>();
  const { busy, error, run } = useAction();
  useEffect(() => {
    if (hasEnded(result)) return;
    const leaving = new AbortController();
    follow(result.id, leaving.signal, setLatest).then(onEnded, (failure: unknown) =>
      setLost(explain(failure)),
    );
    return () => leaving.abort();
  }, []);

  if (hasEnded(result)) {
    const cancelled = result.status === "cancelled";
    const why = result.error ?? "its files are missing from the server's data folder";
    return (
      <Blank
        title={`${result.name} ${cancelled ? "was cancelled" : "could not be made"}`}
        text={cancelled ? "Nothing was made." : sentence(why)}
      >
        <a class="button primary" href={result.kind === "map" ? "/" : "/regions"}>
          Back to the {result.kind === "map" ? "studio" : "regions"}
        </a>
      </Blank>
    );
  }
  return (
    <div class="making card stack">
      <div>
        <p class="eyebrow">{result.kind === "map" ? "Generating" : "Building the region"}</p>
        <h1>{result.name}</h1>
      </div>
      <JobProgress job={latest} />
      <Steps job={latest} />
      <Notes notes={latest.notes} />
      <Problem text={lost ?? error} />
      <div class="row spread">
        <p class="note">The work goes on if you leave.</p>
        <button disabled={busy} onClick={() => run(() => cancel(latest))}>
          Cancel
        </button>
      </div>
    </div>
  );
}
