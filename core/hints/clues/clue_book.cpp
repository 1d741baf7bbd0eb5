#include "hints/clues/clue_book.hpp"

namespace sudoku {

std::shared_ptr<ClueBook> ClueBook::of(const Position& position) {
  thread_local std::shared_ptr<ClueBook> book;
  if (!book || book->owner_.compiled() != position.clues().compiled()) book = std::make_shared<ClueBook>(position);
  return book;
}

ClueBook::ClueBook(const Position& position)
    : owner_(position.clues()),
      requirements_(requirements_of(owner_)),
      totals_(clue_totals(owner_)),
      groups_(house_groups(position.layout(), totals_)) {}

std::shared_ptr<const std::vector<Requirement>> ClueBook::sums(const Position& position) {
  return renew(all_sums_, position, kMostCellsInHouseSum);
}

std::shared_ptr<const std::vector<Requirement>> ClueBook::single_cell_sums(const Position& position) {
  return renew(single_cell_sums_, position, 1);
}

std::shared_ptr<const std::vector<Requirement>> ClueBook::renew(SumsOfGrid& kept, const Position& position,
                                                                int most_cells) {
  if (!kept.sums || kept.grid != position.grid()) {
    kept = {position.grid(), std::make_shared<std::vector<Requirement>>(house_sums(position, groups_, most_cells))};
  }
  return kept.sums;
}

}  // namespace sudoku
