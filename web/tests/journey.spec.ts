import { expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import type { Result } from "../src/api/types";
import { button, choice, colourAt, drawnMap, sheet, stroke, test, tileOf } from "./fixtures";

// WebGL in software takes its time by the pixel.
test.use({ size: 64, deviceScaleFactor: 0.5 });

const NAMES = "Aldmoor\nBrindle\nCaldwick\nDunmere\nEskdale";

test("a drawing becomes a map to explore, download, vary and edit", async ({ page, api }) => {
  const shown = async () =>
    (await (await api.get(`/api${new URL(page.url()).pathname}`)).json()) as Result;

  await test.step("draw", async () => {
    await page.goto("/");
    await stroke(page, "Raise", [0.2, 0.2], [0.8, 0.2]);
    for (const y of [0.75, 0.85, 0.95]) await stroke(page, "Water", [0.01, y], [0.99, y]);
    await stroke(page, "River", [0.5, 0.3], [0.5, 0.75]);
    await stroke(page, "Road", [0.01, 0.55], [0.99, 0.55]);
    await stroke(page, "Town", [0.3, 0.52]);
    await stroke(page, "Forest", [0.8, 0.42]);
    await expect(page.getByRole("region", { name: "Preview" })).toContainText(
      "painted heights: sea, 1 river line, 1 road line, 1 town, 1 forest",
    );
  });

  await test.step("generate", async () => {
    await choice(page, "island").check();
    await page.getByLabel("Seed", { exact: true }).fill("7");
    await page.getByLabel("Name", { exact: true }).fill("First light");
    await choice(page, "My list").check();
    await page.getByLabel("Your list").fill(NAMES);
    const tile = tileOf(page, "features");
    await button(page, "Generate map").click();
    await tile;
    expect(await shown()).toMatchObject({ name: "First light", style: "island", seed: 7 });
  });

  await test.step("the sketch went up in greys, with bare paper transparent", async () => {
    const png = await (await api.get((await shown()).sketch ?? "")).body();
    const [grey = 0, ...others] = await colourAt(page, png, [0.5, 0.2]);
    expect(grey).toBeGreaterThan(110);
    expect(others).toEqual([grey, grey, 255]);
    expect(await colourAt(page, png, [0.1, 0.45])).toEqual([0, 0, 0, 0]);
  });

  await test.step("the tiles show green land above a blue sea", async () => {
    const picture = await drawnMap(page);
    const [seaRed = 0, , seaBlue = 0] = await colourAt(page, picture, [0.5, 0.88]);
    // A village or a cliff may lie at any one place.
    const land = await Promise.all(
      [0.25, 0.35, 0.5, 0.65, 0.75].map((x) => colourAt(page, picture, [x, 0.2])),
    );
    const green = land.filter(([, green = 0, blue = 0]) => green - blue > 20);
    expect(seaBlue - seaRed).toBeGreaterThan(30);
    expect(green.length).toBeGreaterThanOrEqual(2);
    await expect(page.locator(".maplibregl-ctrl-scale")).toHaveText(/\d+\sk?m/);
    await expect(page.locator(".credits")).toContainText("© OpenStreetMap");
  });

  await test.step("each switch changes the picture", async () => {
    const switches = [
      page.getByLabel("Roads"),
      choice(page, "Texture"),
      choice(page, "Relief"),
      page.getByLabel("Sketch"),
      button(page, "3D"),
    ];
    for (const control of switches) {
      const before = await drawnMap(page);
      await control.click();
      await expect.poll(async () => before.equals(await drawnMap(page))).toBe(false);
    }
    await expect(page).toHaveURL(/#view=relief&3d=1&hide=roads&sketch=0.6&at=.*\/60$/);
    await expect(page.getByLabel("Heights")).toHaveText(/^0 m\s*\d{2,} m$/);
  });

  await test.step("download", async () => {
    const download = page.waitForEvent("download");
    await page.getByRole("button", { name: /^Unity/ }).click();
    expect((await download).suggestedFilename()).toBe("First light-unity.zip");
    expect(await readFile(await (await download).path(), "latin1")).toMatch(/^PK.*height\.raw/s);
  });

  await test.step("another variation", async () => {
    const first = await shown();
    await button(page, "Another variation").click();
    await expect(page).not.toHaveURL(new RegExp(first.id));
    await button(page, "Edit this sketch").waitFor();
    const second = await shown();
    expect(second.seed).not.toBe(7);
    expect({ ...second.options, seed: 7 }).toEqual(first.options);
    expect(await (await api.get(second.names ?? "")).text()).toBe(NAMES);
  });

  await test.step("edit this sketch", async () => {
    const { seed } = await shown();
    await button(page, "Edit this sketch").click();
    await expect(sheet(page)).toBeVisible();
    await expect(page.getByLabel("Seed", { exact: true })).toHaveValue(String(seed));
    await expect(button(page, "Remove names.txt")).toBeVisible();
    await expect(button(page, "Heights")).toHaveAttribute("aria-pressed", "true");
  });

  await test.step("the gallery has both maps and no preview", async () => {
    await page.getByRole("link", { name: "Gallery" }).click();
    await page.getByLabel("Style").selectOption("island");
    await expect(page.locator(".cards h3")).toHaveText(["First light", "First light"]);
    await expect(page.locator(".cards img").first()).toHaveJSProperty("naturalWidth", 512);
  });
});
