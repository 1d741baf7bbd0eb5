#include <algorithm>
#include <tuple>

#include "hints/forcing/prover.hpp"
#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

// Once a step is good enough, the search for a shorter one goes on only for this long.
constexpr std::int64_t kSecondThoughts = 1'000'000;

// By the strongest rules nested in it.
Rating rating_of(const Proof& proof) {
  const int nesting = std::clamp(proof.strength, strength::kStatic, strength::kDynamic) - strength::kStatic;
  return Step(Technique::NestedForcingChain).rating + (5 * nesting + length_increment(proof.nodes));
}

// An assumption that settles much by singles alone is the likeliest to fail, and by a short proof.
std::vector<Literal> assumptions_by_promise(const Position& position, Prover& prover) {
  std::vector<std::pair<int, int>> ranked;
  for (const Cell cell : position.open_cells()) {
    for (const Digit digit : position.candidates(cell)) {
      const Literal assumption({cell, digit}, true);
      prover.reset();
      prover.refutes(assumption, strength::kPatterns);
      ranked.emplace_back(-prover.trail().size(), assumption.code());
    }
  }
  std::sort(ranked.begin(), ranked.end());
  std::vector<Literal> assumptions;
  assumptions.reserve(ranked.size());
  for (const auto& [promise, code] : ranked) assumptions.push_back(Literal::from_code(code));
  return assumptions;
}

std::optional<Step> best_refutation(const std::vector<Literal>& assumptions, int strength, Prover& prover,
                                    StepSink& sink) {
  std::optional<Step> best;
  std::tuple<int, int> best_rank;
  std::int64_t deadline = Budget::kUnlimited;
  for (const Literal assumption : assumptions) {
    if (!sink.spend() || sink.spent() > deadline) break;
    prover.reset();
    if (!prover.refutes(assumption, strength)) continue;
    const Proof proof = proof_of_contradiction(prover.trail(), 0);
    const std::tuple rank(proof.strength, proof.nodes);
    if (best && rank >= best_rank) continue;

    best_rank = rank;
    best.emplace(Technique::NestedForcingChain);
    best->rating = rating_of(proof);
    best->complexity = proof.nodes;
    conclude(!assumption, *best);
    add_branch(prover.trail(), proof, true, *best);
    if (best->rating <= sink.query().good_enough) deadline = std::min(deadline, sink.spent() + kSecondThoughts);
  }
  return best;
}

}  // namespace

// A dynamic forcing chain that, where it is stuck, refutes candidates by further chains, as deeply as it takes.
void find_nested_forcing_chains(const Position& position, StepSink& sink) {
  Prover prover(position, sink);
  const std::vector<Literal> assumptions = assumptions_by_promise(position, prover);
  // Each two strengths allow one more assumption, and there can be no more of those than open cells.
  const int strongest = strength::kNested + 2 * position.open_cells().size();
  for (int strength = strength::kNested; strength <= strongest && sink.spend(); ++strength) {
    if (std::optional<Step> step = best_refutation(assumptions, strength, prover, sink)) {
      sink.offer(std::move(*step));
      return;
    }
  }
}

}  // namespace sudoku
