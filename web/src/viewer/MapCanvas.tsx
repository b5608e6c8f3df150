import "maplibre-gl/dist/maplibre-gl.css";
import { Camera, Maximize } from "lucide-preact";
import { Map as MapLibre, NavigationControl, ScaleControl, setWorkerUrl } from "maplibre-gl";
import worker from "maplibre-gl/dist/maplibre-gl-worker.mjs?url";
import { useEffect, useRef, useState } from "preact/hooks";
import { explain } from "../api/requests";
import { Problem } from "../controls/forms";
import { SUMMIT, summitImage } from "../places/placeLayers";
import { mapStyle, type Scene } from "./mapStyle";
import { saveView } from "./saveView";

setWorkerUrl(worker);

const TILT = 60;
const FRAMING = { padding: 24 };

/** The map itself. It is loaded apart from the rest of the page, as MapLibre is large. */
export function MapCanvas({
  scene,
  onReady,
}: {
  scene: Scene;
  onReady: (viewer: MapLibre) => void;
}) {
  const { map, look, range, sketch, places, line } = scene;
  const container = useRef<HTMLDivElement>(null);
  const viewer = useRef<MapLibre | null>(null);
  const [loaded, setLoaded] = useState(false);
  const [busy, setBusy] = useState(true);
  const [error, setError] = useState<string>();

  useEffect(() => {
    if (!container.current) return;
    let made: MapLibre;
    try {
      made = new MapLibre({
        container: container.current,
        style: mapStyle(scene),
        bounds: map.bounds,
        fitBoundsOptions: FRAMING,
        maxZoom: 19,
        maxPitch: 78,
        attributionControl: false,
        hash: "at",
      });
      const whole = made.cameraForBounds(map.bounds)?.zoom ?? 2;
      made.setMinZoom(Math.max(0, Math.min(whole, 19) - 2));
    } catch {
      setError("This browser cannot show the map, which needs WebGL 2. The downloads still work.");
      setBusy(false);
      return;
    }
    made.addControl(new NavigationControl({ visualizePitch: true }), "top-right");
    made.addControl(new ScaleControl({ maxWidth: 120 }), "bottom-left");
    made.on("style.load", () => {
      if (!made.hasImage(SUMMIT)) made.addImage(SUMMIT, summitImage(), { pixelRatio: 2 });
      setLoaded(true);
      onReady(made);
    });
    made.on("dataloading", () => setBusy(true));
    made.on("idle", () => setBusy(false));
    made.on("movestart", () => setError(undefined));
    made.on("error", (event) => setError(`Part of the map did not load: ${event.error.message}`));
    viewer.current = made;
    return () => made.remove();
  }, []);

  useEffect(() => {
    if (!loaded) return;
    setBusy(true);
    viewer.current?.setStyle(mapStyle(scene));
    viewer.current?.triggerRepaint();
  }, [loaded, look, range, sketch, places, line]);

  // 3D can be chosen before this has loaded; a link's own tilt is kept.
  const wasRaised = useRef(false);
  useEffect(() => {
    if (wasRaised.current === look.raised) return;
    wasRaised.current = look.raised;
    if (!look.raised) viewer.current?.easeTo({ pitch: 0, bearing: 0 });
    else if (viewer.current?.getPitch() === 0) viewer.current.easeTo({ pitch: TILT });
  }, [look.raised]);

  const save = () =>
    viewer.current &&
    void saveView(viewer.current, map).catch((failure: unknown) => setError(explain(failure)));
  return (
    <>
      <div ref={container} class="map" aria-busy={busy} />
      <div class="map-buttons">
        <button
          class="icon"
          aria-label="Show the whole map"
          title="Show the whole map"
          onClick={() => viewer.current?.fitBounds(map.bounds, FRAMING)}
        >
          <Maximize size={16} />
        </button>
        <button
          class="icon"
          aria-label="Save this view"
          title="Save this view as a picture"
          onClick={save}
        >
          <Camera size={16} />
        </button>
      </div>
      <Problem text={error} />
    </>
  );
}
