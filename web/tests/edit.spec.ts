import { expect, type Page } from "@playwright/test";
import type { Finished, Listed, Page as List } from "../src/api/types";
import { button, choice, colourAt, expectRefusal, makeMap, sheet, stroke, test } from "./fixtures";
import { MAP_SIDE } from "./server";

const SIDE = 64;

const versions = (page: Page) => page.getByRole("navigation", { name: "Versions" });

const idOf = (page: Page) => new URL(page.url()).pathname.split("/")[2] ?? "";

const ready = (page: Page) => expect(sheet(page)).toHaveAttribute("aria-busy", "false");

/** Waits for the editor of the version with this number and change. */
async function reach(page: Page, version: string) {
  await expect(versions(page).locator("[aria-current]")).toContainText(version);
  await ready(page);
}

test("a map is repainted, tried again, extended and taken back", async ({ page, api }) => {
  const json = async <T>(path: string) => (await (await api.get(path)).json()) as T;
  const shown = () => json<Finished>(`/api/maps/${idOf(page)}`);
  /** Metres, at a place given in shares of the map. */
  const heightAt = async (x: number, y: number) => {
    const { metres } = await json<{ metres: number[] }>(`/api/maps/${idOf(page)}/ground`);
    return metres[Math.floor(y * SIDE) * SIDE + Math.floor(x * SIDE)] ?? NaN;
  };

  const first = await makeMap(api, {
    name: "Edited",
    seed: "3",
    size: `${SIDE}x${SIDE}`,
    layers: "",
  });
  await page.goto(`/maps/${first}`);
  await page.getByRole("link", { name: "Edit", exact: true }).click();
  await ready(page);

  await test.step("a stroke changes only its surroundings", async () => {
    const [near, far] = [await heightAt(0.1, 0.1), await heightAt(0.95, 0.95)];
    await page.getByLabel("Brush size").fill("50");
    await stroke(page, "Raise", [0.02, 0.1], [0.2, 0.1], [0.02, 0.1], [0.2, 0.1], [0.02, 0.1]);
    await expect(choice(page, "Try again")).toBeDisabled();
    await button(page, "Apply").click();
    await reach(page, "2. Repainted");

    expect(await heightAt(0.1, 0.1)).toBeGreaterThan(near + 30);
    expect(await heightAt(0.95, 0.95)).toBe(far);
  });

  await test.step("of four variants, only the chosen one stays", async () => {
    await stroke(page, "Try again", [0.8, 0.2]);
    await page.getByLabel("Keep the heights and the water").check();
    await button(page, "Show four variants").click();
    await button(page, "Variant 4").waitFor();
    const urls = await page
      .locator(".variants img")
      .evaluateAll((all) => all.map((it) => it.getAttribute("src")?.split("/picture")[0] ?? ""));
    await button(page, "Variant 2").click();
    await reach(page, "3. Repainted");

    await expect
      .poll(() => Promise.all(urls.map(async (url) => (await api.get(url)).status())))
      .toEqual([404, 200, 404, 404]);
  });

  await test.step("extend", async () => {
    await button(page, "Extend to the east").click();
    await reach(page, "4. Extended east");

    expect(await shown()).toMatchObject({ width: SIDE + 32, height: SIDE, name: "Edited" });
  });

  await test.step("go back", async () => {
    await page.getByRole("link", { name: "Go back" }).click();
    await reach(page, "3. Repainted");
    await versions(page).getByText("1. Original").click();

    await expect(page).toHaveURL(`/maps/${first}/edit`);
    await expect(button(page, "Discard")).toBeDisabled();
    expect((await json<List<Listed>>("/api/maps?name=Edited")).items).toHaveLength(4);
  });
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 700 }, hasTouch: true });

  test("a pinch does not paint, and a refusal is shown in words", async ({ page, api, faults }) => {
    await page.goto(`/maps/${await makeMap(api, { size: `${MAP_SIDE}x64` })}/edit`);
    await ready(page);
    const { y = 0, width = 0, height = 0 } = (await sheet(page).boundingBox()) ?? {};
    const screen = await page.context().newCDPSession(page);
    const touch = (type: "touchStart" | "touchMove" | "touchEnd", ...columns: number[]) =>
      screen.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: columns.map((x, id) => ({ id, x, y: y + height / 2 })),
      });

    await touch("touchStart", 160);
    await touch("touchStart", 160, 200);
    await touch("touchMove", 120, 240);
    await touch("touchEnd");

    await expect
      .poll(async () => (await sheet(page).boundingBox())?.width)
      .toBeCloseTo(3 * width, 0);
    await expect(button(page, "Undo")).toBeDisabled();
    const paint = await sheet(page).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
    const png = Buffer.from(paint.slice(paint.indexOf(",") + 1), "base64");
    expect(await colourAt(page, png, [0.43, 0.5])).toEqual([0, 0, 0, 0]);

    await button(page, "Extend to the west").tap();
    await expect(page.getByRole("alert")).toContainText(`limit of ${MAP_SIDE} cells`);
    expectRefusal(faults, 422);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});
