#include <algorithm>
#include <array>
#include <cstdlib>
#include <numeric>

#include "clues/compiler.hpp"
#include "generation/variants/canvas.hpp"

namespace sudoku {
namespace {

using Numbers = std::span<const int>;

struct LineStyle {
  ClueVariant variant;
  ClueKind kind;
  std::size_t longest;
  // Whether the last digit may follow the others, and whether the line may end there.
  bool (*may_continue)(Numbers numbers, int size);
  bool (*may_end)(Numbers numbers) = [](Numbers) { return true; };
};

constexpr std::size_t kLongestRenban = 5;

int step_of(Numbers numbers) {
  return numbers.back() - numbers[numbers.size() - 2];
}

int range_of(Numbers numbers) {
  const auto [lowest, highest] = std::minmax_element(numbers.begin(), numbers.end());
  return *highest - *lowest + 1;
}

int shaft_of(Numbers numbers) {
  return std::accumulate(numbers.begin() + 1, numbers.end(), 0);
}

bool ends_enclose(Numbers numbers) {
  return std::all_of(numbers.begin() + 1, numbers.end() - 1,
                     [&](int inner) { return (inner - numbers.front()) * (numbers.back() - inner) > 0; });
}

constexpr LineStyle kLineStyles[] = {
    {ClueVariant::Thermo, ClueKind::Thermometer, 6, [](Numbers numbers, int) { return step_of(numbers) > 0; }},
    {ClueVariant::Arrow, ClueKind::Arrow, 5, [](Numbers numbers, int) { return shaft_of(numbers) <= numbers.front(); },
     [](Numbers numbers) { return shaft_of(numbers) == numbers.front(); }},
    {ClueVariant::Whispers, ClueKind::Whisper, 7,
     [](Numbers numbers, int size) { return 2 * std::abs(step_of(numbers)) >= size; }},
    {ClueVariant::Renban, ClueKind::Renban, kLongestRenban,
     [](Numbers numbers, int) {
       return std::count(numbers.begin(), numbers.end(), numbers.back()) == 1 &&
              range_of(numbers) <= static_cast<int>(kLongestRenban);
     },
     [](Numbers numbers) { return range_of(numbers) == std::ssize(numbers); }},
    {ClueVariant::Palindrome, ClueKind::Palindrome, 5,
     [](Numbers numbers, int) { return numbers.size() < 4 || numbers[3] == numbers[1] || numbers[2] == numbers[1]; },
     [](Numbers numbers) { return std::equal(numbers.begin(), numbers.end(), numbers.rbegin()); }},
    {ClueVariant::Between, ClueKind::BetweenLine, 5,
     [](Numbers numbers, int) { return (numbers[1] - numbers.front()) * (numbers.back() - numbers.front()) > 0; },
     ends_enclose},
};

// Clockwise, so that neighbours in the list are 45 degrees apart. The odd ones are diagonal.
constexpr std::array<Offset, 8> kHeadings{{{-1, 0}, {-1, 1}, {0, 1}, {1, 1}, {1, 0}, {1, -1}, {0, -1}, {-1, -1}}};
constexpr std::size_t kShortestLine = 3;
constexpr int kZoneSide = 3;
constexpr int kRoundsOfLines = 2;

// A line looks best when it is long, runs straight and follows the grid.
constexpr int kMeritPerCell = 6;
constexpr int kCostOfDiagonal = 2;
constexpr int kCostOfTurn = 2;
constexpr int kMeritByChance = 5;

// Tries every tidy line from some cells that the solution allows, and keeps the best.
class LineSearch {
 public:
  LineSearch(Canvas& canvas, const LineStyle& style)
      : canvas_(canvas),
        board_(canvas.board()),
        style_(style),
        longest_(std::min(style.longest, std::max<std::size_t>(kShortestLine, board_.size() - 2))) {}

  std::vector<Cell> best_from(const std::vector<Cell>& starts) {
    for (const Cell start : starts) {
      if (canvas_.is_covered(start)) continue;
      cells_ = {start};
      numbers_ = {canvas_.draft().number(start)};
      for (int heading = 0; heading < std::ssize(kHeadings); ++heading) extend(heading, 0);
    }
    return best_;
  }

 private:
  // A line neither crosses another nor comes back to touch itself.
  bool is_tidy(Cell next) const {
    const int row = board_.row_of(next);
    const int column = board_.column_of(next);
    const Cell last = cells_.back();
    if (canvas_.is_covered(next) ||
        canvas_.are_joined(board_.cell_at(row, board_.column_of(last)), board_.cell_at(board_.row_of(last), column))) {
      return false;
    }
    return std::none_of(cells_.begin(), cells_.end() - std::min<std::ptrdiff_t>(2, std::ssize(cells_)), [&](Cell cell) {
      return std::abs(board_.row_of(cell) - row) <= 1 && std::abs(board_.column_of(cell) - column) <= 1;
    });
  }

  void extend(int heading, int merit) {
    const std::optional<Cell> next = cell_beside(board_, cells_.back(), kHeadings[heading]);
    if (!next) return;
    numbers_.push_back(canvas_.draft().number(*next));
    if (style_.may_continue(numbers_, board_.size()) && is_tidy(*next)) {
      cells_.push_back(*next);
      branch(heading, merit + kMeritPerCell - heading % 2 * kCostOfDiagonal);
      cells_.pop_back();
    }
    numbers_.pop_back();
  }

  void branch(int heading, int merit) {
    if (cells_.size() >= kShortestLine && style_.may_end(numbers_)) {
      const int drawn = merit + canvas_.random().below(kMeritByChance);
      if (drawn > best_merit_) best_ = cells_;
      best_merit_ = std::max(best_merit_, drawn);
    }
    if (cells_.size() == longest_) return;
    // No bend is sharper than a right angle.
    for (int turn = -2; turn <= 2; ++turn) extend((heading + turn + 8) % 8, merit - (turn == 0 ? 0 : kCostOfTurn));
  }

  Canvas& canvas_;
  const Layout& board_;
  const LineStyle& style_;
  std::size_t longest_;
  std::vector<Cell> cells_;
  std::vector<int> numbers_;
  std::vector<Cell> best_;
  int best_merit_ = 0;
};

// Squares that tile the board. A line starts in each, which spreads them.
std::vector<std::vector<Cell>> zones_of(const Layout& board) {
  const int across = (board.size() + kZoneSide - 1) / kZoneSide;
  std::vector<std::vector<Cell>> zones(across * across);
  for (const Cell cell : board.cells()) {
    const int band = board.row_of(cell) * across / board.size();
    zones[band * across + board.column_of(cell) * across / board.size()].push_back(cell);
  }
  return zones;
}

void draw_line(Canvas& canvas, const LineStyle& style, const std::vector<Cell>& cells) {
  for (const Cell cell : cells) canvas.cover(cell);
  for (std::size_t at = 1; at < cells.size(); ++at) canvas.join(cells[at - 1], cells[at]);
  const bool is_arrow = style.kind == ClueKind::Arrow;
  canvas.add(style.variant,
             is_arrow ? Clue{.kind = style.kind, .cells = {cells.front()}, .lines = {cells}} : Clue{style.kind, cells});
}

}  // namespace

void draw_lines(Canvas& canvas, std::span<const ClueVariant> variants) {
  std::vector<const LineStyle*> styles;
  for (const LineStyle& style : kLineStyles) {
    if (std::find(variants.begin(), variants.end(), style.variant) != variants.end()) styles.push_back(&style);
  }
  if (styles.empty()) return;
  std::vector<std::vector<Cell>> zones = zones_of(canvas.board());
  std::size_t drawn = 0;
  for (int round = 0; round < kRoundsOfLines; ++round) {
    canvas.random().shuffle(zones);
    for (const std::vector<Cell>& zone : zones) {
      const LineStyle& style = *styles[drawn++ % styles.size()];
      const std::vector<Cell> cells = LineSearch(canvas, style).best_from(zone);
      if (!cells.empty()) draw_line(canvas, style, cells);
    }
  }
}

}  // namespace sudoku
