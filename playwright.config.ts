import { defineConfig } from "@playwright/test";
import { findChromium, QUIET_CHROMIUM } from "./scripts/support/browsers.mjs";

export default defineConfig({
  testDir: "tests/e2e",
  workers: 2,
  forbidOnly: true,
  reporter: "list",
  // Limits for a hung test on a busy machine. No test asserts a speed.
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    viewport: { width: 1280, height: 800 },
    reducedMotion: "reduce",
    // Only the tests about being offline pay for filling its cache.
    serviceWorkers: "block",
    launchOptions: { executablePath: findChromium(), args: QUIET_CHROMIUM },
  },
});
