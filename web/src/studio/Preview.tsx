import { useEffect, useRef, useState } from "preact/hooks";
import { completion } from "../api/jobs";
import { explain } from "../api/requests";
import { askForToken, lacksToken } from "../api/token";
import type { Job, Settings } from "../api/types";
import { Problem, Spinner } from "../controls/forms";
import type { Drawing } from "../sketch/drawing";
import { type Choices, orderMap } from "./choices";

const SETTLING_MILLISECONDS = 200;

interface Props {
  drawing: Drawing;
  chosen: Choices;
  settings: Settings;
}

/** A coarse map that follows the drawing. One is made at a time, of whatever is newest by then. */
export function Preview({ drawing, chosen, settings }: Props) {
  const [shown, setShown] = useState<{ job?: Job; error?: string }>({});
  const [behind, setBehind] = useState(true);
  const [tries, setTries] = useState(0);
  const queue = useRef(Promise.resolve());
  const leaving = useRef(new AbortController());
  const locked = lacksToken();
  const unnamed = { ...chosen, name: "" };

  useEffect(() => () => leaving.current.abort(), []);
  useEffect(() => {
    if (locked) return;
    let newest = true;
    const make = async () => {
      try {
        const order = await orderMap(drawing, unnamed, settings, true);
        setShown({ job: await completion(order.id, leaving.current.signal) });
      } catch (failure) {
        setShown((old) => ({ job: old.job, error: explain(failure) }));
      }
      setBehind(!newest);
    };
    setBehind(true);
    const timer = setTimeout(() => {
      queue.current = queue.current.then(() => (newest ? make() : undefined));
    }, SETTLING_MILLISECONDS);
    return () => {
      newest = false;
      clearTimeout(timer);
    };
  }, [drawing, JSON.stringify(unnamed), locked, tries]);

  const { job, error } = shown;
  const working = behind && !locked;
  return (
    <section class="preview" aria-label="Preview" aria-busy={working}>
      <div class={working && !job ? "picture loading" : "picture"}>
        {job && !locked && <img src={`${job.url}/files/thumbnail.jpg`} alt="Preview of the map" />}
        {locked && <button onClick={() => void askForToken()}>Enter the token for previews</button>}
        {error && !working && !locked && (
          <button onClick={() => setTries(tries + 1)}>Try again</button>
        )}
        <span class="tag">{working && <Spinner />} Preview</span>
      </div>
      <Problem text={!working && !locked && error} />
      {!error &&
        job?.notes?.map((note) => (
          <p key={note} class="note">
            {note}
          </p>
        ))}
    </section>
  );
}
