#pragma once

#include <optional>
#include <vector>

#include "board/random.hpp"
#include "generation/variants/draft.hpp"

namespace sudoku {

// Cuts a solution into connected cages of two to six different digits, laid out with a symmetry.
class CageCutter {
 public:
  // The harder the level, the larger the cages.
  CageCutter(const Draft& draft, Symmetry symmetry, Level level, Random& random);

  // Covers `cells`, which have the symmetry. Each piece is a cage with its image, if that is another. Nothing if a
  // cell is left that no cage can take.
  std::optional<std::vector<Piece>> cut(const CellSet& cells);

  const std::vector<Cell>& neighbours(Cell cell) const { return neighbours_[cell]; }

 private:
  struct Cage {
    bool is_own_image;
    std::vector<Cell> cells = {};
  };

  Cell most_enclosed_cell();
  std::size_t random_size();
  bool add(Cage& cage, Cell cell);
  void grow(Cage& cage, std::size_t wanted);
  bool join_neighbour(Cell cell);
  Piece piece_of(const Cage& cage) const;

  const Draft& draft_;
  Level level_;
  Random& random_;
  std::size_t largest_;
  IdMap<Cell, Cell> image_;
  IdMap<Cell, std::vector<Cell>> neighbours_;
  CellSet free_;
  std::vector<Cage> cages_;
};

}  // namespace sudoku
