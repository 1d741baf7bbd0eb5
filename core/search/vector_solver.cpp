#include "search/vector_solver.hpp"

#include <bit>

#include "clues/clues.hpp"
#include "search/triad_rules.hpp"

namespace sudoku {
namespace {

using namespace triads;

constexpr int kCells = 81;
constexpr int kWorkPerGuess = 60;

// Where a cell is: its vector, counted through the stacks, its lane and its field.
struct Place {
  int vector;
  int band;
  int field;
};

constexpr Place place_of(int row, int column) {
  return {column / 3 * 3 + row % 3, row / 3, column % 3};
}

Lanes& vector_of(Board& board, Place place) {
  return board[place.vector / 3][place.vector % 3];
}

Lanes mask_of(Place place, std::uint32_t digits) {
  static constexpr std::array kBands{Lanes{~0U, 0, 0, ~0U}, Lanes{0, ~0U, 0, 0}, Lanes{0, 0, ~0U, 0}};
  return kBands[place.band] & (digits << (kFieldBits * place.field));
}

std::uint32_t digits_at(const Board& board, Place place) {
  return board[place.vector / 3][place.vector % 3][place.band] >> (kFieldBits * place.field) & kField;
}

Place cell_with_fewest_candidates(const Board& board, int first) {
  Place best{};
  int fewest = 10;
  for (int offset = 0; offset < kCells; ++offset) {
    const int cell = (first + offset) % kCells;
    const Place place = place_of(cell / 9, cell % 9);
    const int count = count_bits(digits_at(board, place));
    if (count < 2 || count >= fewest) continue;
    best = place;
    fewest = count;
    if (count == 2) break;
  }
  return best;
}

// The cell with two candidates that sees the most open cells, where a guess has the most consequences.
// Nothing if the board is full.
[[gnu::always_inline]] inline std::optional<Place> best_guess(const Board& board) {
  Board pairs;
  Stack open_in_row{};
  Stack open_in_upright{};
  for_each_third([&](auto stack) {
    for_each_third([&](auto row) {
      const Lanes rest = without_lowest(board[stack][row]);
      const Lanes open = guards_of(rest);
      pairs[stack][row] = fields_of(open ^ guards_of(without_lowest(rest)));
      open_in_row[row] += open >> kGuardBit;
      open_in_upright[stack] += open >> kGuardBit;
    });
  });
  if (!any(open_in_row[0] | open_in_row[1] | open_in_row[2])) return std::nullopt;

  // A bid is  score : 5 | vector * 3 + field : 5.
  constexpr int kScoreShift = 5;
  Lanes best{};
  for_each_third([&](auto row) { open_in_row[row] = summed(open_in_row[row]); });
  for_each_third([&](auto stack) {
    const Lanes below = next_band(open_in_upright[stack]);
    const Lanes in_column_and_box = open_in_upright[stack] + below + next_band(below) + summed(open_in_upright[stack]);
    for_each_third([&](auto row) {
      const Lanes scores = (in_column_and_box + open_in_row[row]) & pairs[stack][row];
      for_each_third([&](auto field) {
        const std::uint32_t name = (stack * 3 + row) * 3 + field;
        best = greater_of(best, (scores >> (kFieldBits * field) & kField) << kScoreShift | name);
      });
    });
  });
  int band = best[1] > best[0] ? 1 : 0;
  if (best[2] > best[band]) band = 2;
  const auto bid = static_cast<int>(best[band]);
  if (bid >> kScoreShift == 0) return cell_with_fewest_candidates(board, 0);
  const int name = bid % (1 << kScoreShift);
  return Place{name / 3, band, name % 3};
}

Board board_of(const Grid& givens) {
  static constexpr std::array<std::uint32_t, 10> kDigits{kField, 1, 2, 4, 8, 16, 32, 64, 128, 256};
  const auto triad = [&givens](int first) {
    return kDigits[givens.number(Cell(first))] | kDigits[givens.number(Cell(first + 1))] << kFieldBits |
           kDigits[givens.number(Cell(first + 2))] << (2 * kFieldBits);
  };
  Board board;
  for_each_third([&](auto stack) {
    for_each_third([&](auto row) {
      const int first = 9 * row + 3 * stack;
      board[stack][row] = Lanes{triad(first), triad(first + 27), triad(first + 54), triad(first)};
    });
  });
  return board;
}

Grid grid_of(const Board& board) {
  Grid grid(kCells);
  for (int row = 0; row < 9; ++row) {
    for_each_third([&](auto stack) {
      const std::uint32_t triad = board[stack][row % 3][row / 3];
      for_each_third([&](auto field) {
        grid.set(Cell(9 * row + 3 * stack + field), Digit(std::countr_zero(triad >> (kFieldBits * field))));
      });
    });
  }
  return grid;
}

class VectorSearch {
 public:
  VectorSearch(const SearchQuery& query, Budget& budget) : query_(query), budget_(budget) {}

  SolveResult run() {
    Board board = board_of(query_.puzzle.givens);
    bool possible = true;
    if (const auto& banned = query_.banned) {
      const Place place = place_of(banned->cell.index() / 9, banned->cell.index() % 9);
      vector_of(board, place) &= ~mask_of(place, 1U << banned->digit.index());
      possible = digits_at(board, place) != 0;
    }
    if (possible) search(board);
    result_.status = query_.status(result_, cut_short_);
    return std::move(result_);
  }

 private:
  void search(Board& board) {
    while (propagate(board)) {
      ++result_.nodes;
      std::optional<Place> place = best_guess(board);
      if (!place) {
        if (result_.count_solution()) result_.solutions.push_back(grid_of(board));
        return;
      }
      cut_short_ = !budget_.spend(kWorkPerGuess);
      if (cut_short_) return;

      if (query_.random != nullptr) place = cell_with_fewest_candidates(board, query_.random->below(kCells));
      const std::uint32_t digits = digits_at(board, *place);
      const std::uint32_t digit = pick(digits);
      Board guessed = board;
      vector_of(guessed, *place) ^= mask_of(*place, digits ^ digit);
      search(guessed);
      if (cut_short_ || query_.is_met_by(result_)) return;
      vector_of(board, *place) ^= mask_of(*place, digit);
    }
  }

  std::uint32_t pick(std::uint32_t digits) const {
    if (query_.random != nullptr) {
      for (int skipped = query_.random->below(count_bits(digits)); skipped > 0; --skipped) digits &= digits - 1;
    }
    return digits & (~digits + 1);
  }

  const SearchQuery& query_;
  Budget& budget_;
  SolveResult result_;
  bool cut_short_ = false;
};

}  // namespace

bool suits_vector_solver(const Layout& layout) {
  return layout.box() == BoxShape{3, 3} && layout.is_plain();
}

SolveResult solve_with_vectors(const SearchQuery& query, Budget& budget) {
  if (!is_plain(query.puzzle)) require_only_houses(query.puzzle, "vector-solver");
  return VectorSearch(query, budget).run();
}

}  // namespace sudoku
