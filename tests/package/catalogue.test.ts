import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createEngine } from "pencilmark";
import { TECHNIQUES } from "pencilmark/catalogue";
import { expect, test } from "vitest";

const generated = Object.entries(TECHNIQUES).map(([id, facts]) => ({ id, ...facts }));

/** The ids in the reference's tables, each with the first figure of its rating, which is bold on the ladder. */
function referenceRows(): { id: string; rating: number; onLadder: boolean }[] {
  let ratingColumn = -1;
  return readFileSync("docs/techniques.md", "utf8")
    .split("\n")
    .flatMap((line) => {
      const cells = line.split("|").map((cell) => cell.trim());
      if (cells[1] === "Id") ratingColumn = cells.indexOf("Rating");
      if (cells.length === 1) ratingColumn = -1;
      if (ratingColumn < 0) return [];
      const ids = [...(cells[1] ?? "").matchAll(/`([^`]+)`/g)].map(([, id = ""]) => id);
      // A row gives its ids one rating each, or one for all. "+0.1" is a surcharge, and "–5.6" ends a range.
      const figures = [...(cells[ratingColumn] ?? "").matchAll(/(\*\*)?(?<![+–\d])(\d+\.\d)/g)];
      return ids.map((id, index) => {
        const [, bold, figure] = figures[figures.length >= ids.length ? index : 0] ?? [];
        return { id, rating: Number(figure), onLadder: bold !== undefined };
      });
    });
}

test("the generated TypeScript is up to date", () => {
  const check = spawnSync(process.execPath, ["scripts/catalogue.mjs", "--check"], { encoding: "utf8" });
  expect(check).toMatchObject({ stderr: "", status: 0 });
});

test("the generated ids, names and ratings are the engine's", async () => {
  const engine = await createEngine();
  expect(engine.techniques()).toMatchObject(generated.map(({ id, name, rating }) => ({ id, name, rating })));
});

test("the reference lists each technique once, with its rating, in bold if it is on the ladder", () => {
  const byId = (one: { id: string }, other: { id: string }) => one.id.localeCompare(other.id);
  const expected = generated.map(({ id, rating, onLadder }) => ({ id, rating, onLadder }));
  expect(referenceRows().sort(byId)).toEqual(expected.sort(byId));
});
