import { describe, expect, it } from "vitest";
import { jsonLines, native, output, run } from "./support.js";

const SYMBOLS = ".123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";
const SATISFIABLE = 10;
const UNSATISFIABLE = 20;

type Board = { puzzle: string; houses: number[][] };

const pencilmark = (args: string, input?: Board) =>
  output([...native, ...args.split(" ")], { input: JSON.stringify(input) });

/** The variables that are true in a model, or nothing. */
function model(formula: string) {
  const { status, stdout } = run(["cadical", "-q"], { input: formula });
  expect([SATISFIABLE, UNSATISFIABLE]).toContain(status);
  return status === SATISFIABLE
    ? stdout
        .split(/\s+/)
        .map(Number)
        .filter((literal) => literal > 0)
    : undefined;
}

function withClause(formula: string, literals: number[]) {
  const counted = formula.replace(/^(p cnf \d+) (\d+)/m, (_, start, clauses) => `${start} ${Number(clauses) + 1}`);
  return `${counted}${literals.join(" ")} 0\n`;
}

function verdictOfCadical(board: Board, format: string) {
  const formula = pencilmark(`convert --to ${format}`, board);
  const first = model(formula);
  if (!first) return { status: "none" };
  if (
    model(
      withClause(
        formula,
        first.map((variable) => -variable),
      ),
    )
  )
    return { status: "multiple" };
  const size = Math.sqrt(board.puzzle.length);
  return { status: "unique", solution: first.map((variable) => SYMBOLS[((variable - 1) % size) + 1]).join("") };
}

/** The board with its first blank filled by the last digit that clashes with nothing, which is often wrong. */
function withGuess({ puzzle, houses }: Board): Board {
  const cell = puzzle.indexOf(".");
  const seen = houses.filter((house) => house.includes(cell)).flatMap((house) => house.map((peer) => puzzle[peer]));
  const digit = [...SYMBOLS.slice(1, Math.sqrt(puzzle.length) + 1)].findLast((symbol) => !seen.includes(symbol));
  return { puzzle: puzzle.replace(".", digit ?? "."), houses };
}

function expectAgreement(boards: Board[], formats: string[]) {
  const statuses = new Set();
  for (const board of boards.flatMap(({ puzzle, houses }) => [{ puzzle, houses }, withGuess({ puzzle, houses })])) {
    const [ours] = jsonLines(pencilmark("solve --json", board));
    for (const format of formats) expect(ours, board.puzzle).toMatchObject(verdictOfCadical(board, format));
    statuses.add(ours.status);
  }
  return statuses;
}

describe("the solver agrees with CaDiCaL", { timeout: 120_000 }, () => {
  const instances = (box: string, holes: number, count: number): Board[] =>
    jsonLines(pencilmark(`instance --box ${box} --holes ${holes} --count ${count} --seed 1 --json`));

  it("on solvable, unsolvable and ambiguous instances of many shapes, in both encodings", () => {
    const shapes = { "2x2": 11, "2x3": 22, "3x2": 24, "1x8": 30, "3x3": 50, "2x5": 55, "3x4": 80, "4x4": 135 };
    const boards = Object.entries(shapes).flatMap(([box, holes]) => instances(box, holes, 3));
    expect(expectAgreement(boards, ["dimacs", "dimacs-2d"])).toEqual(new Set(["unique", "multiple", "none"]));
  });

  it("on instances that take clause learning", () => {
    const boards = [...instances("4x5", 220, 3), ...instances("5x5", 325, 4), ...instances("1x25", 265, 2)];
    expect(expectAgreement(boards, ["dimacs"])).toContain("none");
  });

  it("on variants", () => {
    const boards = ["diagonal", "windoku", "jigsaw"].flatMap((variant) =>
      jsonLines(pencilmark(`generate --variant ${variant} --level expert --count 2 --seed 1 --json`)),
    );
    expect(expectAgreement(boards, ["dimacs"])).toEqual(new Set(["unique", "none"]));
  });
});
