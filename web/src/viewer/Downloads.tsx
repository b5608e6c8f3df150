import { Download } from "lucide-preact";
import { useAction } from "../api/hooks";
import { getBlob } from "../api/requests";
import type { Finished } from "../api/types";
import { Problem, Spinner } from "../controls/forms";
import { saveAs } from "../controls/saveAs";
import { SheetActions, sheetOf } from "./SheetActions";

const FORMATS = [
  ["pdf", "PDF", "That sheet, sharp at any size"],
  ["svg", "SVG", "That sheet, with layers to edit"],
  ["unity", "Unity", "RAW heights and splat maps"],
  ["unreal", "Unreal", "Landscape heights and weights"],
  ["godot", "Godot", "Heights and colour for Terrain3D"],
  ["gltf", "glTF", "One 3D model, as for Blender"],
  ["osm", "OpenStreetMap", "Roads, rivers and buildings"],
  ["pgm", "PGM", "A grey picture of each layer"],
  ["mbtiles", "MBTiles", "Map tiles in one file"],
] as const;

/** An export takes a while and can be refused, which a plain link would not show. */
function Export({ map, format }: { map: Finished; format: (typeof FORMATS)[number] }) {
  const [tag, title, holds] = format;
  const { busy, error, run } = useAction();
  const download = async () =>
    tag === "pdf" || tag === "svg"
      ? saveAs(await sheetOf(map, tag), `${map.name}.${tag}`)
      : saveAs(await getBlob(`${map.url}/exports/${tag}`), `${map.name}-${tag}.zip`);
  return (
    <li>
      <button aria-busy={busy} onClick={() => !busy && run(download)}>
        <b>{title}</b>
        <small>{busy ? "Preparing…" : holds}</small>
        {busy ? <Spinner /> : <Download size={16} />}
      </button>
      <Problem text={error} />
    </li>
  );
}

export function Downloads({ map }: { map: Finished }) {
  return (
    <section class="downloads">
      <h2>Download</h2>
      <SheetActions map={map} />
      <ul>
        {FORMATS.map((format) => (
          <Export key={format[0]} map={map} format={format} />
        ))}
      </ul>
      <details>
        <summary>
          Pictures, GeoTIFF and GeoJSON{map.files.includes("trees.csv") && ", and trees"}
        </summary>
        <div class="files">
          {map.files.map((file) => (
            <a key={file} href={`${map.url}/files/${file}`} download>
              {file}
            </a>
          ))}
        </div>
      </details>
    </section>
  );
}
