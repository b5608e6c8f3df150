import "./viewer.css";
import "./explorer.css";
import { Paintbrush } from "lucide-preact";
import { useJson } from "../api/hooks";
import { type Finished, isFinished, type Result, type Settings } from "../api/types";
import { Blank } from "../controls/Blank";
import { DeleteButton } from "../controls/DeleteButton";
import { Notes } from "../controls/forms";
import { RenameButton } from "../controls/RenameButton";
import { Editor } from "../editor/Editor";
import { GAME_CELL } from "../level/box";
import { RegionActions } from "../regions/RegionActions";
import { go, pageOf, useTitle } from "../shell/routing";
import { extent } from "../shell/words";
import { Downloads } from "./Downloads";
import { Explorer } from "./Explorer";
import { Making } from "./Making";
import { MapActions } from "./MapActions";
import { Versions } from "./Versions";

function Facts({ map }: { map: Finished }) {
  const facts = [
    ["Style", map.style],
    ["Seed", map.seed],
    ["Extent", extent(map.width, map.height, map.cell)],
    ["Grid", `${map.width} × ${map.height} at ${Number(map.cell.toFixed(1))} m`],
  ] as const;
  return (
    <dl class="facts">
      {facts
        .filter(([, value]) => value !== undefined)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

function kindOf(map: Finished) {
  if (map.kind !== "map") return "Region";
  if (map.region) return "Remix";
  return map.cell <= GAME_CELL ? "Level" : "Map";
}

interface Props {
  path: string;
  editing: boolean;
  settings: Settings;
}

/** The page of one map or region, from its order to its deletion. */
export function ResultPage({ path, editing, settings }: Props) {
  const { value: result, error, reload } = useJson<Result>(path);
  const isMap = path.startsWith("/api/maps");
  const list = isMap ? "gallery" : "regions";
  useTitle(result?.name ?? (isMap ? "Map" : "Region"));
  if (error) {
    return (
      <main class="centred">
        <Blank title={`This ${isMap ? "map" : "region"} cannot be shown`} text={error}>
          <a class="button primary" href={`/${list}`}>
            Go to the {list}
          </a>
        </Blank>
      </main>
    );
  }
  if (!result) return null;
  if (!isFinished(result)) {
    return (
      <main class="centred">
        <Making result={result} onEnded={reload} />
      </main>
    );
  }
  if (editing) return <Editor map={result} settings={settings} />;
  return (
    <main class="viewer">
      <Explorer map={result} settings={settings} />
      <div class="panel">
        <div class="stack">
          <div class="heading">
            <p class="eyebrow">{kindOf(result)}</p>
            <h1>{result.name}</h1>
            <div class="tools">
              <RenameButton name={result.name} url={result.url} onRenamed={reload} />
              <DeleteButton
                name={result.name}
                url={result.url}
                onDeleted={() => go(`/${list}`, { replace: true })}
              />
            </div>
          </div>
          <Facts map={result} />
          <Notes notes={result.notes} />
          <a class="button primary large" href={`${pageOf(result)}/edit`}>
            <Paintbrush size={17} /> Edit
          </a>
          <Versions map={result} />
          {isMap ? (
            <MapActions map={result} />
          ) : (
            <RegionActions region={result} settings={settings} />
          )}
          <Downloads map={result} />
        </div>
      </div>
    </main>
  );
}
