#include "hints/forcing/clue_forcing.hpp"

#include <algorithm>
#include <utility>

#include "hints/catalogue.hpp"
#include "hints/forcing/clue_watch.hpp"
#include "hints/forcing/prover.hpp"

namespace sudoku {
namespace {

// Once a step is good enough, the search for a shorter one goes on only for this long.
constexpr std::int64_t kWorkForShorterAmongClues = 3'000'000;
constexpr std::int64_t kWorkForPatternsAmongClues = 15'000'000;
constexpr int kWorkPerFactAmongClues = 8;
// Only `explain` and `grade` have the work to get this far. A proof keeps few of the cases that were tried.
constexpr int kMostNestedCases = 16384;
// With few cases allowed, many assumptions are tried, and with many, few.
constexpr int kCasesPerRound = 1024;
constexpr int kFewestAssumptionsTried = 8;

// Cells with few candidates come first, since a removal there is nearest to a digit.
std::vector<Candidate> candidates_by_tightness(const Position& position) {
  std::vector<Candidate> candidates;
  for (int count = 2; count <= position.layout().size(); ++count) {
    for (const Cell cell : position.cells_with_candidates(count)) {
      for (const Digit digit : position.candidates(cell)) candidates.push_back({cell, digit});
    }
  }
  return candidates;
}

// Offers the contradiction that the trail ends in, if it is wanted, and returns its rating.
Rating offer_contradiction(Technique technique, Rating base, const Trail& trail, StepSink& sink) {
  const Proof proof = proof_of_contradiction(trail, 0);
  const Rating rating = base + length_increment(proof.nodes);
  if (!sink.wants(rating, proof.nodes)) return rating;
  Step step(technique);
  step.rating = rating;
  step.complexity = proof.nodes;
  conclude(!proof.facts.front().literal, step);
  add_branch(trail, proof, true, step);
  sink.spend(std::int64_t{100} * proof.nodes);
  sink.offer(std::move(step));
  return rating;
}

class CaseSearch {
 public:
  CaseSearch(const Position& position, StepSink& sink)
      : position_(position), sink_(sink), trail_(position), failures_(position.layout().cell_count(), 1) {}

  void run() {
    std::vector<std::pair<int, Candidate>> ranked;
    for (const Candidate candidate : candidates_by_tightness(position_)) {
      if (!sink_.spend()) return;
      refutes_afresh(candidate, 0);
      ranked.emplace_back(-trail_.size() / position_.candidates(candidate.cell).size(), candidate);
    }
    for (int cases = 4; cases <= kMostNestedCases; cases *= 4) {
      // By now the contradictions tell more about where the puzzle is tight than the trails did.
      if (cases >= kCasesPerRound) {
        for (auto& [rank, candidate] : ranked) {
          const int count = position_.candidates(candidate.cell).size();
          rank = -failures_[candidate.cell] / (count * count);
        }
      }
      std::sort(ranked.begin(), ranked.end());
      const int tried = std::max(kCasesPerRound / cases, kFewestAssumptionsTried);
      for (int at = 0; at < std::min<int>(tried, static_cast<int>(ranked.size())) && sink_.spend(); ++at) {
        if (!refutes_afresh(ranked[at].second, cases)) continue;
        offer_contradiction(Technique::NestedForcingChain, info(Technique::NestedForcingChain).rating + 10, trail_,
                            sink_);
        return;
      }
    }
    sink_.give_up();
  }

 private:
  bool refutes_afresh(Candidate assumed, int most_cases) {
    trail_.rewind(0);
    trail_.drop_lemmas_from(0);
    cases_left_ = most_cases;
    return refutes({Literal(assumed, true)});
  }

  // Adds the fact, and says whether the trail then ends in a contradiction.
  bool refutes(Fact fact) {
    while (true) {
      const int first = trail_.size();
      const bool is_consistent = trail_.add(fact) && trail_.propagate(first, Propagation::Dynamic);
      const bool may_go_on =
          sink_.spend(std::int64_t{kWorkPerFactAmongClues} * (trail_.size() - first) + trail_.clues()->take_work());
      if (!is_consistent) return blame_last_facts(first);
      const std::optional<Candidate> next = may_go_on && --cases_left_ >= 0 ? next_case() : std::nullopt;
      const int start = trail_.size();
      if (!next || !refutes({Literal(*next, true)})) return false;
      Proof proof = proof_of_contradiction(trail_, start);
      trail_.rewind(start);
      Lemma lemma{.needs = std::move(proof.needs),
                  .refutation = std::move(proof.facts),
                  .nodes = proof.nodes,
                  .strength = strength::kDynamic};
      fact = {Literal(*next, false), Reason::Refuted, false, {}, trail_.add_lemma(std::move(lemma))};
    }
  }

  bool blame_last_facts(int first) {
    ++failures_[trail_[trail_.size() - 1].literal.candidate().cell];
    for (int index = trail_.size() - 1; index >= first; --index) {
      if (trail_[index].reason != Reason::Clue) continue;
      for (const Cell cell : trail_.clues()->requirement(trail_[index].cause).cells()) ++failures_[cell];
      break;
    }
    return true;
  }

  // In the cell that has met the most contradictions for each of its candidates.
  std::optional<Candidate> next_case() const {
    const Position& now = trail_.position();
    std::optional<Cell> best;
    const auto weight = [&now](Cell cell) {
      const std::int64_t count = now.candidates(cell).size();
      return count * count;
    };
    for (const Cell cell : now.open_cells()) {
      if (now.candidates(cell).size() < 2) continue;
      if (!best || failures_[cell] * weight(*best) > failures_[*best] * weight(cell)) best = cell;
    }
    if (!best) return std::nullopt;
    return Candidate{*best, now.candidates(*best).first()};
  }

  const Position& position_;
  StepSink& sink_;
  Trail trail_;
  IdMap<Cell, int> failures_;
  int cases_left_ = 0;
};

}  // namespace

void find_contradictions_among_clues(const Position& position, Technique technique, StepSink& sink) {
  const bool with_patterns = technique == Technique::DynamicForcingChainPlus;
  std::int64_t deadline = with_patterns ? sink.spent() + kWorkForPatternsAmongClues : Budget::kUnlimited;
  Prover prover(position, sink);
  const Trail& trail = prover.trail();
  // What follows from an assumption that leads nowhere leads nowhere itself.
  IdMap<Cell, DigitSet> harmless(position.layout().cell_count());
  for (const Candidate candidate : candidates_by_tightness(position)) {
    if (harmless[candidate.cell].contains(candidate.digit)) continue;
    if (!sink.spend() || sink.spent() > deadline) return sink.give_up();
    prover.reset();
    if (prover.refutes({candidate, true}, with_patterns ? strength::kPatterns : strength::kDynamic)) {
      const Rating rating = offer_contradiction(technique, info(technique).rating, trail, sink);
      if (sink.query().all || rating > sink.query().good_enough) continue;
      deadline = std::min(deadline, sink.spent() + (sink.query().scale_forms_only ? 0 : kWorkForShorterAmongClues));
      continue;
    }
    for (int index = 0; index < trail.size(); ++index) {
      const Literal literal = trail[index].literal;
      if (literal.holds()) harmless[literal.candidate().cell].insert(literal.candidate().digit);
    }
  }
}

void find_nested_contradictions_among_clues(const Position& position, StepSink& sink) {
  CaseSearch(position, sink).run();
}

}  // namespace sudoku
