#pragma once

#include <bit>
#include <cstdint>

namespace sudoku {

// std::popcount, except that for a baseline x86-64, which lacks the instruction, GCC would make it a library call.
constexpr int count_bits(std::uint64_t bits) {
#if defined(__x86_64__) && !defined(__POPCNT__)
  bits -= bits >> 1 & 0x5555555555555555;
  bits = (bits & 0x3333333333333333) + (bits >> 2 & 0x3333333333333333);
  return static_cast<int>(((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101 >> 56);
#else
  return std::popcount(bits);
#endif
}

}  // namespace sudoku
