// Usage: npm test [-- core | unit | e2e | browsers | sanitize | git-install ...]

import { availableParallelism } from "node:os";
import { announce, main, run, runPackage, runTasks } from "./support/process.mjs";
import { ensureInstalled, ensureNodeModules } from "./support/setup.mjs";
import { buildPackage, buildSite, compile, presetNeeds } from "./support/targets.mjs";

/** @param {"native" | "sanitize"} preset */
function testCore(preset) {
  compile(preset);
  announce(`Testing the core: ${preset}`);
  run("ctest", ["--preset", preset, "--parallel", String(availableParallelism())]);
}

let isPackageBuilt = false;

function buildPackageAndSite() {
  if (isPackageBuilt) return;
  buildPackage();
  buildSite();
  isPackageBuilt = true;
}

const suites = {
  core: () => testCore("native"),
  unit() {
    ensureInstalled(["cadical"]);
    compile("native", ["pencilmark"]);
    buildPackageAndSite();
    announce("Testing the command line, the package and the page's logic");
    runPackage("vitest", "vitest", ["run"]);
  },
  e2e() {
    ensureInstalled(["chromium"]);
    buildPackageAndSite();
    announce("Testing the page in Chromium");
    runPackage("@playwright/test", "playwright", ["test"]);
  },
  browsers() {
    ensureInstalled(["firefox", "webKit", "xvfb"]);
    buildPackageAndSite();
    announce("Testing the page in Firefox and WebKit");
    const vitest = [process.execPath, "node_modules/vitest/vitest.mjs", "run", "-c", "tests/browsers/vitest.config.ts"];
    run("xvfb-run", ["--auto-servernum", "--server-args=-screen 0 1400x1000x24 -nolisten tcp", ...vitest]);
  },
  sanitize: () => testCore("sanitize"),
  "git-install"() {
    ensureNodeModules();
    announce("Installing the last commit from its git URL");
    runPackage("vitest", "vitest", ["run", "tests/package/install"], { env: { PENCILMARK_INSTALL_FROM: "git" } });
  },
};

await main(async () => {
  const names = process.argv.slice(2);
  if (names.length === 0) ensureInstalled([...presetNeeds.native, ...presetNeeds.wasm, "chromium", "cadical"]);
  await runTasks(suites, names, ["core", "unit", "e2e"]);
});
