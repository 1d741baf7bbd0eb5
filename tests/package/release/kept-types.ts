// Compiles only while today's types keep those of release 0.1.0, which are in types/.

import type * as Now from "pencilmark";
import type * as NowLab from "pencilmark/lab";
import type * as Old from "./types/index.js";
import type * as OldLab from "./types/lab/index.js";

type Method = (...parameters: never[]) => unknown;

// biome-ignore format: a table
type Kind<T> =
  T extends string ? "string" :
  T extends number ? "number" :
  T extends boolean ? "boolean" :
  T extends null | undefined ? T :
  T extends unknown[] ? "list" : "object";

/** Unions may gain members of the kinds that they had, and objects may gain fields. Steps nest, hence the depth. */
// biome-ignore format: a table
type Keeps<Before, After, Depth extends 0[] = []> =
  Depth["length"] extends 7 ? true :
  [Kind<After>] extends [Kind<Before>] ? (false extends EachIsKept<Before, After, [...Depth, 0]> ? false : true) : false;

type EachIsKept<Before, After, Depth extends 0[]> = Before extends unknown
  ? true extends IsKeptBy<Before, After, Depth>
    ? true
    : false
  : never;

// biome-ignore format: a table
type IsKeptBy<Before, After, Depth extends 0[]> =
  Before extends Method ? (After extends (...parameters: Parameters<Before>) => infer Result ? Keeps<ReturnType<Before>, Result, Depth> : false) :
  Before extends (infer Item)[] ? (After extends (infer NewItem)[] ? Keeps<Item, NewItem, Depth> : false) :
  Before extends object ? (After extends object ? KeepsFields<Before, After, Depth> : false) :
  Before extends After ? true : false;

type KeepsFields<Before, After, Depth extends 0[]> = false extends {
  [Field in keyof Before]-?: Field extends keyof After ? Keeps<Before[Field], After[Field], Depth> : false;
}[keyof Before]
  ? false
  : true;

/** For what a caller passes in: every old value is still valid, and every old field can still be written. */
type Takes<Before, After> = [Before, keyof Before] extends [After, keyof After] ? true : false;

type All<Checks extends true[]> = Checks;
type None<Checks extends false[]> = Checks;

export type TheChecksCanFail = None<
  [
    Keeps<{ a: number; b: number }, { a: number }>,
    Keeps<{ a: { b: number }[] }, { a: { b: string }[] }>,
    Keeps<{ a: number }, { a?: number }>,
    Keeps<"a" | "b", "a">,
    Keeps<{ a(b: string): void }, { a(b: string, c: string): void }>,
    Takes<{ a?: number }, { a?: number; b: number }>,
    Takes<{ a?: number; b?: number }, { a?: number }>,
  ]
>;

export type Results = All<
  [
    Keeps<Old.Level, Now.Level>,
    Keeps<Old.Symmetry, Now.Symmetry>,
    Keeps<Old.Variant, Now.Variant>,
    Keeps<Old.Box, Now.Box>,
    Keeps<Old.Game, Now.Game>,
    Keeps<Old.Puzzle, Now.Puzzle>,
    Keeps<Old.Solution, Now.Solution>,
    Keeps<Old.Diagnosis, Now.Diagnosis>,
    Keeps<Old.Grade, Now.Grade>,
    Keeps<Old.GeneratedPuzzle, Now.GeneratedPuzzle>,
    Keeps<Old.Mistake, Now.Mistake>,
    Keeps<Old.Check, Now.Check>,
    Keeps<Old.Advice, Now.Advice>,
    Keeps<Old.Technique, Now.Technique>,
    Keeps<Old.Alphabet, Now.Alphabet>,
    Keeps<Old.ReadPuzzle, Now.ReadPuzzle>,
    Keeps<Old.Choice, Now.Choice>,
    Keeps<Old.ReadFailure, Now.ReadFailure>,
    Keeps<Old.Collection, Now.Collection>,
    Keeps<Old.ExportFormat, Now.ExportFormat>,
    Keeps<Old.Engine, Now.Engine>,
    Keeps<Old.TechniqueId, Now.TechniqueId>,
    Keeps<Old.Candidate, Now.Candidate>,
    Keeps<Old.Premise, Now.Premise>,
    Keeps<Old.HouseRole, Now.HouseRole>,
    Keeps<Old.GroupRole, Now.GroupRole>,
    Keeps<Old.Group, Now.Group>,
    Keeps<Old.ChainNode, Now.ChainNode>,
    Keeps<Old.Link, Now.Link>,
    Keeps<Old.Reason, Now.Reason>,
    Keeps<Old.Inference, Now.Inference>,
    Keeps<Old.Branch, Now.Branch>,
    Keeps<Old.Step, Now.Step>,
    Keeps<OldLab.StrategyId, NowLab.StrategyId>,
    Keeps<OldLab.Strategy, NowLab.Strategy>,
    Keeps<OldLab.Effort, NowLab.Effort>,
    Keeps<OldLab.CellState, NowLab.CellState>,
    Keeps<OldLab.Frame, NowLab.Frame>,
    Keeps<OldLab.Run, NowLab.Run>,
    Keeps<OldLab.MatchedCell, NowLab.MatchedCell>,
    Keeps<OldLab.HouseMatching, NowLab.HouseMatching>,
    Keeps<OldLab.Balance, NowLab.Balance>,
    Keeps<OldLab.Backbone, NowLab.Backbone>,
    Keeps<OldLab.Lab, NowLab.Lab>,
    Keeps<Old.PencilmarkError, Now.PencilmarkError>,
  ]
>;

export type Arguments = All<
  [
    Takes<Old.Game, Now.Game>,
    Takes<Old.Input, Now.Input>,
    Takes<Old.Source, Now.Source>,
    Takes<Old.BoardOptions, Now.BoardOptions>,
    Takes<Old.ReadOptions, Now.ReadOptions>,
    Takes<Old.Choice, Now.Choice>,
    Takes<Old.ReadAllOptions, Now.ReadAllOptions>,
    Takes<Old.TitledGame, Now.TitledGame>,
    Takes<Old.SolveOptions, Now.SolveOptions>,
    Takes<Old.HintOptions, Now.HintOptions>,
    Takes<Old.GenerateOptions, Now.GenerateOptions>,
    Takes<Old.EngineOptions, Now.EngineOptions>,
    Takes<OldLab.LabInput, NowLab.LabInput>,
    Takes<OldLab.RunOptions, NowLab.RunOptions>,
    Takes<OldLab.InstanceOptions, NowLab.InstanceOptions>,
    Takes<OldLab.BackboneOptions, NowLab.BackboneOptions>,
    Takes<OldLab.LabOptions, NowLab.LabOptions>,
    Takes<ConstructorParameters<typeof Old.PencilmarkError>, ConstructorParameters<typeof Now.PencilmarkError>>,
  ]
>;
