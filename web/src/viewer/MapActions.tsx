import { Dices, MountainSnow, PenTool } from "lucide-preact";
import { useAction } from "../api/hooks";
import { getBlob, getJson, postForm, postJson } from "../api/requests";
import type { MapOptions, Result } from "../api/types";
import { Problem } from "../controls/forms";
import { go, pageOf } from "../shell/routing";
import { chooseAs, randomSeed } from "../studio/choices";
import { openFile } from "../sketch/opening";

/** The server names an unnamed map by its style and seed, which a variation does not share. */
const givenName = (map: Result, { style, seed }: MapOptions) =>
  map.name === `${style} ${seed}` ? "" : map.name;

/** The sketch under the name that it came with, which places an HGT tile. */
async function sketchOf(map: Result, url: string) {
  const { sketch } = await getJson<{ sketch: { file: string } }>(`${map.url}/files/map.json`);
  const content = await getBlob(url);
  return new File([content], sketch.file, { type: content.type });
}

const nameListOf = async ({ names }: Result) =>
  names ? new File([await getBlob(names)], "names.txt") : undefined;

async function vary(map: Result, options: MapOptions) {
  const again = { ...options, seed: randomSeed() };
  if (map.region) {
    const batch = await postJson("/api/batches", { ...again, regions: [map.region] });
    go(pageOf(batch.jobs?.[0] ?? map));
  } else {
    const sketch = map.sketch ? await sketchOf(map, map.sketch) : null;
    const names = (await nameListOf(map)) ?? options.names;
    go(
      pageOf(
        await postForm("/api/maps", { ...again, sketch, names, name: givenName(map, options) }),
      ),
    );
  }
}

async function edit(map: Result, options: MapOptions, sketch: string) {
  await openFile(await sketchOf(map, sketch), {
    "read-as": options["read-as"],
    "sea-level": options["sea-level"],
    legend: options.legend,
  });
  chooseAs(givenName(map, options), options, await nameListOf(map));
  go("/");
}

/** Ways to go on from a generated map. */
export function MapActions({ map }: { map: Result }) {
  const { busy, error, run } = useAction();
  const { options, sketch, region } = map;
  if (!options || map.edit) return null;
  return (
    <div class="map-actions">
      <button disabled={busy} onClick={() => run(() => vary(map, options))}>
        <Dices size={17} /> Another variation
      </button>
      {sketch && (
        <button disabled={busy} onClick={() => run(() => edit(map, options, sketch))}>
          <PenTool size={16} /> Edit this sketch
        </button>
      )}
      {region && (
        <a class="button" href={`/regions/${region}`}>
          <MountainSnow size={16} /> See the region
        </a>
      )}
      <Problem text={error} />
    </div>
  );
}
