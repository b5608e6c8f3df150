import { expect, type Page, test } from "@playwright/test";
import { button, stroke } from "../tests/fixtures";

const WARMING_STROKES = 12;
const TIMED_STROKES = 9;

/** Seconds from the next stroke's end until another preview has loaded, by the page's clock. */
function nextPreview(page: Page) {
  return page.evaluate(
    () =>
      new Promise<number>((resolve) => {
        let lifted = 0;
        addEventListener("pointerup", (event) => (lifted = event.timeStamp), true);
        document.addEventListener(
          "load",
          ({ target, timeStamp }) => {
            if (target instanceof HTMLImageElement && target.alt === "Preview of the map") {
              resolve((timeStamp - lifted) / 1000);
            }
          },
          true,
        );
      }),
  );
}

test("times the preview after strokes on the island", async ({ page }) => {
  await page.goto("/");
  await button(page, "Island").click();
  await expect(page.getByAltText("Preview of the map")).toBeVisible();
  await expect(page.getByRole("region", { name: "Preview" })).toHaveAttribute("aria-busy", "false");

  const times: number[] = [];
  for (let i = 0; i < WARMING_STROKES + TIMED_STROKES; i++) {
    const shown = nextPreview(page);
    await stroke(page, "Raise", [0.4 + i / 100, 0.4], [0.4 + i / 100, 0.5]);
    times.push(await shown);
  }

  const timed = times.slice(WARMING_STROKES).sort((a, b) => a - b);
  console.log(`preview: ${timed[(TIMED_STROKES - 1) / 2] ?? NaN} s`);
});
