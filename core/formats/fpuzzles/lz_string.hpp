#pragma once

#include <cstddef>
#include <string>
#include <string_view>

// The Base64 codec of the lz-string library, which f-puzzles packs its links with: LZW over UTF-16 code units, whose
// dictionary starts empty and takes each unit when it first occurs.
namespace sudoku {

inline constexpr std::string_view kBase64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

struct Unpacked {
  enum class Outcome { Whole, Damaged, TooLong };

  Outcome outcome = Outcome::Damaged;
  std::string text = {};         // UTF-8, as far as it was read.
  std::size_t symbols_read = 0;  // Any damage lies before this offset.
};

// Whatever follows the end mark is ignored.
Unpacked lz_unpack(std::string_view packed, std::size_t most_units);

std::string lz_pack(std::string_view text);

}  // namespace sudoku
