import { expect, test } from "@playwright/test";
import {
  BoxGeometry,
  InstancedMesh,
  Matrix4,
  Mesh,
  MeshStandardMaterial,
  PerspectiveCamera,
  PlaneGeometry,
  Vector3,
} from "three";
import type { Finished } from "../src/api/types";
import { between, spotOf, zoomed } from "../src/level/box";
import { Forest } from "../src/walk/Forest";
import { Solids } from "../src/walk/Solids";
import { Walker } from "../src/walk/Walker";

/** These need neither a browser nor a server. */

/** 120 km of UTM zone 32 from 600,000 E and 6,700,000 N. All its degrees are from PROJ. */
const REGION = {
  width: 4000,
  height: 3000,
  cell: 30,
  corners: [
    [10.816271, 60.423899],
    [12.991292, 60.376433],
    [12.895297, 59.570209],
    [10.77248, 59.616164],
  ] as Finished["corners"],
};

test("a place on a large region is found to half a cell", () => {
  const [column, row] = spotOf(REGION, [11.617614, 60.221902]);

  expect(Math.hypot(column - 1500, row - 700)).toBeLessThan(0.5);
});

test("a box stays on the map, and has the cells that the server gives it", () => {
  const box = between(REGION, [3998.2, 8.4], spotOf(REGION, [40, 70]));
  expect(box).toEqual({ column: 3998, row: 0, width: 2, height: 8 });

  expect(zoomed(REGION, { ...box, column: 1, width: 3 }, 4, 60)).toEqual({ width: 22, height: 60 });
  expect(zoomed(REGION, box, 2, 100).problem).toContain("up to 6 cells");
  expect(zoomed(REGION, box, 4, 100).problem).toContain("3 cells a side or more");
});

test("a walker climbs a slope, passes under a bridge, and slides along a wall", () => {
  const slope = new PlaneGeometry(200, 200).rotateX(Math.atan(0.1) - Math.PI / 2);
  const bridge = new BoxGeometry(40, 1, 8).translate(0, 6, -10);
  const house = new BoxGeometry(60, 20, 10).translate(0, 0, -35);
  const walker = new Walker(new Solids([slope, bridge, house].map((shape) => new Mesh(shape))));
  walker.place(0, 0, 0);

  walker.walk(10, 0);
  expect(walker.feet.y).toBeCloseTo(1);
  walker.walk(40, 10);
  expect(walker.feet.z).toBeGreaterThan(-30);
  expect(walker.feet.x).toBeCloseTo(10);
  walker.walk(-500, 0);
  expect(walker.feet.z).toBeLessThan(100);
});

test("of 200,000 trees, only the nearest in view get models", () => {
  const crown = new BoxGeometry();
  const trees = new InstancedMesh(crown, new MeshStandardMaterial({ color: "green" }), 200_000);
  const matrix = new Matrix4();
  for (let i = 0; i < trees.count; i++) {
    trees.setMatrixAt(i, matrix.makeTranslation((i % 500) * 6 - 1500, 0, i / 80 - 1250));
  }
  const forest = new Forest([trees], 120_000);

  forest.show(new PerspectiveCamera(60, 1, 1, 9000), 800, 60_000);

  const models = forest.children.find((child) => child instanceof InstancedMesh) as InstancedMesh;
  const places = Array.from({ length: models.count }, (_, i) =>
    new Vector3().setFromMatrixPosition(models.getMatrixAt(i, matrix)),
  );
  expect(12 * models.count).toBeLessThanOrEqual(60_000);
  expect(12 * models.count).toBeGreaterThan(50_000);
  expect(places.filter((place) => place.z > 120 || place.length() > 600)).toEqual([]);
});
