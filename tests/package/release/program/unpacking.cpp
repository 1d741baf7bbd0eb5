// Each released struct still unpacks to its released fields.
#include "headers.hpp"

namespace sudoku::released {

void unpack(const Advice& value) {
  [[maybe_unused]] const auto& [status, steps, mistakes, doubtful_cells, candidates] = value;
}

void unpack(const AlmostLockedSet& value) {
  [[maybe_unused]] const auto& [cells, digits] = value;
}

void unpack(const lab::Backbone& value) {
  [[maybe_unused]] const auto& [status, cells, fraction] = value;
}

void unpack(const BoxShape& value) {
  [[maybe_unused]] const auto& [rows, columns] = value;
}

void unpack(const Branch& value) {
  [[maybe_unused]] const auto& [inferences, contradiction] = value;
}

void unpack(const Candidate& value) {
  [[maybe_unused]] const auto& [cell, digit] = value;
}

void unpack(const CellRow& value) {
  [[maybe_unused]] const auto& [marks, columns, fault, bad_cells, box_width] = value;
}

void unpack(const lab::CellState& value) {
  [[maybe_unused]] const auto& [cell, number, candidates] = value;
}

void unpack(const ChainKind& value) {
  [[maybe_unused]] const auto& [technique, base, links, ends, rich_links, most_links, rated_by_length] = value;
}

void unpack(const ChainNode& value) {
  [[maybe_unused]] const auto& [cells, digit] = value;
}

void unpack(const CheckResult& value) {
  [[maybe_unused]] const auto& [status, mistakes] = value;
}

void unpack(const Choice& value) {
  [[maybe_unused]] const auto& [label, options] = value;
}

void unpack(const DeadlyCell& value) {
  [[maybe_unused]] const auto& [cell, digits] = value;
}

void unpack(const Diagnosis& value) {
  [[maybe_unused]] const auto& [status, cells, single_fix] = value;
}

void unpack(const Difficulty& value) {
  [[maybe_unused]] const auto& [rating, technique] = value;
}

void unpack(const Dig& value) {
  [[maybe_unused]] const auto& [puzzle, verdict] = value;
}

void unpack(const ExactCover& value) {
  [[maybe_unused]] const auto& [candidates, groups, cell_groups] = value;
}

void unpack(const ExportInfo& value) {
  [[maybe_unused]] const auto& [format, name, is_paragraph, is_classic_nine_only, header, footer] = value;
}

void unpack(const Fact& value) {
  [[maybe_unused]] const auto& [literal, reason, struck, house, cause] = value;
}

void unpack(const Finding& value) {
  [[maybe_unused]] const auto& [form, place, record, error, choices] = value;
}

void unpack(const Fish& value) {
  [[maybe_unused]] const auto& [digit, bases, covers] = value;
}

void unpack(const lab::Frame& value) {
  [[maybe_unused]] const auto& [kind, depth, choice, faults, changes] = value;
}

void unpack(const Game& value) {
  [[maybe_unused]] const auto& [puzzle, entries, notes, eliminated] = value;
}

void unpack(const GenerateRequest& value) {
  [[maybe_unused]] const auto& [layout, jigsaw, level, technique, symmetry, seed] = value;
}

void unpack(const GeneratedPuzzle& value) {
  [[maybe_unused]] const auto& [puzzle, difficulty] = value;
}

void unpack(const Grade& value) {
  [[maybe_unused]] const auto& [status, difficulty] = value;
}

void unpack(const GridRow& value) {
  [[maybe_unused]] const auto& [ahead, cells, after_gap, rules_above] = value;
}

void unpack(const GridRows& value) {
  [[maybe_unused]] const auto& [rows, size, lines_searched] = value;
}

void unpack(const Group& value) {
  [[maybe_unused]] const auto& [role, cells, digits] = value;
}

void unpack(const HallSet& value) {
  [[maybe_unused]] const auto& [variables, values] = value;
}

void unpack(const HintOptions& value) {
  [[maybe_unused]] const auto& [uniqueness] = value;
}

void unpack(const lab::HouseMatching& value) {
  [[maybe_unused]] const auto& [feasible, digits, cells] = value;
}

void unpack(const Inequality& value) {
  [[maybe_unused]] const auto& [lesser, greater] = value;
}

void unpack(const Inference& value) {
  [[maybe_unused]] const auto& [id, candidate, holds, reason, from, house, technique, premises, refutation] = value;
}

void unpack(const InstanceRequest& value) {
  [[maybe_unused]] const auto& [box, holes, balance, seed] = value;
}

void unpack(const LearningOptions& value) {
  [[maybe_unused]] const auto& [encoding, observer] = value;
}

void unpack(const LearningRound& value) {
  [[maybe_unused]] const auto& [cover, state, fresh, conflict] = value;
}

void unpack(const Lemma& value) {
  [[maybe_unused]] const auto& [needs, technique, premises, refutation, nodes, strength] = value;
}

void unpack(const learning::Lesson& value) {
  [[maybe_unused]] const auto& [clause, level, span] = value;
}

void unpack(const LevelInfo& value) {
  [[maybe_unused]] const auto& [level, name, lowest, highest] = value;
}

void unpack(const Link& value) {
  [[maybe_unused]] const auto& [from, to, strong, house, group] = value;
}

void unpack(const LinkKinds& value) {
  [[maybe_unused]] const auto& [houses, cells, groups, sets] = value;
}

void unpack(const MarkedHouse& value) {
  [[maybe_unused]] const auto& [house, role] = value;
}

void unpack(const lab::MatchedCell& value) {
  [[maybe_unused]] const auto& [cell, candidates, matched, component, removed] = value;
}

void unpack(const Membership& value) {
  [[maybe_unused]] const auto& [house, slot] = value;
}

void unpack(const lab::Method& value) {
  [[maybe_unused]] const auto& [filters, branching] = value;
}

void unpack(const Mistake& value) {
  [[maybe_unused]] const auto& [entry, clashes_with] = value;
}

void unpack(const lab::Outcome& value) {
  [[maybe_unused]] const auto& [result, failures, removals] = value;
}

void unpack(const Overlap& value) {
  [[maybe_unused]] const auto& [base, cover, in_base, in_cover] = value;
}

void unpack(const Path& value) {
  [[maybe_unused]] const auto& [steps, complete] = value;
}

void unpack(const PencilCell& value) {
  [[maybe_unused]] const auto& [digits, is_entry, is_open] = value;
}

void unpack(const Premise& value) {
  [[maybe_unused]] const auto& [kind, cell, house, digit] = value;
}

void unpack(const Proof& value) {
  [[maybe_unused]] const auto& [facts, needs, nodes, strength] = value;
}

void unpack(const Puzzle& value) {
  [[maybe_unused]] const auto& [layout, givens] = value;
}

void unpack(const Rating& value) {
  [[maybe_unused]] const auto& [tenths] = value;
}

void unpack(const ReadOptions& value) {
  [[maybe_unused]] const auto& [box, variant, alphabet, grids] = value;
}

void unpack(const Reading& value) {
  [[maybe_unused]] const auto& [lines, boards, parse_json, found, title, title_is_comment, last_had_title, follows_line,
                                in_state_section, in_opensudoku, folder] = value;
}

void unpack(const Record& value) {
  [[maybe_unused]] const auto& [game, title, alphabet, remark] = value;
}

void unpack(const lab::RunRequest& value) {
  [[maybe_unused]] const auto& [strategy, goal, rules] = value;
}

void unpack(const SavedCell& value) {
  [[maybe_unused]] const auto& [given, entry, notes] = value;
}

void unpack(const SearchQuery& value) {
  [[maybe_unused]] const auto& [puzzle, goal, banned, random, wanted] = value;
}

void unpack(const SolveResult& value) {
  [[maybe_unused]] const auto& [status, solutions, nodes, found] = value;
}

void unpack(const Step& value) {
  [[maybe_unused]] const auto& [technique, rating, complexity, placements, eliminations, premises, deadly_pattern,
                                digits, leading_digit, houses, groups, links, branches, candidates] = value;
}

void unpack(const StepQuery& value) {
  [[maybe_unused]] const auto& [techniques, all, ceiling, scale_forms_only, good_enough] = value;
}

void unpack(const lab::StrategyInfo& value) {
  [[maybe_unused]] const auto& [strategy, id, complete, largest_size] = value;
}

void unpack(const StrongLink& value) {
  [[maybe_unused]] const auto& [from, to, house, set] = value;
}

void unpack(const lab::Table& value) {
  [[maybe_unused]] const auto& [scope, tuples] = value;
}

void unpack(const TechniqueInfo& value) {
  [[maybe_unused]] const auto& [technique, id, name, rating, find, assumes_unique] = value;
}

void unpack(const TextLine& value) {
  [[maybe_unused]] const auto& [number, text, ascii, too_long] = value;
}

void unpack(const WaysOut& value) {
  [[maybe_unused]] const auto& [one_roof, one_extra_digit, one_extra_digit_spread, subset, confined] = value;
}

}  // namespace sudoku::released
