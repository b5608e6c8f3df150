import type { Map as MapLibre } from "maplibre-gl";
import type { Finished } from "../api/types";
import { saveAs } from "../controls/saveAs";
import { shortCredits } from "../credits/shortCredits";
import { context2d, saved } from "../sketch/encoding";

/** In the page's pixels. */
const FOOTER = 20;

/** Saves what the viewer shows as a PNG, above a line of credits. */
export async function saveView(viewer: MapLibre, map: Finished) {
  const view = viewer.getCanvas();
  const scale = viewer.getPixelRatio();
  const context = context2d(view.width, view.height + Math.round(FOOTER * scale));
  context.fillStyle = "#fbf8f1";
  context.fillRect(0, 0, view.width, context.canvas.height);
  // WebGL keeps a frame only until the browser has shown it.
  viewer.redraw();
  context.drawImage(view, 0, 0);
  context.scale(scale, scale);
  Object.assign(context, { fillStyle: "#5f6a65", font: "11px Inter Variable, sans-serif" });
  const [width, height] = [view.width / scale, view.height / scale];
  context.fillText(shortCredits(map.attribution), 8, height + 14, width - 16);
  const picture = await saved(context, `${map.name}-view.png`);
  saveAs(picture, picture.name);
}
