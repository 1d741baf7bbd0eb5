import type { Effort } from "pencilmark/lab";

export type Measure = keyof Effort;

export const MEASURES: readonly Measure[] = ["nodes", "failures", "removals", "milliseconds"];

/** In seconds. */
export const TIME_LIMITS = [0.25, 1, 5, 30, 120] as const;

const MOST_TICKS = 6;

/** An axis that is logarithmic from 1 up and has room for 0, which a strong strategy often scores. */
export function effortScale(values: number[]): { type: "symlog"; domain: [number, number]; ticks: number[] } {
  const highest = Math.max(10, ...values);
  const decades = Math.floor(Math.log10(highest));
  const stride = Math.ceil((decades + 1) / MOST_TICKS);
  const powers = Array.from({ length: decades + 1 }, (_, power) => power);
  const ticks = powers.filter((power) => power % stride === stride - 1).map((power) => 10 ** power);
  return { type: "symlog", domain: [0, highest], ticks: [0, ...ticks] };
}
