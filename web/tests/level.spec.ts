import { expect } from "@playwright/test";
import type { Finished } from "../src/api/types";
import { button, choice, colourAt, drawnMap, makeMap, test } from "./fixtures";
import { MAP_SIDE } from "./server";

// WebGL in software takes its time by the pixel.
test.use({ deviceScaleFactor: 0.5 });

test("a box becomes a level, which is walked on", async ({ page, api }) => {
  const parent = await makeMap(api, { size: "32x32", seed: "1" });
  const form = page.getByRole("form", { name: "New level" });

  await test.step("drag a box", async () => {
    await page.goto(`/maps/${parent}`);
    await button(page, "Make a level here").click();
    await form.getByLabel("Cell").selectOption("1 m");
    await expect(form).toContainText("Too large");
    await expect(button(page, "Make level")).toBeDisabled();
    await drawnMap(page);
    // The first box has 10 cells a side in the middle of the map, which gives the scale.
    await expect(form.getByLabel("Column")).toHaveValue("11");
    const corners = await page.locator(".level-box circle").all();
    const [west, east] = await Promise.all(corners.map((corner) => corner.boundingBox()));
    const { x = 0, y = 0, width = 0 } = west ?? {};
    const cell = ((east?.x ?? 0) - x) / 10;
    const moveTo = (column: number, row: number) =>
      page.mouse.move(x + width / 2 + (column - 11) * cell, y + width / 2 + (row - 11) * cell);
    await moveTo(1, 10);
    await page.mouse.down();
    await moveTo(5, 14);
    await page.mouse.up();
    await form.getByLabel("Cell").selectOption("4 m");
    await expect(form).toContainText("30 × 30 cells, 120 × 120 m");
    await expect(form).toContainText(`up to ${MAP_SIDE} cells`);
  });

  await test.step("it is the next version", async () => {
    await button(page, "Make level").click();
    await expect(page.locator(".versions [aria-current]")).toContainText("2. Zoomed to 4 m");
    const level = (await (await api.get(`/api${new URL(page.url()).pathname}`)).json()) as Finished;
    expect(level).toMatchObject({ parent, options: { window: "1,10,4,4", cell: 4 } });
    expect(level.files).toContain("trees.csv");
  });

  await test.step("walk on its ground", async () => {
    await button(page, "3D").click();
    await choice(page, "On the ground").check();
    const place = page.getByLabel("Place");
    const start = await place.innerText();
    const picture = await page.getByRole("application", { name: "Level in 3D" }).screenshot();
    const [, green = 0, blue = 0] = await colourAt(page, picture, [0.1, 0.95]);
    expect(green).toBeGreaterThan(blue + 10);

    await page.keyboard.down("Shift");
    await page.keyboard.down("w");

    await expect(place).not.toHaveText(start);
  });
});
