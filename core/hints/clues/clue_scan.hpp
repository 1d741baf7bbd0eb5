#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "hints/catalogue.hpp"
#include "hints/clues/clue_book.hpp"
#include "hints/clues/way_search.hpp"
#include "hints/sink.hpp"

namespace sudoku {

// Adds the requirement to the step's parts, unless it is there, with its premises. Returns its index.
int rely_on(const Position& position, const Requirement& requirement, Step& step);

// What the finders for clues share: the requirements of a position, what they rule out, and the step that says so.
class ClueScan {
 public:
  ClueScan(const Position& position, StepSink& sink)
      : position_(position), sink_(sink), book_(ClueBook::of(position)) {}

  const Position& position() const { return position_; }
  std::span<const Requirement> clues() const { return book_->clues(); }
  // From the rule of 45, lowest rating first.
  std::span<const Requirement> sums();
  std::span<const Requirement> single_cell_sums();

  CellSet open_cells(const Requirement& requirement) const { return requirement.cell_set() & position_.open_cells(); }
  int open_count(const Requirement& requirement) const { return open_cells(requirement).size(); }

  // Whether such a step is worth looking for.
  bool wants(Technique technique, Rating rating, const Requirement& requirement) const;
  bool wants(Technique technique, Rating rating) const { return sink_.wants(technique) && sink_.wants(rating); }

  // The scope's own candidates that are in no way to fill it, and those outside that would leave it none.
  std::vector<Candidate> unsupported(const Scope& scope);
  std::vector<Candidate> blockers(const Scope& scope);
  // For a finder's own look at the candidates of a requirement.
  template <class Compute>
  std::vector<Candidate> remembered(Technique technique, const Requirement& requirement, const Compute& compute) {
    const auto findings = [&compute] { return ClueBook::Findings{compute()}; };
    return book_->remembered(key_of({&requirement}, static_cast<int>(technique)), findings).candidates;
  }

  // The combinations that the candidates still allow, without their placed digits.
  std::vector<DigitSet> combinations_left(const CombinationConstraint& constraint) const;

  // The scope's parts and premises, with no conclusion yet.
  Step step(Technique technique, Rating rating, const Scope& scope) const;
  // Nothing if it would remove nothing, or if the sink has a simpler one.
  std::optional<Step> step(Technique technique, Rating rating, const Scope& scope,
                           std::vector<Candidate> removed) const;
  void offer(Technique technique, Rating rating, const Scope& scope, std::vector<Candidate> removed);

 private:
  std::vector<Candidate> search(const Scope& scope, int question);
  std::uint64_t key_of(const Scope& scope, int question) const;

  const Position& position_;
  StepSink& sink_;
  std::shared_ptr<ClueBook> book_;
  std::shared_ptr<const std::vector<Requirement>> sums_;
  std::shared_ptr<const std::vector<Requirement>> single_cell_sums_;
};

// Those of `found` that are not among `known`.
std::vector<Candidate> beyond(std::vector<Candidate> found, const std::vector<Candidate>& known);

}  // namespace sudoku
