import { X } from "lucide-preact";
import { useAction } from "../api/hooks";
import { cancel, remove } from "../api/requests";
import { hasEnded, type Job } from "../api/types";
import { pageOf } from "../shell/routing";
import { capitalised, percent, sentence } from "../shell/words";
import { Problem } from "./forms";

export function stageOf(job: Job) {
  if (job.status === "queued" && job.progress === 0) return "Waiting in the queue";
  return capitalised(job.status === "cancelled" ? job.status : job.stage);
}

export function JobProgress({ job }: { job: Job }) {
  return (
    <div class="job-progress">
      <progress value={job.progress} aria-label={`Progress of ${job.name ?? "the batch"}`} />
      <p>
        <span>{stageOf(job)}</span>
        <span>{percent(job.progress)}</span>
      </p>
    </div>
  );
}

/** A job that is under way or has failed, with a button that cancels or dismisses it. */
export function JobCard({ job, onChange }: { job: Job; onChange: () => void }) {
  const { busy, error, run } = useAction();
  const verb = hasEnded(job) ? "Dismiss" : "Cancel";
  return (
    <li class="job-card">
      <div class="row spread">
        <h3>{job.kind === "training" ? job.name : <a href={pageOf(job)}>{job.name}</a>}</h3>
        <button
          class="icon"
          title={verb}
          aria-label={`${verb} ${job.name ?? ""}`}
          disabled={busy}
          onClick={() => run(() => (hasEnded(job) ? remove(job.url) : cancel(job)).then(onChange))}
        >
          <X size={16} />
        </button>
      </div>
      {job.error && hasEnded(job) ? (
        <Problem text={sentence(job.error)} />
      ) : (
        <JobProgress job={job} />
      )}
      <Problem text={error} />
    </li>
  );
}
