import { Line3, Vector3 } from "three";
import { getJson } from "../api/requests";
import type { Finished, LonLat } from "../api/types";
import { spotOf } from "../level/box";

interface Roads {
  features: {
    properties: { class: string; tunnel: boolean };
    geometry: { coordinates: LonLat[] };
  }[];
}

/** The middle of a road at sea level, in the scene's metres. */
export interface Street {
  line: Line3;
  residential: boolean;
}

/** A straight piece from the middle of each road. */
export async function loadStreets(map: Finished): Promise<Street[]> {
  const { features } = await getJson<Roads>(`${map.url}/files/roads.geojson`);
  const inScene = (place: LonLat) => {
    const [column, row] = spotOf(map, place);
    return new Vector3(column - map.width / 2, 0, row - map.height / 2).multiplyScalar(map.cell);
  };
  return features.flatMap(({ properties, geometry: { coordinates } }) => {
    const [from, to] = coordinates.slice(Math.floor(coordinates.length / 2) - 1);
    if (properties.tunnel || !from || !to) return [];
    const line = new Line3(inScene(from), inScene(to));
    return [{ line, residential: properties.class === "residential" }];
  });
}

/** Where to start a walk within `reach` of a place: in a village if there is one, or on a road. */
export function startNear(streets: Street[], place: Vector3, reach: number) {
  const starts = streets
    .map(({ line, residential }) => {
      const at = line.getCenter(new Vector3());
      const heading = Math.atan2(line.start.x - line.end.x, line.start.z - line.end.z);
      return { at, heading, residential, away: Math.hypot(at.x - place.x, at.z - place.z) };
    })
    .filter(({ away }) => away <= reach)
    .sort((one, other) => one.away - other.away);
  return starts.find(({ residential }) => residential) ?? starts[0];
}
