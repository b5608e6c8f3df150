import { expect, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { button, choice, expectRefusal, sheet, stroke, test } from "./fixtures";
import { TOKEN } from "./server";

/** How many of the canvas's pixels are painted, and a sum of their colours. */
const painted = (page: Page) =>
  sheet(page).evaluate((canvas: HTMLCanvasElement) => {
    const data =
      canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data ?? [];
    let pixels = 0;
    let sum = 0;
    data.forEach((value, i) => (i % 4 === 3 ? (pixels += Math.sign(value)) : (sum += value)));
    return { pixels, sum };
  });

const preview = (page: Page) => page.getByRole("region", { name: "Preview" });

test.describe("without the token, and so without previews", () => {
  test.use({ trusted: false });

  test("strokes can be undone and redone, and outlive a reload", async ({ page }) => {
    await page.goto("/");
    await stroke(page, "Raise", [0.3, 0.3], [0.6, 0.4]);
    const hill = await painted(page);
    await stroke(page, "Eraser", [0.3, 0.3]);
    const bitten = await painted(page);
    expect(bitten.pixels).toBeLessThan(hill.pixels);

    await page.keyboard.press("Control+z");
    await expect.poll(() => painted(page)).toEqual(hill);
    await button(page, "Redo").click();
    await expect.poll(() => painted(page)).toEqual(bitten);
    await page.getByLabel("Name").fill("Kept");
    await page.reload();

    await expect.poll(() => painted(page)).toEqual(bitten);
    await expect(page.getByLabel("Name")).toHaveValue("Kept");
  });

  test("the keyboard alone draws", async ({ page }) => {
    await page.goto("/");
    await sheet(page).focus();
    for (const key of ["5", "Space", "Shift+ArrowRight", "Shift+ArrowDown", "Space"]) {
      await page.keyboard.press(key);
    }

    await expect(choice(page, "Road")).toBeChecked();
    expect((await painted(page)).pixels).toBeGreaterThan(500);
    await expect(button(page, "Undo")).toBeEnabled();
  });

  test("the page asks for the token until it is right", async ({ page, faults }) => {
    await page.goto("/");
    await button(page, "Unlock previews").click();
    await page.getByLabel("Token", { exact: true }).fill("a guess");
    await page.keyboard.press("Enter");
    await expect(page.getByRole("alert")).toHaveText("The server refused that token.");
    expectRefusal(faults, 401);

    await page.getByLabel("Token", { exact: true }).fill(TOKEN);
    await page.keyboard.press("Enter");

    await expect(page.getByAltText("Preview of the map")).toBeVisible();
  });

  test.describe("on a phone", () => {
    test.use({ viewport: { width: 360, height: 700 }, hasTouch: true });

    test("a finger draws, and no view scrolls sideways", async ({ page }) => {
      for (const view of ["/gallery", "/regions", "/"]) {
        await page.goto(view);
        await page.getByRole("main").waitFor();
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      }
      await sheet(page).tap();

      expect((await painted(page)).pixels).toBeGreaterThan(10_000);
    });
  });
});

test("a dropped drawing on paper can be painted on", async ({ page }) => {
  await page.goto("/");
  await sheet(page).waitFor();
  const dataTransfer = await page.evaluateHandle(
    (bytes) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], "paper.jpg", { type: "image/jpeg" }));
      return transfer;
    },
    [...(await readFile(new URL("../../examples/paper.jpg", import.meta.url)))],
  );
  await sheet(page).dispatchEvent("drop", { dataTransfer });
  await expect(preview(page)).toContainText("paper.jpg as a drawing on paper: sea");

  await stroke(page, "Raise", [0.5, 0.1]);

  await expect(preview(page)).toContainText(/painted heights: sea, .*river.*road.*town/);
});

test("a file that is no sketch is refused in words, and the drawing stays", async ({
  page,
  faults,
}) => {
  await page.goto("/");
  await stroke(page, "Town", [0.5, 0.5]);
  const before = await painted(page);

  await page
    .getByLabel("Open image")
    .setInputFiles({ name: "notes.txt", mimeType: "text/plain", buffer: Buffer.from("Buy milk") });

  await expect(page.getByRole("alert")).toContainText("notes.txt");
  expect(await painted(page)).toEqual(before);
  expectRefusal(faults, 422);
});

test("the studio says how high white is, and previews another ruggedness", async ({ page }) => {
  await page.goto("/");
  await stroke(page, "Raise", [0.3, 0.3], [0.6, 0.4]);
  await expect(page.getByRole("textbox", { name: /^White/ })).toHaveAttribute(
    "placeholder",
    /^\d+, the style's$/,
  );

  const details = page.waitForResponse(
    async (answer) =>
      answer.url().endsWith("/files/map.json") &&
      ((await answer.json()) as { ruggedness: number }).ruggedness === 2,
  );
  await page.getByRole("slider", { name: /^Ruggedness/ }).fill("2");

  expect((await details).ok()).toBe(true);

  await test.step("the preview grows as large as the canvas, and shrinks again", async () => {
    const picture = page.getByAltText("Preview of the map");
    await page.setViewportSize({ width: 1200, height: 800 });
    await button(page, "Enlarge the preview").click();
    await expect(picture).toHaveJSProperty("naturalWidth", 768);
    const [canvas, shown] = [await sheet(page).boundingBox(), await picture.boundingBox()];
    expect(shown?.width).toBeGreaterThan(Math.max(500, (canvas?.width ?? 0) - 2));
    await button(page, "Shrink the preview").click();
    await expect(picture).toHaveJSProperty("naturalWidth", 512);
  });
});
