import { expect } from "@playwright/test";
import { test } from "./player";
import { easy } from "./puzzles";

test("New game makes a killer with a second variant, offers only what works, and remembers it", async ({
  player,
  page,
}) => {
  await player.visit(easy);
  await player.press("New game");
  await page.getByRole("radio", { name: "25×25" }).check();
  await page.getByRole("radio", { name: "Killer" }).check();
  await expect(page.getByRole("radio", { name: "16×16" })).toBeChecked();
  await page.getByRole("radio", { name: "6×6", exact: true }).check();
  await page.getByText("More variants").click();
  await page.getByRole("checkbox", { name: "Thermo" }).check();
  await expect(page.locator(".levels b")).toHaveText(["Easy", "Medium", "Hard"]);
  const techniques = page.getByLabel("Or one that needs this technique");
  await expect(techniques).toContainText("Thermometer Bounds");
  await expect(techniques).not.toContainText("X-Wing");

  await page.getByRole("button", { name: "Medium Innies and outies" }).click();
  await expect(player.cells).toHaveCount(36);
  await expect(page).toHaveURL(/cage\./);
  await expect(page).toHaveURL(/thermometer\./);
  expect(await player.line()).toBe(".".repeat(36));

  await page.reload();
  await player.press("New game");
  await expect(page.getByText("With Killer and Thermo")).toBeVisible();
});
