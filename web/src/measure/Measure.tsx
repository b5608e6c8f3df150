import "./measure.css";
import { Undo2 } from "lucide-preact";
import type { Map as MapLibre } from "maplibre-gl";
import { useEffect, useState } from "preact/hooks";
import { explain } from "../api/requests";
import type { Finished, LonLat } from "../api/types";
import { Problem } from "../controls/forms";
import { placeOf, type Spot, spotOf } from "../level/box";
import { distance, metres } from "../shell/words";
import { heightsAt } from "../viewer/heights";
import { climbs, lengthOf, stepsAlong } from "./path";
import { type Profile, ProfileChart } from "./ProfileChart";

/** A profile has a step for each cell that it crosses, within these bounds. */
const LEAST_STEPS = 64;
const MOST_STEPS = 1024;

/** Cells. A point on the very edge might fall in a tile that the map does not have. */
const MARGIN = 0.5;

function spotOn(map: Finished, place: LonLat): Spot {
  const inside = (at: number, side: number) => Math.max(MARGIN, Math.min(side - MARGIN, at));
  const [column, row] = spotOf(map, place);
  return [inside(column, map.width), inside(row, map.height)];
}

async function profileOf(map: Finished, path: Spot[]): Promise<Profile> {
  const cells = lengthOf(path);
  const steps = Math.max(LEAST_STEPS, Math.min(MOST_STEPS, Math.ceil(cells)));
  const places = stepsAlong(path, steps).map((spot) => placeOf(map, spot));
  const length = cells * map.cell;
  return { length, places, heights: await heightsAt(map, places, length / steps) };
}

interface Props {
  viewer: MapLibre;
  map: Finished;
  onLine: (line: LonLat[]) => void;
  /** Hears which place of the line is pointed at in the profile. */
  onPoint: (place?: LonLat) => void;
}

/** The length and the heights of a line, to which each click on the map adds a point. */
export function Measure({ viewer, map, onLine, onPoint }: Props) {
  const [path, setPath] = useState<Spot[]>([]);
  const [found, setFound] = useState<{ path?: Spot[]; profile?: Profile; error?: string }>({});
  const length = lengthOf(path) * map.cell;

  useEffect(() => {
    const add = (place: LonLat) =>
      setPath((old) => {
        const longer = [...old, spotOn(map, place)];
        return old.length === 0 || lengthOf(longer) > lengthOf(old) ? longer : old;
      });
    const onKey = ({ key }: KeyboardEvent) => key === "Enter" && add(viewer.getCenter().toArray());
    const clicks = viewer.on("click", (event) => add(event.lngLat.toArray()));
    viewer.getCanvas().addEventListener("keydown", onKey);
    viewer.doubleClickZoom.disable();
    return () => {
      clicks.unsubscribe();
      viewer.getCanvas().removeEventListener("keydown", onKey);
      viewer.doubleClickZoom.enable();
    };
  }, []);

  useEffect(() => {
    let current = true;
    onLine(path.map((spot) => placeOf(map, spot)));
    onPoint(undefined);
    if (length === 0) setFound({ path });
    else {
      profileOf(map, path).then(
        (profile) => current && setFound({ path, profile }),
        (failure: unknown) => current && setFound({ path, error: explain(failure) }),
      );
    }
    return () => (current = false);
  }, [path]);

  const { profile, error } = found;
  const climb = profile && climbs(profile.heights);
  return (
    <section class="measure" aria-label="Measurement" aria-busy={found.path !== path}>
      <div class="figures">
        <output aria-label="Distance">{distance(length)}</output>
        <p class="note">{climb && `${metres(climb.up)} up, ${metres(climb.down)} down`}</p>
        <div class="row">
          <button
            class="icon"
            aria-label="Take back the last point"
            title="Take back the last point"
            disabled={path.length === 0}
            onClick={() => setPath(path.slice(0, -1))}
          >
            <Undo2 size={17} />
          </button>
          <button disabled={path.length === 0} onClick={() => setPath([])}>
            Clear
          </button>
        </div>
      </div>
      {profile && <ProfileChart profile={profile} onPoint={onPoint} />}
      {!profile && !error && (
        <p class="quiet">
          {path.length === 0
            ? "Pick a point on the map to start from."
            : "Pick the next point, and as many more as you like."}
        </p>
      )}
      <Problem text={error} />
    </section>
  );
}
