#include "hints/forcing/proof.hpp"

#include <algorithm>
#include <utility>

#include "hints/clues/clue_scan.hpp"
#include "hints/forcing/clue_watch.hpp"

namespace sudoku {
namespace {

class BranchWriter {
 public:
  BranchWriter(const Trail& trail, Step& step) : trail_(trail), step_(step) {
    // A branch's last inference is written last, after all that is nested in it.
    if (!step.branches.empty()) next_id_ = step.branches.back().inferences.back().id + 1;
  }

  Branch write(const std::vector<Fact>& facts, bool contradiction) {
    const std::size_t outer_facts = in_scope_.size();
    Branch branch{{}, contradiction};
    for (const Fact& fact : facts) {
      branch.inferences.push_back(inference_for(fact));
      in_scope_.emplace_back(fact.literal, branch.inferences.back().id);
    }
    in_scope_.resize(outer_facts);
    return branch;
  }

 private:
  int id_of(Literal literal) const {
    const auto same = [literal](const std::pair<Literal, int>& known) { return known.first == literal; };
    return std::find_if(in_scope_.rbegin(), in_scope_.rend(), same)->second;
  }

  Inference inference_for(const Fact& fact) {
    Inference inference{.candidate = fact.literal.candidate(), .holds = fact.literal.holds(), .reason = fact.reason};
    trail_.for_each_need(fact, [&](Literal need) { inference.from.push_back(id_of(need)); });
    std::sort(inference.from.begin(), inference.from.end());
    if (fact.reason == Reason::SameHouse || fact.reason == Reason::LastInHouse) inference.house = fact.house;
    if (fact.reason == Reason::LastInCell || fact.reason == Reason::LastInHouse) step_.rely_on(Trail::premise_of(fact));
    if (fact.reason == Reason::Pattern) {
      const Lemma& lemma = trail_.lemma(fact.cause);
      inference.technique = lemma.technique;
      inference.premises = lemma.premises;
      for (const Premise& premise : lemma.premises) step_.rely_on(premise);
    }
    if (fact.reason == Reason::Clue) {
      const Requirement& requirement = trail_.clues()->requirement(trail_.lemma(fact.cause).requirement);
      inference.part = rely_on(trail_.base(), requirement, step_);
      inference.clue = requirement.clue();
    }
    if (fact.reason == Reason::Refuted)
      inference.refutation.push_back(write(trail_.lemma(fact.cause).refutation, true));
    inference.id = next_id_++;
    return inference;
  }

  const Trail& trail_;
  Step& step_;
  std::vector<std::pair<Literal, int>> in_scope_;
  int next_id_ = 0;
};

}  // namespace

Proof proof_of(const Trail& trail, int assumption, std::initializer_list<Literal> goals) {
  // For each fact, a bit for each goal that depends on it. Needs point backwards, so one sweep marks them all.
  std::vector<unsigned> needed_by(trail.size());
  unsigned goal_bit = 1;
  for (const Literal goal : goals) {
    needed_by[trail.index_of(goal)] |= goal_bit;
    goal_bit <<= 1;
  }
  Proof proof;
  for (int index = trail.size() - 1; index >= 0; --index) {
    if (needed_by[index] == 0 && index != assumption) continue;
    if (index < assumption) {
      proof.needs.push_back(trail[index].literal);
      continue;
    }
    const Fact fact = trail.trimmed(trail[index]);
    trail.for_each_need(fact, [&](Literal need) { needed_by[trail.index_of(need)] |= needed_by[index]; });
    proof.facts.push_back(fact);
    proof.nodes += std::popcount(needed_by[index]);
    if (fact.reason == Reason::Refuted) {
      proof.nodes += trail.lemma(fact.cause).nodes;
      proof.strength = std::max(proof.strength, trail.lemma(fact.cause).strength);
    }
  }
  std::reverse(proof.facts.begin(), proof.facts.end());
  return proof;
}

Proof proof_of_contradiction(const Trail& trail, int assumption) {
  const Literal last = trail[trail.size() - 1].literal;
  return proof_of(trail, assumption, {last, !last});
}

void add_branch(const Trail& trail, const Proof& proof, bool contradiction, Step& step) {
  Branch branch = BranchWriter(trail, step).write(proof.facts, contradiction);
  step.branches.push_back(std::move(branch));
}

void conclude(Literal literal, Step& step) {
  (literal.holds() ? step.placements : step.eliminations).push_back(literal.candidate());
  step.digits.insert(literal.candidate().digit);
}

}  // namespace sudoku
