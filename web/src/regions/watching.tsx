import { CircleAlert, CircleSlash } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { useAction, useJson } from "../api/hooks";
import { cancel } from "../api/requests";
import { hasEnded, type Job } from "../api/types";
import { Problem } from "../controls/forms";
import { JobProgress } from "../controls/JobProgress";
import { pageOf } from "../shell/routing";
import { percent, sentence } from "../shell/words";
import { choose } from "../studio/choices";

/** A job's progress and its Cancel button, above whatever it has made so far. */
function Watch(props: { title: string; path: string; children: (job: Job) => ComponentChildren }) {
  const { value: job, error, reload } = useJson<Job>(props.path, (latest) => !hasEnded(latest));
  const cancelling = useAction();
  const section = useRef<HTMLElement>(null);
  useEffect(() => section.current?.scrollIntoView({ block: "nearest" }), [job?.id]);
  return (
    <section ref={section} class="watch stack" aria-label={props.title}>
      <div class="row spread">
        <h2>{props.title}</h2>
        {job && !hasEnded(job) && (
          <button
            disabled={cancelling.busy}
            onClick={() => cancelling.run(() => cancel(job).then(reload))}
          >
            Cancel
          </button>
        )}
      </div>
      {job && <JobProgress job={job} />}
      <Problem text={error ?? cancelling.error ?? (job?.error && sentence(job.error))} />
      {job && props.children(job)}
    </section>
  );
}

function Face({ job }: { job: Job }) {
  switch (job.status) {
    case "done":
      return <img src={`${job.url}/files/thumbnail.jpg`} alt="" loading="lazy" />;
    case "failed":
      return <CircleAlert size={18} />;
    case "cancelled":
      return <CircleSlash size={18} />;
    default:
      return <>{job.status === "running" ? percent(job.progress) : "Waiting"}</>;
  }
}

export function Batch({ id }: { id: string }) {
  return (
    <Watch title="Batch" path={`/api/batches/${encodeURIComponent(id)}`}>
      {(batch) => (
        <ul class="batch">
          {batch.jobs?.map((job) => (
            <li key={job.id}>
              <a
                href={pageOf(job)}
                class={job.status === "running" ? "loading" : job.status}
                aria-label={`${job.name ?? ""}, ${job.status}`}
                title={job.error ?? job.name}
              >
                <Face job={job} />
              </a>
            </li>
          ))}
        </ul>
      )}
    </Watch>
  );
}

export function Training({ id }: { id: string }) {
  return (
    <Watch title="Training" path={`/api/jobs/${encodeURIComponent(id)}`}>
      {(job) => (
        <>
          {job.notes?.map((note) => (
            <p key={note} class="note">
              {sentence(note)}
            </p>
          ))}
          {job.status === "done" && (
            <a class="button" href="/" onClick={() => choose({ style: job.name })}>
              Use the style in the studio
            </a>
          )}
        </>
      )}
    </Watch>
  );
}
