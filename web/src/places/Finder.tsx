import "./places.css";
import { Search, X } from "lucide-preact";
import type { Map as MapLibre, MapMouseEvent } from "maplibre-gl";
import { useEffect, useId, useMemo, useState } from "preact/hooks";
import type { Finished } from "../api/types";
import { RenameButton } from "../controls/RenameButton";
import { capitalised, metres } from "../shell/words";
import { Pin } from "../viewer/Pin";
import { closeZoom, KINDS, matches, type Place } from "./places";

const MOST_LISTED = 50;

const factsOf = ({ kind, elevation }: Place) =>
  capitalised(kind) + (kind === "bay" || kind === "island" ? "" : ` · ${metres(elevation)}`);

/** A field that lists the places whose names fit what is typed. */
function SearchField({ places, onFound }: { places: Place[]; onFound: (place: Place) => void }) {
  const [text, setText] = useState("");
  const [open, setOpen] = useState(false);
  const [active, setActive] = useState(0);
  const list = useId();
  const found = useMemo(() => matches(places, text).slice(0, MOST_LISTED), [places, text]);
  const reset = (typed: string, listing: boolean) => {
    setText(typed);
    setOpen(listing);
    setActive(0);
  };
  const take = (place: Place) => {
    reset("", false);
    onFound(place);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && found.length > 0) {
      event.preventDefault();
      if (open) setActive((active + step + found.length) % found.length);
      setOpen(true);
    } else if (event.key === "Enter" && open && found[active]) take(found[active]);
    else if (event.key === "Escape") reset("", false);
  };
  useEffect(() => {
    document.getElementById(`${list}-${active}`)?.scrollIntoView({ block: "nearest" });
  }, [active]);
  return (
    <>
      <div class="searching">
        <Search size={16} />
        <input
          type="search"
          role="combobox"
          aria-label="Find a place"
          placeholder="Find a place"
          autocomplete="off"
          spellcheck={false}
          aria-expanded={open}
          aria-controls={list}
          aria-activedescendant={open ? `${list}-${active}` : undefined}
          value={text}
          onInput={(event) => reset(event.currentTarget.value, true)}
          onClick={() => setOpen(true)}
          onBlur={() => setOpen(false)}
          onKeyDown={onKeyDown}
        />
      </div>
      {open && found.length === 0 && (
        <p class="note" role="status">
          No place has that name.
        </p>
      )}
      {open && found.length > 0 && (
        // A press must not take the focus, which would close the list before the click.
        <ul id={list} role="listbox" aria-label="Places" onMouseDown={(e) => e.preventDefault()}>
          {found.map((place, i) => (
            <li
              key={place.index}
              id={`${list}-${i}`}
              role="option"
              aria-selected={i === active}
              onClick={() => take(place)}
            >
              <b>{place.name}</b> <small>{capitalised(place.kind)}</small>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

interface Props {
  viewer: MapLibre;
  map: Finished;
  places: Place[];
  /** Whether a click on a name picks its place. */
  picking: boolean;
  onRenamed: () => void;
}

/** Finds a place by its name or by a click on it, and lets it be renamed. */
export function Finder({ viewer, map, places, picking, onRenamed }: Props) {
  const [index, setIndex] = useState<number>();
  const place = places.find((each) => each.index === index);

  useEffect(() => {
    if (!picking) return;
    const under = ({ point }: MapMouseEvent) =>
      viewer.queryRenderedFeatures(point, { layers: [...KINDS] })[0]?.properties.index as
        number | undefined;
    const { style } = viewer.getCanvas();
    const listeners = [
      viewer.on("click", (event) => setIndex(under(event))),
      viewer.on("mousemove", (event) => {
        style.cursor = under(event) === undefined ? "" : "pointer";
      }),
    ];
    return () => {
      listeners.forEach((listener) => listener.unsubscribe());
      style.cursor = "";
    };
  }, [picking]);

  function show(found: Place) {
    setIndex(found.index);
    const zoom = Math.max(closeZoom(found, map.cell), viewer.getZoom());
    viewer.flyTo({ center: found.at, zoom, maxDuration: 2500 });
  }

  return (
    <>
      {place && <Pin viewer={viewer} at={place.at} />}
      <search class="finder">
        <SearchField places={places} onFound={show} />
        {place && (
          <section class="place" aria-label="Chosen place">
            <div>
              <h2>{place.name}</h2>
              <p class="note">{factsOf(place)}</p>
            </div>
            <RenameButton
              label="Rename this place"
              longest={80}
              name={place.name}
              url={`${map.url}/places/${place.index}`}
              onRenamed={onRenamed}
            />
            <button
              class="icon"
              aria-label="Close"
              title="Close"
              onClick={() => setIndex(undefined)}
            >
              <X size={17} />
            </button>
          </section>
        )}
      </search>
    </>
  );
}
