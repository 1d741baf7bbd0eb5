import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { createLab } from "pencilmark/lab";
import { EXAMPLE } from "../../web/src/lab/example";
import { type Player, test } from "./player";
import { blank, easy, solution, withCell } from "./puzzles";

const lab = await createLab();

const card = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
const field = (page: Page, name: string) => page.getByLabel(name, { exact: true });
const resultOf = (page: Page, strategy: string) =>
  page.getByRole("row").filter({ has: page.getByRole("button", { name: `Replay ${strategy}`, exact: true }) });

/** Waits for the comparison of the example, which runs by itself. */
async function expectOpen({ page }: Player): Promise<void> {
  await expect(card(page, "Replay").getByRole("status")).toContainText("Start");
}

async function visitLab(player: Player): Promise<void> {
  await player.page.goto(`${player.site.url}#lab`);
  await expectOpen(player);
}

async function runOnly(player: Player, ...strategies: string[]): Promise<void> {
  await player.press("Choose none");
  for (const name of strategies) await player.page.getByRole("checkbox", { name, exact: true }).check();
  await player.press("Run");
}

async function sweepSmall(player: Player): Promise<void> {
  const { page } = player;
  await player.press("Sweep");
  await field(page, "Boxes").selectOption("3x3");
  await field(page, "Time limit").selectOption("30");
  await field(page, "Points").fill("3");
  await field(page, "Instances a point").fill("2");
  await player.press("Start the sweep");
  await expect(card(page, "Hardness").getByRole("status")).toHaveText("12 instances, none timed out");
}

async function exportedRows(player: Player): Promise<Record<string, string | undefined>[]> {
  const [download] = await Promise.all([player.page.waitForEvent("download"), player.press("Export CSV")]);
  const lines = (await readFile(await download.path(), "utf8")).trimEnd().split("\n");
  const [names = [], ...rows] = lines.map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(names.map((name, column) => [name, row[column]])));
}

test("the game waits behind the lab: its clock stands, and keys and pastes do not reach it", async ({
  player,
  page,
}) => {
  await page.clock.install();
  await player.visit(easy);
  await player.type(blank, solution.charAt(blank));
  await player.choose("Solver lab");
  await expectOpen(player);
  await page.clock.fastForward("30:00");
  await player.keys("Backspace");
  await player.paste(EXAMPLE);
  await player.pick("Your game");
  await expect(card(page, "Puzzle")).toContainText(`9×9, ${easy.replaceAll(".", "").length} givens`);
  await expect(page).toHaveURL(/#lab$/);

  await player.press("Back to the game");
  await player.expectLine(withCell(easy, blank, solution.charAt(blank)));
  await expect(page.getByRole("timer")).toHaveText(/^0?[01]:\d\d$/);
  await page.goForward();
  await expect(page.getByRole("heading", { name: "Solver lab" })).toBeFocused();
});

test("a link opens a part of the lab, and Back leads to a game", async ({ player, page }) => {
  await page.goto(`${player.site.url}#lab=sweep`);
  await expect(player.button("Start the sweep")).toBeVisible();
  await player.press("Back to the game");
  await expect(player.cells).toHaveCount(81);
  await expect(page).toHaveURL(/#puzzle=/);
});

test("the table has the engine's counts, and a search can be stepped, scrubbed and played", async ({
  player,
  page,
}) => {
  await visitLab(player);
  const { stats, frames } = lab.run(EXAMPLE, { strategy: "matching", first: true, frames: 1000 });
  const counts = [stats.nodes, stats.failures, stats.removals].map((count) => count.toLocaleString("en-US"));
  await expect(resultOf(page, "Matching").getByRole("cell")).toHaveText(["Solved", ...counts, / m?s$/]);
  await expect(card(page, "Results").getByRole("img", { name: /^Bar chart of nodes/ })).toContainText("Look-ahead");

  for (const name of ["Replay Forward checking", "Replay Matching"]) {
    await player.press(name);
    await expect(player.button(name)).toHaveAttribute("aria-current", "true");
  }
  const [caption, slider] = [card(page, "Replay").getByRole("status"), page.getByRole("slider")];
  await expect(slider).toHaveAttribute("aria-valuetext", `1 of ${frames.length}`);
  await slider.press("ArrowRight");
  await expect(caption).toContainText(`${frames[1]?.choice?.digit} in r`);
  await slider.fill(String(frames.findIndex(({ kind }) => kind === "fail")));
  await expect(caption).toContainText("Dead end");
  await expect(page.locator(".figure .frame.clash")).not.toHaveCount(0);
  await player.press("Previous frame");
  await expect(caption).not.toContainText("Dead end");
  await field(page, "Frames a second").selectOption("60");
  await player.press("Play");
  await expect(caption).toContainText("Solution");
  const digits = await page.locator(".figure .cell").allTextContents();
  expect(digits.join("")).toBe(lab.run(EXAMPLE, { strategy: "matching" }).solution);
});

test("pasted text is read, or its fault is named", async ({ player, page }) => {
  await visitLab(player);
  await player.pick("Text");
  await page.getByRole("textbox").fill("12345");
  await player.press("Read");
  await expect(player.alert).toContainText("5");
  await expect(player.button("Run")).toBeDisabled();

  await page.getByRole("textbox").fill("1...\n....\n....\n....");
  await player.press("Read");
  await expect(card(page, "Puzzle")).toContainText("4×4, 1 given");
  await field(page, "Search for").selectOption("proof");
  await runOnly(player, "Arc consistency");
  await expect(resultOf(page, "Arc consistency")).toContainText("Several");
});

test("a hopeless run times out or is cancelled, and the lab goes on", async ({ player, page }) => {
  await visitLab(player);
  await player.pick("Instance");
  await field(page, "Boxes").selectOption("5x6");
  await expect(card(page, "Puzzle").getByRole("status")).toContainText("30×30");
  await field(page, "Time limit").selectOption("120");
  await runOnly(player, "Forward checking", "Hidden variables");
  await expect(card(page, "Results")).toContainText("Forward checking, 1 of 2");
  await player.press("Cancel");
  await expect(card(page, "Results").getByRole("status")).toHaveText("Stopped after 0 of 2");

  await field(page, "Time limit").selectOption("0.25");
  await player.press("Run");
  await expect(resultOf(page, "Forward checking")).toContainText("Timed out");
  await expect(resultOf(page, "Hidden variables")).toContainText("Too large");
  await expect(card(page, "Results").getByRole("img")).toContainText("≥");
});

test("the matching starts where it removes something, and follows a replay to its dead end", async ({
  player,
  page,
}) => {
  await visitLab(player);
  await player.press("Matching");
  const graph = card(page, "Graph");
  await expect(graph.getByRole("status")).toContainText("This removes");
  const { cells } = lab.matching(EXAMPLE, Number(await field(page, "House").inputValue()));
  const removals = cells.flatMap(({ removed }) => removed).length;
  await expect(page.locator(".lab-graph .lab-edge.removed")).toHaveCount(removals);
  await expect(page.locator(".figure .mark.removed")).toHaveCount(removals);
  await graph.getByText("The graph as a table").click();
  await expect(graph.getByRole("rowheader")).toHaveCount(cells.length);

  await player.press("Compare");
  await player.press("Replay Arc consistency");
  const { frames } = lab.run(EXAMPLE, { strategy: "arc-consistency", first: true, frames: 4000 });
  await expect(page.getByRole("slider")).toHaveAttribute("max", String(frames.length - 1));
  await page.getByRole("slider").fill(String(frames.findIndex(({ kind }) => kind === "fail")));
  await player.press("Matching at this frame");
  await expect(graph.getByRole("status")).toContainText("cannot be filled");
});

test("a sweep exports every instance so that it can be made again", async ({ player, page }) => {
  await visitLab(player);
  await sweepSmall(player);
  await page.getByText("The points as a table").click();
  await expect(page.getByRole("cell", { name: "2 of 2" })).toHaveCount(6);
  const rows = await exportedRows(player);
  expect(rows).toHaveLength(12);
  for (const { holes, seed, nodes, backbone_fraction } of rows.filter(({ balance }) => balance === "doubly")) {
    const instance = lab.instance({ box: [3, 3], balance: "doubly", holes: Number(holes), seed: Number(seed) });
    expect(Number(nodes)).toBe(lab.run(instance, { strategy: "matching-weighted", first: true }).stats.nodes);
    expect(Number(backbone_fraction)).toBeCloseTo(lab.backbone(instance).fraction ?? -1, 3);
  }
});

test("a sweep shows its time-outs, and keeps its results when it is cancelled", async ({ player, page }) => {
  await page.goto(`${player.site.url}#lab=sweep`);
  await field(page, "Boxes").selectOption("5x6");
  await field(page, "Strategy").selectOption("forward-checking");
  await field(page, "Time limit").selectOption("0.25");
  await field(page, "Fewest holes").fill("480");
  await field(page, "Instances a point").fill("100");
  await player.press("Start the sweep");
  await expect(page.getByRole("img", { name: /^Chart of median/ })).toContainText("Cut");
  await player.press("Cancel");
  const outcome = card(page, "Hardness").getByRole("status");
  await expect(outcome).toHaveText(/^Stopped after \d+ of [\d,]+ instances, \d+ timed out$/);
  const rows = await exportedRows(player);
  await expect(outcome).toContainText(`after ${rows.length} of`);
  await expect(outcome).toContainText(`, ${rows.filter(({ status }) => status === "timeout").length} timed out`);
});

for (const [colorScheme, width] of [
  ["light", 360],
  ["dark", 1280],
] as const) {
  test(`axe finds nothing in the ${colorScheme} lab, and it fits a width of ${width}`, async ({ player, page }) => {
    const expectSound = async () => {
      for (const summary of await page.locator("details:not([open]) summary").elementHandles()) await summary.click();
      const axe = new AxeBuilder({ page }).options({ resultTypes: ["violations"] }).setLegacyMode();
      expect((await axe.analyze()).violations).toEqual([]);
      expect(await page.locator("html").evaluate(({ scrollWidth }) => scrollWidth)).toBe(width);
    };
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 640 });
    await visitLab(player);
    await player.press("Last frame");
    await expectSound();
    await player.press("Matching");
    await player.pick("Instance");
    await expect(card(page, "Puzzle").getByRole("status")).toContainText("16×16");
    await expect(card(page, "Graph").getByRole("img")).toBeVisible();
    await expectSound();
    await sweepSmall(player);
    await expectSound();
  });
}
