#pragma once

#include <cassert>
#include <compare>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace sudoku {

// An index from 0 that cannot be mixed up with an index of another kind.
template <class Tag>
class Id {
 public:
  constexpr Id() = default;
  constexpr explicit Id(int index) : index_(static_cast<std::int16_t>(index)) {}

  constexpr int index() const { return index_; }
  constexpr auto operator<=>(const Id&) const = default;

 private:
  std::int16_t index_ = 0;
};

using Cell = Id<struct CellTag>;
using House = Id<struct HouseTag>;
using Digit = Id<struct DigitTag>;
using Slot = Id<struct SlotTag>;  // A cell's place in the list of one house.

// People and files count digits from 1.
constexpr int number_of(Digit digit) {
  return digit.index() + 1;
}
constexpr Digit digit_numbered(int number) {
  return Digit(number - 1);
}

struct Candidate {
  Cell cell;
  Digit digit;

  constexpr auto operator<=>(const Candidate&) const = default;
};

// The ids from `first` up to, but not including, `last`.
template <class Key>
class IdRange {
 public:
  struct Iterator {
    int index;

    constexpr Key operator*() const { return Key(index); }
    constexpr void operator++() { ++index; }
    constexpr bool operator==(const Iterator&) const = default;
  };

  constexpr IdRange(int first, int last) : first_(first), last_(last) {}
  constexpr Iterator begin() const { return {first_}; }
  constexpr Iterator end() const { return {last_}; }

 private:
  int first_;
  int last_;
};

// One value for each id of a kind.
template <class Key, class Value>
class IdMap {
 public:
  IdMap() = default;
  explicit IdMap(int size, const Value& value = Value()) : values_(static_cast<std::size_t>(size), value) {}

  Value& operator[](Key key) {
    assert(key.index() >= 0 && key.index() < size());
    return values_[static_cast<std::size_t>(key.index())];
  }
  const Value& operator[](Key key) const {
    assert(key.index() >= 0 && key.index() < size());
    return values_[static_cast<std::size_t>(key.index())];
  }

  int size() const { return static_cast<int>(values_.size()); }
  bool empty() const { return values_.empty(); }
  auto begin() const { return values_.begin(); }
  auto end() const { return values_.end(); }
  bool operator==(const IdMap&) const = default;

 private:
  std::vector<Value> values_;
};

}  // namespace sudoku
