import type { Link } from "pencilmark";
import { conclusionOf, sentences } from "../messages/techniques";
import { chainResult, linkByLink, linkSentence } from "../messages/techniques/chains";
import { Words } from "../messages/words";
import { drawing, marked } from "./drawing";
import { branchWalks, drawNet } from "./net";
import type { Pattern } from "./pattern";
import { arrowOf, chainMarks, drawStep, groupFrames } from "./picture";
import type { Page, Walk } from "./trail";

/** A step in words and as a drawing, with the walks through its links or branches. */
export function lessonOf(p: Pattern): Page {
  const w = new Words(p.layout);
  const { step } = p;
  const page = { text: sentences[step.technique](p, w), conclusion: conclusionOf(step, w) };
  if (step.branches.length > 0) return { ...page, drawing: drawNet(p), walks: branchWalks(p, w) };
  const overview = { ...page, drawing: drawStep(p), walks: [] };
  return p.isChain ? { ...overview, walks: [chainWalk(p, w, overview)] } : overview;
}

function chainWalk(p: Pattern, w: Words, overview: Page): Walk {
  const { links } = p.step;
  return {
    label: linkByLink,
    length: links.length + 1,
    page(index) {
      const link = links[index];
      return link ? linkPage(p, w, link, index) : { ...overview, text: chainResult(p, w) };
    },
  };
}

function linkPage(p: Pattern, w: Words, link: Link, index: number): Page {
  const soFar = p.step.links.slice(0, index + 1);
  // Sets may overlap, so only those that this link touches are drawn.
  const touched = link.strong ? [link] : p.step.links.slice(Math.max(0, index - 1), index + 2);
  const sets = touched.filter(({ strong }) => strong).map((through) => p.setOfLink(through));
  return {
    text: linkSentence(p, w, link, index === 0),
    walks: [],
    drawing: drawing({
      houses: link.house === undefined ? [] : [{ house: link.house, role: link.strong ? "base" : "cover" }],
      frames: groupFrames(p).filter(({ set }) => set === undefined || sets.includes(set)),
      marks: [...marked(p.step.candidates, "plain"), ...chainMarks(soFar)],
      arrows: soFar.map((earlier) => ({ ...arrowOf(earlier), isFaded: earlier !== link })),
    }),
  };
}
