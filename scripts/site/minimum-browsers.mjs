// Applies web/minimum-browsers.json to the build.

import { readFileSync } from "node:fs";
import { escapeHtml, siteText } from "../messages/plugin.mjs";

/** @param {string} name */
const webFile = (name) => readFileSync(new URL(`../../web/${name}`, import.meta.url), "utf8");

/** @type {Record<string, string>} */
const minimums = JSON.parse(webFile("minimum-browsers.json"));

/**
 * Sets the target for scripts and styles, and puts the check for older browsers ahead of the app.
 * @returns {import("vite").Plugin}
 */
export function minimumBrowsers() {
  let check = "";
  return {
    name: "minimum-browsers",
    apply: "build",
    config: () => ({ build: { target: Object.entries(minimums).map(([browser, version]) => browser + version) } }),
    renderStart() {
      // As it is written: the bundler cannot produce ES5.
      check = this.getFileName(
        this.emitFile({ type: "asset", name: "browser-check.js", source: webFile("browser-check.js") }),
      );
    },
    transformIndexHtml: {
      order: "post",
      handler(html) {
        const needs = siteText("needsNewerBrowser").replaceAll(/\{(\w+)\}/g, (_, name) => minimums[name] ?? name);
        const tag = `<script id="browser-check" defer src="./${check}" data-needs="${escapeHtml(needs)}"></script>`;
        return html.replace('<script type="module"', (app) => `${tag}\n    ${app}`);
      },
    },
  };
}
