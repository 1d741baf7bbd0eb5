// Forcing chains, as an overview and branch by branch.
import { forcing } from "messages:forcing";
import type { Branch, Candidate, Inference, Premise } from "pencilmark";
import { cellsOf } from "../game/puzzle";
import { branchEnd, branchLabel, inferenceSentence } from "../messages/techniques/forcing";
import type { Words } from "../messages/words";
import { drawPassage } from "./clue-picture";
import { type Arrow, type Drawing, drawing, framed, layered, type Mark, marked, nodeOf } from "./drawing";
import type { Pattern } from "./pattern";
import { conclusionMarks } from "./picture";
import type { Page, Walk } from "./trail";
import { sumLines } from "./working";

/** With more arrows than this at once, none can be followed. */
const MOST_ARROWS = 24;

export function drawNet(pattern: Pattern): Drawing {
  const { branches, candidates, houses } = pattern.step;
  const arrows = branches.flatMap(({ inferences }) => inferences.flatMap((effect) => arrowsTo(effect, inferences)));
  const isSmall = arrows.length <= MOST_ARROWS;
  const inferences = branches.flatMap((branch) => branch.inferences);
  const assumptions = inferences.filter(({ reason }) => reason === "assumption");
  const clashes = branches.flatMap(({ contradiction, inferences }) => (contradiction ? inferences.slice(-1) : []));
  const parts = [...(isSmall ? inferences : []), ...assumptions].map(markOf);
  const supposed = parts.filter(({ isSupposed }) => isSupposed);
  return drawing({
    houses,
    frames: clashes.map(({ cell }) => ({ cell, style: "clash" })),
    marks: [...marked(candidates, "plain"), ...parts, ...conclusionMarks(pattern, supposed)],
    arrows: isSmall ? arrows : [],
  });
}

export function branchWalks(pattern: Pattern, words: Words): Walk[] {
  return pattern.step.branches.map((branch) => branchWalk(pattern, words, branch, []));
}

/** `enclosing` is what the branches around this one have inferred so far. */
function branchWalk(pattern: Pattern, words: Words, branch: Branch, enclosing: Inference[]): Walk {
  const { inferences } = branch;
  const page = (index: number): Page => {
    const current = inferences[index];
    if (!current) throw new RangeError(`A branch has no inference ${index}`);
    const earlier = inferences.slice(0, index);
    const known = [...enclosing, ...earlier];
    const isLast = index === inferences.length - 1;
    const part = pattern.partOf(current);
    const picture = drawInference(pattern, current, known, earlier, isLast && branch.contradiction);
    return {
      sums: sumLines(pattern, words, part ? [part] : []),
      text: inferenceSentence(pattern, words, current, causesOf(current, known)),
      conclusion: isLast ? branchEnd(words, branch, pattern.step.branches.length - 1) : undefined,
      drawing: layered(drawPassage(pattern, current), picture),
      walks: current.branch ? [{ ...branchWalk(pattern, words, current.branch, known), opener: forcing.whyNot }] : [],
    };
  };
  return { label: branchLabel(words, branch), length: inferences.length, page };
}

function drawInference(
  pattern: Pattern,
  current: Inference,
  known: Inference[],
  earlier: Inference[],
  clashes: boolean,
) {
  const { house, premises = [] } = current;
  const causes = causesOf(current, known);
  const behind = earlier.flatMap((effect) => arrowsTo(effect, known)).slice(-MOST_ARROWS / 2);
  const premiseHouses = premises.flatMap((premise) => ("house" in premise ? [premise.house] : []));
  const premiseCells = premises.flatMap((premise) => ("cell" in premise ? [premise.cell] : []));
  const inView = [current.cell, ...(pattern.partOf(current)?.cells ?? [])];
  const role = current.reason === "same-house" ? "cover" : "base";
  return drawing({
    houses: [...new Set(house === undefined ? premiseHouses : [house])].map((shown) => ({ house: shown, role })),
    frames: [...framed(premiseCells, "subset"), ...framed([current.cell], clashes ? "clash" : "look")],
    marks: [
      ...marked(pattern.step.candidates, "plain").map((mark) => ({ ...mark, isFaded: !inView.includes(mark.cell) })),
      ...marked(
        pattern.step.candidates.filter((candidate) => premises.some((premise) => isIn(pattern, premise, candidate))),
        "key",
      ),
      ...known.map((inference) => ({ ...markOf(inference), isFaded: true })),
      ...[...causes, current].map(markOf),
    ],
    arrows: [...behind.map((arrow) => ({ ...arrow, isFaded: true })), ...arrowsTo(current, known)],
  });
}

function isIn({ layout }: Pattern, premise: Premise, { cell, digit }: Candidate): boolean {
  if ("clue" in premise) return false;
  return "cell" in premise
    ? premise.cell === cell
    : premise.digit === digit && cellsOf(layout, premise.house).includes(cell);
}

function causesOf({ from }: Inference, known: Inference[]): Inference[] {
  return known.filter(({ id }) => from.includes(id));
}

function arrowsTo(effect: Inference, known: Inference[]): Arrow[] {
  // A refutation draws on much of the board, and its own branch shows how.
  if (effect.reason === "refuted") return [];
  const style = effect.holds ? "forces" : "forbids";
  return causesOf(effect, known).map((cause) => ({ from: nodeOf(cause), to: nodeOf(effect), style }));
}

function markOf({ cell, digit, holds, reason }: Inference): Mark {
  return { cell, digit, style: holds ? "on" : "off", isSupposed: reason === "assumption" };
}
