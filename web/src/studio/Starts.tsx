import { ImageUp, Sparkles } from "lucide-preact";
import { useEffect, useState } from "preact/hooks";
import island from "../../../examples/island.png";
import paper from "../../../examples/paper.jpg";
import valley from "../../../examples/valley.png";
import { useAction } from "../api/hooks";
import { getBlob } from "../api/requests";
import type { Hints } from "../api/types";
import { Problem } from "../controls/forms";
import { aspectOf, blank, openSea } from "../sketch/drawing";
import { commit, savingFailed, steps } from "../sketch/history";
import { openFile } from "../sketch/opening";
import { Surprise } from "./Surprise";

const EXAMPLES = [
  ["Island", island, "island.png"],
  ["Valley", valley, "valley.png"],
  ["Paper", paper, "paper.jpg"],
] as const;

async function openUrl(url: string, name: string, hints?: Hints) {
  const content = await getBlob(url);
  await openFile(new File([content], name, { type: content.type }), hints);
}

/** Takes files that are dropped or pasted anywhere. Returns whether one hovers over the page. */
function useIncomingFiles(onFile: (file: File) => void) {
  const [hovering, setHovering] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const take = (event: Event, data: DataTransfer | null) => {
      setHovering(false);
      if (!data?.files[0]) return;
      event.preventDefault();
      onFile(data.files[0]);
    };
    const hover = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setHovering(true);
    };
    addEventListener("dragover", hover, listening);
    addEventListener("dragleave", (event) => setHovering(!!event.relatedTarget), listening);
    addEventListener("drop", (event) => take(event, event.dataTransfer), listening);
    addEventListener("paste", (event) => take(event, event.clipboardData), listening);
    return () => listening.abort();
  }, []);
  return hovering;
}

/** The ways to begin a sketch. */
export function Starts() {
  const { error, run } = useAction();
  const [surprising, setSurprising] = useState(false);
  const hovering = useIncomingFiles((file) => run(() => openFile(file)));
  const { now } = steps.value;
  return (
    <div class="starts">
      <Problem text={error} />
      <Problem
        text={savingFailed.value && "This browser cannot store the drawing. Save it before you go."}
      />
      <div role="group" aria-label="Start from">
        <button onClick={() => commit(blank(aspectOf(now)))}>
          <i class="paper" /> Blank
        </button>
        <button onClick={() => commit(openSea(aspectOf(now)))}>
          <i class="sea" /> Sea
        </button>
        {EXAMPLES.map(([label, url, name]) => (
          <button key={name} onClick={() => run(() => openUrl(url, name))}>
            <img src={url} alt="" /> {label}
          </button>
        ))}
        <label class="button" title="You can also drop or paste one">
          <ImageUp size={17} /> Open image
          <input
            class="covering"
            type="file"
            onChange={({ currentTarget: input }) => {
              const file = input.files?.[0];
              if (file) run(() => openFile(file).finally(() => (input.value = "")));
            }}
          />
        </label>
        <button onClick={() => setSurprising(true)}>
          <Sparkles size={17} /> Surprise me
        </button>
      </div>
      {hovering && <p class="drop-veil">Drop the image to use it as your sketch</p>}
      {surprising && (
        <Surprise
          onPick={(url) => openUrl(url, "surprise.png", { "read-as": "heights" })}
          onClose={() => setSurprising(false)}
        />
      )}
    </div>
  );
}
