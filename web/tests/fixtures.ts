import { type APIRequestContext, test as base, expect, type Page } from "@playwright/test";
import type { Job } from "../src/api/types";
import { TOKEN, withServer } from "./server";

interface Fixtures {
  /** Whether the browser already knows the token. */
  trusted: boolean;
  /** Cells on a side of the studio's maps and previews, which take most of a test's time. */
  size: number;
  /** Errors in the console, dialogs, and requests to other hosts. Any that are left fail a test. */
  faults: string[];
  api: APIRequestContext;
}

export const test = base.extend<Fixtures, { server: string }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  server: [({}, use) => withServer(use), { scope: "worker", timeout: 600_000 }],
  baseURL: ({ server }, use) => use(server),
  trusted: [true, { option: true }],
  size: [32, { option: true }],
  api: async ({ playwright, baseURL }, use) => {
    const extraHTTPHeaders = { Authorization: `Bearer ${TOKEN}` };
    await use(await playwright.request.newContext({ baseURL, extraHTTPHeaders }));
  },
  faults: [
    async ({ page, server, trusted, size }, use) => {
      const faults: string[] = [];
      page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
      page.on("pageerror", (error) => faults.push(String(error)));
      page.on("dialog", (dialog) => {
        faults.push(`A dialog: ${dialog.type()} ${dialog.message()}`);
        void dialog.accept();
      });
      page.on("request", (request) => {
        const { origin, protocol } = new URL(request.url());
        if (protocol !== "data:" && origin !== server) faults.push(request.url());
      });
      if (trusted) {
        await page.addInitScript((secret) => {
          localStorage.setItem("mapremix.1.token", JSON.stringify({ secret }));
        }, TOKEN);
      }
      await page.addInitScript((cells) => {
        const key = "mapremix.1.choices";
        if (!localStorage.getItem(key)) localStorage.setItem(key, JSON.stringify({ size: cells }));
      }, String(size));
      await use(faults);
      expect(faults).toEqual([]);
    },
    { auto: true },
  ],
});

/** Takes out the console's line on a refusal that the test has provoked. */
export function expectRefusal(faults: string[], status: number) {
  expect(faults.splice(0)).toEqual([expect.stringContaining(`status of ${status}`)]);
}

/** Heights that are finer than any test's map, which spares the server its slowest network. */
function hill() {
  const side = 160;
  const metres = Array.from({ length: side * side }, (_, i) =>
    Math.round(300 - Math.hypot((i % side) - 100, i / side - 100)),
  );
  const text = `ncols ${side}\nnrows ${side}\nxllcorner 11\nyllcorner 47\ncellsize 0.0003\n${metres.join(" ")}\n`;
  return { name: "hill.asc", mimeType: "text/plain", buffer: Buffer.from(text) };
}

/** Makes a tiny map and returns its id. */
export async function makeMap(api: APIRequestContext, fields: Record<string, string>) {
  const order = await api.post("/api/maps", {
    multipart: { sketch: hill(), size: "16", layers: "height", ...fields },
  });
  const { id } = (await order.json()) as Job;
  expect(await (await api.get(`/api/jobs/${id}/events`)).text()).toContain('"done"');
  return id;
}

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

export const choice = (page: Page, name: string) => page.getByRole("radio", { name, exact: true });

export const sheet = (page: Page) => page.getByRole("application", { name: "Sketch" });

/** Shares of a picture's width and height. */
export type Place = [x: number, y: number];

export async function stroke(page: Page, brush: string, start: Place, ...rest: Place[]) {
  await choice(page, brush).check();
  const { x = 0, y = 0, width = 0, height = 0 } = (await sheet(page).boundingBox()) ?? {};
  await page.mouse.move(x + start[0] * width, y + start[1] * height);
  await page.mouse.down();
  for (const [across, down] of rest) await page.mouse.move(x + across * width, y + down * height);
  await page.mouse.up();
}

/** The red, green, blue and alpha of one pixel of a PNG. */
export function colourAt(page: Page, png: Buffer, place: Place) {
  return page.evaluate(
    async ([base64, [x, y]]) => {
      const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      const image = await createImageBitmap(new Blob([bytes]));
      const context = new OffscreenCanvas(1, 1).getContext("2d");
      context?.drawImage(image, -Math.floor(x * image.width), -Math.floor(y * image.height));
      return [...(context?.getImageData(0, 0, 1, 1).data ?? [])];
    },
    [png.toString("base64"), place] as const,
  );
}

/** Waits until the viewer has drawn all its tiles, and returns its picture. */
export async function drawnMap(page: Page) {
  const map = page.locator(".map");
  await expect(map).toHaveAttribute("aria-busy", "false");
  await expect(page.getByRole("alert")).toHaveCount(0);
  return map.screenshot();
}

/** Resolves when a tile of the layer has arrived. */
export const tileOf = (page: Page, layer: string) =>
  page.waitForResponse((answer) => answer.url().includes(`/tiles/${layer}/`) && answer.ok());
