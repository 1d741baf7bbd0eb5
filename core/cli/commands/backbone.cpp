#include "lab/backbone.hpp"

#include <array>
#include <cstdio>

#include "cli/command.hpp"
#include "cli/input.hpp"
#include "cli/timed_budget.hpp"
#include "lab/values.hpp"

namespace sudoku::cli {
namespace {

constexpr Option kExact{"--exact", "", "Settle every cell by search, not only by look-ahead"};

std::string fraction_text(const lab::Backbone& backbone) {
  if (backbone.status != lab::BackboneStatus::Ok) return "-\t" + std::string(lab::name_of(backbone.status));
  // One cell of the largest board still shows in the fourth place.
  std::array<char, 8> text{};
  std::snprintf(text.data(), text.size(), "%.4f", backbone.fraction);
  return text.data();
}

int run_backbone(const Arguments& arguments, Console& console) {
  const std::optional<double> timeout = timeout_of(arguments);
  const auto find = arguments.has(kExact) ? lab::exact_backbone : lab::look_ahead_backbone;
  return for_each_game(arguments, console, [&](const Game& game, Printer& out) {
    TimedBudget budget(timeout, out);
    const lab::Backbone backbone = find(game.puzzle, budget);
    if (arguments.has(kJson)) return out.print_json(lab::to_value(backbone));
    out.print(fraction_text(backbone) + "\n");
  });
}

}  // namespace

Command backbone_command() {
  return {.name = "backbone",
          .summary = "Print the fraction of open cells that are the same in all solutions",
          .details = R"(Look-ahead is quick, but finds only a part of the backbone. Where there is no fraction,
prints - and then none or timeout.

Example:
  pencilmark instance --box 4x4 --holes 130 --count 5 | pencilmark backbone --exact)",
          .options = {kExact, kTimeout, kThreads},
          .run = run_backbone};
}

}  // namespace sudoku::cli
