import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { type Player, test } from "./player";
import { blanksOf, easy, engine, other } from "./puzzles";

const third = engine.generate({ level: "easy", seed: 9 }).puzzle;
const rows = (page: Page) => page.getByRole("region", { name: "In progress" }).getByRole("listitem");

/** Returns once the games have left the journal, so that only the database has them. */
async function beginThreeGames(player: Player): Promise<void> {
  for (const puzzle of [easy, other, third]) {
    await player.visit(puzzle);
    await player.expectLine(puzzle);
    await player.type(puzzle.indexOf("."), "5");
  }
  await player.page.waitForFunction(() => !Object.keys(localStorage).some((key) => key.includes("journal")));
}

async function downloadedBy(player: Player, button: string) {
  const download = player.page.waitForEvent("download");
  await player.press(button);
  return JSON.parse(readFileSync(await (await download).path(), "utf8"));
}

test("a database that closes silently is reopened, and one that stays shut shortens no list or backup", async ({
  player,
  page,
}) => {
  await page.addInitScript(() => {
    const { transaction } = IDBDatabase.prototype;
    IDBDatabase.prototype.transaction = function (...args) {
      const fault = document.documentElement.dataset.fault;
      if (fault) this.close();
      if (fault === "once") delete document.documentElement.dataset.fault;
      return transaction.apply(this, args);
    };
  });
  const close = (fault: string) => page.locator("html").evaluate((html, value) => (html.dataset.fault = value), fault);
  await beginThreeGames(player);
  await close("once");
  await player.choose("Your games");
  await expect(rows(page)).toHaveCount(3);
  await close("once");
  expect((await downloadedBy(player, "Save a backup")).games).toHaveLength(3);

  await close("always");
  await player.press("Save a backup");
  await expect(player.dialog.getByRole("status")).toContainText("could not be read");
  expect(await downloadedBy(player, "Save that part")).toMatchObject({ incomplete: true });
  for (const screen of ["Statistics", "Your games"]) {
    await player.keys("Escape");
    await player.choose(screen);
    await expect(player.dialog.getByRole("alert")).toContainText("could not be read");
  }
  await expect(player.dialog).not.toContainText("None yet");
  await close("");
  await player.press("Try again");
  await expect(rows(page)).toHaveCount(3);
});

test("where the browser will not promise to keep the games, it says so and offers installing", async ({
  player,
  page,
}) => {
  await page.addInitScript(() => {
    let isGranted = false;
    navigator.storage.persisted = async () => isGranted;
    navigator.storage.persist = async () => {
      isGranted = document.documentElement.dataset.asked === "once";
      document.documentElement.dataset.asked = "once";
      return isGranted;
    };
  });
  await player.visit(easy);
  for (const cell of blanksOf(easy).slice(0, 3)) await player.type(cell, "Shift+Digit1");
  await expect(page.locator("html")).toHaveAttribute("data-asked", "once");
  await player.choose("Your games");
  await expect(player.dialog).toContainText("may delete your games");
  await page.evaluate(() => {
    const prompt = () => dispatchEvent(new Event("appinstalled"));
    dispatchEvent(Object.assign(new Event("beforeinstallprompt"), { prompt }));
  });
  await player.press("Install");
  await expect(player.dialog).not.toContainText("may delete your games");
});
