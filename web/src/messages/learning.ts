// The text around the guide, and that of practice. The guide's own chapters are in guide.ts.
import type { Claim } from "../teach/attempt";
import { number, type Words } from "./words";

export const learning = {
  guide: {
    title: "Technique guide",
    menuItem: "Techniques and practice",
    about: (name: string) => `${name} in the guide`,
    search: "Find a technique",
    noMatch: "No technique has that in its name.",
    contents: "All techniques",
    why: "Why it works",
    spotting: "How to spot it",
    example: "Worked example",
    exampleOf: (name: string) => `A position with ${name}`,
    working: "Working the example…",
    noExample: "The engine finds no example of this technique.",
    practise: "Practise it",
    previous: "Previous technique",
    next: "Next technique",
  },

  practice: {
    task: (idea: string, isPlacing: boolean) =>
      `${idea} Find it, and ${isPlacing ? "enter the digit that it gives" : "take out a note that it rules out"}.`,
    titles: { right: "Right", wrong: "Not so", unproven: "True, but not by this technique" },
    right: (name: string, missed: number) =>
      missed > 0
        ? `${name} shows that. The same pattern removes ${number(missed)} more.`
        : `That is just what ${name} shows.`,
    wrong: (w: Words, { cell, digit, isPlaced }: Claim) =>
      isPlaced
        ? `${w.digit(digit)} does not belong in ${w.cell(cell)}.`
        : `${w.digit(digit)} cannot be ruled out of ${w.cell(cell)}.`,
    unproven: (w: Words, claim: Claim, name: string) =>
      `${w.claim(claim, claim.isPlaced)}, but no ${name} found here shows it.`,
    retry: "Try again",
    show: "Show it",
    another: "Another",
    leave: "Back to my game",
  },
};
