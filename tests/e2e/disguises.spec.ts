import { expect } from "@playwright/test";
import { newGame } from "../../web/src/game/game";
import { parseLink } from "../../web/src/game/link";
import { toPuzzle } from "../../web/src/game/puzzle";
import { type Player, test } from "./player";
import { blank, blanksOf, easy, engine, solution, withCell } from "./puzzles";

const REMARK = "You have played this puzzle before, in disguise";
const disguised = engine.reshuffle(easy, { seed: 1 }).puzzle;

/** Waits until the page has had its answers about the puzzle just opened, by asking the same worker for more. */
async function expectNoRemark(player: Player): Promise<void> {
  await expect(player.page.getByRole("banner")).toContainText(/\d\.\d/);
  await expect(player.coach).toContainText("0 of");
  await player.choose("Export");
  await expect(player.page.getByLabel("Exported text")).not.toBeEmpty();
  await player.keys("Escape");
  await expect(player.coach).not.toContainText("disguise");
  await expect(player.alert).toHaveCount(0);
}

test("a pasted puzzle that was played in disguise says so, shows that game, and can be played at once", async ({
  player,
}) => {
  await player.visit(easy);
  await player.type(blank, "5");
  await player.paste(disguised);
  await expect(player.coach.getByRole("status")).toContainText(REMARK);
  await player.expectLine(disguised);
  await expect(player.dialog).toHaveCount(0);

  await player.press("See that game");
  await player.expectLine(withCell(easy, blank, "5"));
  await player.type(blank, "6");
  await player.press("Back to the new one");
  await player.expectLine(disguised);

  const second = engine.reshuffle(easy, { seed: 2 }).puzzle;
  await player.visit(second);
  await expect(player.coach).toContainText(REMARK);
  await player.type(second.indexOf("."), "1");
  await player.expectLine(withCell(second, second.indexOf("."), "1"));
  await expect(player.coach).not.toContainText(REMARK);
});

test("a puzzle typed into the editor is recognised, and the earlier game can be continued", async ({ player }) => {
  const small = engine.generate({ box: [2, 2], level: "beginner", seed: 2 });
  const cell = small.puzzle.indexOf(".");
  await player.visit(`${small.puzzle}&box=2x2`);
  await player.type(cell, "1");
  await player.choose("Type in a puzzle");
  for (const [at, digit] of engine.reshuffle(small, { seed: 1 }).givens.entries())
    if (digit) await player.type(at, String(digit));
  await player.press("Play it");
  await player.press("See that game");
  await player.press("Continue it");
  await player.expectLine(withCell(small.puzzle, cell, "1"));
  await player.button("Undo").click();
  await player.expectLine(small.puzzle);
});

test("nothing is said of a puzzle only looked at, of another with as many givens, or of a variant", async ({
  player,
}) => {
  await player.visit(easy);
  await player.paste(disguised);
  await player.expectLine(disguised);
  await expectNoRemark(player);

  const [one = "", another = ""] = blanksOf(easy).map((cell) => withCell(easy, cell, solution.charAt(cell)));
  const diagonal = engine.generate({ variant: "diagonal", level: "easy", seed: 1 });
  for (const [played, brought, shape] of [
    [one, another, ""],
    [diagonal.puzzle, engine.reshuffle(diagonal, { seed: 1 }).puzzle, "&variant=diagonal"],
  ] as const) {
    await player.visit(played + shape);
    await player.expectLine(played);
    await player.type(played.indexOf("."), "5");
    await player.visit(brought + shape);
    await player.expectLine(brought);
    await expectNoRemark(player);
  }
});

test("a solved puzzle is replayed reshuffled, from its finish and from the list of games", async ({ player }) => {
  const nearlyDone = withCell(solution, blank, ".");
  await player.visit(nearlyDone);
  await player.type(blank, solution.charAt(blank));
  await player.press("Replay reshuffled");
  await expectNoRemark(player);
  const first = await player.line();
  await player.choose("Your games");
  await player.press("Replay this puzzle reshuffled");
  await expect.poll(() => player.line()).not.toBe(first);
  for (const line of [first, await player.line()]) {
    expect(line).not.toBe(nearlyDone);
    expect(engine.canon(line)).toBe(engine.canon(nearlyDone));
  }
});

for (const [name, board] of [
  ["jigsaw", { variant: "jigsaw" }],
  ["16×16 board", { box: [4, 4] }],
] satisfies [string, Parameters<typeof engine.generate>[0]][]) {
  test(`the menu reshuffles a ${name}, which keeps its houses, its level and one solution`, async ({
    player,
    page,
  }) => {
    const made = engine.generate({ ...board, level: "medium", seed: 1 });
    await player.resume(newGame(toPuzzle(made)));
    await player.choose("Replay reshuffled");
    await expect(page).not.toHaveURL((url) => url.hash.includes(made.puzzle));
    await expect(page.getByRole("banner")).toContainText("Medium");
    const { text, options } = parseLink(new URL(page.url()).hash.slice(1));
    const linked = engine.read(text, options);
    await player.expectLine(linked.puzzle);
    expect(linked.houses).toEqual(made.houses);
    expect(engine.solve(linked).status).toBe("unique");
  });
}
