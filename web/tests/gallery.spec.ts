import { expect } from "@playwright/test";
import { button, drawnMap, expectRefusal, makeMap, test } from "./fixtures";

test("a new name that looks like markup is shown as text", async ({ page, api, faults }) => {
  const name = "<img src=x onerror=alert(1)>";
  const id = await makeMap(api, { name: "Plain" });
  await page.goto(`/maps/${id}`);
  await button(page, "Rename").click();
  await page.keyboard.type(`${name}\n`);
  await expect(page.getByRole("dialog")).toHaveCount(0);

  await page.getByRole("link", { name: "Gallery" }).click();
  await page.getByRole("heading", { name }).click();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(name);
  await expect(page).toHaveTitle(`${name} · mapremix`);
  await drawnMap(page);
  await button(page, `Delete ${name}`).click();
  await expect(page.getByRole("dialog")).toContainText(`Delete ${name}?`);
  await expect(page.locator("img[src=x]")).toHaveCount(0);

  await button(page, "Delete").click();
  await expect(page).toHaveURL("/gallery");
  await page.goto(`/maps/${id}`);
  await expect(page.getByText(`There is no map ${id}.`)).toBeVisible();
  expectRefusal(faults, 404);
});

test("the gallery is paged and filtered, newest first", async ({ page, api }) => {
  for (let n = 1; n <= 3; n++) {
    await makeMap(api, { name: `Plot ${n}`, style: n === 2 ? "desert" : "hills" });
  }
  const names = page.locator(".cards h3");

  await page.goto("/gallery?limit=2");
  await page.getByLabel("Name").fill("plot");
  await expect(names).toHaveText(["Plot 3", "Plot 2"]);
  await page.getByRole("link", { name: "Older" }).click();
  await expect(names).toHaveText(["Plot 1"]);
  await page.getByLabel("Style").selectOption("desert");
  await expect(names).toHaveText(["Plot 2"]);
  await page.getByLabel("Name").fill("nothing like it");
  await expect(page.getByText("No map matches")).toBeVisible();
});
