#include "formats/dimacs.hpp"

#include <array>
#include <cstdint>
#include <span>
#include <vector>

#include "clues/clues.hpp"

namespace sudoku {
namespace {

constexpr std::size_t kPieceSize = 1 << 16;

using ClauseVisitor = std::function<void(std::span<const int>)>;

int variable_of(const Layout& layout, Candidate candidate) {
  return candidate.cell.index() * layout.size() + number_of(candidate.digit);
}

void visit_units(const Puzzle& puzzle, const ExactCover& cover, const ClauseVisitor& visit) {
  const Layout& layout = *puzzle.layout;
  IdMap<Cell, DigitSet> open(layout.cell_count());
  for (const auto& [cell, digit] : cover.candidates) open[cell].insert(digit);
  for (const Cell cell : layout.cells()) {
    for (const Digit digit : layout.digits() - open[cell]) {
      const int variable = variable_of(layout, {cell, digit});
      visit(std::vector{puzzle.givens.holds({cell, digit}) ? variable : -variable});
    }
  }
}

void visit_clauses(const Puzzle& puzzle, const std::optional<ExactCover>& cover, Encoding encoding,
                   const ClauseVisitor& visit) {
  if (!cover) {
    visit(std::vector{1});
    visit(std::vector{-1});
    return;
  }
  visit_units(puzzle, *cover, visit);
  for (int index = 0; index < std::ssize(cover->groups); ++index) {
    std::vector<int> variables;
    for (const int member : cover->groups[index])
      variables.push_back(variable_of(*puzzle.layout, cover->candidates[member]));
    if (cover->states_at_least_one(index, encoding)) visit(variables);
    if (!cover->states_at_most_one(index, encoding)) continue;
    for (std::size_t one = 0; one < variables.size(); ++one) {
      for (std::size_t other = one + 1; other < variables.size(); ++other) {
        visit(std::array{-variables[one], -variables[other]});
      }
    }
  }
}

}  // namespace

void write_dimacs(const Puzzle& puzzle, Encoding encoding, const std::function<void(const std::string&)>& write) {
  require_only_houses(puzzle, "dimacs");
  const Layout& layout = *puzzle.layout;
  const std::optional<ExactCover> cover = exact_cover_of(puzzle);
  std::int64_t clauses = 0;
  visit_clauses(puzzle, cover, encoding, [&clauses](std::span<const int>) { ++clauses; });

  std::string text =
      "c variable = cell * " + std::to_string(layout.size()) + " + digit; cells count from 0, digits from 1\n";
  text += "p cnf " + std::to_string(layout.cell_count() * layout.size()) + " " + std::to_string(clauses) + "\n";
  visit_clauses(puzzle, cover, encoding, [&](std::span<const int> clause) {
    for (const int literal : clause) text += std::to_string(literal) + " ";
    text += "0\n";
    if (text.size() < kPieceSize) return;
    write(text);
    text.clear();
  });
  write(text);
}

}  // namespace sudoku
