#include "lab/min_conflicts.hpp"

#include "board/position.hpp"
#include "clues/clues.hpp"
#include "lab/assignment.hpp"

namespace sudoku::lab {
namespace {

constexpr std::int64_t kRepairWork = 100'000'000;
// Rounds of all the columns without a new best, after which the search counts as stuck.
constexpr int kPatientRounds = 8;
// Noise breaks ties at random, and all of a column's together is worth less than one clash.
constexpr int kNoise = 16;
constexpr int kClashCost = kNoise * kMaxSize;

class Repair {
 public:
  Repair(const Puzzle& puzzle, Budget& budget, Recorder& recorder)
      : start_(puzzle),
        layout_(*puzzle.layout),
        budget_(kRepairWork, budget),
        recorder_(recorder),
        grid_(puzzle.givens),
        counts_(layout_.house_count(), IdMap<Digit, int>(layout_.size())) {}

  Outcome run() {
    for (const Cell cell : layout_.cells()) {
      if (grid_.filled(cell)) put(cell, grid_.digit(cell));
    }
    for (const House column : layout_.houses(HouseKind::Column)) refill(column, Aim::Anything);
    record(FrameKind::Start);

    for (int fewest = clashes_, idle_rounds = 0; clashes_ > 0 && !budget_.exhausted();) {
      repair_each_column();
      if (clashes_ < fewest) {
        fewest = clashes_;
        idle_rounds = 0;
      } else if (++idle_rounds == kPatientRounds) {
        shake();
        fewest = clashes_;
        idle_rounds = 0;
      }
    }
    outcome_.result.status = clashes_ == 0 ? SolveStatus::Solved : SolveStatus::Timeout;
    if (clashes_ == 0 && outcome_.result.count_solution()) outcome_.result.solutions.push_back(grid_);
    return outcome_;
  }

 private:
  enum class Aim { Anything, FewestClashes };

  void put(Cell cell, Digit digit) {
    grid_.set(cell, digit);
    for (const Membership& member : layout_.memberships(cell)) clashes_ += counts_[member.house][digit]++;
  }

  void lift(Cell cell) {
    for (const Membership& member : layout_.memberships(cell)) clashes_ -= --counts_[member.house][grid_.digit(cell)];
    grid_.clear(cell);
  }

  // A given will never make way, so a clash with one costs more than a whole column of others.
  int cost(Candidate candidate, Aim aim) {
    int clashes = start_.has(candidate) ? 0 : layout_.size();
    if (aim == Aim::FewestClashes) {
      for (const Membership& member : layout_.memberships(candidate.cell)) {
        clashes += counts_[member.house][candidate.digit];
      }
    }
    return clashes * kClashCost + random_.below(kNoise);
  }

  // An assignment problem gives the best of all the column's permutations without listing them.
  void refill(House column, Aim aim) {
    std::vector<Cell> cells;
    std::vector<Digit> digits;
    for (const Slot slot : start_.open_slots(column)) cells.push_back(layout_.cell_in(column, slot));
    for (const Digit digit : start_.open_digits(column)) digits.push_back(digit);
    for (const Cell cell : cells) {
      if (grid_.filled(cell)) lift(cell);
    }
    std::vector<std::vector<int>> costs(cells.size());
    for (std::size_t index = 0; index < cells.size(); ++index) {
      for (const Digit digit : digits) costs[index].push_back(cost({cells[index], digit}, aim));
    }
    const std::vector<int> chosen = cheapest_assignment(costs);
    for (std::size_t index = 0; index < cells.size(); ++index) put(cells[index], digits[chosen[index]]);
    budget_.spend(layout_.size() + std::ssize(cells) * std::ssize(cells) * std::ssize(cells));
  }

  void repair_each_column() {
    for (const House column : layout_.houses(HouseKind::Column)) {
      if (clashes_ == 0 || budget_.exhausted()) return;
      refill(column, Aim::FewestClashes);
      ++outcome_.result.nodes;
      record(FrameKind::Repair);
    }
  }

  // Leaves a local minimum by filling a few columns at random.
  void shake() {
    ++outcome_.failures;
    record(FrameKind::Fail);
    for (int count = 2 + random_.below(layout_.size() / 2); count > 0; --count) {
      refill(House(layout_.size() + random_.below(layout_.size())), Aim::Anything);
    }
    if (clashes_ == 0) record(FrameKind::Repair);
  }

  void record(FrameKind kind) {
    recorder_.record([&] {
      Frame frame{.kind = clashes_ == 0 ? FrameKind::Solution : kind, .faults = clashing_cells(layout_, grid_)};
      for (const Cell cell : layout_.cells()) frame.changes.push_back({cell, grid_.number(cell)});
      return frame;
    });
  }

  Position start_;
  const Layout& layout_;
  Budget budget_;
  Recorder& recorder_;
  Random random_{1};
  Grid grid_;
  IdMap<House, IdMap<Digit, int>> counts_;
  int clashes_ = 0;  // Pairs of cells with one digit in one house.
  Outcome outcome_;
};

}  // namespace

Outcome repair_columns(const Puzzle& puzzle, Budget& budget, Recorder& recorder) {
  require_only_houses(puzzle, "min-conflicts");
  return Repair(puzzle, budget, recorder).run();
}

}  // namespace sudoku::lab
