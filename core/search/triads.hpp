#pragma once

#include <array>
#include <cstdint>
#include <type_traits>

#ifdef __wasm_simd128__
#include <wasm_simd128.h>
#endif

// The 9×9 board in nine 128-bit vectors. A triad is the three cells where a row meets a box. One 32-bit lane holds a
// triad: each cell is a field of nine candidate bits under a guard bit, which catches the carry of field-wise sums.
//
//   bit   29  28 .. 20   19  18 .. 10    9   8 .. 0
//        | g | 987654321 | g | 987654321 | g | 987654321 |
//              3rd cell        2nd cell        1st cell
//
// A vector holds the same triad of the three bands, and repeats the first so that the spare lane needs no masking.
//
//   lane  0 band 0 | lane  1 band 1 | lane  2 band 2 | lane  3 band 0
//
// The vectors are indexed [stack][row within the band]. So the other rows of a box and the other boxes of a row are
// other registers, the other boxes of a column are other lanes, and only the other columns of a box take shifts.
namespace sudoku::triads {

using Lanes = std::uint32_t __attribute__((vector_size(16)));
using Stack = std::array<Lanes, 3>;
using Board = std::array<Stack, 3>;

inline constexpr int kFieldBits = 10;
inline constexpr int kGuardBit = 9;
inline constexpr std::uint32_t kField = 0x1FF;
inline constexpr std::uint32_t kOnes = 1 | 1 << kFieldBits | 1 << (2 * kFieldBits);
inline constexpr std::uint32_t kFields = kField * kOnes;
inline constexpr std::uint32_t kGuards = kOnes << kGuardBit;

// Calls `visit` for 0, 1 and 2 as constants, so that the board stays in registers.
template <class Visit>
[[gnu::always_inline]] inline void for_each_third(const Visit& visit) {
  visit(std::integral_constant<int, 0>());
  visit(std::integral_constant<int, 1>());
  visit(std::integral_constant<int, 2>());
}

inline bool any(Lanes lanes) {
#ifdef __wasm_simd128__
  return wasm_v128_any_true(reinterpret_cast<v128_t>(lanes));
#else
  using Halves = std::uint64_t __attribute__((vector_size(16)));
  const auto halves = reinterpret_cast<Halves>(lanes);
  return (halves[0] | halves[1]) != 0;
#endif
}

// For values below 2^15: every processor has a maximum of 16-bit lanes.
inline Lanes greater_of(Lanes one, Lanes other) {
  using Shorts = std::int16_t __attribute__((vector_size(16)));
  const auto left = reinterpret_cast<Shorts>(one);
  const auto right = reinterpret_cast<Shorts>(other);
  return reinterpret_cast<Lanes>(left > right ? left : right);
}

// Each band gets the next band's value.
inline Lanes next_band(Lanes lanes) {
  return __builtin_shufflevector(lanes, lanes, 1, 2, 0, 1);
}

// Each field gets the next field's value.
inline Lanes next_cell(Lanes lanes) {
  return (lanes >> kFieldBits | lanes << (2 * kFieldBits)) & kFields;
}

// The union of the three fields, in the first.
inline Lanes united(Lanes lanes) {
  return (lanes | lanes >> kFieldBits | lanes >> (2 * kFieldBits)) & kField;
}

// The first field, in all three.
inline Lanes spread(Lanes lanes) {
  return lanes * kOnes;
}

// The sum of the three fields, in all three.
inline Lanes summed(Lanes lanes) {
  return spread(lanes * kOnes >> (2 * kFieldBits) & kField);
}

// The guard bits of the fields that are not empty.
inline Lanes guards_of(Lanes lanes) {
  return (lanes + kFields) & kGuards;
}

// All nine bits of the fields whose guard bit is set.
inline Lanes fields_of(Lanes guards) {
  return guards - (guards >> kGuardBit);
}

// Each field without its lowest bit. The guards keep an empty field from borrowing.
inline Lanes without_lowest(Lanes lanes) {
  return lanes & ((lanes | kGuards) - kOnes);
}

}  // namespace sudoku::triads
