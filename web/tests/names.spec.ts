import { expect, type Page } from "@playwright/test";
import { readFile } from "node:fs/promises";
import { button, choice, drawnMap, expectRefusal, makeMap, test } from "./fixtures";

// WebGL in software takes its time by the pixel.
test.use({ deviceScaleFactor: 0.5 });

async function download(page: Page, label: RegExp) {
  const started = page.waitForEvent("download");
  await page.getByRole("button", { name: label }).click();
  const file = await started;
  return { name: file.suggestedFilename(), content: await readFile(await file.path()) };
}

test("a place is found and renamed, and is on the sheet", async ({ page, api }) => {
  const name = "<b>Écrins & {kind}";
  const id = await makeMap(api, {
    size: "32x32",
    seed: "1",
    name: "Knoll",
    layers: "height,rivers",
  });
  const field = page.getByRole("combobox", { name: "Find a place" });
  const card = page.getByRole("region", { name: "Chosen place" });
  await page.goto(`/maps/${id}`);

  await test.step("find it by its kind, and rename it", async () => {
    await field.fill("no such name");
    await expect(page.getByText("No place has that name.")).toBeVisible();
    await field.fill("peak");
    await page.getByRole("listbox").getByRole("option").first().click();
    await expect(card).toContainText(/Peak · \d+ m/);
    await button(page, "Rename this place").click();
    await page.keyboard.type(`${name}\n`);
    await expect(card.getByRole("heading").first()).toHaveText(name);
    await button(page, "Close").click();
  });

  await test.step("its name is on the map, to click on and to hide", async () => {
    await field.fill("ecri");
    await field.press("Enter");
    await button(page, "Close").click();
    const named = await drawnMap(page);
    await page.locator(".map canvas").click();
    await expect(card.getByRole("heading").first()).toHaveText(name);
    await button(page, "Close").click();
    await page.getByLabel("Names").uncheck();
    await expect.poll(async () => named.equals(await drawnMap(page))).toBe(false);
  });

  await test.step("the sheet has the look and the paper that were chosen", async () => {
    await choice(page, "Fantasy ink").check();
    await page.getByLabel("Paper").selectOption("A5");
    const asked = page.waitForRequest(/sheet\.svg\?look=ink&paper=A5/);
    expect((await download(page, /^SVG/)).content.toString()).toContain("&lt;b&gt;Écrins &amp;");
    await asked;
    const picture = await download(page, /^Download picture/);
    expect(picture.name).toBe("Knoll.png");
    const sides = [16, 20].map((at) => Math.round((picture.content.readUInt32BE(at) / 200) * 25.4));
    expect(sides.sort()).toEqual([148, 210]);
  });

  await test.step("printing gives one page with the sheet alone", async () => {
    await page.evaluate(() => (window.print = () => (document.title = "printing")));
    await button(page, "Print").click();
    await expect(page).toHaveTitle("printing");
    const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
    expect(pdf.match(/\/MediaBox \[[^\]]*/g)).toEqual([expect.stringMatching(/ 4(19|20)\b/)]);
    expect(pdf).toContain("/Subtype /Image");
    expect(pdf).not.toContain("/Font");
  });
});

test("the studio sends a list of names, or none", async ({ page, faults }) => {
  await page.goto("/");
  await choice(page, "My list").check();
  await page.getByLabel("Your list").fill("Ash\nElm");
  await button(page, "Generate map").click();
  await expect(page.getByRole("alert")).toContainText(/names\.txt.*it has 2/);
  expectRefusal(faults, 422);

  const list = { name: "elves.txt", mimeType: "text/plain", buffer: Buffer.from("Oak", "utf16le") };
  await page.getByLabel("Open a list").setInputFiles(list);
  await button(page, "Generate map").click();
  await expect(page.getByRole("alert")).toContainText(/elves\.txt.*it has 1/);
  expectRefusal(faults, 422);
  await button(page, "Remove elves.txt").click();
  await expect(page.getByLabel("Your list")).toHaveValue("Ash\nElm");

  await choice(page, "None").check();
  await button(page, "Generate map").click();
  await expect(page).toHaveURL(/\/maps\//);
  const map = await page.request.get(`/api${new URL(page.url()).pathname}`);
  expect(await map.json()).toMatchObject({ options: { names: "none" } });
});
