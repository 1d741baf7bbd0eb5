import { expect, type Locator } from "@playwright/test";
import { newGame } from "../../web/src/game/game";
import { parseLink } from "../../web/src/game/link";
import { toPuzzle } from "../../web/src/game/puzzle";
import { test } from "./player";
import { easy, engine } from "./puzzles";

const large = toPuzzle(engine.generate({ box: [5, 5], level: "beginner", seed: 1 }));

test("New game makes each variant, whose layout is spoken, linked and saved", async ({ player, page }) => {
  await player.visit(easy);
  for (const [variant, size, houses, spoken] of [
    ["Diagonal", 6, 20, "the falling diagonal"],
    ["Windoku", 9, 31, "window 4"],
    ["Latin square", 5, 10, "Row 5, column 5"],
    ["Jigsaw", 7, 21, "region 7"],
  ] as const) {
    await player.start("Easy", variant, `${size}×${size}`);
    await expect(player.cells).toHaveCount(size * size);
    expect((await player.names()).join()).toContain(spoken);
    const { text, options } = parseLink(new URL(page.url()).hash.slice(1));
    const linked = engine.read(text, options);
    expect(linked.houses).toHaveLength(houses);
    expect(engine.grade(linked).level).toBe("easy");
  }
  const [names, link] = [await player.names(), page.url()];
  await player.visit();
  await expect.poll(() => player.names()).toEqual(names);

  // As someone who has only the link.
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage"]) Object.defineProperty(window, name, { value: undefined });
  });
  await expect(page).toHaveURL(link);
  await page.reload();
  await expect.poll(() => player.names()).toEqual(names);
  await player.hintInFull();

  await player.button("New game").click();
  await player.pick("4×4");
  await expect(player.dialog.getByRole("button", { name: /^(Beginner|Easy|Medium|Hard|Expert|Extreme)/ })).toHaveCount(
    engine.levels({ box: [2, 2] }).length,
  );
});

test("a large board switches between letters and numbers, and two figures make one move", async ({ player, page }) => {
  await page.clock.setFixedTime(0);
  await player.resume(newGame(large));
  const blank = large.givens.indexOf(0);
  const cell = page.locator("[role=gridcell]").nth(blank);
  await player.type(blank, "h");
  await player.set("1 to 25");
  await expect(cell).toHaveAccessibleName(/, 17$/);
  await cell.click();
  await player.keys("2", "0");
  await expect(cell).toHaveAccessibleName(/, 20$/);
  await player.keys("Control+z");
  await expect(cell).toHaveAccessibleName(/, 17$/);
  await player.keys("Delete", "Shift+Digit1", "Shift+Digit2", "Shift+Digit1");
  await page.clock.setFixedTime(5000);
  await player.keys("Shift+Digit3");
  await page.reload();
  await expect(cell).toHaveAccessibleName(/notes 1 3 12$/);
  await page.locator("[role=gridcell]").nth(large.givens.indexOf(12)).click();
  const centreOf = async (part: Locator) => {
    const { x = Number.NaN, y = Number.NaN, width = 0, height = 0 } = (await part.boundingBox()) ?? {};
    return { x: x + width / 2, y: y + height / 2 };
  };
  await expect(page.locator(".lit-notes")).toBeVisible();
  const [lit, note] = [await centreOf(page.locator(".lit-notes")), await centreOf(cell.getByText("12"))];
  expect(Math.hypot(lit.x - note.x, lit.y - note.y)).toBeLessThan(1);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 360, height: 640 } });

  test("the largest board's pad fits, and zoom makes its cells large enough to tap", async ({ player, page }) => {
    await player.resume(newGame(large));
    const keys = page.getByRole("group", { name: "Digits" }).getByRole("button");
    await expect(keys).toHaveCount(25);
    for (const key of [keys.first(), keys.last(), player.button("Hint")])
      await expect(key).toBeInViewport({ ratio: 0.99 });
    await player.button("Zoom").tap();
    const cell = page.locator("[role=gridcell]").nth(large.givens.lastIndexOf(0));
    await expect(cell).not.toBeInViewport();
    await cell.tap();
    expect((await cell.boundingBox())?.width).toBeGreaterThanOrEqual(44);
    await keys.last().tap();
    await expect(cell).toHaveAccessibleName(/, P$/);
  });
});
