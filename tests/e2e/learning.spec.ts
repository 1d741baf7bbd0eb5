import { expect } from "@playwright/test";
import { toEngineGame } from "../../web/src/game/game";
import { gameFor } from "../web/positions";
import { test } from "./player";
import { blank, easy, engine, nameOf, solutionOf, withCell } from "./puzzles";

test("a hint links to its entry in the guide, whose examples are worked live", async ({ player, page }) => {
  await player.visit(easy);
  await player.hintInFull();
  const name = ((await player.coach.getByRole("heading").textContent()) ?? "").trim();
  await player.press(`${name} in the guide`);
  await expect(page.getByRole("dialog", { name })).toContainText("Why it works");

  await player.press("All techniques");
  await page.getByRole("searchbox").focus();
  await player.paste("xy chain");
  await player.dialog.getByRole("listitem").getByRole("button").click();
  const [step] = engine.steps(toEngineGame(gameFor(engine, "xy-chain")), "xy-chain").steps;
  await expect(player.dialog.getByRole("status")).toContainText(nameOf(step?.eliminations[0]?.cell ?? -1));
  await expect(page.getByRole("img", { name: "A position with XY-Chain" })).toBeVisible();
  await player.press("Link by link");
  await player.press("Next");
  await expect(player.dialog.getByRole("status")).toContainText(`2 / ${(step?.links.length ?? 0) + 1}`);
});

test("practice judges an attempt, and leaves the game as it was", async ({ player }) => {
  await player.visit(easy);
  await player.type(blank, "5");
  await player.choose("Techniques and practice");
  await player.press("Pointing");
  await player.press("Practise it");
  await expect(player.coach).toContainText("take out a note");

  const puzzle = await player.line();
  const notes = await player.notes();
  expect(engine.moves({ puzzle, notes }).steps[0]?.technique).toBe("pointing");
  const [{ cell, digit } = { cell: -1, digit: 0 }] =
    engine.steps({ puzzle, notes }, "pointing").steps.at(-1)?.eliminations ?? [];
  await player.type(cell, solutionOf(puzzle).charAt(cell));
  await expect(player.coach).toContainText(`cannot be ruled out of ${nameOf(cell)}`);
  await player.press("Try again");
  await player.type(cell, String(digit));
  await expect(player.coach.getByRole("heading")).toHaveText("Right");
  await player.press("Show it");
  await expect(player.coach).toContainText(nameOf(cell));
  await player.press("Close");
  await player.press("Back to my game");
  await player.expectLine(withCell(easy, blank, "5"));
});

test("a technique that the generator does not reach is practised on the guide's position", async ({ player }) => {
  await player.visit(easy);
  await player.press("Technique guide");
  await player.press("Large Fish");
  await player.press("Practise it");
  await expect(player.cells).toHaveCount(gameFor(engine, "large-fish").cells.length);
  await player.hintInFull();
  await player.press("Apply");
  await expect(player.coach.getByRole("heading")).toHaveText("Right");
});

test("practice makes the simpler moves first, so that the technique is the next step", async ({ player, page }) => {
  // Without a generator, practice starts from the guide's position, which has simpler moves.
  expect(engine.moves(toEngineGame(gameFor(engine, "xy-wing"))).steps[0]?.technique).not.toBe("xy-wing");
  await page.addInitScript(() => {
    AbortSignal.timeout = () => AbortSignal.abort();
  });
  await player.visit(easy);
  await player.press("Technique guide");
  await player.press("XY-Wing");
  await player.press("Practise it");
  await expect(player.coach).toContainText("Find it");
  const position = { puzzle: await player.line(), notes: await player.notes() };
  expect(engine.moves(position).steps[0]?.technique).toBe("xy-wing");
});
