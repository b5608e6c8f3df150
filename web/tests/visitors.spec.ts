import { expect } from "@playwright/test";
import type { Job } from "../src/api/types";
import { button, expectRefusal, test } from "./fixtures";

test("an empty gallery offers an example in each style", async ({ page, api }) => {
  // Other tests share the server, and may have left maps.
  await page.route("**/api/maps", (route) => route.fulfill({ json: { items: [], next: null } }));
  await page.goto("/gallery");
  const answer = page.waitForResponse("**/api/examples");
  await button(page, "Fill with examples").click();
  const { jobs = [] } = (await (await answer).json()) as Job;

  await expect(page.getByRole("region", { name: "In progress" })).toContainText(/island/);
  await expect(button(page, "Fill with examples")).toHaveCount(0);
  expect(jobs).toHaveLength(6);
  for (const job of jobs.reverse()) await api.delete(job.url);
});

test("an unknown address gets a page that leads on", async ({ page, faults }) => {
  await page.goto("/no/such/page");
  await expect(page.getByText("There is no page at this address.")).toBeVisible();
  expectRefusal(faults, 404);
  await page.getByRole("link", { name: "See the gallery" }).click();
  await expect(page).toHaveTitle("Gallery · mapremix");
});
