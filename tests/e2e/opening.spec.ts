import { expect } from "@playwright/test";
import { test } from "./player";
import { blank, easy, engine, mistakeOf, nameOf, other, solution, withCell } from "./puzzles";

test("New game makes a puzzle of each level", async ({ player, page }) => {
  await player.visit(easy);
  for (const level of ["Beginner", "Easy", "Medium", "Hard", "Expert", "Extreme"]) {
    await player.start(level);
    await expect(page.getByRole("banner")).toContainText(level);
    expect(engine.grade(await player.line()).level).toBe(level.toLowerCase());
  }
});

test("New game makes a puzzle that needs a chosen technique", async ({ player, page }) => {
  await player.visit(easy);
  await player.button("New game").click();
  await page.getByLabel("needs this technique").selectOption("naked-pair");
  await player.press("Make it");
  await expect(player.dialog).toHaveCount(0);
  expect(engine.grade(await player.line()).technique).toBe("naked-pair");
});

test("a long search shows its progress and can be cancelled", async ({ player, page }) => {
  await player.visit(easy);
  await player.button("New game").click();
  await page.getByLabel("needs this technique").selectOption("nested-forcing-chain");
  await player.press("Make it");
  await expect(page.getByRole("progressbar")).toHaveAttribute("value");
  await player.press("Cancel");
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await player.expectLine(easy);
  await player.button("Beginner").click();
  await expect(page.getByRole("banner")).toContainText("Beginner");
});

test("a search that cannot succeed says so, and leaves the game", async ({ player, page }) => {
  await player.visit(easy);
  // Nothing points on a board without boxes, and on 4×4 the search runs out at once.
  await player.button("New game").click();
  await player.pick("Latin square");
  await player.pick("4×4");
  await page.getByLabel("needs this technique").selectOption("direct-pointing");
  await player.press("Make it");
  await expect(player.alert).toContainText(/direct pointing/i);
  await expect(page.getByRole("progressbar")).toHaveCount(0);
  await player.expectLine(easy);
});

test("a grid pasted into the field opens, and a bad text is refused and kept", async ({ player, page }) => {
  await player.visit(easy);
  await player.button("New game").click();
  const field = page.getByLabel("paste your own");
  await field.fill("<b>12345</b>");
  await player.press("Open");
  await expect(player.alert).toContainText("not a puzzle that can be read");
  await expect(field).toHaveValue("<b>12345</b>");
  await field.fill(other.replaceAll(".", "0").replace(/.{9}/g, "$&\n"));
  await player.press("Open");
  await player.expectLine(other);
});

test("a bad paste or link names its cause, as text, and leaves the game", async ({ player, page }) => {
  await player.visit(easy);
  await player.paste(easy.slice(1));
  await expect(player.alert).toContainText("80");
  await player.visit(`${other}&box=<i>wide</i>`);
  await expect(player.alert).toContainText('box shape "<i>wide</i>"');
  await player.expectLine(easy);
  await expect(page).toHaveURL(`${player.site.url}#puzzle=${easy}`);
});

test("a variant stays in the address", async ({ player, page }) => {
  const { puzzle } = engine.generate({ variant: "diagonal", level: "easy", seed: 1 });
  await player.visit(`${puzzle.replaceAll(".", "0")}&variant=diagonal`);
  await expect(page).toHaveURL(`${player.site.url}#puzzle=${puzzle}&variant=diagonal`);
});

test("a changed address opens its puzzle, and the old address resumes the old game", async ({ player }) => {
  await player.visit(easy);
  await player.type(blank, "5");
  await player.visit(other);
  await player.expectLine(other);
  await expect(player.button("Undo")).toBeDisabled();
  await player.visit(easy);
  await player.expectLine(withCell(easy, blank, "5"));
});

test("a puzzle that is not fit to play says why and where, and the game is kept", async ({ player }) => {
  await player.visit(other);
  const [clash, wrong] = [mistakeOf("clash"), mistakeOf("wrong")];
  const ambiguous = solution.replace(/[12]/g, ".");
  for (const [text, title, label] of [
    [withCell(easy, clash.cell, clash.digit), "The givens clash", /clash$/],
    [withCell(easy, wrong.cell, wrong.digit), "has no solution", /suspect given$/],
    [ambiguous, "more than one solution", /can go either way$/],
  ] as const) {
    await player.paste(text);
    await expect(player.coach).toContainText(title);
    await player.expectLine(text);
    const { cells } = engine.diagnose(text);
    const marked = (await player.names()).flatMap((name, cell) => (label.test(name) ? [cell] : []));
    expect(marked).toEqual(cells.toSorted((a, b) => a - b));
    await expect(player.coach).toContainText(nameOf(marked[0] ?? -1));
    await player.press("Close");
    await player.expectLine(other);
  }
});

test("a first visit by a flawed link can mend the text, or go on to a fresh puzzle", async ({ player, page }) => {
  const { cell, digit } = mistakeOf("clash");
  const flawed = withCell(easy, cell, digit);
  await player.visit(flawed);
  await player.press("Edit the text");
  await expect(page.getByLabel("paste your own")).toHaveValue(new RegExp(flawed));
  await page.keyboard.press("Escape");
  await expect(player.dialog).toHaveCount(0);
  await player.press("Close");
  await expect(page.getByRole("banner")).toContainText("Easy");
});

test("a puzzle on which the engine runs out of time is not called invalid, and can be played", async ({
  player,
  page,
}) => {
  await player.visit(other);
  await expect(page.getByRole("banner")).toContainText("Easy");
  for (const worker of page.workers()) {
    await worker.evaluate(() => {
      const post = self.postMessage.bind(self);
      self.postMessage = (message) => {
        const answer = message.value?.value;
        if (answer?.singleFix !== undefined) answer.status = "timeout";
        post(message);
      };
    });
  }
  await player.paste(easy);
  await expect(player.coach).toContainText("too hard to verify");
  await player.press("Play anyway");
  await player.type(blank, "5");
  await player.expectLine(withCell(easy, blank, "5"));
});
