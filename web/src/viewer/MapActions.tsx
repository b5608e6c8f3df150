import { Dices, MountainSnow, PenTool } from "lucide-preact";
import { useAction } from "../api/hooks";
import { getBlob, postForm, postJson } from "../api/requests";
import type { MapOptions, Result } from "../api/types";
import { Problem } from "../controls/forms";
import { go, pageOf } from "../shell/routing";
import { chooseAs, randomSeed } from "../studio/choices";
import { openUrl } from "../studio/Starts";

/** The server names an unnamed map by its style and seed, which a variation does not share. */
const givenName = (map: Result, { style, seed }: MapOptions) =>
  map.name === `${style} ${seed}` ? "" : map.name;

async function vary(map: Result, options: MapOptions) {
  const again = { ...options, seed: randomSeed() };
  if (map.region) {
    const batch = await postJson("/api/batches", { ...again, regions: [map.region] });
    go(pageOf(batch.jobs?.[0] ?? map));
  } else {
    const sketch = map.sketch ? await getBlob(map.sketch) : null;
    go(pageOf(await postForm("/api/maps", { ...again, sketch, name: givenName(map, options) })));
  }
}

async function edit(map: Result, options: MapOptions, sketch: string) {
  await openUrl(sketch, "sketch", options["read-as"] ?? undefined);
  chooseAs(givenName(map, options), options);
  go("/");
}

/** Ways to go on from a generated map. */
export function MapActions({ map }: { map: Result }) {
  const { busy, error, run } = useAction();
  const { options, sketch, region } = map;
  if (!options) return null;
  return (
    <div class="map-actions">
      <button class="primary" disabled={busy} onClick={() => run(() => vary(map, options))}>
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
