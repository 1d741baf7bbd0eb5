#pragma once

#include <array>
#include <bit>
#include <compare>
#include <cstdint>
#include <initializer_list>

#include "hints/catalogue_rows.hpp"

namespace sudoku {

#define PENCILMARK_MEMBER(member, ...) member,
// In the catalogue's order, simplest first.
enum class Technique : std::uint8_t { PENCILMARK_TECHNIQUES(PENCILMARK_MEMBER) };
// In the guide's order.
enum class Family : std::uint8_t { PENCILMARK_FAMILIES(PENCILMARK_MEMBER) };
#undef PENCILMARK_MEMBER

#define PENCILMARK_MEMBER(member, ...) Technique::member,
inline constexpr int kTechniqueCount = static_cast<int>(std::array{PENCILMARK_TECHNIQUES(PENCILMARK_MEMBER)}.size());
#undef PENCILMARK_MEMBER

// Iterates in the catalogue's order.
class TechniqueSet {
 public:
  struct Iterator {
    const TechniqueSet* set;
    int index;

    Technique operator*() const { return static_cast<Technique>(index); }
    void operator++() { index = set->next_from(index + 1); }
    bool operator==(const Iterator&) const = default;
  };

  constexpr TechniqueSet() = default;
  constexpr TechniqueSet(std::initializer_list<Technique> techniques) {
    for (const Technique technique : techniques) insert(technique);
  }

  constexpr bool contains(Technique technique) const { return (words_[word(technique)] & bit(technique)) != 0; }
  constexpr void insert(Technique technique) { words_[word(technique)] |= bit(technique); }
  constexpr void erase(Technique technique) { words_[word(technique)] &= ~bit(technique); }
  constexpr TechniqueSet operator-(TechniqueSet other) const {
    other.words_ = {words_[0] & ~other.words_[0], words_[1] & ~other.words_[1]};
    return other;
  }
  int size() const { return std::popcount(words_[0]) + std::popcount(words_[1]); }
  Technique first() const { return *begin(); }

  Iterator begin() const { return {this, next_from(0)}; }
  Iterator end() const { return {this, kCapacity}; }

 private:
  static constexpr int kCapacity = 128;
  static_assert(kTechniqueCount <= kCapacity);

  static constexpr int word(Technique technique) { return static_cast<int>(technique) / 64; }
  static constexpr std::uint64_t bit(Technique technique) {
    return std::uint64_t{1} << (static_cast<int>(technique) % 64);
  }

  int next_from(int index) const {
    for (; index < kCapacity; index = (index / 64 + 1) * 64) {
      const std::uint64_t rest = words_[index / 64] >> (index % 64);
      if (rest != 0) return index + std::countr_zero(rest);
    }
    return kCapacity;
  }

  std::array<std::uint64_t, 2> words_{};
};

// A value on the Sudoku Explainer scale, in tenths so that it compares exactly.
struct Rating {
  int tenths = 0;

  constexpr double value() const { return tenths / 10.0; }
  constexpr Rating operator+(int more_tenths) const { return {tenths + more_tenths}; }
  constexpr auto operator<=>(const Rating&) const = default;
};

// The tenths that the scale adds for a chain of this many nodes: one for each of the bounds 4, 6, 8, 12, 16, 24, ...
// that the count, less its two ends, exceeds.
constexpr int length_increment(int nodes) {
  int increment = 0;
  for (std::int64_t bound = 4; nodes - 2 > bound; ++increment)
    bound = increment % 2 == 0 ? bound * 3 / 2 : bound * 4 / 3;
  return increment;
}

}  // namespace sudoku
