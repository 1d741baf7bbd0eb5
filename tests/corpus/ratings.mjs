import { ratedPuzzles, sample } from "./data.mjs";
import { runNative } from "./native.mjs";
import { reshuffled } from "./reshuffle.mjs";

const LEVEL_CEILINGS = { beginner: 1.2, easy: 2.3, medium: 3.4, hard: 5.4, expert: 7.9, extreme: Infinity };

const levelOf = (rating) => Object.keys(LEVEL_CEILINGS).find((level) => rating <= LEVEL_CEILINGS[level]);

/** Ranks about their mean. Equal values share the middle of their places. */
function centredRanks(values) {
  const sorted = values.toSorted((one, other) => one - other);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value) - (values.length - 1)) / 2);
}

function spearman(ones, others) {
  const [x, y] = [centredRanks(ones), centredRanks(others)];
  const dot = (left, right) => left.reduce((sum, value, index) => sum + value * right[index], 0);
  return dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
}

function commonestDifferences(pairs) {
  const groups = new Map();
  for (const { expected, grade } of pairs.filter(({ expected, grade }) => expected !== grade.rating)) {
    const key = `${expected.toFixed(1)} rated ${grade.rating?.toFixed(1) ?? grade.status} (${grade.technique})`;
    groups.set(key, [...(groups.get(key) ?? []), grade.puzzle]);
  }
  return [...groups]
    .sort(([, ones], [, others]) => others.length - ones.length)
    .slice(0, 12)
    .map(([key, puzzles]) => `${puzzles.length} × ${key}, such as ${puzzles[0]}`);
}

/** Ties between steps fall by their place on the board, so reshuffling a puzzle can change its path and rating. */
export async function checkRatings(limit, { reshuffle = false } = {}) {
  const rated = sample(ratedPuzzles(), limit);
  const published = rated.map(({ puzzle }) => puzzle);
  const puzzles = reshuffle ? reshuffled(published, published.length) : published;
  const pairs = await runNative(["grade"], puzzles, (grade, index) => ({ grade, expected: rated[index].rating }));

  const share = (isRight) => pairs.filter(isRight).length / pairs.length;
  const figures = [
    ["rated", share(({ grade }) => grade.rating !== null), 1],
    ["exact", share(({ grade, expected }) => grade.rating === expected), 0.9],
    ["same level", share(({ grade, expected }) => grade.level === levelOf(expected)), 0.98],
    [
      "Spearman",
      spearman(
        pairs.map(({ grade }) => grade.rating ?? 0),
        pairs.map(({ expected }) => expected),
      ),
      0.99,
    ],
  ];
  return {
    passed: figures.every(([, value, needed]) => value >= needed),
    summary: `${pairs.length} puzzles: ${figures.map(([name, value, needed]) => `${name} ${value.toFixed(4)} (needs ${needed})`).join(", ")}`,
    details: commonestDifferences(pairs),
  };
}
