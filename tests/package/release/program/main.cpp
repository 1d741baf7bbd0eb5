// A program as one might have written it against release 0.1.0. It prints what it finds about the puzzle that it is
// given.

#include <iostream>
#include <utility>

#include "headers.hpp"

using namespace sudoku;

namespace {

class OwnError : public Error {
 public:
  using Error::Error;
};

void solve_and_grade(const Puzzle& puzzle) {
  const Layout& layout = *puzzle.layout;
  Budget budget(Budget::kUnlimited, [](double /*spent*/) { return true; });
  const SolveResult result = solve(puzzle, SolveGoal::ProveUnique, budget);
  std::cout << name_of(result.status) << ' ' << to_line(layout, result.solutions.at(0)) << '\n';
  std::cout << "level " << info(grade(puzzle).difficulty->level()).name << '\n';

  lab::Recorder recorder;
  const lab::Outcome outcome = lab::run_strategy(puzzle, {lab::parse_strategy("matching")}, budget, recorder);
  std::cout << "lab " << name_of(outcome.result.status) << '\n';
}

void follow_hints(const Game& game) {
  Position position = position_of(game);
  for (const Step& step : explain(game, {.uniqueness = false}).steps) {
    if (!proves(position, step) || describe(position.layout(), step).empty()) throw OwnError("a bad step");
    if (to_text(require_field(to_value(step), "technique"), "it") != info(step.technique).id)
      throw OwnError("a bad id");
    apply(step, position);
  }
  std::cout << "explained " << to_line(position.layout(), position.grid()) << '\n';
}

void check_a_clash(Game game) {
  const Layout& layout = *game.puzzle.layout;
  game.entries = Grid(layout.cell_count());
  game.entries.set(layout.cell_at(0, 2), digit_numbered(5));
  for (const Mistake& mistake : check(game).mistakes) {
    const auto [cell, digit] = mistake.entry;
    const Notation notation(layout);
    std::cout << notation.digit(digit) << " in " << notation.cell(cell) << " clashes with "
              << notation.cells(mistake.clashes_with) << '\n';
  }
}

void generate_and_disguise() {
  const Puzzle made = generate({.layout = Layout::make({2, 3}), .level = Level::Easy, .seed = 1}).puzzle;
  Random random(2);
  const bool is_same = canonical_form(made) == canonical_form(reshuffled(made, random));
  std::cout << "generated " << name_of(diagnose(made).status) << (is_same ? ", disguised" : ", changed") << '\n';

  Budget budget;
  std::cout << count_solutions({Layout::make({2, 2}), Grid(16)}, 1000, budget).found << " grids\n";
}

void use_templates_and_operators() {
  IdMap<Cell, DigitSet> notes(2);
  notes[Cell(1)] = DigitSet::first_n(3) - DigitSet{digit_numbered(2)};
  const CellSet cells = CellSet{Cell(1), Cell(300)} & CellSet{Cell(1)};
  const Value digits = list_of(notes[cells.first()]);
  std::cout << counted(digits.get<Value::List>()->size(), "note") << ", "
            << choose<int>("side", "b", {{"a", 1}, {"b", 2}}) << '\n';
}

void read_a_collection() {
  std::string text = "1..4.4....4.4..1\n\n0..3.3....3.3..0\n";
  PuzzleReader reader([&text] { return std::exchange(text, {}); });
  std::cout << export_record(*reader.next_record(), parse_export_format("line", ""));
  try {
    reader.next();
  } catch (const Ambiguity& ambiguity) {
    std::cout << ambiguity.what() << '\n';
    for (const Choice& choice : ambiguity.choices()) std::cout << choice.label << '\n';
  }
}

void make_errors() {
  const std::string text = "b";
  std::cout << Error("a").what() << OwnError(text).what() << PlacedError("c").what() << BadCell("d", 0).what()
            << Ambiguity("e", {{"label", {.box = BoxShape{2, 3}}}}).what() << '\n';
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  const Game game = read_game(argv[1]);
  solve_and_grade(game.puzzle);
  follow_hints(game);
  check_a_clash(game);
  generate_and_disguise();
  use_templates_and_operators();
  read_a_collection();
  make_errors();
}
