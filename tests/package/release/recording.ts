// These tests hold today's code to release 0.1.0 (commit 44beb80), whose answers are recorded in recorded/. To add a
// case, run them once with PENCILMARK_RECORD_FROM naming a built checkout of that commit.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect } from "vitest";
import { root } from "../support.js";

const releasedCheckout = process.env.PENCILMARK_RECORD_FROM;

/** The checkout whose programs the tests run. */
export const checkout = releasedCheckout ?? root;

/** Needs forcing chains, so its steps have nearly every field. */
export const EXTREME = "4.....5....95.1...5...47..662...5.....1.3.6.....7...243..19...7...3.89....8.....3";
export const EXPERT = ".98.37.....3..6.946.........16..84...3.....8...41..62.........247.5..8.....78.91.";
export const SMALL = "1..4.4....4.4..1";

/** Every path in a JSON value with its type, such as "steps[].rating: number". */
export function fieldsOf(value: unknown, path = "", found = new Set<string>()): string[] {
  if (Array.isArray(value)) {
    found.add(`${path}: list`);
    for (const item of value) fieldsOf(item, `${path}[]`, found);
  } else if (typeof value === "object" && value !== null) {
    for (const [name, field] of Object.entries(value)) fieldsOf(field, `${path}.${name}`, found);
  } else {
    found.add(`${path}: ${value === null ? "null" : typeof value}`);
  }
  return path === "" ? [...found].sort() : [];
}

export interface Recording {
  /** The answer is the recorded one, but its objects may have gained fields. */
  expectSame(name: string, answer: unknown): void;
  /** The list has all that the recorded one had. */
  expectAll(name: string, items: string[]): void;
}

export function recording(topic: string): Recording {
  const file = join(root, "tests/package/release/recorded", `${topic}.json`);
  const recorded: Record<string, unknown> = releasedCheckout ? {} : JSON.parse(readFileSync(file, "utf8"));
  if (releasedCheckout) {
    afterAll(() => {
      const rows = Object.entries(recorded).map(
        ([name, answer]) => `${JSON.stringify(name)}: ${JSON.stringify(answer)}`,
      );
      writeFileSync(file, `{\n${rows.join(",\n")}\n}\n`);
    });
  }

  function releasedAnswer(name: string, answer: unknown): unknown {
    if (releasedCheckout) recorded[name] = answer;
    if (!(name in recorded)) throw new Error(`nothing is recorded for ${name}`);
    return recorded[name];
  }

  return {
    expectSame: (name, answer) => expect({ answer }, name).toMatchObject({ answer: releasedAnswer(name, answer) }),
    expectAll(name, items) {
      const lost = (releasedAnswer(name, items) as string[]).filter((item) => !items.includes(item));
      expect(lost, name).toEqual([]);
    },
  };
}
