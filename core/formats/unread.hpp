#pragma once

#include <array>
#include <cstddef>
#include <string_view>

namespace sudoku {

// What a link holds that is neither shown nor obeyed. docs/formats.md describes each.
enum class Unread { UnknownKeys, ClueText, Drawings, Colours, Fog, UnconfirmedRules };

// As JSON has them, in the order of Unread.
inline constexpr std::array<std::string_view, 6> kUnreadNames{"unknown-keys", "clue-text", "drawings",
                                                              "colours",      "fog",       "unconfirmed-rules"};

constexpr std::string_view name_of(Unread unread) {
  return kUnreadNames[static_cast<std::size_t>(unread)];
}

}  // namespace sudoku
