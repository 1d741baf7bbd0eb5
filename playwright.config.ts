import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { defineConfig } from "@playwright/test";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

function findChromium(): string {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
  const found = process.env.PENCILMARK_CHROMIUM || onPath;
  if (!found) throw new Error("Chromium is not on PATH. Install it, or name its program in PENCILMARK_CHROMIUM.");
  return found;
}

export default defineConfig({
  testDir: "tests/e2e",
  workers: 1,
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
    launchOptions: {
      executablePath: findChromium(),
      args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
    },
  },
});
