import { Mountain, Route, Satellite } from "lucide-preact";
import { useState } from "preact/hooks";
import { useAction } from "../api/hooks";
import { postForm } from "../api/requests";
import type { Settings } from "../api/types";
import { Field, onSubmit, Problem, Spinner } from "../controls/forms";
import { go, pageOf } from "../shell/routing";
import { fileSize, percent } from "../shell/words";
import { bytesOf, FilePicker } from "./FilePicker";

const TEXTS = ["name", "bbox", "cell", "sea-level", "crs", "attribution"];

export function RegionForm({ settings }: { settings: Settings }) {
  const [dem, setDem] = useState<File[]>([]);
  const [osm, setOsm] = useState<File[]>([]);
  const [imagery, setImagery] = useState<File[]>([]);
  const [sent, setSent] = useState(0);
  const { busy, error, run } = useAction();

  const upload = async (text: (name: string) => string) => {
    const bytes = bytesOf([...dem, ...osm, ...imagery]);
    const most = settings.limits.uploadBytes;
    if (dem.length === 0) throw new Error("Choose an elevation file first");
    if (bytes > most) {
      throw new Error(`The files hold ${fileSize(bytes)}, and this server takes ${fileSize(most)}`);
    }
    setSent(0);
    const texts = Object.fromEntries(TEXTS.map((name) => [name, text(name)]));
    go(pageOf(await postForm("/api/regions", { ...texts, dem, osm, imagery }, setSent)));
  };
  return (
    <form
      class="card stack"
      aria-label="Add a region"
      onSubmit={onSubmit((text) => run(() => upload(text)))}
    >
      <h2>Add a region</h2>
      <div class="pickers">
        <FilePicker
          label="Elevation"
          hint="GeoTIFF, HGT, ASC, FLT or XYZ; one or more"
          Icon={Mountain}
          multiple
          files={dem}
          onChange={setDem}
        />
        <FilePicker
          label="OpenStreetMap extract"
          hint="Optional. PBF, XML or JSON, for roads and towns"
          Icon={Route}
          files={osm}
          onChange={setOsm}
        />
        <FilePicker
          label="Imagery"
          hint="Optional. An RGB GeoTIFF, for ground colour"
          Icon={Satellite}
          files={imagery}
          onChange={setImagery}
        />
      </div>
      <Field label="Name">
        <input name="name" maxLength={200} placeholder="Taken from the file" />
      </Field>
      <details>
        <summary>More options</summary>
        <div class="stack">
          <Field label="Bounds" hint="degrees">
            <input name="bbox" placeholder="west,south,east,north" />
          </Field>
          <div class="pair">
            <Field label="Cell" hint="metres">
              <input name="cell" inputMode="decimal" placeholder={String(settings.defaults.cell)} />
            </Field>
            <Field label="CRS" hint="if the files have none">
              <input name="crs" placeholder="EPSG:4326" />
            </Field>
          </div>
          <Field label="Sea level" hint="metres, or none">
            <input name="sea-level" placeholder="Found from the data" />
          </Field>
          <Field label="Credit">
            <input name="attribution" maxLength={200} placeholder="Who made the elevation data" />
          </Field>
        </div>
      </details>
      <Problem text={error} />
      <button class="primary large" disabled={busy}>
        {busy && <Spinner />} {busy ? `Uploading, ${percent(sent)}` : "Build region"}
      </button>
    </form>
  );
}
