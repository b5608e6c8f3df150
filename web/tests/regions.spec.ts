import { type APIRequestContext, expect } from "@playwright/test";
import type { Job } from "../src/api/types";
import { button, choice, drawnMap, expectRefusal, test } from "./fixtures";

/** Enough land to train on. */
const SIDE = 176;

const file = (name: string, text: string) => ({
  name,
  mimeType: "text/plain",
  buffer: Buffer.from(text),
});

const heights = Array.from({ length: SIDE * SIDE }, (_, i) =>
  Math.round(600 + 90 * Math.sin((i % SIDE) / 19) * Math.cos(i / SIDE / 15) + i / SIDE),
);

const DEM = file(
  "downs.asc",
  `ncols ${SIDE}\nnrows ${SIDE}\nxllcorner 11\nyllcorner 47\ncellsize 0.0003\n${heights.join(" ")}\n`,
);

const OSM = file(
  "downs.osm",
  `<?xml version="1.0"?><osm version="0.6">
   <bounds minlat="47.001" minlon="11.001" maxlat="47.024" maxlon="11.024"/>
   <node id="1" lat="47.002" lon="11.002"/><node id="2" lat="47.023" lon="11.023"/>
   <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/></way></osm>`,
);

async function buildRegion(api: APIRequestContext) {
  const { id } = (await (
    await api.post("/api/regions", { multipart: { dem: DEM } })
  ).json()) as Job;
  await api.get(`/api/jobs/${id}/events`);
  return id;
}

test("a region is uploaded, shown and remixed", async ({ page, faults }) => {
  await page.goto("/regions");
  await page.getByLabel("Elevation").setInputFiles(file("list.txt", "Buy milk"));
  await button(page, "Build region").click();
  await expect(page.getByRole("alert")).toContainText("list.txt");
  expectRefusal(faults, 422);

  await page.getByLabel("Elevation").setInputFiles(DEM);
  await page.getByLabel("OpenStreetMap extract").setInputFiles(OSM);
  await page.getByLabel("Name").fill("The Downs");
  await button(page, "Build region").click();
  await drawnMap(page);
  await expect(page.locator(".credits")).toContainText("© OpenStreetMap");

  await choice(page, "alpine").check();
  await page.getByLabel("Maps", { exact: true }).fill("2");
  await button(page, "Remix this region").click();
  const batch = page.getByRole("region", { name: "Batch" });
  await expect(batch).toContainText("2 of 2 maps");
  await batch.getByRole("link", { name: /done$/ }).last().click();

  await expect(page.getByRole("link", { name: "See the region" })).toBeVisible();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("The Downs");
});

test("a style is trained while a map waits and is cancelled", async ({ page, api }) => {
  const train = async (name: string, minutes: string) => {
    await choice(page, "Train a style").check();
    await page.getByLabel("Style name").fill(name);
    await page.getByLabel("Minutes").fill(minutes);
    await button(page, "Start training").click();
    await expect(page.getByRole("progressbar", { name: `Progress of ${name}` })).toBeVisible();
  };
  await page.goto(`/regions/${await buildRegion(api)}`);

  await test.step("a long training holds the only worker", async () => {
    await train("Endless", "60");
    await expect(page.getByText("Waiting in the queue")).toHaveCount(0);
    await api.post("/api/maps", { multipart: { name: "Patient" } });
    await page.getByRole("link", { name: "Gallery" }).click();
    await page
      .getByRole("region", { name: "In progress" })
      .getByRole("link", { name: "Patient" })
      .click();
    await expect(page.getByText("Shaping the land")).toBeVisible();
    await button(page, "Cancel").click();
    await expect(page.getByText("Patient was cancelled")).toBeVisible();
    await page.getByRole("link", { name: "Regions" }).click();
    await button(page, "Cancel Endless").click();
    await expect(button(page, "Cancel Endless")).toHaveCount(0);
  });

  await page
    .locator(".cards")
    .getByRole("link", { name: /^downs/ })
    .click();
  await train("Chalk", "0.01");
  await page.getByRole("link", { name: "Use the style in the studio" }).click();

  await expect(choice(page, "Chalk")).toBeChecked();
  await expect(page.locator(".style-picker :checked + img")).toHaveJSProperty("naturalWidth", 512);
});
