// Times, dates and names, as they stand in lists and inside sentences.
import { common } from "messages:common";
import { formats } from "messages:formats";
import { playing } from "messages:playing";
import type { Puzzle } from "../game/puzzle";
import { kindOf } from "../game/variants";
import { variantName } from "./clues";
import { joined } from "./joining";

const COLOUR_IDS = ["yellow", "green", "blue", "purple", "pink", "grey"] as const;

export const numberText = (number: number): string => formats.number({ number });

export const ratingText = (rating: number): string => formats.rating({ rating });

export function durationText(totalSeconds: number): string {
  const minutes = Math.floor(totalSeconds / 60);
  const seconds = totalSeconds % 60;
  if (minutes < 60) return formats.minutes({ minutes, seconds });
  return formats.hours({ hours: Math.floor(minutes / 60), minutes: minutes % 60, seconds });
}

export function dateText(time: number): string {
  const date = new Date(time);
  return date.getFullYear() === new Date().getFullYear() ? formats.day({ date }) : formats.dayAndYear({ date });
}

/** `colour` counts from 1. */
export function colourName(colour: number): string {
  const id = COLOUR_IDS[colour - 1];
  return id ? playing.colours[id] : "";
}

export const boardName = (puzzle: Puzzle): string =>
  common.boardName({ kind: variantName(puzzle) ?? common.kinds[kindOf(puzzle)].name, size: puzzle.size });

export const puzzleName = (puzzle: Puzzle): string =>
  joined(formats.headings, [puzzle.level && common.levels[puzzle.level].name, boardName(puzzle)]);

export const progressText = ([filled, total]: [number, number]): string => common.filled({ filled, total });

export const copyOutcome = (isCopied: boolean): string => (isCopied ? common.copying.copied : common.copying.refused);
