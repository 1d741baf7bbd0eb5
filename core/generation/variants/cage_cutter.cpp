#include "generation/variants/cage_cutter.hpp"

#include <algorithm>
#include <array>

#include "clues/compiler.hpp"

namespace sudoku {
namespace {

constexpr int kLargestCage = 6;
// Of a hundred cages, how many set out to have 2, 3, 4, 5 and 6 cells: up to easy, at medium, at hard, and above.
constexpr std::array<std::array<int, 5>, 4> kSizeMixes{
    {{52, 35, 12, 1, 0}, {42, 37, 16, 5, 0}, {22, 38, 25, 11, 4}, {16, 34, 28, 15, 7}}};

}  // namespace

CageCutter::CageCutter(const Draft& draft, Symmetry symmetry, Level level, Random& random)
    : draft_(draft),
      level_(std::clamp(level, Level::Easy, Level::Expert)),
      random_(random),
      largest_(std::clamp(2 * draft.size() / 3, 3, kLargestCage)),
      image_(draft.board->cell_count()),
      neighbours_(draft.board->cell_count()) {
  for (const Orbit& orbit : orbits_of(*draft.board, symmetry)) {
    image_[orbit.front()] = orbit.back();
    image_[orbit.back()] = orbit.front();
  }
  for (const Cell cell : draft.board->cells()) {
    for (const Offset side : {Offset{-1, 0}, Offset{0, -1}, Offset{0, 1}, Offset{1, 0}}) {
      if (const std::optional<Cell> other = cell_beside(*draft.board, cell, side)) neighbours_[cell].push_back(*other);
    }
  }
}

std::optional<std::vector<Piece>> CageCutter::cut(const CellSet& cells) {
  free_ = cells;
  cages_.clear();
  while (free_.any()) {
    const Cell seed = most_enclosed_cell();
    Cage cage{.is_own_image = image_[seed] == seed};
    add(cage, seed);
    grow(cage, random_size());
    if (cage.cells.size() > 1) {
      cages_.push_back(std::move(cage));
    } else if (!join_neighbour(seed)) {
      return std::nullopt;
    }
  }
  std::vector<Piece> pieces;
  pieces.reserve(cages_.size());
  for (const Cage& cage : cages_) pieces.push_back(piece_of(cage));
  return pieces;
}

// Starting there leaves the fewest cells stranded. Cells on the axis come first, as only a cage of their own fits them.
Cell CageCutter::most_enclosed_cell() {
  constexpr int kTieBreak = 1024;
  std::optional<Cell> best;
  int least_room = 0;
  for (const Cell cell : free_) {
    int room = image_[cell] == cell ? 0 : 5;
    for (const Cell other : neighbours_[cell]) room += free_.contains(other) ? 1 : 0;
    room = room * kTieBreak + random_.below(kTieBreak);
    if (best && room >= least_room) continue;
    best = cell;
    least_room = room;
  }
  return *best;
}

std::size_t CageCutter::random_size() {
  const std::array<int, 5>& mix = kSizeMixes[static_cast<int>(level_) - static_cast<int>(Level::Easy)];
  std::size_t size = 2;
  for (int lot = random_.below(100); lot >= mix[size - 2]; ++size) lot -= mix[size - 2];
  return std::min(size, largest_);
}

// Also gives the cell's image to the cage's image. False if either cage would repeat a digit, or grow too large.
bool CageCutter::add(Cage& cage, Cell cell) {
  const Cell image = image_[cell];
  const bool takes_both = cage.is_own_image && image != cell;
  if (cage.cells.size() + (takes_both ? 2 : 1) > largest_ || (image == cell && !cage.is_own_image)) return false;
  if (takes_both && draft_.number(cell) == draft_.number(image)) return false;
  for (const Cell member : cage.cells) {
    if (draft_.number(member) == draft_.number(cell) || draft_.number(image_[member]) == draft_.number(image)) {
      return false;
    }
  }
  cage.cells.push_back(cell);
  if (takes_both) cage.cells.push_back(image);
  free_.erase(cell);
  free_.erase(image);
  return true;
}

// A cell beside two of the cage's is listed twice, which favours compact shapes.
void CageCutter::grow(Cage& cage, std::size_t wanted) {
  while (cage.cells.size() < wanted) {
    std::vector<Cell> frontier;
    for (const Cell member : cage.cells) {
      for (const Cell cell : neighbours_[member]) {
        if (free_.contains(cell)) frontier.push_back(cell);
      }
    }
    random_.shuffle(frontier);
    while (!frontier.empty() && !add(cage, frontier.back())) frontier.pop_back();
    if (frontier.empty()) return;
  }
}

bool CageCutter::join_neighbour(Cell cell) {
  // The latest cage is the likeliest to have cut it off.
  for (std::size_t index = cages_.size(); index-- > 0;) {
    Cage& cage = cages_[index];
    for (const Cell stray : {cell, image_[cell]}) {
      const std::vector<Cell>& around = neighbours_[stray];
      const bool touches =
          std::find_first_of(around.begin(), around.end(), cage.cells.begin(), cage.cells.end()) != around.end();
      if (touches && add(cage, stray)) return true;
    }
  }
  return false;
}

Piece CageCutter::piece_of(const Cage& cage) const {
  Piece piece{ClueVariant::Killer};
  std::vector<Cell> cells = cage.cells;
  for (int copy = 0; copy < (cage.is_own_image ? 1 : 2); ++copy) {
    std::sort(cells.begin(), cells.end());
    piece.clues.push_back({ClueKind::Cage, cells, draft_.total(cells)});
    for (Cell& cell : cells) cell = image_[cell];
  }
  return piece;
}

}  // namespace sudoku
