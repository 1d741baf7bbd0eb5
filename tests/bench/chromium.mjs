import { readFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { findChromium } from "../../scripts/support/browsers.mjs";
import { root } from "../../scripts/support/process.mjs";

const WORKER = `
import { createEngine } from "/lib/index.js";
import { timeGeneration, timeHints } from "/tests/bench/playing.mjs";
onmessage = async ({ data: { puzzles, seeds } }) => {
  const engine = await createEngine();
  const hints = puzzles.flatMap((puzzle) => timeHints(engine, puzzle));
  postMessage([["Hints", hints], ...timeGeneration(engine, seeds)]);
};`;

/** Labelled times from a worker in Chromium. The browser's requests are answered from the checkout, with no server. */
export async function timeInChromium(job) {
  const browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-background-networking"] });
  try {
    const page = await browser.newPage();
    await page.context().route("**", (route) => {
      const { pathname } = new URL(route.request().url());
      if (pathname === "/") return route.fulfill({ contentType: "text/html", body: "" });
      const body = pathname === "/worker.js" ? WORKER : readFileSync(join(root, pathname));
      return route.fulfill({ contentType: pathname.endsWith(".wasm") ? "application/wasm" : "text/javascript", body });
    });
    await page.goto("http://localhost/");
    const inWorker = (message) =>
      new Promise((resolve, reject) => {
        const worker = new Worker("/worker.js", { type: "module" });
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = (error) => reject(new Error(error.message));
        worker.postMessage(message);
      });
    return await page.evaluate(inWorker, job);
  } finally {
    await browser.close();
  }
}
