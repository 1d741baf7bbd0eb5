import { mkdirSync, writeFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { serveSite } from "../e2e/server";
import { PUZZLE } from "../package/support";
import { openFirefox } from "./firefox";
import { startFence, type Tab } from "./tab";
import { openWebKit } from "./webkit";

const SCREENSHOTS = new URL("../../build/screenshots/", import.meta.url);

const ARE_PARTS_STORED = `fetch("release.json")
  .then((response) => response.json())
  .then(({ parts }) => Promise.all(parts.map((part) => caches.match(part))))
  .then((stored) => stored.every(Boolean))`;

const button = (name: string) => `//button[@aria-label="${name}" or starts-with(normalize-space(), "${name}")]`;
const cell = (index: number) => `(//*[@role="gridcell"])[${index + 1}]`;

const cellNames = (tab: Tab) =>
  tab.read<string[]>(`[...document.querySelectorAll("[role=gridcell]")].map((c) => c.getAttribute("aria-label"))`);
const line = async (tab: Tab) =>
  (await cellNames(tab)).map((name) => /^Row \d+, column \d+, (\d)\b/.exec(name)?.[1] ?? ".").join("");
const text = (tab: Tab) => tab.read<string>("document.body.innerText");
const hasDialog = (tab: Tab) => tab.read<boolean>(`document.querySelector("dialog") !== null`);

test.each([
  { name: "Firefox", open: openFirefox },
  { name: "WebKit", open: openWebKit },
])("$name loads, takes notes, hints, generates, and resumes offline", async ({ name, open }) => {
  const [site, fence] = await Promise.all([serveSite(), startFence()]);
  onTestFinished(() => site.close().then(fence.close));
  const tab = await open(fence);
  onTestFinished(() => tab.close());
  const photograph = async (scene: string) => {
    await tab.read("Promise.allSettled(document.getAnimations().map((each) => each.finished)).then(() => true)");
    mkdirSync(SCREENSHOTS, { recursive: true });
    writeFileSync(new URL(`${name}-${scene}.png`, SCREENSHOTS), await tab.screenshot());
  };

  await tab.resize(1280, 800);
  await tab.open(`${site.url}#puzzle=${PUZZLE}`);
  await expect.poll(() => line(tab)).toBe(PUZZLE);

  await tab.click(cell(2));
  await tab.type("n14n");
  await expect.poll(async () => (await cellNames(tab))[2]).toContain("notes 1 4");

  for (let depth = 0; depth < 3; depth++) await tab.click(button("Hint"));
  await expect.poll(() => text(tab)).toContain("Apply");
  await photograph("hint");
  await tab.resize(390, 760);
  await expect.poll(() => tab.read<number>("innerWidth")).toBeLessThan(600);
  await photograph("hint-narrow");
  await tab.resize(1280, 800);
  await expect.poll(() => tab.read<number>("innerWidth")).toBeGreaterThan(1000);
  await tab.click(button("Apply"));
  await expect.poll(async () => (await line(tab)).split(".").length).toBe(PUZZLE.split(".").length - 1);

  await tab.click(button("New game"));
  await expect.poll(() => text(tab)).toContain("Extreme");
  await photograph("new-game");
  await tab.clickAt(5, 400);
  await expect.poll(() => hasDialog(tab), { message: "a click outside closes a dialog", timeout: 15_000 }).toBe(false);

  const before = await line(tab);
  await tab.click(button("New game"));
  await tab.click(`//dialog${button("Hard")}`);
  await expect.poll(() => line(tab)).not.toBe(before);
  const blank = (await line(tab)).indexOf(".");
  await tab.click(cell(blank));
  await tab.type("7");
  await expect.poll(async () => (await line(tab))[blank]).toBe("7");

  const played = await line(tab);
  await tab.reload();
  await expect.poll(() => line(tab)).toBe(played);

  // The lab is first opened with the site down, so it can only come from what the service worker stored when idle.
  await expect.poll(() => tab.read<boolean>(ARE_PARTS_STORED)).toBe(true);
  site.isDown = true;
  await tab.reload();
  await expect.poll(() => line(tab)).toBe(played);
  await tab.click(button("Menu"));
  await tab.click(button("Solver lab"));
  await expect.poll(() => text(tab)).toMatch(/\d+ done/);
  await photograph("lab");

  expect(fence.refused).toEqual([]);
});
