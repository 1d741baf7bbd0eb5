import type { ChainNode, Group, GroupRole, HouseRole, Link, Step } from "pencilmark";
import { cellsOf, type Layout, peersOf } from "../game/puzzle";

/** A step on its board, with the look-ups that wording and drawing share. It deduces nothing. */
export class Pattern {
  /** `digits` is the board before the step, with 0 for a blank. */
  constructor(
    readonly step: Step,
    readonly layout: Layout,
    readonly digits: number[],
  ) {}

  /** The digit that the step is mainly about. */
  get digit(): number {
    return this.step.digits[0] ?? this.target.digit;
  }

  /** The placement, or else the first elimination. */
  get target(): { cell: number; digit: number } {
    const target = this.step.placements[0] ?? this.step.eliminations[0];
    if (!target) throw new Error(`A step of ${this.step.technique} concludes nothing`);
    return target;
  }

  /** Whether its links run end to end. Those of a colouring or a blossom do not. */
  get isChain(): boolean {
    return this.step.links[0]?.strong === true && this.cells("color-a").length === 0;
  }

  get isLoop(): boolean {
    const first = this.step.links[0];
    const last = this.step.links.at(-1);
    return first !== undefined && last !== undefined && !last.strong && sameNode(first.from, last.to);
  }

  houses(role: HouseRole): number[] {
    return this.step.houses.filter((entry) => entry.role === role).map(({ house }) => house);
  }

  groups(role: GroupRole): Group[] {
    return this.step.groups.filter((group) => group.role === role);
  }

  cells(role: GroupRole): number[] {
    return this.groups(role).flatMap(({ cells }) => cells);
  }

  digitsOf(role: GroupRole): number[] {
    return [...new Set(this.groups(role).flatMap(({ digits }) => digits))];
  }

  candidatesOf(cell: number): number[] {
    return this.step.candidates.filter((candidate) => candidate.cell === cell).map(({ digit }) => digit);
  }

  emptyCellsOf(house: number): number[] {
    return cellsOf(this.layout, house).filter((cell) => !this.digits[cell]);
  }

  /** Those of `cells` that share a house with `cell`. */
  seenFrom(cell: number, cells: number[]): number[] {
    const peers = peersOf(this.layout, cell);
    return cells.filter((other) => peers.has(other));
  }

  /** The place among the step's sets of the one that a link runs through, or -1. */
  setOfLink({ group, house, from }: Link): number {
    const through = group === undefined ? undefined : this.step.groups[group];
    if (through) return this.groups("set").indexOf(through);
    return house === undefined ? this.setOfNode(from) : -1;
  }

  setOfNode(node: ChainNode): number {
    return this.groups("set").findIndex(({ cells }) => node.cells.every((cell) => cells.includes(cell)));
  }
}

export function sameNode(a: ChainNode, b: ChainNode): boolean {
  return a.digit === b.digit && a.cells.length === b.cells.length && a.cells.every((cell) => b.cells.includes(cell));
}
