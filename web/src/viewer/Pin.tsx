import type { Map as MapLibre } from "maplibre-gl";
import { useEffect, useState } from "preact/hooks";
import type { LonLat } from "../api/types";

/** A ring that stays on one place of the map. */
export function Pin({ viewer, at }: { viewer: MapLibre; at: LonLat }) {
  const [, redraw] = useState({});
  useEffect(() => {
    const renders = viewer.on("render", () => redraw({}));
    return () => renders.unsubscribe();
  }, [viewer]);
  const { x, y } = viewer.project(at);
  return <i class="pin" style={{ left: x, top: y }} />;
}
