import "./regions.css";
import { always, useJson } from "../api/hooks";
import type { Listed, Page, Settings, Style } from "../api/types";
import { Blank } from "../controls/Blank";
import { DeleteButton } from "../controls/DeleteButton";
import { Problem } from "../controls/forms";
import { Cards, OpenJobs, Pager, useOpenJobs } from "../gallery/listing";
import { address, useTitle, withQuery } from "../shell/routing";
import { choose } from "../studio/choices";
import { pictureOf } from "../styles/StylePicker";
import { RegionForm } from "./RegionForm";

function TrainedStyles() {
  const styles = useJson<Page<Style>>("/api/styles", always);
  const trained = styles.value?.items.filter((style) => !style.builtIn) ?? [];
  if (trained.length === 0) return null;
  return (
    <section class="trained">
      <h2>Trained styles</h2>
      <ul>
        {trained.map((style) => (
          <li key={style.name}>
            <img src={pictureOf(style)} alt="" />
            <div>
              <h3>{style.name}</h3>
              <a href="/" onClick={() => choose({ style: style.name })}>
                Use in the studio
              </a>
            </div>
            <DeleteButton name={style.name} url={style.url ?? ""} onDeleted={styles.reload} />
          </li>
        ))}
      </ul>
    </section>
  );
}

export function Regions({ settings }: { settings: Settings }) {
  useTitle("Regions");
  const before = address.value.searchParams.get("before");
  const regions = useJson<Page<Listed>>(withQuery("/api/regions", { before }), always);
  const open = useOpenJobs({ kind: "region,training" });
  return (
    <main class="listing">
      <header>
        <div>
          <h1>Regions</h1>
          <p class="quiet">Real places, to remix into new maps or to learn a style from.</p>
        </div>
      </header>
      <div class="regions">
        <div>
          <Problem text={regions.error} />
          <OpenJobs {...open} />
          {regions.value && <Cards items={regions.value.items} />}
          {regions.value?.items.length === 0 && open.jobs.length === 0 && (
            <Blank
              title="No regions yet"
              text="Upload the elevation of a place, such as an SRTM or Copernicus tile, and an OpenStreetMap extract of it if you want its towns."
            />
          )}
          <Pager next={regions.value?.next ?? null} />
          <TrainedStyles />
        </div>
        <RegionForm settings={settings} />
      </div>
    </main>
  );
}
