import { expect, test } from "vitest";
import { type EngineCaller, EngineFailure } from "../../../web/src/engine/engines";
import { classic } from "../puzzles";
import { blanksOf, enter, playing, realEngine, settle, solutionOf } from "./page";

const [blank = 0] = blanksOf(classic);
const solution = solutionOf(classic);
const wrongDigit = ((solution[blank] ?? 0) % 9) + 1;

test("presses count while the engine thinks, and applying a hint fills and selects its cell", async () => {
  const { coach, input, play } = await playing(classic);
  coach.hint();
  coach.hint();
  await settle();
  expect(coach.panel.value).toMatchObject({ kind: "hint", depth: "name" });
  expect(coach.lesson.value).toBeUndefined();
  coach.hint();
  expect(coach.lesson.value).toBeDefined();
  input.applyShownStep();
  const cell = input.cursor.value ?? -1;
  expect(play.game.value).toMatchObject({ hints: 1, cells: { [cell]: { entry: solution[cell] } } });
  expect(coach.panel.value.kind).toBe("idle");
});

test("an answer about an earlier position is dropped", async () => {
  const page = await playing(classic);
  page.coach.hint();
  enter(page, blank, solution[blank]);
  await settle();
  expect([page.coach.panel.value.kind, page.play.game.value?.hints]).toEqual(["idle", 0]);
});

test("a note leaves a hint open, and a change to how hints are made closes it", async () => {
  const { coach, input, settings } = await playing(classic);
  coach.hint();
  await settle();
  input.select(blank);
  input.write(1, "corner");
  settings.change({ theme: "dark" });
  expect(coach.panel.value.kind).toBe("hint");
  settings.change({ uniqueness: false });
  expect(coach.panel.value.kind).toBe("idle");
});

test("a mistake comes before a hint, is hidden or flagged as set, and can be rewound", async () => {
  const page = await playing(classic);
  const { coach, settings } = page;
  enter(page, blank, wrongDigit);
  coach.hint();
  await settle();
  expect(coach.panel.value).toMatchObject({ kind: "mistakes", mistakes: [{ cell: blank }] });
  settings.change({ mistakes: "never" });
  coach.check();
  await settle();
  expect([coach.panel.value, coach.flaggedCells.value]).toEqual([{ kind: "verdict", verdict: "amiss" }, []]);
  settings.change({ mistakes: "at-once" });
  await settle();
  expect(coach.flaggedCells.value).toEqual([blank]);
  coach.rewind();
  await settle();
  expect(page.play.game.value?.cells[blank]?.entry).toBe(0);
});

test("the board takes no move while it shows the solution path", async () => {
  const page = await playing(classic);
  page.coach.showPath();
  await settle();
  page.coach.browseTo(3);
  enter(page, blank, 1);
  expect(page.coach.shownGame.value?.cells.filter(({ entry }) => entry)).toHaveLength(3);
  expect(page.play.game.value?.undo).toEqual([]);
});

test.each(["hint", "listMoves", "showPath"] as const)("%s keeps word that the engine ran out of work", async (ask) => {
  const caller: EngineCaller = {
    async call(method, args) {
      const result = await realEngine.call(method, args);
      return ["hint", "moves", "explain"].includes(method) ? Object.assign(result, { status: "timeout" }) : result;
    },
  };
  const { coach } = await playing(classic, { caller });
  coach[ask]();
  await settle();
  expect(coach.panel.value).toMatchObject({ isPartial: true });
});

test("a failed engine is reported with a way to ask again, and an update stays on offer", async () => {
  let isBroken = false;
  const caller: EngineCaller = {
    call: (method, args) => (isBroken ? Promise.reject(new EngineFailure("gone")) : realEngine.call(method, args)),
  };
  const { coach, notices } = await playing(classic, { caller });
  notices.offerUpdate(() => {});
  isBroken = true;
  coach.hint();
  await settle();
  expect(notices.update.value).toBeDefined();
  isBroken = false;
  notices.trouble.value?.retry?.();
  await settle();
  expect(coach.panel.value.kind).toBe("hint");
});
