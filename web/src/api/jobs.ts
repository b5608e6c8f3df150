import { getJson } from "./requests";
import { hasEnded, type Job } from "./types";

/** Resolves with the job once it has ended, however it did. Stays pending after an abort. */
export function follow(id: string, signal: AbortSignal, onChange?: (job: Job) => void) {
  return new Promise<Job>((resolve, reject) => {
    if (signal.aborted) return;
    const events = new EventSource(`/api/jobs/${id}/events`);
    signal.addEventListener("abort", () => events.close());
    events.onmessage = (event: MessageEvent<string>) => {
      const job = JSON.parse(event.data) as Job;
      onChange?.(job);
      if (hasEnded(job)) {
        events.close();
        resolve(job);
      }
    };
    // The browser reconnects by itself unless it was refused, and then hides the reason.
    events.onerror = () => {
      if (events.readyState !== EventSource.CLOSED) return;
      getJson<Job>(`/api/jobs/${id}`).then((job) => {
        if (hasEnded(job)) resolve(job);
        else reject(new Error("The server stopped reporting progress. Reload the page"));
      }, reject);
    };
  });
}

/** Like {@link follow}, but rejects unless the job is done. */
export async function completion(...following: Parameters<typeof follow>) {
  const job = await follow(...following);
  if (job.status !== "done") throw new Error(job.error ?? "The job was cancelled");
  return job;
}
