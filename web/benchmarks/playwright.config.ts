import { defineConfig } from "@playwright/test";
import tests from "../playwright.config";

/** SpeedTable starts the server, and names it in MAPREMIX_URL. */
export default defineConfig(tests, {
  testDir: ".",
  outputDir: "../target/benchmarks",
  use: { baseURL: process.env.MAPREMIX_URL },
});
