#pragma once

#include <array>
#include <bit>
#include <cassert>
#include <cstdint>
#include <initializer_list>
#include <memory>

#include "board/bits.hpp"
#include "board/ids.hpp"

namespace sudoku {

// A set of cells that is as wide as its members need. The first 256 cells, which is every board up to 16×16, are held
// inline; only a set with a later cell allocates.
class CellSet {
 public:
  class Iterator {
   public:
    Iterator(const CellSet& set, int word) : set_(&set), word_(word), rest_(set.word(word)) { skip_empty_words(); }

    Cell operator*() const { return Cell(word_ * kWordBits + std::countr_zero(rest_)); }
    void operator++() {
      rest_ &= rest_ - 1;
      skip_empty_words();
    }
    bool operator==(std::nullptr_t) const { return rest_ == 0; }

   private:
    void skip_empty_words() {
      while (rest_ == 0 && ++word_ < set_->word_count()) rest_ = set_->word(word_);
    }

    const CellSet* set_;
    int word_;
    std::uint64_t rest_;
  };

  CellSet() = default;
  CellSet(std::initializer_list<Cell> cells) {
    for (const Cell cell : cells) insert(cell);
  }
  CellSet(const CellSet& other) : near_(other.near_) {
    if (other.far_) copy_far(other);
  }
  CellSet& operator=(const CellSet& other) {
    near_ = other.near_;
    if (far_ || other.far_) copy_far(other);
    return *this;
  }
  CellSet(CellSet&&) noexcept = default;
  CellSet& operator=(CellSet&&) noexcept = default;
  ~CellSet() = default;

  bool contains(Cell cell) const { return (word(word_of(cell)) & bit(cell)) != 0; }
  void insert(Cell cell) { word_holding(cell) |= bit(cell); }
  void erase(Cell cell) { word_holding(cell) &= ~bit(cell); }

  [[gnu::always_inline]] bool any() const { return intersects(*this); }
  [[gnu::always_inline]] bool empty() const { return !any(); }
  int size() const {
    int count = far_ ? far_size() : 0;
    for (const std::uint64_t bits : near_) count += count_bits(bits);
    return count;
  }
  Cell first() const {
    assert(any());
    return *begin();
  }

  [[gnu::always_inline]] bool intersects(const CellSet& other) const {
    std::uint64_t shared = 0;
    for (int i = 0; i < kNearWords; ++i) shared |= near_[i] & other.near_[i];
    return shared != 0 || (far_ && far_intersects(other));
  }
  [[gnu::always_inline]] bool within(const CellSet& other) const {
    std::uint64_t outside = 0;
    for (int i = 0; i < kNearWords; ++i) outside |= near_[i] & ~other.near_[i];
    return outside == 0 && (!far_ || far_within(other));
  }
  bool operator==(const CellSet& other) const { return within(other) && other.within(*this); }

  CellSet& operator|=(const CellSet& other) {
    for (int i = 0; i < kNearWords; ++i) near_[i] |= other.near_[i];
    if (other.far_) unite_far(other);
    return *this;
  }
  CellSet& operator&=(const CellSet& other) {
    for (int i = 0; i < kNearWords; ++i) near_[i] &= other.near_[i];
    if (far_) intersect_far(other);
    return *this;
  }
  CellSet& operator-=(const CellSet& other) {
    for (int i = 0; i < kNearWords; ++i) near_[i] &= ~other.near_[i];
    if (far_) subtract_far(other);
    return *this;
  }
  friend CellSet operator|(CellSet left, const CellSet& right) { return std::move(left |= right); }
  friend CellSet operator&(CellSet left, const CellSet& right) { return std::move(left &= right); }
  friend CellSet operator-(CellSet left, const CellSet& right) { return std::move(left -= right); }

  Iterator begin() const { return {*this, 0}; }
  static std::nullptr_t end() { return nullptr; }

 private:
  static constexpr int kWordBits = 64;
  static constexpr int kNearWords = 4;

  static int word_of(Cell cell) { return static_cast<int>(static_cast<unsigned>(cell.index()) / kWordBits); }
  static std::uint64_t bit(Cell cell) { return std::uint64_t{1} << (cell.index() & (kWordBits - 1)); }

  int far_words() const { return far_ ? static_cast<int>(far_[0]) : 0; }
  int word_count() const { return kNearWords + far_words(); }
  std::uint64_t far_word(int index) const { return index < far_words() ? far_[index + 1] : 0; }
  std::uint64_t word(int index) const { return index < kNearWords ? near_[index] : far_word(index - kNearWords); }
  std::uint64_t& word_holding(Cell cell) {
    const int index = word_of(cell);
    if (index < kNearWords) return near_[index];
    grow_far(index - kNearWords + 1);
    return far_[index - kNearWords + 1];
  }

  void grow_far(int words);
  void copy_far(const CellSet& other);
  void unite_far(const CellSet& other);
  void intersect_far(const CellSet& other);
  void subtract_far(const CellSet& other);
  bool far_intersects(const CellSet& other) const;
  bool far_within(const CellSet& other) const;
  int far_size() const;

  std::array<std::uint64_t, kNearWords> near_{};
  // The number of further words, then those words. One pointer keeps the common case a single test.
  std::unique_ptr<std::uint64_t[]> far_;
};

}  // namespace sudoku
