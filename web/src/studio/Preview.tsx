import { signal } from "@preact/signals";
import { Maximize2, Minimize2 } from "lucide-preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { completion } from "../api/jobs";
import { explain, getJson } from "../api/requests";
import { askForToken, lacksToken } from "../api/token";
import type { Settings } from "../api/types";
import { Problem, Spinner } from "../controls/forms";
import { stored } from "../shell/stored";
import { aspectOf, type Drawing, SIDE } from "../sketch/drawing";
import { type Choices, orderMap } from "./choices";

const SETTLING_MILLISECONDS = 200;

/** The address of the last preview's map. */
const made = signal<string | undefined>(undefined);

const thumbnailOf = (map: string) => `${map}/files/thumbnail.jpg`;

const layout = stored("preview", { large: false });

function Picture({ map }: { map: string }) {
  // The server deletes a preview after a while, but the browser still has its thumbnail.
  const [expired, setExpired] = useState<string>();
  const sharp = layout.value.large && map !== expired;
  return (
    <img
      src={sharp ? `${map}/picture?pixels=${SIDE}` : thumbnailOf(map)}
      alt="Preview of the map"
      onError={() => setExpired(map)}
    />
  );
}

function SizeButton() {
  const { large } = layout.value;
  const label = large ? "Shrink the preview" : "Enlarge the preview";
  return (
    <button
      type="button"
      class="tag"
      aria-label={label}
      title={label}
      onClick={() => (layout.value = { large: !large })}
    >
      {large ? <Minimize2 /> : <Maximize2 />}
    </button>
  );
}

/** Metres from black to white in the last preview. */
export const white = signal<number | undefined>(undefined);

/** The preview in small, for a phone, on which the large one lies below the canvas. */
export const Glance = () => (
  <div class="glance">{made.value && <img src={thumbnailOf(made.value)} alt="" />}</div>
);

interface Props {
  drawing: Drawing;
  chosen: Choices;
  settings: Settings;
}

/** A coarse map that follows the drawing. One is made at a time, of whatever is newest by then. */
export function Preview({ drawing, chosen, settings }: Props) {
  const [shown, setShown] = useState<{ notes?: string[]; error?: string }>({});
  const [behind, setBehind] = useState(true);
  const [tries, setTries] = useState(0);
  const queue = useRef(Promise.resolve());
  const previewed = useRef(drawing);
  const leaving = useRef(new AbortController());
  const locked = lacksToken();
  const unnamed = { ...chosen, name: "", names: "none", ownNames: "" };

  useEffect(
    () => () => {
      leaving.current.abort();
      made.value = undefined;
      white.value = undefined;
    },
    [],
  );
  useEffect(() => {
    if (locked) return;
    let newest = true;
    const make = async () => {
      try {
        const order = await orderMap(drawing, unnamed, settings, true);
        const { url, notes } = await completion(order.id, leaving.current.signal);
        made.value = url;
        white.value = (await getJson<{ relief: number }>(`${url}/files/map.json`)).relief;
        setShown({ notes });
      } catch (failure) {
        setShown({ error: explain(failure) });
      }
      setBehind(!newest);
    };
    setBehind(true);
    // A finished stroke needs no wait, but an option may be half typed or still sliding.
    const wait = drawing === previewed.current ? SETTLING_MILLISECONDS : 0;
    previewed.current = drawing;
    const timer = setTimeout(() => {
      queue.current = queue.current.then(() => (newest ? make() : undefined));
    }, wait);
    return () => {
      newest = false;
      clearTimeout(timer);
    };
  }, [drawing, JSON.stringify(unnamed), locked, tries]);

  const { notes, error } = shown;
  const working = behind && !locked;
  return (
    <section
      class={layout.value.large ? "preview large" : "preview"}
      aria-label="Preview"
      aria-busy={working}
    >
      <div
        class={working && !made.value ? "picture loading" : "picture"}
        style={{ "--aspect": Math.max(2 / 3, Math.min(3, aspectOf(drawing))) }}
      >
        {made.value && !locked && <Picture map={made.value} />}
        {locked && (
          <button type="button" onClick={() => void askForToken()}>
            Unlock previews
          </button>
        )}
        {error && !working && !locked && (
          <button type="button" onClick={() => setTries(tries + 1)}>
            Try again
          </button>
        )}
        <span class="tag">{working && <Spinner />} Preview</span>
        <SizeButton />
      </div>
      <Problem text={!working && !locked && error} />
      {!error && (
        <p class="note">
          {notes?.join(" ") ||
            "A quick, coarse look that follows your drawing. The full map adds the detail."}
        </p>
      )}
    </section>
  );
}
