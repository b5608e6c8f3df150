import { PenTool, Search, Sparkles } from "lucide-preact";
import { always, useAction, useJson } from "../api/hooks";
import { postJson } from "../api/requests";
import type { Listed, Page, Style } from "../api/types";
import { Blank } from "../controls/Blank";
import { Problem } from "../controls/forms";
import { address, go, useTitle, withQuery } from "../shell/routing";
import { capitalised } from "../shell/words";
import { Cards, OpenJobs, Pager, useOpenJobs } from "./listing";

function NoMaps({ onOrdered }: { onOrdered: () => void }) {
  const { busy, error, run } = useAction();
  const order = () => postJson("/api/examples", {}).then(onOrdered);
  return (
    <>
      <Problem text={error} />
      <Blank
        title="No maps yet"
        text="Every map that you make is kept here. The server can start with one in each style, which takes a few minutes."
      >
        <button class="primary" disabled={busy} onClick={() => run(order)}>
          <Sparkles size={16} /> Fill with examples
        </button>
        <a class="button" href="/">
          <PenTool size={16} /> Open the studio
        </a>
      </Blank>
    </>
  );
}

export function Gallery() {
  useTitle("Gallery");
  const { name = "", style = "", before, limit } = Object.fromEntries(address.value.searchParams);
  const path = withQuery("/api/maps", { name, style, before, limit });
  const maps = useJson<Page<Listed>>(path, always);
  const styles = useJson<Page<Style>>("/api/styles").value?.items ?? [];
  const open = useOpenJobs({ kind: "map", name, style });
  const filter = (changes: Record<string, string>) =>
    go(withQuery("/gallery", { name, style, limit, ...changes }), { replace: true });
  const empty = maps.path === path && maps.value?.items.length === 0 && open.jobs.length === 0;
  return (
    <main class="listing">
      <header>
        <h1>Gallery</h1>
        <search class="row">
          <div class="searching">
            <Search size={16} />
            <input
              type="search"
              aria-label="Name"
              placeholder="Search by name"
              maxLength={200}
              value={name}
              onInput={(event) => filter({ name: event.currentTarget.value })}
            />
          </div>
          <select
            aria-label="Style"
            value={style}
            onInput={(event) => filter({ style: event.currentTarget.value })}
          >
            <option value="">All styles</option>
            {styles.map((each) => (
              <option key={each.name} value={each.name}>
                {capitalised(each.name)}
              </option>
            ))}
          </select>
        </search>
      </header>
      <Problem text={maps.error} />
      <OpenJobs {...open} />
      {maps.value && <Cards items={maps.value.items} />}
      {empty && (name || style || before) && (
        <Blank title="No map matches" text="Try another name or style.">
          <a class="button" href="/gallery">
            Show all maps
          </a>
        </Blank>
      )}
      {empty && !(name || style || before) && <NoMaps onOrdered={open.reload} />}
      <Pager next={maps.value?.next ?? null} />
    </main>
  );
}
