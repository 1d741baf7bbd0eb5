#pragma once

#include <bit>
#include <cassert>
#include <cstdint>
#include <initializer_list>
#include <utility>

#include "board/bits.hpp"
#include "board/ids.hpp"

namespace sudoku {

// A set of ids below 64, in one machine word.
template <class Key>
class SmallSet {
 public:
  struct Iterator {
    std::uint64_t rest;

    constexpr Key operator*() const { return Key(std::countr_zero(rest)); }
    constexpr void operator++() { rest &= rest - 1; }
    constexpr bool operator==(const Iterator&) const = default;
  };

  constexpr SmallSet() = default;
  constexpr SmallSet(std::initializer_list<Key> keys) {
    for (const Key key : keys) insert(key);
  }

  static constexpr SmallSet from_bits(std::uint64_t bits) {
    SmallSet set;
    set.bits_ = bits;
    return set;
  }
  static constexpr SmallSet first_n(int count) {
    return from_bits(count >= 64 ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1);
  }

  constexpr std::uint64_t bits() const { return bits_; }
  constexpr int size() const { return count_bits(bits_); }
  constexpr bool empty() const { return bits_ == 0; }
  constexpr bool any() const { return bits_ != 0; }
  constexpr bool single() const { return any() && (bits_ & (bits_ - 1)) == 0; }
  constexpr bool contains(Key key) const { return (bits_ & bit(key)) != 0; }
  constexpr bool within(SmallSet other) const { return (bits_ & ~other.bits_) == 0; }
  constexpr bool intersects(SmallSet other) const { return (bits_ & other.bits_) != 0; }

  constexpr Key first() const {
    assert(any());
    return Key(std::countr_zero(bits_));
  }
  constexpr Key last() const {
    assert(any());
    return Key(63 - std::countl_zero(bits_));
  }
  constexpr SmallSet with(Key key) const { return from_bits(bits_ | bit(key)); }
  constexpr SmallSet without(Key key) const { return from_bits(bits_ & ~bit(key)); }
  constexpr SmallSet after(Key key) const { return *this - first_n(key.index() + 1); }

  constexpr void insert(Key key) { bits_ |= bit(key); }
  constexpr void erase(Key key) { bits_ &= ~bit(key); }

  constexpr SmallSet operator|(SmallSet other) const { return from_bits(bits_ | other.bits_); }
  constexpr SmallSet operator&(SmallSet other) const { return from_bits(bits_ & other.bits_); }
  constexpr SmallSet operator-(SmallSet other) const { return from_bits(bits_ & ~other.bits_); }
  constexpr SmallSet& operator|=(SmallSet other) { return *this = *this | other; }
  constexpr SmallSet& operator&=(SmallSet other) { return *this = *this & other; }
  constexpr SmallSet& operator-=(SmallSet other) { return *this = *this - other; }
  constexpr bool operator==(const SmallSet&) const = default;

  constexpr Iterator begin() const { return {bits_}; }
  constexpr Iterator end() const { return {0}; }

 private:
  static constexpr std::uint64_t bit(Key key) { return std::uint64_t{1} << key.index(); }

  std::uint64_t bits_ = 0;
};

using DigitSet = SmallSet<Digit>;
using SlotSet = SmallSet<Slot>;

// Calls `visit(chosen, covered)` for each way to choose `count` keys of `pool` whose sets together hold at most
// `limit` members. Stops, and returns false, when `visit` returns false.
template <class Key, class SetOf, class Visit, class Covered = decltype(std::declval<SetOf>()(Key()))>
bool for_each_tight_choice(SmallSet<Key> pool, int count, int limit, const SetOf& set_of, const Visit& visit,
                           SmallSet<Key> chosen = {}, Covered covered = {}) {
  if (count == 0) return visit(chosen, covered);
  for (; pool.size() >= count; pool.erase(pool.first())) {
    const Key key = pool.first();
    const Covered grown = covered | set_of(key);
    if (grown.size() > limit) continue;
    if (!for_each_tight_choice(pool.without(key), count - 1, limit, set_of, visit, chosen.with(key), grown)) {
      return false;
    }
  }
  return true;
}

}  // namespace sudoku
