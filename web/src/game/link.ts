import type { ReadOptions, Variant } from "pencilmark";
import { Problem } from "./problem";
import type { Puzzle } from "./puzzle";
import { addedHouses, range } from "./variants";

const VARIANTS: Variant[] = ["classic", "diagonal", "windoku", "jigsaw"];
const USUAL_BOX = "3x3";
const LARGEST_SIZE = 64;
const REGION_NAMES = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ";

/** The address fragment that opens this puzzle, without its `#`. */
export function linkOf(puzzle: Puzzle): string {
  const { line, size, box, variant, houses, givens } = puzzle;
  const added = addedHouses(puzzle);
  if (variant === "jigsaw" && size <= REGION_NAMES.length) {
    const regions = givens.map((_, cell) => REGION_NAMES[added.findIndex((region) => region.includes(cell))]);
    return `puzzle=${line}&variant=jigsaw&regions=${regions.join("")}`;
  }
  if (added.length > 0 && variant !== "diagonal" && variant !== "windoku") {
    const listed = houses.slice(2 * size).map((cells) => cells.join("."));
    return `puzzle=${line}&houses=${listed.join("_")}`;
  }
  const shape = box.join("x");
  return `puzzle=${line}${shape === USUAL_BOX ? "" : `&box=${shape}`}${variant ? `&variant=${variant}` : ""}`;
}

/** Chat and mail programs take a link's last dots for a full stop, so the usual board's blanks become zeros. */
export const forSharing = (link: string) => link.replace(/^puzzle=[1-9.]{81}$/, (all) => all.replaceAll(".", "0"));

/** The fragment of a text that is, or ends in, a link to a puzzle. */
export function linkIn(text: string): string | undefined {
  return /#((?:\S*&)?puzzle=\S*)\s*$/.exec(text)?.[1];
}

/** What to ask the engine to read. Throws when the fragment names a shape that makes no sense. */
export function parseLink(link: string): { text: string; options: ReadOptions } {
  const fields = new URLSearchParams(link);
  const options: ReadOptions = {};
  const box = fields.get("box");
  if (box !== null) {
    const match = /^(\d{1,2})x(\d{1,2})$/.exec(box);
    if (!match) throw new Problem("badBox", { box });
    options.box = [Number(match[1]), Number(match[2])];
  }
  const variant = fields.get("variant");
  if (variant !== null) {
    options.variant = VARIANTS.find((known) => known === variant);
    if (!options.variant) throw new Problem("badVariant", { variant, choices: VARIANTS });
  }
  const puzzle = fields.get("puzzle") ?? "";
  const listed = listedHouses(fields);
  if (listed) return { text: JSON.stringify({ puzzle, houses: withLines(listed) }), options: {} };
  if (options.variant === "jigsaw") throw new Problem("badRegions");
  return { text: puzzle, options };
}

function listedHouses(fields: URLSearchParams): number[][] | undefined {
  const houses = fields.get("houses");
  if (houses !== null) {
    if (!/^\d+([._]\d+)*$/.test(houses)) throw new Problem("badHouses");
    return houses.split("_").map((house) => house.split(".").map(Number));
  }
  const regions = fields.get("regions");
  if (regions === null) return undefined;
  const names = [...regions];
  const found = [...new Set(names)]
    .sort()
    .map((name) => names.flatMap((other, cell) => (other === name ? [cell] : [])));
  if (found.length === 0 || found.some(({ length }) => length !== found.length)) throw new Problem("badRegions");
  return found;
}

function withLines(houses: number[][]): number[][] {
  const size = houses[0]?.length ?? 0;
  if (size > LARGEST_SIZE) throw new Problem("badHouses");
  const indexes = range(0, size - 1);
  const rows = indexes.map((row) => indexes.map((column) => row * size + column));
  const columns = indexes.map((column) => indexes.map((row) => row * size + column));
  return [...rows, ...columns, ...houses];
}
