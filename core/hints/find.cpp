#include "hints/find.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

#include "clues/clues.hpp"
#include "hints/catalogue.hpp"
#include "hints/clue_techniques/last_looks.hpp"

namespace sudoku {
namespace {

// The last resort has nothing to fall back on.
constexpr std::int64_t kLastResortAllowance = 4'000'000'000;

constexpr std::int64_t kClassicAllowanceAmongClues = 300'000;

std::int64_t allowance_for(const StepQuery& query) {
  if (query.techniques.contains(Technique::NestedForcingChain)) return kLastResortAllowance;
  if (!query.among_clues) return query.allowance;
  const TechniqueInfo& first = info(query.techniques.first());
  if (first.technique >= Technique::DynamicForcingChain) return kLastResortAllowance;
  return first.needs_clues() ? 3 * query.allowance : std::min(query.allowance, kClassicAllowanceAmongClues);
}

TechniqueSet techniques_for_clues() {
  TechniqueSet techniques;
  for (const TechniqueInfo& row : catalogue()) {
    if (row.needs_clues()) techniques.insert(row.technique);
  }
  return techniques;
}

TechniqueSet usable_in(const Position& position, const TechniqueSet& techniques) {
  static const TechniqueSet for_clues = techniques_for_clues();
  return position.clues().empty() ? techniques - for_clues : techniques;
}

std::vector<Step> run_finders(const Position& position, const StepQuery& query, Budget& budget) {
  Budget allowance(allowance_for(query), budget);
  const TechniqueInfo& first = info(query.techniques.first());
  StepSink sink(query, first.rating, allowance);
  std::vector<Finder> finished;
  for (const Technique technique : query.techniques) {
    const TechniqueInfo& row = info(technique);
    if (!sink.wants(row.rating)) break;
    if (std::find(finished.begin(), finished.end(), row.find) != finished.end()) continue;
    row.find(position, sink);
    if (query.techniques.size() > 1) finished.push_back(row.find);
  }
  if (!allowance.finished_everything()) budget.note_unfinished_part();
  return sink.take();
}

std::optional<Step> last_look(const Position& position, StepQuery query, const TechniqueSet& allowed, Budget& budget) {
  query.techniques = allowed;
  for (const auto& [technique, find] :
       {std::pair{Technique::SumBounds, &find_set_sums}, std::pair{Technique::CrowdedHouse, &find_watched_houses}}) {
    if (!allowed.contains(technique)) continue;
    Budget allowance(query.allowance, budget);
    StepSink sink(query, kLastLookRating, allowance);
    find(position, sink);
    if (!sink.empty()) return std::move(sink.take().front());
  }
  return std::nullopt;
}

bool includes(const std::vector<Candidate>& all, const std::vector<Candidate>& some) {
  return std::all_of(some.begin(), some.end(), [&all](const Candidate& candidate) {
    return std::find(all.begin(), all.end(), candidate) != all.end();
  });
}

}  // namespace

std::optional<Step> simplest_of_family(const Position& position, const StepQuery& query, Budget& budget) {
  std::vector<Step> steps = run_finders(position, query, budget);
  if (steps.empty()) return std::nullopt;
  return std::move(steps.front());
}

std::optional<Step> simplest_step(const Position& position, StepQuery query, Budget& budget) {
  const TechniqueSet allowed = usable_in(position, query.techniques);
  std::optional<Step> best;
  const auto keep = [&](std::optional<Step> step) {
    if (!step) return;
    query.ceiling = step->rating + -1;
    best = std::move(step);
  };
  bool is_last_look_due = query.among_clues && !query.scale_forms_only;
  for (const Technique technique : allowed) {
    if (is_last_look_due && info(technique).rating > kLastLookRating && query.ceiling >= kLastLookRating) {
      is_last_look_due = false;
      keep(last_look(position, query, allowed, budget));
    }
    if (info(technique).rating > query.ceiling || budget.exhausted()) break;
    query.techniques = {technique};
    keep(simplest_of_family(position, query, budget));
  }
  return best;
}

std::vector<Step> all_steps(const Position& position, StepQuery query, Budget& budget) {
  const TechniqueSet allowed = usable_in(position, query.techniques);
  query.all = true;
  std::vector<Step> found;
  for (const Technique technique : allowed) {
    query.techniques = {technique};
    for (Step& step : run_finders(position, query, budget)) found.push_back(std::move(step));
  }

  // Sorts indices, because a step is large to move.
  std::vector<int> order(found.size());
  for (int index = 0; index < std::ssize(order); ++index) order[index] = index;
  const auto rank = [&found](int index) {
    const Step& step = found[index];
    return std::tuple(step.rating.tenths, step.technique, step.complexity, -std::ssize(step.eliminations), index);
  };
  std::sort(order.begin(), order.end(), [&rank](int one, int other) { return rank(one) < rank(other); });

  std::vector<Step> kept;
  for (const int index : order) {
    Step& step = found[index];
    const auto says_as_much = [&step](const Step& earlier) {
      return includes(earlier.placements, step.placements) && includes(earlier.eliminations, step.eliminations);
    };
    if (std::none_of(kept.begin(), kept.end(), says_as_much)) kept.push_back(std::move(step));
  }
  return kept;
}

std::vector<Step> unsorted_steps(const Position& position, StepQuery query, Budget& budget) {
  query.all = true;
  return run_finders(position, query, budget);
}

bool has_clue_rules(const Position& position) {
  const Clues& clues = position.clues();
  for (int clue = 0; clue < clues.size(); ++clue) {
    if (houses_of(clues, clue).empty()) return true;
  }
  return false;
}

TechniqueSet every_technique(bool with_uniqueness) {
  TechniqueSet techniques;
  for (const TechniqueInfo& row : catalogue()) {
    if (with_uniqueness || !row.assumes_unique) techniques.insert(row.technique);
  }
  return techniques;
}

}  // namespace sudoku
