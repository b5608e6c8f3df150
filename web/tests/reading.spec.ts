import { expect, type Page } from "@playwright/test";
import { button, colourAt, expectRefusal, type Place, stroke, test } from "./fixtures";

const BLUE = [40, 100, 230, 255];

const panel = (page: Page) => page.getByRole("region", { name: "Reading" });
const preview = (page: Page) => page.getByRole("region", { name: "Preview" });

/** Opens a picture with one colour in the west, another in the east, and a spot of a third. */
async function open(page: Page, ...colours: [string, string, string]) {
  await page.goto("/");
  const url = await page.evaluate(([west, east, spot]) => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 200, height: 200 });
    const context = canvas.getContext("2d");
    for (const [colour, x, y, side] of [
      [west, 0, 0, 200],
      [east, 130, 0, 200],
      [spot, 40, 80, 40],
    ] as const) {
      Object.assign(context ?? {}, { fillStyle: colour });
      context?.fillRect(x, y, side, side);
    }
    return canvas.toDataURL();
  }, colours);
  const buffer = Buffer.from(url.slice(url.indexOf(",") + 1), "base64");
  await page
    .getByLabel("Open image")
    .setInputFiles({ name: "a.png", mimeType: "image/png", buffer });
}

async function understoodAt(page: Page, place: Place) {
  const url =
    (await page.getByAltText("The picture as it was understood").getAttribute("src")) ?? "";
  return colourAt(page, Buffer.from(url.slice(url.indexOf(",") + 1), "base64"), place);
}

test("a doubtful reading is shown beside the picture, and its rival is one click away", async ({
  page,
}) => {
  await open(page, "#fff", "#000", "#fff");
  await expect(panel(page).getByRole("status")).toContainText("black is the land");
  await expect(page.getByAltText("The picture as it was opened")).toBeVisible();
  expect(await understoodAt(page, [0.9, 0.5])).toEqual(BLUE);

  await button(page, "Black land").click();

  await expect(preview(page)).toContainText("a mask with black land");
  expect(await understoodAt(page, [0.1, 0.5])).toEqual(BLUE);
});

test("a colour's meaning and the sea are corrected, and painting goes on from there", async ({
  page,
  faults,
}) => {
  await open(page, "#c8a165", "#5f8cc8", "#508a48");
  await expect(panel(page)).toContainText("natural colours: sea, 1 forest");

  await page.getByLabel("Meaning of #508a48").selectOption("town");
  await expect(preview(page)).toContainText("natural colours: sea, 1 town");
  await page.getByLabel("Sea level").fill("high");
  await button(page, "Set").click();
  await expect(panel(page).getByRole("alert")).toContainText("must be none");
  expectRefusal(faults, 422);
  await page.getByLabel("Sea level").fill("none");
  await button(page, "Set").click();
  await expect(panel(page)).toContainText("natural colours: 1 town");

  await stroke(page, "Raise", [0.8, 0.2]);

  await expect(preview(page)).toContainText("painted heights: 1 town");
  await expect(panel(page)).toHaveCount(0);
});
