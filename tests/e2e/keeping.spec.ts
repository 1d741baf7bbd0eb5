import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { Player, test } from "./player";
import { blank, blanksOf, easy, other, solution, withCell } from "./puzzles";

const version1 = JSON.parse(readFileSync(new URL("../web/fixtures/save-v1.json", import.meta.url), "utf8"));

/** Puts a record in the database as the current game, if one is given. Returns all the records. */
function database(page: Page, record?: unknown): Promise<unknown[]> {
  return page.evaluate(async (planted) => {
    const result = <Result>(request: IDBRequest<Result>) =>
      new Promise<Result>((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const store = (await result(indexedDB.open("pencilmark"))).transaction("games", "readwrite").objectStore("games");
    if (planted) {
      store.put(planted, "planted");
      localStorage.setItem("pencilmark:current", "planted");
    }
    return result(store.getAll());
  }, record);
}

async function visitWithRecord(player: Player, record: unknown): Promise<void> {
  await player.visit(easy);
  // From a page of the same origin on which the app is not running.
  await player.page.goto(`${player.site.url}icon.svg`);
  await database(player.page, record);
  await player.visit();
}

test("a move made in the same instant as a reload survives, with its history", async ({ player, page }) => {
  await player.visit(easy);
  await player.cells.nth(blank).click();
  const reloaded = page.waitForEvent("load");
  await page.evaluate(() => {
    document.dispatchEvent(new KeyboardEvent("keydown", { key: "5", code: "Digit5" }));
    location.reload();
  });
  await reloaded;
  await player.expectLine(withCell(easy, blank, "5"));
  await player.button("Undo").click();
  await player.expectLine(easy);
});

test("a new game does not lose the old one", async ({ player }) => {
  await player.visit(easy);
  await player.type(blank, "5");
  await player.paste(other);
  await player.expectLine(other);
  await player.visit();
  await player.expectLine(other);
  await player.button("New game").click();
  await player.button(`1 of ${blanksOf(easy).length} filled`).click();
  await player.expectLine(withCell(easy, blank, "5"));
});

test("a save of version 1 is resumed", async ({ player, page }) => {
  await visitWithRecord(player, version1);
  await expect(player.cells).toHaveCount(version1.puzzle.givens.length);
  await expect(page.getByRole("gridcell", { name: /notes .*ruled out/ })).toHaveCount(1);
});

for (const [kind, record] of [
  ["damaged", { ...version1, cells: "lost" }],
  ["newer", { ...version1, version: 99 }],
] as const) {
  test(`a ${kind} save is reported and never overwritten`, async ({ player, page }) => {
    await visitWithRecord(player, record);
    await expect(player.alert).toContainText(kind);
    await player.visit(version1.link.replace("puzzle=", ""));
    await player.expectLine(version1.puzzle.line);
    await player.type(version1.puzzle.givens.indexOf(0), "1");
    await expect
      .poll(() => database(page))
      .toContainEqual(expect.objectContaining({ link: version1.link, cells: [expect.anything()] }));
    expect(await database(page)).toContainEqual(record);
  });
}

test("two tabs on one game follow each other", async ({ player, context }) => {
  await player.visit(easy);
  const second = new Player(await context.newPage(), player.site);
  await second.visit(easy);
  await second.type(blank, "5");
  await player.expectLine(withCell(easy, blank, "5"));
});

test("without IndexedDB the game is still kept", async ({ player, page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "indexedDB", { value: undefined }));
  await player.visit(easy);
  await player.type(blank, "5");
  await page.reload();
  await player.expectLine(withCell(easy, blank, "5"));
});

test("when localStorage fills up, moves go straight to the database", async ({ player, page }) => {
  await player.visit(easy);
  await expect(page.getByRole("banner")).toContainText("Easy");
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("The store is full", "QuotaExceededError");
    };
  });
  await player.type(blank, "5");
  await expect.poll(() => database(page)).toEqual([expect.objectContaining({ cells: [{ cell: blank, entry: 5 }] })]);
  await expect(player.alert).toHaveCount(0);
  await page.reload();
  await player.expectLine(withCell(easy, blank, "5"));
});

test("without any storage the page says so, and the game can be played", async ({ player, page }) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage"]) Object.defineProperty(window, name, { value: undefined });
  });
  await player.visit(easy);
  await expect(player.alert).toContainText("not saving");
  await player.type(blank, "5");
  await player.expectLine(withCell(easy, blank, "5"));
});

test("an engine that fails to load is reported, the game is kept, and it can be tried again", async ({
  player,
  page,
}) => {
  await player.visit(easy);
  await player.type(blank, solution.charAt(blank));
  await page.route("**/*.wasm", (route) => route.fulfill({ status: 503 }));
  await page.reload();
  await expect(player.alert).toContainText("The engine failed to load or run (HTTP 503)");
  await player.expectLine(withCell(easy, blank, solution.charAt(blank)));
  await page.unrouteAll();
  await player.press("Try again");
  await player.hintInFull();
});

test("an engine that dies is reported and restarted, and still answers", async ({ player, page }) => {
  await player.visit(easy);
  await player.type(blank, solution.charAt(blank));
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      self.postMessage = () => reportError(new Error("out of memory"));
    });
  }
  await player.hintInFull();
  await expect(player.alert).toContainText("has been restarted");
  await player.expectLine(withCell(easy, blank, solution.charAt(blank)));
});

test.describe("after one visit", () => {
  test.use({ serviceWorkers: "allow" });

  test("a pasted puzzle is finished by typing, offline, across a reload", async ({ player, page, context }) => {
    await player.visit();
    await page.evaluate(() => navigator.serviceWorker.ready);
    await player.site.close();
    await context.setOffline(true);
    await player.visit();

    await player.paste(easy);
    await player.expectLine(easy);
    for (const [count, cell] of blanksOf(easy).entries()) {
      if (count === 20) await page.reload();
      await player.type(cell, solution.charAt(cell));
    }
    await expect(page.getByText("Solved")).toBeVisible();
    await expect(player.coach.getByRole("status")).toContainText("Solved");

    await player.start("Medium");
    await player.hintInFull();
  });

  test("the site has what a browser needs to install it, under a strict policy", async ({ player, page, context }) => {
    await player.visit(easy);
    const { errors, data = "" } = await (await context.newCDPSession(page)).send("Page.getAppManifest");
    expect(errors).toEqual([]);
    const manifest: { display: string; icons: { src: string; sizes: string }[] } = JSON.parse(data);
    expect(manifest.display).toBe("standalone");
    expect(manifest.icons.map(({ sizes }) => sizes)).toEqual(expect.arrayContaining(["192x192", "512x512"]));
    for (const { src } of manifest.icons) await expect(await page.request.get(player.site.url + src)).toBeOK();
    const policy = await page.locator("meta[http-equiv=Content-Security-Policy]").getAttribute("content");
    expect(policy).toContain("default-src 'none'");
    expect(policy).not.toMatch(/'unsafe-|\*|data:/);
  });
});
