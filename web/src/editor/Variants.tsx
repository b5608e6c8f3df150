import { RefreshCw } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { useAction } from "../api/hooks";
import { follow } from "../api/jobs";
import { explain, postForm, remove } from "../api/requests";
import { hasEnded, type Job } from "../api/types";
import { Dialog } from "../controls/Dialog";
import { Notes, Problem } from "../controls/forms";
import { JobProgress } from "../controls/JobProgress";
import { sentence } from "../shell/words";
import { pictureUrl } from "./Backdrop";
import type { Window } from "./patch";

const NUMBERS = [1, 2, 3, 4];
const PIXELS = 512;

/** One that cannot be deleted now expires on the server, as all do when the tab is closed. */
const discard = (job: Job) => void remove(job.url).catch(() => undefined);

/** Orders four variants in each round, and deletes them when it is over, but for a kept one. */
function useVariants(order: () => Promise<Job>, round: number) {
  const [jobs, setJobs] = useState<Job[]>([]);
  const [error, setError] = useState<string>();
  const kept = useRef<string | null>(null);
  useEffect(() => {
    const over = new AbortController();
    const isOver = () => over.signal.aborted;
    const made: Job[] = [];
    const show = (job: Job) => setJobs((old) => old.map((it) => (it.id === job.id ? job : it)));
    const make = async () => {
      while (made.length < NUMBERS.length && !isOver()) {
        const job = await order();
        if (isOver()) {
          discard(job);
          return;
        }
        made.push(job);
        setJobs([...made]);
      }
      // One stream at a time, as a browser opens few connections to a server.
      for (const job of made) await follow(job.id, over.signal, show);
    };
    setJobs([]);
    setError(undefined);
    make().catch((failure: unknown) => isOver() || setError(explain(failure)));
    return () => {
      over.abort();
      made.filter(({ id }) => id !== kept.current).forEach(discard);
    };
  }, [round]);
  const keep = async (job: Job) => {
    kept.current = job.id;
    await postForm(`${job.url}/keep`, {});
  };
  return { jobs, error, keep };
}

interface Props {
  order: () => Promise<Job>;
  /** The cells in which the variants differ. */
  window: Window;
  onChosen: (job: Job) => void;
  onClose: () => void;
}

/** Four tries at one part of a map, of which one may become its next version. */
export function Variants({ order, window, onChosen, onClose }: Props) {
  const [round, setRound] = useState(0);
  const { jobs, error, keep } = useVariants(order, round);
  const choosing = useAction();
  return (
    <Dialog title="Choose a variant" wide onClose={onClose}>
      <div class="stack">
        <ul class="variants" style={{ "--aspect": window.width / window.height }}>
          {NUMBERS.map((number) => {
            const job = jobs[number - 1];
            return (
              <li key={number}>
                {job?.status === "done" ? (
                  <button
                    aria-label={`Variant ${number}`}
                    disabled={choosing.busy}
                    onClick={() => choosing.run(() => keep(job).then(() => onChosen(job)))}
                  >
                    <img src={pictureUrl(job.url, window, PIXELS)} alt="" />
                  </button>
                ) : (
                  <div>
                    {job && !hasEnded(job) && <JobProgress job={job} />}
                    <Problem text={job && hasEnded(job) && sentence(job.error ?? "cancelled")} />
                  </div>
                )}
                {job?.status === "done" && <Notes notes={job.notes} />}
              </li>
            );
          })}
        </ul>
        <Problem text={error ?? choosing.error} />
        <div class="row end">
          <button onClick={onClose}>Keep none</button>
          <button
            disabled={choosing.busy}
            onClick={() => {
              choosing.forget();
              setRound(round + 1);
            }}
          >
            <RefreshCw size={16} /> Four more
          </button>
        </div>
      </div>
    </Dialog>
  );
}
