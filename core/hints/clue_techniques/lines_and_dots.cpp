#include <algorithm>

#include "hints/clues/clue_scan.hpp"
#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

// What players call a look at this requirement by itself. Nothing if another finder has it.
std::optional<Technique> technique_for(const Position& position, const Requirement& requirement) {
  using enum ClueKind;
  const bool is_pair = requirement.shape() == Requirement::Shape::Pair;
  switch (requirement.kind()) {
    case Odd:
    case Even:
    case AllowedDigits:
      return Technique::AllowedDigits;
    case Cage:
      return requirement.combinations(position.layout()) != nullptr ? std::nullopt
                                                                    : std::optional(Technique::UnmetClue);
    case Renban:
      return std::nullopt;
    case Thermometer:
      return Technique::ThermometerBounds;
    case Difference:
    case Ratio:
    case Xv:
    case Inequality:
      return Technique::DotPair;
    case Minimum:
    case Maximum:
      return is_pair ? Technique::DotPair : Technique::UnmetClue;
    case NonConsecutive:
    case NegativeRatio:
    case NegativeXv:
      // A placed digit clears all its neighbours at once.
      if (!is_pair && !position.grid().filled(requirement.cells().front())) return std::nullopt;
      return Technique::NegativeRule;
    case Palindrome:
    case Clone:
      return Technique::EqualCells;
    case Whisper:
      return Technique::WhisperHighLow;
    case Sandwich:
      return Technique::SandwichCombination;
    default:
      return requirement.linear_sum() != nullptr ? Technique::SumCombination : Technique::UnmetClue;
  }
}

// The more open cells there are to weigh against each other, the harder.
int surcharge_for(Technique technique, const Requirement& requirement, int open) {
  const int beyond_two = std::clamp(open - 2, 0, 5);
  switch (technique) {
    case Technique::DotPair:
    case Technique::EqualCells:
      return open > 1 ? 5 : 0;
    case Technique::NegativeRule:
      if (requirement.shape() == Requirement::Shape::Star) return 0;
      return open > 1 ? 12 : 1;
    case Technique::WhisperHighLow:
      if (requirement.shape() == Requirement::Shape::Pair) return open > 1 ? 4 : 0;
      return 10;
    case Technique::SumCombination:
      return 3 * beyond_two;
    case Technique::SandwichCombination:
      return 10;
    case Technique::UnmetClue:
      return open > 1 ? 4 + 2 * beyond_two : 0;
    default:
      return 0;
  }
}

// The simplest part of a sandwich: where its ends can go and, once they are placed, what can lie between them.
void offer_sandwich_ends(const Requirement& sandwich, ClueScan& scan) {
  const Position& position = scan.position();
  const DigitSet ends{position.layout().digits().first(), position.layout().digits().last()};
  std::vector<Candidate> removed = scan.unsupported({&sandwich});
  if (position.candidates(sandwich.cell_set()).intersects(ends)) {
    std::erase_if(removed, [ends](Candidate candidate) { return !ends.contains(candidate.digit); });
  }
  scan.offer(Technique::SandwichCombination, info(Technique::SandwichCombination).rating, {&sandwich}, removed);
}

}  // namespace

// A candidate goes if no way to fill the clue, or one pair of it, has it.
void find_unmet_clues(const Position& position, StepSink& sink) {
  ClueScan scan(position, sink);
  for (const Requirement& requirement : scan.clues()) {
    const std::optional<Technique> technique = technique_for(position, requirement);
    if (!technique || !scan.wants(*technique, info(*technique).rating, requirement)) continue;
    if (technique == Technique::SandwichCombination) offer_sandwich_ends(requirement, scan);
    const int open = scan.open_count(requirement);
    const Rating rating = info(*technique).rating + surcharge_for(*technique, requirement, open);
    if (!scan.wants(*technique, rating)) continue;
    // A thermometer's bounds, and a mark on a cell, take no search.
    const auto by_pruning = [&] {
      ClueDomains::Masks masks{};
      for (const Cell cell : requirement.cells()) masks[cell.index()] = mask_of(position.domain(cell));
      ClueDomains domains;
      domains.reset(masks);
      std::vector<Candidate> removed;
      if (!narrow(position.layout(), requirement, domains)) return removed;
      for (const Cell cell : requirement.cells()) {
        for (const Digit digit : position.candidates(cell) - DigitSet::from_bits(domains[cell])) {
          removed.push_back({cell, digit});
        }
      }
      return removed;
    };
    const bool takes_search = technique != Technique::AllowedDigits && technique != Technique::ThermometerBounds;
    scan.offer(*technique, rating, {&requirement},
               takes_search ? scan.unsupported({&requirement}) : scan.remembered(*technique, requirement, by_pruning));
  }
}

// No digit is far enough from the middle one, so a whisper lacks it.
void find_whisper_middles(const Position& position, StepSink& sink) {
  ClueScan scan(position, sink);
  const Clues& clues = position.clues();
  const Rating rating = info(Technique::WhisperMiddle).rating;
  for (int clue = 0; clue < clues.size(); ++clue) {
    if (clues[clue].kind != ClueKind::Whisper) continue;
    std::vector<Candidate> removed;
    for (const Digit digit : position.layout().digits()) {
      const int farthest = std::max(number_of(digit) - 1, position.layout().size() - number_of(digit));
      if (farthest >= *clues[clue].value) continue;
      for (const Cell cell : clues[clue].cells) {
        const Candidate middle{cell, digit};
        if (position.has(middle) && std::count(removed.begin(), removed.end(), middle) == 0) removed.push_back(middle);
      }
    }
    if (removed.empty()) continue;
    const Requirement line(clues, clue, Requirement::Shape::Whole, clues[clue].cells);
    if (scan.wants(Technique::WhisperMiddle, rating, line))
      scan.offer(Technique::WhisperMiddle, rating, {&line}, removed);
  }
}

}  // namespace sudoku
