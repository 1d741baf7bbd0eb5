import { join } from "node:path";
import { expect, test } from "vitest";
import { AMBIGUOUS, CLASHING, gameWith, jsonLines, lines, output, PUZZLE, run } from "../support.js";
import { checkout, EXPERT, EXTREME, fieldsOf, recording, SMALL } from "./recording.js";

const RELEASED_FORMATS = "line grid pencilmarks csv json sdk sdm hodoku opensudoku sudokuwiki sudoku-exchange";

const { expectSame, expectAll } = recording("commands");
const program = (words: string) => [join(checkout, "build/native/pencilmark"), ...words.split(" ")];
const withEach = (start: string, names: string) => names.split(" ").map((name) => `${start} ${name}`);

const BLANK = ".".repeat(16);
const MISTAKES = JSON.stringify(gameWith({ 2: 5, 3: 2 }));
const STRATEGIES =
  "auto forward-checking arc-consistency hidden-variable matching matching-weighted overlapping-rules mac-lookahead " +
  "sat-2d sat-3d clause-learning";

test.each("solve grade hint explain steps check generate instance convert canon count backbone techniques".split(" "))(
  "%s keeps its flags",
  (command) => {
    const help = output(program(`${command} --help`));
    expectAll(`${command} --help`, help.match(/(?<=^ {2}(-h,)?)--[a-z-]+/gm) ?? []);
  },
);

/** Each input, with commands that have one right answer for it. */
const SETTLED: [name: string, input: string, commands: string[]][] = [
  [
    "proper",
    PUZZLE,
    ["solve --threads 2 --timeout 60", "solve --first", "grade", "grade --json", "canon", "canon --json"],
  ],
  ["proper", PUZZLE, ["convert --json", ...withEach("convert --to", RELEASED_FORMATS)]],
  ["small", SMALL, [...withEach("solve --strategy", STRATEGIES), "solve --first --strategy min-conflicts"]],
  [
    "small",
    SMALL,
    ["solve --strategy overlapping-rules --rules pointing,x-wing", "backbone", "backbone --exact --json"],
  ],
  ["small", SMALL, ["convert --box 1x4 --to embedded --embed-columns 2", "solve --variant jigsaw", "solve --box 3x3"]],
  ["blank", BLANK, ["count", "count --json", "count --limit 7", "count --variant diagonal", "count --variant windoku"]],
  ["blank", BLANK, withEach("count --break", "none lex-leader double-block-lex")],
  ["blank", BLANK, withEach("count --box 1x4 --break", "double-lex snake-lex")],
  ["zeros", "0..3.3....3.3..0", ["convert", ...withEach("convert --alphabet", "standard from-zero")]],
  ["letters", "A..D.D....D.D..A", ["convert --alphabet letters"]],
  ["two grids", "1..4\n.4..\n..4.\n4..1\n\n12.4\n.4..\n..4.\n4..1", withEach("convert --grids", "separate stages")],
  ["clashing", CLASHING, ["solve", "grade", "grade --json", "backbone --json"]],
  ["ambiguous", AMBIGUOUS, ["grade", "check"]],
  ["mistakes", MISTAKES, ["check", "check --json", "hint --json"]],
  ["nothing", "", ["solve", "solve --no-such-flag", "steps", "no-such-command"]],
];

test.each(SETTLED)("%s input gives the released output and exit status (%#)", (name, input, commands) => {
  for (const command of commands) {
    const { status, stdout } = run(program(command), { input });
    expectSame(`${command} < ${name}`, { status, stdout: stdout.startsWith("{") ? jsonLines(stdout) : stdout });
  }
});

// Which steps or which puzzle these give may change.
test.each([
  "solve --json",
  "solve --json --strategy matching",
  "hint --json --no-uniqueness",
  "explain --json",
  "steps --json --technique hidden-single",
  "generate --json --seed 1 --count 2 --threads 2",
  "generate --json --seed 1 --technique pointing",
  ...withEach("generate --json --seed 1 --box 2x3 --variant", "classic diagonal jigsaw"),
  "generate --json --seed 1 --level easy --variant windoku",
  ...withEach("generate --json --seed 1 --box 2x2 --symmetry", "half-turn mirror diagonal none"),
  ...withEach("instance --json --seed 1 --box 3x3 --holes 36 --balance", "random singly doubly fully"),
  "techniques --json",
])("%s keeps its fields and their types", (command) => {
  const results = jsonLines(output(program(command), { input: `${EXPERT}\n${EXTREME}\n` }));
  expectAll(command, fieldsOf(results));
});

test("every released technique id is listed", () => {
  const ids = lines(output(program("techniques"))).map((line) => line.split("\t")[0] ?? "");
  expectAll("technique ids", ids);
});

test.each(["beginner", "easy", "medium", "hard", "expert", "extreme"])("generate takes the level %s", (level) => {
  const input = output(program(`generate --seed 3 --level ${level}`));
  expect(output(program("grade"), { input }).split("\t")[2]).toBe(level);
});

test.each(["dimacs", "dimacs-2d"])("convert writes %s", (format) => {
  expectSame(format, output(program(`convert --to ${format}`), { input: SMALL }).match(/^p cnf .*/m)?.[0]);
});
