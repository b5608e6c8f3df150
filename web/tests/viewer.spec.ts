import { expect } from "@playwright/test";
import { readFile } from "node:fs/promises";
import type { Finished, Heights } from "../src/api/types";
import { button, choice, colourAt, drawnMap, makeMap, test } from "./fixtures";

// WebGL in software takes its time by the pixel.
test.use({ deviceScaleFactor: 0.5 });

test("a map is measured, saved, shared and credited", async ({ page, api }) => {
  const id = await makeMap(api, { size: "32x32", seed: "1", layers: "height,texture" });
  const map = (await (await api.get(`/api/maps/${id}`)).json()) as Finished;
  await page.goto(`/maps/${id}`);

  await test.step("a line from edge to edge has the map's length and heights", async () => {
    await button(page, "Measure").click();
    await page.getByRole("region", { name: "Measurement" }).waitFor();
    await drawnMap(page);
    const {
      x = 0,
      y = 0,
      width = 0,
      height = 0,
    } = (await page.locator(".map").boundingBox()) ?? {};
    await page.mouse.click(x + 2, y + height / 2);
    await page.mouse.click(x + width - 2, y + height / 2);

    await expect(page.getByLabel("Distance")).toHaveText(`${Math.round(31 * map.cell)} m`);
    const { metres } = (await (await api.get(`${map.url}/ground`)).json()) as Heights;
    const row = metres
      .slice(15 * 32, 16 * 32)
      .map((north, i) => (north + (metres[16 * 32 + i] ?? 0)) / 2);
    const chart = page.getByRole("img", { name: /^Height profile/ });
    const [low = 0, high = 0] =
      ((await chart.getAttribute("aria-label")) ?? "").match(/\d+/g) ?? [];
    expect(Math.abs(Number(low) - Math.min(...row))).toBeLessThan(3);
    expect(Math.abs(Number(high) - Math.max(...row))).toBeLessThan(3);

    await chart.hover();
    await expect(page.locator(".profile b")).toHaveText(/^\d+ m at 4\d\d m$/);
    await expect(page.locator(".pin")).toBeVisible();
  });

  await test.step("points are taken back, added by key, and cleared", async () => {
    await button(page, "Take back the last point").click();
    await expect(page.getByLabel("Distance")).toHaveText("0 m");
    await page.locator(".map canvas").press("Enter");
    await expect(page.getByLabel("Distance")).toHaveText(/^46\d m$/);
    await button(page, "Clear").click();
    await expect(page.getByText("Pick a point on the map")).toBeVisible();
  });

  await test.step("a link keeps the view", async () => {
    await choice(page, "Texture").check();
    await page.getByLabel("Rivers").uncheck();
    await expect(page).toHaveURL(/#view=texture&hide=rivers&at=/);
    await page.reload();
    await expect(choice(page, "Texture")).toBeChecked();
    await expect(page.getByLabel("Rivers")).not.toBeChecked();
    const card = await page.locator("[property='og:image']").getAttribute("content");
    expect((await api.get(card ?? "")).headers()["content-type"]).toBe("image/jpeg");
  });

  await test.step("the view is saved as it is shown", async () => {
    const shown = await colourAt(page, await drawnMap(page), [0.5, 0.5]);
    const download = page.waitForEvent("download");
    await button(page, "Save this view").click();
    const saved = await colourAt(page, await readFile(await (await download).path()), [0.5, 0.48]);
    saved.forEach((value, i) => expect(Math.abs(value - (shown[i] ?? 0))).toBeLessThan(30));
  });

  await test.step("doubts are on the credits page, and not in the footer", async () => {
    await expect(page.locator(".credits")).toContainText("© OpenStreetMap contributors");
    await expect(page.locator(".credits")).not.toContainText(/probably|presumed/);
    await page.getByRole("link", { name: "All credits" }).click();
    await expect(page.locator(".card li")).toHaveText(map.attribution);
    await expect(page.getByText(/whose terms have not been checked/)).toBeVisible();
    expect(await (await api.get("/credits/libraries")).text()).toContain("maplibre-gl");
  });
});
