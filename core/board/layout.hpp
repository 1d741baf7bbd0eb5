#pragma once

#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "board/cell_set.hpp"
#include "board/ids.hpp"
#include "board/small_set.hpp"

namespace sudoku {

inline constexpr int kMinSize = 2;
inline constexpr int kMaxSize = 64;
inline constexpr int kMaxSizeWithClues = 16;

// Boxes of one row or one column add nothing to the lines, so they mean a Latin square.
struct BoxShape {
  int rows = 0;
  int columns = 0;

  bool operator==(const BoxShape&) const = default;
};

// The squarest boxes for a board of this size, wider than tall: 2×3 for 6, and a Latin square for a prime.
BoxShape default_box(int size);

enum class Variant { Classic, Diagonal, Windoku, Jigsaw };
enum class HouseKind { Row, Column, Box, Extra };

struct Membership {
  House house;
  Slot slot;
};

// Two houses that share at least two cells, and where those cells are in each.
struct Overlap {
  House base;
  House cover;
  SlotSet in_base;
  SlotSet in_cover;
};

class Layout;
using LayoutPtr = std::shared_ptr<const Layout>;

// A square board as a list of houses, each of which holds every digit once: rows, columns, boxes, then any others.
// Peers are cells that cannot hold the same digit: those of a house and, on the layout of a puzzle with clues, those
// of a cage, a knight's move apart and the like.
class Layout {
 public:
  // Both throw Error if the shape is impossible or outside kMinSize..kMaxSize. A jigsaw comes only from its houses.
  static LayoutPtr make(BoxShape box, Variant variant = Variant::Classic);
  // The rows and columns come first. The next houses count as boxes if they tile the board.
  static LayoutPtr from_houses(const std::vector<std::vector<int>>& houses);
  // The same houses, with the cells of each group as peers too. `layout` itself, if that adds nothing.
  static LayoutPtr with_peers(const LayoutPtr& layout, std::span<const std::span<const Cell>> groups);

  int size() const { return size_; }
  int cell_count() const { return size_ * size_; }
  int house_count() const { return house_cells_.size(); }
  // 1×size when the board has no boxes, or irregular ones.
  BoxShape box() const { return box_; }

  // Whether there are houses besides the lines and the rectangular boxes.
  bool has_special_houses() const { return house_count() != (box_.rows == 1 ? 2 : 3) * size_; }
  // Whether some peers share no house.
  bool has_extra_peers() const { return !extra_peers_.empty(); }
  bool is_plain() const { return !has_special_houses() && !has_extra_peers(); }

  IdRange<Cell> cells() const { return {0, cell_count()}; }
  IdRange<House> houses() const { return {0, house_count()}; }
  IdRange<House> houses(HouseKind kind) const;
  DigitSet digits() const { return DigitSet::first_n(size_); }

  Cell cell_at(int row, int column) const { return Cell(row * size_ + column); }
  int row_of(Cell cell) const { return cell.index() / size_; }
  int column_of(Cell cell) const { return cell.index() % size_; }

  HouseKind kind(House house) const;
  // In ascending order.
  std::span<const Cell> cells(House house) const { return house_cells_[house]; }
  Cell cell_in(House house, Slot slot) const { return house_cells_[house][slot.index()]; }
  const CellSet& cell_set(House house) const { return house_sets_[house]; }
  CellSet cell_set(House house, SlotSet slots) const;

  // Boxes first, because people look there first; then the row, the column and any others.
  std::span<const Membership> memberships(Cell cell) const { return memberships_[cell]; }
  const CellSet& peers(Cell cell) const { return peers_[cell]; }
  std::span<const Cell> peer_list(Cell cell) const { return peer_lists_[cell]; }
  // The peers that share no house with the cell. Code that reaches peers through `memberships` needs these too.
  std::span<const Cell> extra_peers(Cell cell) const {
    return has_extra_peers() ? peer_list(cell).last(extra_peers_[cell]) : std::span<const Cell>();
  }
  bool sees(Cell one, Cell other) const { return peers_[one].contains(other); }
  // The cells that see all of `cells`, which must not be empty.
  CellSet common_peers(const CellSet& cells) const;
  // A house that holds all of `cells`, which must not be empty.
  std::optional<House> house_holding(const CellSet& cells) const;

  std::span<const Overlap> overlaps(House base) const { return overlaps_[base]; }

 private:
  Layout(int size, const std::vector<std::vector<int>>& houses);
  void find_overlaps();

  int size_;
  BoxShape box_;
  bool has_boxes_;
  IdMap<House, std::vector<Cell>> house_cells_;
  IdMap<House, CellSet> house_sets_;
  IdMap<House, std::vector<Overlap>> overlaps_;
  IdMap<Cell, std::vector<Membership>> memberships_;
  IdMap<Cell, CellSet> peers_;
  IdMap<Cell, std::vector<Cell>> peer_lists_;
  IdMap<Cell, int> extra_peers_;  // How many of them end each peer list. Empty if there are none at all.
};

}  // namespace sudoku
