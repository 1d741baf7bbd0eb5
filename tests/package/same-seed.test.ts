import { createEngine } from "pencilmark";
import { expect, test } from "vitest";
import { jsonLines, native, output, webAssembly } from "./support.js";

test.each([
  "--level beginner --seed 0 --count 5",
  "--level easy --seed 1 --count 5 --symmetry none",
  "--level medium --seed 18446744073709551615 --count 5",
  "--level hard --seed 3 --count 5 --symmetry diagonal",
  "--level expert --seed 4 --count 2",
  "--level extreme --seed 5",
  "--technique xy-wing --seed 6",
  "--box 2x3 --variant diagonal --level easy --seed 7 --count 3",
  "--variant windoku --seed 8",
  "--box 3x4 --variant jigsaw --level easy --seed 8",
  "--box 4x4 --level easy --seed 9",
  "--variant killer --level hard --seed 10 --count 2",
  "--variant thermo,kropki,anti-king,jigsaw --seed 11",
  "--box 2x3 --variant arrow,sandwich --level easy --seed 12",
  "--technique renban-range --seed 13",
])("generate %s gives the same puzzles natively and in WebAssembly", (options) => {
  const args = ["generate", "--json", ...options.split(" ")];
  expect(jsonLines(output([...webAssembly, ...args]))).toEqual(jsonLines(output([...native, ...args])));
});

test("the JavaScript API gives the same puzzle and explanation as the native command line", async () => {
  const engine = await createEngine();
  const seed = Number.MAX_SAFE_INTEGER;
  const json = output([...native, "generate", "--json", "--level", "hard", "--seed", String(seed)]);
  expect([engine.generate({ level: "hard", seed })]).toEqual(jsonLines(json));
  expect([engine.explain(json)]).toEqual(jsonLines(output([...native, "explain", "--json"], { input: json })));
});
