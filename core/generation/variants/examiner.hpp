#pragma once

#include <optional>

#include "generation/target.hpp"
#include "generation/variants/draft.hpp"

namespace sudoku {

// Measures drafts against a request.
class Examiner {
 public:
  // The request has a level, a technique or both.
  Examiner(const GenerateRequest& request, Budget& budget);

  const GenerateRequest& request() const { return request_; }
  const Target& target() const { return target_; }
  // The request's, or else that of its technique.
  Level level() const { return level_; }
  bool is_spent() const { return budget_.exhausted(); }

  // Times out on a puzzle that takes far more guesses than those of the level, which is then not worth rating.
  SolveResult solve(const Puzzle& puzzle);
  // Times out at the first guess.
  SolveResult solve_without_guessing(const Puzzle& puzzle);
  // `solved` is what `solve` gave. Nothing if the puzzle is ambiguous or too hard.
  std::optional<Target::Verdict> judge(const Puzzle& puzzle, const SolveResult& solved);

  // The puzzle of a draft that fits, unless it could do without one of its variants or fails the target's last word.
  std::optional<GeneratedPuzzle> accept(const Draft& draft, const Target::Verdict& verdict);

 private:
  SolveResult solve_within(const Puzzle& puzzle, std::int64_t guesses);
  bool needs_every_variant(const Draft& draft);

  const GenerateRequest& request_;
  Target target_;
  Level level_;
  Budget& budget_;
};

}  // namespace sudoku
