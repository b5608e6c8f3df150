import "./credits.css";
import licence from "../../../LICENSE?raw";
import { useJson } from "../api/hooks";
import { type Finished, isFinished, type Result } from "../api/types";
import { Problem } from "../controls/forms";
import { address, pageOf, useTitle, withQuery } from "../shell/routing";
import { shortCredits } from "./shortCredits";

/** The paragraphs and lists under that heading of the project's licence. */
const DATA_CREDITS = (licence.split(/^Data credits$/m)[1] ?? "").trim().split(/\n\s*\n/);

const List = ({ items }: { items: string[] }) => (
  <ul>
    {items.map((item) => (
      <li key={item}>{item}</li>
    ))}
  </ul>
);

function CreditsOf({ path }: { path: string }) {
  const { value: map, error } = useJson<Result>(path);
  if (!map || !isFinished(map)) return <Problem text={error} />;
  return (
    <section class="card stack">
      <h2>
        <a href={pageOf(map)}>{map.name}</a>
      </h2>
      <p class="quiet">
        {map.attribution.length > 0
          ? "These credits go with it wherever it is published."
          : "Its sources came with no credits."}
      </p>
      <List items={map.attribution} />
    </section>
  );
}

/** All credits and licences in full, those of the map or region that the address names first. */
export function Credits() {
  useTitle("Credits");
  const { map, region } = Object.fromEntries(address.value.searchParams);
  return (
    <main class="credits-page stack">
      <h1>Credits</h1>
      {map && <CreditsOf path={`/api/maps/${encodeURIComponent(map)}`} />}
      {region && <CreditsOf path={`/api/regions/${encodeURIComponent(region)}`} />}
      <h2>Data</h2>
      {DATA_CREDITS.map((block) =>
        block.startsWith("- ") ? (
          <List key={block} items={block.split(/^- /m).slice(1)} />
        ) : (
          <p key={block}>{block}</p>
        ),
      )}
      <h2>Software</h2>
      <p>
        mapremix is under the MIT licence. This page is built with{" "}
        <a href="/credits/libraries" target="_blank">
          libraries and fonts that have their own
        </a>
        .
      </p>
    </main>
  );
}

/** The line under a map. */
export const CreditsFooter = ({ map }: { map: Finished }) => (
  <footer class="credits">
    <span>{shortCredits(map.attribution)}</span>
    <a href={withQuery("/credits", { [map.kind]: map.id })}>All credits</a>
  </footer>
);
