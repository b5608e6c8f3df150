import { expect } from "@playwright/test";
import { button, sheet, test } from "./fixtures";

test("a terrain between two invented ones becomes the sketch", async ({ page }) => {
  await page.goto("/");
  await button(page, "Surprise me").click();
  const order = page.waitForRequest((request) => request.postData()?.includes("land") ?? false);
  await page.getByRole("dialog").getByLabel("Land").selectOption("50%");
  expect((await order).postDataJSON()).toMatchObject({ worlds: true, land: 0.5, count: 9 });
  await button(page, "Terrain 2").click();
  await expect(page.getByAltText("The chosen terrain")).toHaveAttribute("src", /\/1-preview\.png$/);
  await button(page, "Terrain 7").click();
  await page.getByLabel("Between A and B").fill("3");
  await expect(page.getByAltText("The chosen terrain")).toHaveAttribute("src", /\/3-preview\.png$/);
  const sketch = page.waitForResponse(/\/3-sketch\.png$/);

  await button(page, "Use as sketch").click();

  expect((await sketch).ok()).toBe(true);
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await expect(sheet(page)).toBeVisible();
  await expect(page.getByRole("region", { name: "Preview" })).toContainText("surprise.png as");
});
