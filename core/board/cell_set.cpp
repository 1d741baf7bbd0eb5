#include "board/cell_set.hpp"

namespace sudoku {

void CellSet::grow_far(int words) {
  if (words <= far_words()) return;
  auto grown = std::make_unique<std::uint64_t[]>(words + 1);
  grown[0] = words;
  for (int i = 0; i < far_words(); ++i) grown[i + 1] = far_[i + 1];
  far_ = std::move(grown);
}

void CellSet::copy_far(const CellSet& other) {
  grow_far(other.far_words());
  for (int i = 0; i < far_words(); ++i) far_[i + 1] = other.far_word(i);
}

void CellSet::unite_far(const CellSet& other) {
  grow_far(other.far_words());
  for (int i = 0; i < other.far_words(); ++i) far_[i + 1] |= other.far_word(i);
}

void CellSet::intersect_far(const CellSet& other) {
  for (int i = 0; i < far_words(); ++i) far_[i + 1] &= other.far_word(i);
}

void CellSet::subtract_far(const CellSet& other) {
  for (int i = 0; i < far_words(); ++i) far_[i + 1] &= ~other.far_word(i);
}

bool CellSet::far_intersects(const CellSet& other) const {
  for (int i = 0; i < far_words(); ++i) {
    if ((far_word(i) & other.far_word(i)) != 0) return true;
  }
  return false;
}

bool CellSet::far_within(const CellSet& other) const {
  for (int i = 0; i < far_words(); ++i) {
    if ((far_word(i) & ~other.far_word(i)) != 0) return false;
  }
  return true;
}

int CellSet::far_size() const {
  int count = 0;
  for (int i = 0; i < far_words(); ++i) count += count_bits(far_word(i));
  return count;
}

}  // namespace sudoku
