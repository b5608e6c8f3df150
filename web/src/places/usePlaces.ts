import { useEffect, useState } from "preact/hooks";
import { getJson } from "../api/requests";
import type { Finished, LonLat } from "../api/types";
import { loadFonts } from "./placeLayers";
import { type Place, slantAt } from "./places";

const METRES_PER_DEGREE = 111_320;

/** Cells of a river to either side of its name, which set the name's direction. */
const REACH = 24;

interface GeoJson<Coordinates, Properties = unknown> {
  features: { geometry: { coordinates: Coordinates }; properties: Properties }[];
}

async function placesOf(map: Finished): Promise<Place[]> {
  if (!map.files.includes("places.geojson")) return [];
  const file = `${map.url}/files/places.geojson`;
  const { features } = await getJson<GeoJson<LonLat, Omit<Place, "at" | "index">>>(file);
  const places = features.map((each, index) => ({
    ...each.properties,
    index,
    at: each.geometry.coordinates,
  }));
  const [rivers] = await Promise.all([
    places.some(({ kind }) => kind === "river")
      ? getJson<GeoJson<LonLat[]>>(`${map.url}/files/rivers.geojson`)
      : undefined,
    loadFonts(places.map(({ name }) => name).join("")),
  ]);
  const lines = rivers?.features.map((river) => river.geometry.coordinates) ?? [];
  const reach = (REACH * map.cell) / METRES_PER_DEGREE;
  return places.map((place) =>
    place.kind === "river" ? { ...place, slant: slantAt(place.at, lines, reach) } : place,
  );
}

/** A map's named places. There are none until they have loaded. */
export function usePlaces(map: Finished, onFailure: (failure: unknown) => void) {
  const [places, setPlaces] = useState<Place[]>([]);
  const reload = () => void placesOf(map).then(setPlaces, onFailure);
  useEffect(reload, [map.id]);
  return { places, reload };
}
