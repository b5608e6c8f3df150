import "./listing.css";
import { ArrowLeft, ArrowRight } from "lucide-preact";
import { always, useJson } from "../api/hooks";
import type { Job, Listed, Page } from "../api/types";
import { JobCard } from "../controls/JobProgress";
import { address, pageOf, withQuery } from "../shell/routing";
import { ago, capitalised, changeOf, extent } from "../shell/words";

/** The parts that the gallery and the list of regions share. */

export function Cards({ items }: { items: Listed[] }) {
  return (
    <ul class="cards">
      {items.map((item) => {
        const { width, height, cell } = item;
        const facts = [
          changeOf(item) ?? capitalised(item.style ?? ""),
          width && height && cell && extent(width, height, cell),
        ];
        return (
          <li key={item.id}>
            <a href={pageOf(item)}>
              <div>{item.thumbnail && <img src={item.thumbnail} alt="" loading="lazy" />}</div>
              <h3>{item.name}</h3>
              <p class="note">
                <span>{facts.filter(Boolean).join(" · ")}</span>
                {item.created && <time dateTime={item.created}>{ago(item.created)}</time>}
              </p>
            </a>
          </li>
        );
      })}
    </ul>
  );
}

/** Links to the first page and the next. `next` is the API's link, whose query is the page's too. */
export function Pager({ next }: { next: string | null }) {
  const { pathname, searchParams } = address.value;
  const query = Object.fromEntries(searchParams);
  const before = next && new URL(next, address.value).searchParams.get("before");
  if (!before && !query.before) return null;
  return (
    <nav class="row pager" aria-label="Pages">
      {query.before && (
        <a class="button" href={withQuery(pathname, { ...query, before: null })}>
          <ArrowLeft size={16} /> Newest
        </a>
      )}
      {before && (
        <a class="button" href={withQuery(pathname, { ...query, before })}>
          Older <ArrowRight size={16} />
        </a>
      )}
    </nav>
  );
}

/** Jobs that run, wait or have failed. They are asked for apart, as a batch can fill any list. */
export function useOpenJobs(filter: Record<string, string>) {
  const useList = (status: string, limit: string) =>
    useJson<Page<Job>>(withQuery("/api/jobs", { ...filter, status, limit }), always);
  const lists = [useList("running", "16"), useList("queued", "4"), useList("failed", "4")];
  const jobs = lists.flatMap((list) => list.value?.items ?? []);
  return {
    jobs: [...new Map(jobs.map((job) => [job.id, job])).values()],
    more: Boolean(lists[1]?.value?.next),
    reload: () => lists.forEach((list) => list.reload()),
  };
}

export function OpenJobs({ jobs, more, reload }: ReturnType<typeof useOpenJobs>) {
  if (jobs.length === 0) return null;
  return (
    <section class="open-jobs" aria-label="In progress">
      <ul>
        {jobs.map((job) => (
          <JobCard key={job.id} job={job} onChange={reload} />
        ))}
      </ul>
      {more && <p class="note">More are waiting in the queue.</p>}
    </section>
  );
}
