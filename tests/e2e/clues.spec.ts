import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { apply, newGame } from "../../web/src/game/game";
import { toEnginePuzzle } from "../../web/src/game/puzzle";
import { everyLine, everyMark, KILLER_SOLUTION, killer, withClues } from "../web/clued";
import { test } from "./player";
import { easy } from "./puzzles";

test("a pasted killer shows combinations and totals, names a broken cage, and is finished", async ({
  player,
  page,
}) => {
  await player.visit(easy);
  await player.paste(JSON.stringify(toEnginePuzzle(killer)));
  await expect(player.cells.nth(5)).toHaveAccessibleName(/the 5 cage at r2c2/);
  await player.cells.nth(5).click();
  await player.press("2 3");
  await page.reload();
  await player.cells.nth(6).click();
  await expect(player.button("2 3")).toHaveAttribute("aria-pressed", "true");
  for (const cell of [5, 0, 1]) await player.cells.nth(cell).click({ modifiers: ["ControlOrMeta"] });
  await expect(player.coach).toContainText("4 cells total 8");

  await player.type(0, "1");
  await player.type(1, "3");
  await player.press("Check");
  await expect(player.coach).toContainText("The digits in r1c1 and r1c2 break the 3 cage at r1c1.");
  for (const [cell, digit] of [...KILLER_SOLUTION].entries()) await player.type(cell, digit);
  await expect(player.coach.getByRole("status")).toContainText("Solved");
  await player.choose("Your games");
  await expect(page.getByRole("region", { name: "Finished" })).toContainText("Killer 4×4");
});

test("outside clues stay on a phone's screen, and notes keep clear of cage sums", async ({ player, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  const boxes = (selector: string) =>
    page.locator(selector).evaluateAll((all) => all.map((each) => each.getBoundingClientRect().toJSON()));
  await player.resume(newGame(everyLine));
  const outside = await boxes(".clue .outside");
  expect(outside).toHaveLength(6);
  expect(outside.filter(({ left, right }) => left < 0 || right > 360)).toEqual([]);

  await player.resume(newGame(everyMark));
  await player.press("Autofill");
  const [[sum], [notes]] = [await boxes(".clue .sum"), await boxes(".cell[data-sum] .notes")];
  // A text's box reaches a quarter of its height below the numerals.
  expect(sum.bottom - sum.height / 4).toBeLessThan(notes.top);
});

test("the rules card explains each clue, and shows a setter's words as text", async ({ player, page }) => {
  await player.resume(newGame({ ...everyMark, title: "<i>Marks</i>", rules: "No <img src=x> here." }));
  await player.press("Rules");
  for (const words of ["<i>Marks</i>", "dashed cage", "grey circle", "No <img src=x> here."]) {
    await expect(player.dialog).toContainText(words);
  }
  await page.getByRole("checkbox", { name: "Tint the cages" }).check();
  await expect(page.locator("main .tint").first()).not.toHaveCSS("fill", "none");
  expect((await new AxeBuilder({ page }).include("dialog").analyze()).violations).toEqual([]);
});

test("a killer is finished by hints alone, which name its cages", async ({ player }) => {
  await player.resume(newGame(killer));
  const said: string[] = [];
  while ((await player.line()).includes(".")) {
    await player.hintInFull();
    said.push(await player.coach.innerText());
    await player.press("Apply");
  }
  await player.expectLine(KILLER_SOLUTION);
  await expect(player.coach.getByRole("status")).toContainText("Solved");
  expect(said.join()).toMatch(/cage at r\dc\d/);
});

test("a clue technique is worked in the guide, and practised", async ({ player }) => {
  await player.visit(easy);
  await player.choose("Techniques and practice");
  await player.press("Innie");
  await expect(player.dialog.getByRole("status")).toContainText(/− \d+.*= \d/);
  await player.press("Practise it");
  await expect(player.coach).toContainText("Find it");
  await player.hintInFull();
  const [, digit = "", row = "", column = ""] = /Place (\d) in r(\d)c(\d)/.exec(await player.coach.innerText()) ?? [];
  await player.press("Close");
  await player.type((Number(row) - 1) * 9 + Number(column) - 1, digit);
  await expect(player.coach.getByRole("heading")).toHaveText("Right");
});

test("a full board is not called solved when the setter has a rule that was not read", async ({ player }) => {
  const loose = withClues(4, killer.clues?.slice(0, 1) ?? []);
  const placements = [...KILLER_SOLUTION].map((digit, cell) => ({ cell, digit: Number(digit) }));
  const game = newGame({ ...loose, rules: "The corners total 10." });
  await player.resume(apply(game, { type: "deduce", placements, eliminations: [] }));
  await expect(player.coach).toContainText("cannot judge");
  await expect(player.coach).not.toContainText("Solved");
});
