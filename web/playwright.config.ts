import { defineConfig } from "@playwright/test";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const chromium = (process.env.PATH ?? "")
  .split(delimiter)
  .map((folder) => join(folder, "chromium"))
  .find((program) => existsSync(program));

export default defineConfig({
  testDir: "tests",
  outputDir: "target/browser-tests",
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  // Only limits for what hangs: WebGL in software is slow on a busy machine.
  timeout: 300_000,
  expect: { timeout: 90_000 },
  use: {
    viewport: { width: 900, height: 600 },
    contextOptions: { reducedMotion: "reduce" },
    screenshot: "only-on-failure",
    launchOptions: {
      executablePath: chromium,
      args: ["--disable-gpu", "--enable-unsafe-swiftshader", "--disable-quic"],
    },
  },
});
