#include <algorithm>
#include <limits>

#include "hints/catalogue.hpp"
#include "hints/find.hpp"
#include "hints/forcing/clue_forcing.hpp"
#include "hints/forcing/prover.hpp"
#include "hints/techniques/finders.hpp"

namespace sudoku {
namespace {

// In the order in which the scale prefers them at equal length.
enum class Form { TrueOrFalse, Cell, House, Contradiction };
constexpr int kForms = 4;

// What one assumption leads to, and by chains of how many nodes.
struct Outcome {
  struct Reached {
    Literal literal;
    int nodes;
  };
  std::vector<Reached> reached;
  int contradiction_nodes = 0;
};

// A way to prove one conclusion.
struct Plan {
  Form form;
  Literal conclusion;
  std::vector<Literal> assumptions;
  Premise premise;  // With Cell and House.
  int nodes;

  int complexity() const { return nodes * kForms + static_cast<int>(form); }
};

// Follows every assumption once, then looks for one that fails, or for a set that covers all cases and agrees.
class ForcingSearch {
 public:
  ForcingSearch(const Position& position, Technique technique, int strength, StepSink& sink)
      : position_(position),
        technique_(technique),
        strength_(strength),
        sink_(sink),
        prover_(position, sink),
        outcome_index_(Literal::code_count(position.layout()), -1),
        tallies_(outcome_index_.size()),
        plan_index_(sink.query().all ? outcome_index_.size() : 1, -1) {}

  void run() {
    for (const Cell cell : position_.open_cells()) {
      if (!position_.candidates(cell).single() && sink_.spend()) plan_from(cell);
    }
    for (const Plan& plan : plans_) {
      if (sink_.wants(rating_of(plan), plan.complexity())) offer(plan);
    }
  }

 private:
  struct Tally {
    int branches = 0;
    int nodes = 0;
  };

  Rating rating_of(const Plan& plan) const { return info(technique_).rating + length_increment(plan.nodes); }

  void plan_from(Cell cell) {
    const bool dynamic = strength_ >= strength::kDynamic;
    const int choices = position_.candidates(cell).size();
    for (const Digit digit : position_.candidates(cell)) {
      const Literal literal({cell, digit}, true);
      if (strength_ != strength::kStatic) {
        plan_contradiction(literal);
        plan_contradiction(!literal);
      }
      if (dynamic && choices > 2) plan_agreement(Form::TrueOrFalse, {literal, !literal}, {});
      if (!dynamic && technique_ != Technique::HouseForcingChain) continue;
      // The scale's static chains never start a house from a cell with two candidates.
      if (!dynamic && choices == 2 && sink_.query().scale_forms_only) continue;
      for (const Membership& member : position_.layout().memberships(cell)) {
        if (position_.slots(digit, member.house).first() == member.slot) {
          plan_cases(Form::House, Premise::in_house(member.house, digit));
        }
      }
    }
    if (dynamic || technique_ == Technique::CellForcingChain) plan_cases(Form::Cell, Premise::in_cell(cell));
  }

  const Outcome& outcome_of(Literal assumption) {
    int& index = outcome_index_[assumption.code()];
    if (index < 0) {
      index = static_cast<int>(outcomes_.size());
      prover_.reset();
      const bool refuted = prover_.refutes(assumption, strength_);
      outcomes_.push_back(measure(prover_.trail(), refuted));
    }
    return outcomes_[index];
  }

  // A row of bits for each fact marks the facts that it depends on.
  Outcome measure(const Trail& trail, bool refuted) {
    const int words = trail.size() / 64 + 1;
    ancestry_.assign(static_cast<std::size_t>(trail.size()) * words, 0);
    Outcome outcome;
    outcome.reached.reserve(trail.size());
    for (int index = 0; index < trail.size(); ++index) {
      std::uint64_t* row = &ancestry_[index * words];
      row[index / 64] = std::uint64_t{1} << (index % 64);
      trail.for_each_need(trail[index], [&](Literal need) {
        const std::uint64_t* earlier = &ancestry_[trail.index_of(need) * words];
        for (int word = 0; word < words; ++word) row[word] |= earlier[word];
      });
      int nodes = 0;
      for (int word = 0; word < words; ++word) nodes += count_bits(row[word]);
      outcome.reached.push_back({trail[index].literal, nodes});
    }
    sink_.spend(std::ssize(ancestry_));
    if (refuted) {
      const Outcome::Reached last = outcome.reached.back();
      outcome.reached.pop_back();
      outcome.contradiction_nodes = last.nodes + outcome.reached[trail.index_of(!last.literal)].nodes;
    }
    return outcome;
  }

  void plan_contradiction(Literal assumption) {
    const int nodes = outcome_of(assumption).contradiction_nodes;
    if (nodes > 0) keep({Form::Contradiction, !assumption, {assumption}, {}, nodes});
  }

  void plan_cases(Form form, const Premise& premise) {
    std::vector<Literal> cases;
    for_each_alternative(position_, premise, [&cases](Candidate candidate) { cases.emplace_back(candidate, true); });
    // Two static branches make a plain chain.
    if (std::ssize(cases) >= (strength_ == strength::kStatic ? 3 : 2)) plan_agreement(form, cases, premise);
  }

  void plan_agreement(Form form, const std::vector<Literal>& cases, const Premise& premise) {
    for (const Outcome::Reached& fact : outcome_of(cases.front()).reached) tallies_[fact.literal.code()] = {};
    for (int branch = 0; branch < std::ssize(cases); ++branch) {
      for (const Outcome::Reached& fact : outcome_of(cases[branch]).reached) {
        Tally& tally = tallies_[fact.literal.code()];
        tally = {tally.branches + 1, tally.nodes + fact.nodes};
      }
    }
    for (const bool holds : {true, false}) {
      for (const Outcome::Reached& fact : outcome_of(cases.front()).reached) {
        const Tally tally = tallies_[fact.literal.code()];
        if (fact.literal.holds() != holds || tally.branches != std::ssize(cases)) continue;
        if (improves(fact.literal, tally.nodes * kForms + static_cast<int>(form))) {
          keep({form, fact.literal, cases, premise, tally.nodes});
        }
      }
    }
  }

  // A list keeps the best plan for each conclusion, and otherwise they all compete for one place.
  int& place_of(Literal conclusion) { return plan_index_[sink_.query().all ? conclusion.code() : 0]; }

  bool improves(Literal conclusion, int complexity) {
    const int place = place_of(conclusion);
    return place < 0 || complexity < plans_[place].complexity();
  }

  void keep(Plan plan) {
    if (!improves(plan.conclusion, plan.complexity())) return;
    int& place = place_of(plan.conclusion);
    if (place < 0) {
      place = static_cast<int>(plans_.size());
      plans_.push_back(std::move(plan));
    } else {
      plans_[place] = std::move(plan);
    }
  }

  void offer(const Plan& plan) {
    Step step(technique_);
    step.rating = rating_of(plan);
    step.complexity = plan.complexity();
    conclude(plan.conclusion, step);
    if (plan.form == Form::House) step.rely_on(plan.premise.house, plan.premise.digit);
    if (plan.form == Form::Cell) {
      step.rely_on(plan.premise);
      step.groups = {{GroupRole::Pivot, {plan.premise.cell}, position_.candidates(plan.premise.cell)}};
    }
    // Outcomes keep only lengths, so the chains are followed again, on a budget that cannot cut them short.
    Budget unlimited;
    StepSink spare(sink_.query(), {}, unlimited);
    Prover prover(position_, spare);
    const bool contradiction = plan.form == Form::Contradiction;
    for (const Literal assumption : plan.assumptions) {
      prover.reset();
      prover.refutes(assumption, strength_);
      const Trail& trail = prover.trail();
      add_branch(trail, contradiction ? proof_of_contradiction(trail, 0) : proof_of(trail, 0, {plan.conclusion}),
                 contradiction, step);
    }
    sink_.offer(std::move(step));
  }

  const Position& position_;
  Technique technique_;
  int strength_;
  StepSink& sink_;
  Prover prover_;
  std::vector<int> outcome_index_;
  std::vector<Outcome> outcomes_;
  std::vector<std::uint64_t> ancestry_;
  std::vector<Tally> tallies_;
  std::vector<int> plan_index_;
  std::vector<Plan> plans_;
};

constexpr std::array<std::pair<Technique, int>, 5> kStrengths{
    {{Technique::Nishio, strength::kOneDigit},
     {Technique::CellForcingChain, strength::kStatic},
     {Technique::HouseForcingChain, strength::kStatic},
     {Technique::DynamicForcingChain, strength::kDynamic},
     {Technique::DynamicForcingChainPlus, strength::kPatterns}}};

}  // namespace

// A candidate is settled if assuming the opposite ends in a contradiction, or if every case of a cell, of a digit in a
// house, or of another candidate leads to the same verdict on it.
void find_forcing_chains(const Position& position, StepSink& sink) {
  for (const auto& [technique, strength] : kStrengths) {
    if (!sink.wants(technique)) continue;
    if (strength >= strength::kDynamic && has_clue_rules(position)) {
      find_contradictions_among_clues(position, technique, sink);
    } else {
      ForcingSearch(position, technique, strength, sink).run();
    }
  }
}

}  // namespace sudoku
