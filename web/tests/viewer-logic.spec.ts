import { expect, test } from "@playwright/test";
import type { LonLat } from "../src/api/types";
import { shortCredits } from "../src/credits/shortCredits";
import type { Spot } from "../src/level/box";
import { climbs, lengthOf, stepsAlong } from "../src/measure/path";
import { closeZoom, firstZoom, matches, type Place, slantAt } from "../src/places/places";
import { lookOf, withLook } from "../src/viewer/link";

test("a link keeps the look and the camera", () => {
  const look = { ...lookOf(""), view: "texture", raised: true, exaggeration: 2.5 } as const;
  const hash = withLook("#at=12/1/2/0/60", { ...look, roads: false, names: false, sketch: 0.4 });

  expect(hash).toBe("#view=texture&3d=2.5&hide=roads,names&sketch=0.4&at=12/1/2/0/60");
  expect(lookOf(hash)).toEqual({ ...look, roads: false, names: false, sketch: 0.4 });
});

test("a link with only a tilted camera opens in 3D, and nonsense opens as usual", () => {
  expect(lookOf("#at=12/1/2/0/60").raised).toBe(true);
  expect(lookOf("#view=map&at=12/1/2/0/60").raised).toBe(false);
  expect(lookOf("#view=x&hide=%&sketch=NaN")).toEqual(lookOf(""));
  expect(lookOf("#view=map&3d=99").exaggeration).toBe(4);
});

test("short credits name each source once, and leave out licences and doubts", () => {
  const credits = [
    "Elevation: NASA, public domain",
    "Elevation: SRTM, filled, probably by somebody",
    "© OpenStreetMap contributors (ODbL 1.0)",
    "Elevation: NASA, CC0",
    "Elevation: ESA",
    "Imagery: Presumed USGS",
  ];
  expect(shortCredits(credits)).toBe(
    "© OpenStreetMap contributors · Elevation: NASA, ESA and others",
  );
});

test("places are found without accents, by the start of their names first", () => {
  const named = (name: string, kind: Place["kind"]) => ({ name, kind, size: 0 }) as Place;
  const places = [
    named("Weißsee", "lake"),
    named("Alt-Seefeld", "town"),
    named("Séez", "hamlet"),
    named("Seeberg", "peak"),
  ];
  const found = (text: string) => matches(places, text).map(({ name }) => name);

  expect(found(" SEE")).toEqual(["Seeberg", "Séez", "Alt-Seefeld", "Weißsee"]);
  expect(found("weiss")).toEqual(["Weißsee"]);
  expect(found("alt see")).toEqual(["Alt-Seefeld"]);
  expect(found("peak")).toEqual(["Seeberg"]);
  expect(found("x")).toEqual([]);
});

test("an islet is named later than an island, but by the time that it is found", () => {
  const island = (size: number) => ({ kind: "island", size, at: [0, 0] }) as Place;

  expect(firstZoom(island(1e8), 30)).toBeLessThan(firstZoom(island(1e5), 30));
  expect(firstZoom(island(0), 30)).toBe(Math.floor(closeZoom(island(0), 30)));
});

test("a river's name slants as its course does, and is never upside down", () => {
  const course = [0, 1, 2].map((i): LonLat => [10 + 0.002 * i, 60 + 0.001 * i]);
  const other = course.map(([lon]): LonLat => [lon, 60.003]);

  expect(slantAt([10.002, 60.001], [other, course], 0.01)).toBeCloseTo(-45, 1);
  expect(slantAt([10.002, 60.001], [[...course].reverse()], 0.01)).toBeCloseTo(-45, 1);
  expect(slantAt([11, 60], [course], 0.01)).toBe(0);
});

test("a path is walked in equal steps round its corners", () => {
  const path = [
    [0, 0],
    [3, 0],
    [3, 0],
    [3, 5],
  ] as Spot[];

  expect(lengthOf(path)).toBe(8);
  expect(stepsAlong(path, 4).join(" ")).toBe("0,0 2,0 3,1 3,3 3,5");
  expect(climbs([10, 15, 12, 20])).toEqual({ up: 13, down: 3 });
});
