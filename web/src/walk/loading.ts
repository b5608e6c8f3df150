import { unzipSync } from "three/addons/libs/fflate.module.js";
import { GLTFLoader, type GLTFParser } from "three/addons/loaders/GLTFLoader.js";
import { getBlob } from "../api/requests";
import type { Finished } from "../api/types";

const MODEL = "map.glb";

interface Document {
  nodes: { name?: string; children?: number[] }[];
}

/** The file has each tree a second time, for importers that lack instancing. */
const withoutPlainTrees = (parser: GLTFParser) => ({
  name: "withoutPlainTrees",
  beforeRoot() {
    delete (parser.json as Document).nodes.find(({ name }) => name === "plain-trees")?.children;
    return null;
  },
});

/** The scene of the glTF export, so that the page shows what an engine gets. */
export async function loadModel(map: Finished) {
  const zip = await (await getBlob(`${map.url}/exports/gltf`)).arrayBuffer();
  const glb = unzipSync(new Uint8Array(zip), { filter: ({ name }) => name === MODEL })[MODEL];
  if (!glb) throw new Error(`The export has no ${MODEL}`);
  const loader = new GLTFLoader().register(withoutPlainTrees);
  return (await loader.parseAsync(glb.buffer, "")).scene;
}
