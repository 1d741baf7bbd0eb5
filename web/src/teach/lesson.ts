import { chains } from "messages:chains";
import type { Link } from "pencilmark";
import { explanations } from "../messages/techniques";
import { conclusionOf } from "../messages/techniques/advice";
import { chainResult, linkSentence } from "../messages/techniques/chains";
import { Words } from "../messages/words";
import { drawing, marked } from "./drawing";
import { branchWalks, drawNet } from "./net";
import type { Pattern } from "./pattern";
import { arrowOf, chainMarks, drawStep, groupFrames } from "./picture";
import type { Page, Walk } from "./trail";

/** A step in words and as a drawing, with the walks through its links or branches. */
export function lessonOf(pattern: Pattern): Page {
  const words = new Words(pattern.layout);
  const { step } = pattern;
  const page = { text: explanations[step.technique](pattern, words), conclusion: conclusionOf(step, words) };
  if (step.branches.length > 0) return { ...page, drawing: drawNet(pattern), walks: branchWalks(pattern, words) };
  const overview = { ...page, drawing: drawStep(pattern), walks: [] };
  return pattern.isChain ? { ...overview, walks: [chainWalk(pattern, words, overview)] } : overview;
}

function chainWalk(pattern: Pattern, words: Words, overview: Page): Walk {
  const { links } = pattern.step;
  return {
    label: chains.linkByLink,
    length: links.length + 1,
    page(index) {
      const link = links[index];
      return link ? linkPage(pattern, words, link, index) : { ...overview, text: chainResult(pattern, words) };
    },
  };
}

function linkPage(pattern: Pattern, words: Words, link: Link, index: number): Page {
  const soFar = pattern.step.links.slice(0, index + 1);
  // Sets may overlap, so only those that this link touches are drawn.
  const touched = link.strong ? [link] : pattern.step.links.slice(Math.max(0, index - 1), index + 2);
  const sets = touched.filter(({ strong }) => strong).map((through) => pattern.setOfLink(through));
  return {
    text: linkSentence(pattern, words, link, index === 0),
    walks: [],
    drawing: drawing({
      houses: link.house === undefined ? [] : [{ house: link.house, role: link.strong ? "base" : "cover" }],
      frames: groupFrames(pattern).filter(({ set }) => set === undefined || sets.includes(set)),
      marks: [...marked(pattern.step.candidates, "plain"), ...chainMarks(soFar)],
      arrows: soFar.map((earlier) => ({ ...arrowOf(earlier), isFaded: earlier !== link })),
    }),
  };
}
