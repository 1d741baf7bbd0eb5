import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { gameFor } from "../web/positions";
import { test } from "./player";
import { easy, engine, mistakeOf } from "./puzzles";

for (const [width, height] of [
  [360, 640],
  [640, 360],
  [820, 1180],
  [2560, 1440],
] as const) {
  test(`at ${width}×${height} the game fits, and a hint neither covers nor moves the board`, async ({
    player,
    page,
  }) => {
    await page.setViewportSize({ width, height });
    await player.resume(gameFor(engine, "xy-wing"));
    const grid = page.getByRole("grid");
    const expectAllInView = async () => {
      for (const part of [grid, ...(await page.getByRole("button").all())])
        await expect(part).toBeInViewport({ ratio: 0.99 });
      const { scrollWidth, scrollHeight } = await page
        .locator("html")
        .evaluate(({ scrollWidth, scrollHeight }) => ({ scrollWidth, scrollHeight }));
      expect([scrollWidth, scrollHeight]).toEqual([width, height]);
    };
    await expectAllInView();
    const [board, hintButton] = [await grid.boundingBox(), await player.button("Hint").boundingBox()];
    expect(board?.width).toBeGreaterThan(0.8 * Math.min(width, height));

    await player.hintInFull();
    await expectAllInView();
    expect(await grid.boundingBox()).toEqual(board);
    expect(await player.button("Hint").boundingBox()).toEqual(hintButton);
    const coach = await player.coach.boundingBox();
    expect(board && coach && (coach.x >= board.x + board.width || coach.y >= board.y + board.height)).toBe(true);
  });
}

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing on any screen in the ${colorScheme} theme`, async ({ player, page }) => {
    const expectNoViolations = async (part: string) => {
      // The legacy mode does without a second page, which only frames need.
      const axe = new AxeBuilder({ page }).options({ resultTypes: ["violations"] }).setLegacyMode();
      expect((await axe.include(part).analyze()).violations).toEqual([]);
    };
    await page.emulateMedia({ colorScheme });
    await player.resume(gameFor(engine, "xy-chain"));
    await player.hintInFull();
    await expectNoViolations("html");
    await player.press("All moves here");
    await expect(player.coach).toContainText("simplest first");
    await expectNoViolations(".side");

    await player.visit(easy);
    await player.expectLine(easy);
    const { cell, digit } = mistakeOf("clash");
    await player.type(cell, digit);
    await expectNoViolations("html");
    await player.button("Check").click();
    await expect(player.coach).toContainText("clashes");
    await expectNoViolations(".side");
    for (const name of ["New game", "Settings"]) {
      await player.press(name);
      await expectNoViolations("dialog");
      await page.keyboard.press("Escape");
    }
  });
}
