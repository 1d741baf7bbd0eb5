import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { test } from "./player";
import { blank, easy, solution, withCell } from "./puzzles";

const BACKUP = new URL("../web/fixtures/backup-v1.json", import.meta.url);

const restore = (page: Page, buffer: Buffer) =>
  page.locator("dialog input[type=file]").setInputFiles({ name: "backup.json", mimeType: "application/json", buffer });

test("games are listed and counted, and a backup brings back a deleted one", async ({ player, page }) => {
  await player.visit(withCell(solution, blank, "."));
  await player.type(blank, solution.charAt(blank));
  await expect(page.getByRole("banner")).toContainText("Beginner");
  await player.choose("Statistics");
  await expect(page.getByRole("table").getByRole("row", { name: /Beginner/ })).toContainText("1 of 1");
  await expect(page.getByRole("img", { name: "Solving times" }).locator("circle")).toHaveCount(1);
  await player.visit(easy);
  await player.expectLine(easy);
  await player.type(blank, "5");

  await player.choose("Your games");
  const rows = (name: string) => page.getByRole("region", { name }).getByRole("listitem");
  await expect(rows("In progress")).toHaveText([/1 of \d+ filled/]);
  await expect(rows("Finished")).toHaveText([/Beginner.*unaided/]);
  const download = page.waitForEvent("download");
  await player.press("Save a backup");
  const saved = readFileSync(await (await download).path());
  await player.press("Delete");
  await player.press("Delete for good");
  await expect(rows("Finished")).toHaveCount(0);

  const status = player.dialog.getByRole("status");
  await restore(page, saved.subarray(0, 200));
  await expect(status).toContainText("not a Pencilmark backup");
  await restore(page, Buffer.from('{"format":"pencilmark-backup","version":2}'));
  await expect(status).toContainText("newer version");
  await restore(page, saved);
  await expect(status).toHaveText("1 game added; 1 was here already.");
  await expect(rows("Finished")).toHaveCount(1);
  await restore(page, readFileSync(BACKUP));
  await expect(status).toHaveText("2 games added.");
  await expect(player.dialog).toContainText("1 saved game cannot be opened");
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await player.button("Classic 4×4").click();
  await expect(player.cells).toHaveCount(16);
});

test("restarting a solved puzzle leaves the finished game in the list", async ({ player, page }) => {
  const nearlyDone = withCell(solution, blank, ".");
  await player.visit(nearlyDone);
  await player.type(blank, solution.charAt(blank));
  await player.choose("Restart");
  await player.expectLine(nearlyDone);
  await player.choose("Your games");
  for (const name of ["In progress", "Finished"])
    await expect(page.getByRole("region", { name }).getByRole("listitem")).toHaveCount(1);
});

test("a position's link opens that position, and the puzzle's link has only the givens", async ({
  player,
  page,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  await player.visit(easy);
  await player.type(blank, "Control+Digit4");
  await player.keys("Control+Shift+Digit1");
  const names = await player.names();
  await player.choose("Share a link");
  await expect(page.getByRole("textbox", { name: "The puzzle" })).toHaveValue(
    `${player.site.url}#puzzle=${easy.replaceAll(".", "0")}`,
  );
  await player.press("Copy the position's link");
  await expect(player.dialog).toContainText("Copied");
  await player.press("Close");
  await player.type(blank, "9");
  await page.goto(await page.evaluate(() => navigator.clipboard.readText()));
  await expect.poll(() => player.names()).toEqual(names);
});

test("a print has the asked number of puzzles on each page, and then their solutions", async ({ player, page }) => {
  await player.visit(easy);
  await player.choose("Print");
  await page.getByLabel("Add the solutions").check();
  for (const count of [1, 2, 4, 6]) {
    await page
      .getByRole("group", { name: "Puzzles on a page" })
      .getByRole("radio", { name: `${count}` })
      .check();
    await expect(player.dialog.getByRole("status")).toHaveText(new RegExp(`^${count} puzzles? on 2 pages`));
    const pdf = await page.pdf({ format: count > 2 ? "Letter" : "A4" });
    expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(2);
  }
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("grid")).toBeHidden();
  await expect(page.getByRole("img", { name: /^\d\. Easy/ })).toHaveCount(6);
  await expect(page.getByRole("img", { name: "Solution 1" }).locator(".grid")).toHaveText(solution);
});

test("a screen that cannot be fetched is reported", async ({ player, page }) => {
  await player.visit(easy);
  await page.route("**/Statistics*.js", (route) => route.fulfill({ status: 503 }));
  await player.choose("Statistics");
  await expect(player.alert).toContainText("could not be loaded");
});

test.describe("with a service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("an update waits until it is accepted, and the game survives it", async ({ player, page }) => {
    await player.visit(easy);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await player.type(blank, "5");
    player.site.release("Next release");
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await expect(player.alert).toContainText("new version");
    await page.reload();
    await expect(player.alert).toContainText("new version");
    await expect(page.locator("html")).not.toHaveAttribute("data-release");
    await player.press("Update");
    await expect(page.locator("html")).toHaveAttribute("data-release", "Next release");
    await player.expectLine(withCell(easy, blank, "5"));
  });
});
