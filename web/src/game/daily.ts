import type { Level } from "pencilmark";

export const LEVELS: Level[] = ["beginner", "easy", "medium", "hard", "expert", "extreme"];

/** The player's own calendar day, as 2026-12-20. */
export function dayOf(date: Date): string {
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((part) => String(part).padStart(2, "0"))
    .join("-");
}

/** The same on every device, which is all that a daily puzzle needs in place of a server. */
export function dailySeed(day: string, level: Level): number {
  return Number(day.replaceAll("-", "")) * 10 + LEVELS.indexOf(level);
}
