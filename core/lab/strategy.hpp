#pragma once

#include <array>
#include <string_view>

#include "hints/technique.hpp"
#include "lab/depth_first.hpp"

// The textbook ways to solve a puzzle; docs/lab.md describes them.
namespace sudoku::lab {

enum class Strategy {
  ForwardChecking,
  ArcConsistency,
  HiddenVariable,
  Matching,
  MatchingWeighted,
  OverlappingRules,
  MacLookahead,
  MinConflicts,
  Sat2d,
  Sat3d,
  ClauseLearning,
};

struct StrategyInfo {
  Strategy strategy;
  std::string_view id;
  bool complete = true;
  int largest_size = kMaxSize;
};

inline constexpr std::array<StrategyInfo, 11> kStrategies{{
    {Strategy::ForwardChecking, "forward-checking"},
    {Strategy::ArcConsistency, "arc-consistency"},
    // A blank house of 9 has 362,880 tuples, and one of 10 has ten times as many.
    {Strategy::HiddenVariable, "hidden-variable", true, 9},
    {Strategy::Matching, "matching"},
    {Strategy::MatchingWeighted, "matching-weighted"},
    {Strategy::OverlappingRules, "overlapping-rules"},
    {Strategy::MacLookahead, "mac-lookahead"},
    {Strategy::MinConflicts, "min-conflicts", false},
    {Strategy::Sat2d, "sat-2d"},
    {Strategy::Sat3d, "sat-3d"},
    {Strategy::ClauseLearning, "clause-learning"},
}};

// The rules on several houses, cheapest first. Those on one house are what the matching filter does.
inline constexpr std::array kOverlappingRules{
    Technique::Pointing,  Technique::Claiming,  Technique::XyWing,    Technique::XyzWing, Technique::XWing,
    Technique::Swordfish, Technique::Jellyfish, Technique::LargeFish, Technique::XCycle,  Technique::Ring};

struct RunRequest {
  Strategy strategy;
  SolveGoal goal = SolveGoal::ProveUnique;
  // For OverlappingRules, which has all of them by default, and for ArcConsistency, which has none.
  std::vector<Technique> rules = {};
};

// The filters and the branching of a strategy that backtracks; nothing for the others.
std::optional<Method> method_of(const RunRequest& request, const Layout& layout);

// Throws Error if the board is too large for the strategy.
Outcome run_strategy(const Puzzle& puzzle, const RunRequest& request, Budget& budget, Recorder& recorder);

}  // namespace sudoku::lab
