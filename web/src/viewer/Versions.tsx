import "./versions.css";
import { Undo2 } from "lucide-preact";
import { useJson } from "../api/hooks";
import type { Listed, Page, Result } from "../api/types";
import { Problem } from "../controls/forms";
import { pageOf } from "../shell/routing";
import { ago, changeOf } from "../shell/words";

/** The line of versions that a map belongs to. `suffix` leads to another view of each. */
export function Versions({ map, suffix = "" }: { map: Result; suffix?: string }) {
  const { value, error } = useJson<Page<Listed>>(`${map.url}/versions`);
  const versions = value?.items ?? [];
  const numberOf = (id?: string | null) => versions.findIndex((other) => other.id === id) + 1;
  const parent = versions[numberOf(map.parent) - 1];
  if (versions.length < 2) return <Problem text={error} />;
  return (
    <nav class="versions" aria-label="Versions">
      <div class="row spread">
        <h2>Versions</h2>
        {parent && (
          <a class="button" href={pageOf(parent) + suffix}>
            <Undo2 size={15} /> Go back
          </a>
        )}
      </div>
      <ol>
        {versions.map((version, index) => {
          const current = version.id === map.id;
          const from = numberOf(version.parent);
          const facts = [
            !current && version.name !== map.name && version.name,
            from > 0 && from !== index && `from ${from}`,
            version.created && ago(version.created),
          ];
          return (
            <li key={version.id} ref={current ? reveal : undefined}>
              <a href={pageOf(version) + suffix} aria-current={current ? "page" : undefined}>
                <img src={version.thumbnail} alt="" loading="lazy" />
                <span>
                  <b>
                    {index + 1}. {changeOf(version) ?? "Original"}
                  </b>
                  <small>{facts.filter(Boolean).join(" · ")}</small>
                </span>
              </a>
            </li>
          );
        })}
      </ol>
    </nav>
  );
}

/** Scrolls the list, and not the page, to an item. */
function reveal(item: HTMLElement | null) {
  requestAnimationFrame(() =>
    item?.parentElement?.scrollTo(0, item.offsetTop - 2 * item.offsetHeight),
  );
}
