// The text of the list of games, the statistics, sharing and printing.
import type { Puzzle } from "../game/puzzle";
import { kindOf } from "../game/variants";
import { messages } from "./page";
import { counted } from "./words";

const DAY = { day: "numeric", month: "short" } as const;

const boardName = (puzzle: Puzzle) => `${messages.kinds[kindOf(puzzle)].name} ${messages.shape(puzzle.size)}`;

function date(time: number): string {
  const then = new Date(time);
  const isThisYear = then.getFullYear() === new Date().getFullYear();
  return then.toLocaleDateString(undefined, isThisYear ? DAY : { ...DAY, year: "numeric" });
}

export const keeping = {
  boardName,
  puzzleName: (puzzle: Puzzle) =>
    puzzle.level ? `${messages.levels[puzzle.level].name} · ${boardName(puzzle)}` : boardName(puzzle),
  date,

  disguise: {
    title: "You have played this puzzle before, in disguise",
    explanation: "It is one of your games, reshuffled.",
    see: "See that game",
    earlier: (startedAt: number) => `Your game of ${date(startedAt)}`,
    solved: (seconds: number) => `You solved it in ${messages.duration(seconds)}.`,
    unfinished: (seconds: number) => `You left it unfinished after ${messages.duration(seconds)}.`,
    resume: "Continue it",
    back: "Back to the new one",
  },

  games: {
    title: "Your games",
    inProgress: "In progress",
    finished: "Finished",
    none: "None yet.",
    onBoard: "On the board",
    daily: "Daily",
    help: (hints: number) =>
      hints === 0 ? "unaided" : `helped ${hints === 1 ? "once" : hints === 2 ? "twice" : `${hints} times`}`,
    reshuffle: "Replay this puzzle reshuffled",
    showMore: "Show more",
    remove: "Delete",
    confirmRemove: "Delete for good",
    notRemoved: "The browser would not delete that game.",
    unreadable: (count: number) =>
      `${counted(count, "saved game")} cannot be opened by this version, and will be kept untouched.`,
  },

  backup: {
    title: "Backup",
    help: "All games and settings in one file. Restoring adds to your games, and replaces none.",
    save: "Save a backup",
    restore: "Restore a backup",
    fileName: (day: string) => `pencilmark-${day}.json`,
    restored: (added: number, known: number) =>
      `${counted(added, "game")} added${known > 0 ? `; ${known} ${known === 1 ? "was" : "were"} here already` : ""}.`,
    notABackup: "That file is not a Pencilmark backup. Nothing has changed.",
    newer: "That backup comes from a newer version of Pencilmark. Nothing has changed.",
    full: (added: number) =>
      `The browser's storage is full or switched off. ${counted(added, "game")} added before that.`,
  },

  statistics: {
    title: "Statistics",
    none: "Finish a puzzle, and your times will appear here.",
    solved: "Solved",
    unaided: "Unaided",
    played: "Time played",
    board: "Board",
    columns: ["Level", "Solved", "Best", "Median"],
    outOf: (solved: number, begun: number) => `${solved} of ${begun}`,
    nothing: "–",
    minutes: "Minutes",
    chart: "Solving times by level",
    chartKey: "A dot is a puzzle, hollow if you had help. The line is your median.",
  },

  share: {
    title: "Share a link",
    puzzle: { label: "The puzzle", help: "Just the givens, for someone to solve.", copy: "Copy the puzzle's link" },
    position: {
      label: "Your position",
      help: "With your digits, marks and colours.",
      copy: "Copy the position's link",
    },
  },

  print: {
    title: "Print",
    perPage: "Puzzles on a page",
    pages: "Pages",
    solutions: "Add the solutions",
    solutionsHelp: "On pages of their own, at the end.",
    help: "This puzzle comes first. The others are new, and like it.",
    unlike: "Others like this puzzle cannot be made, so it is printed alone.",
    making: (done: number, total: number) => `Preparing puzzle ${done + 1} of ${total}…`,
    ready: (puzzles: number, pages: number) => `${counted(puzzles, "puzzle")} on ${counted(pages, "page")}.`,
    caption: (index: number, name: string) => `${index + 1}. ${name}`,
    solutionOf: (index: number) => `Solution ${index + 1}`,
  },
};
