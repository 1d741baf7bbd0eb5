export type TechniqueId = "full-house" | "hidden-single" | "naked-single" | "direct-pointing" | "direct-claiming" | "direct-hidden-pair" | "direct-hidden-triple" | "pointing" | "claiming" | `${"naked" | "hidden"}-${"pair" | "triple" | "quad" | "subset"}` | `${"" | "finned-" | "sashimi-"}${"x-wing" | "swordfish" | "jellyfish"}` | "large-fish" | "franken-fish" | "mutant-fish" | "skyscraper" | "two-string-kite" | "turbot-fish" | "empty-rectangle" | "grouped-turbot-fish" | "three-strong-links" | "simple-coloring" | "multi-coloring" | "xy-wing" | "xyz-wing" | "w-wing" | "wxyz-wing" | "vwxyz-wing" | `unique-rectangle-${1 | 2 | 3 | 4 | 5 | 6}` | "hidden-rectangle" | "avoidable-rectangle" | `unique-loop-${1 | 2 | 3 | 4}` | "bug-plus-one" | `bug-${2 | 3 | 4}` | "aligned-pair-exclusion" | "aligned-triple-exclusion" | "sue-de-coq" | "als-xz" | "als-xy-wing" | "als-chain" | "death-blossom" | "remote-pair" | "x-cycle" | "x-chain" | "xy-cycle" | "xy-chain" | "aic" | "ring" | "grouped-aic" | "pattern-overlay" | "nishio" | "cell-forcing-chain" | "house-forcing-chain" | "dynamic-forcing-chain" | "dynamic-forcing-chain-plus" | "nested-forcing-chain";
export interface Candidate {
    cell: number;
    digit: number;
}
export type Premise = {
    cell: number;
} | {
    house: number;
    digit: number;
};
export type HouseRole = "base" | "cover" | "target";
export type GroupRole = "blocker" | "subset" | "body" | "fin" | "pivot" | "pincer" | "set" | "floor" | "roof" | "color-a" | "color-b" | "color-c" | "color-d";
export interface Group {
    role: GroupRole;
    cells: number[];
    digits: number[];
}
export interface ChainNode {
    cells: number[];
    digit: number;
}
export interface Link {
    from: ChainNode;
    to: ChainNode;
    strong: boolean;
    house?: number;
    group?: number;
}
export type Reason = "assumption" | "same-cell" | "same-house" | "last-in-cell" | "last-in-house" | "pattern" | "refuted";
export interface Inference extends Candidate {
    id: number;
    holds: boolean;
    reason: Reason;
    from: number[];
    house?: number;
    technique?: TechniqueId;
    premises?: Premise[];
    branch?: Branch;
}
export interface Branch {
    inferences: Inference[];
    contradiction: boolean;
}
export interface Step {
    technique: TechniqueId;
    rating: number;
    placements: Candidate[];
    eliminations: Candidate[];
    premises: Premise[];
    assumesUnique: boolean;
    digits: number[];
    houses: {
        house: number;
        role: HouseRole;
    }[];
    groups: Group[];
    candidates: Candidate[];
    links: Link[];
    branches: Branch[];
    deadlyPattern: {
        cell: number;
        digits: number[];
    }[];
}
