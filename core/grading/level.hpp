#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "hints/technique.hpp"

namespace sudoku {

enum class Level { Beginner, Easy, Medium, Hard, Expert, Extreme };

struct LevelInfo {
  Level level;
  std::string_view name;
  Rating lowest;
  Rating highest;
};

inline constexpr std::array<LevelInfo, 6> kLevels{{
    {Level::Beginner, "beginner", {0}, {12}},
    {Level::Easy, "easy", {13}, {23}},
    {Level::Medium, "medium", {24}, {34}},
    {Level::Hard, "hard", {35}, {54}},
    {Level::Expert, "expert", {55}, {79}},
    {Level::Extreme, "extreme", {80}, {999}},
}};

constexpr const LevelInfo& info(Level level) {
  return kLevels[static_cast<std::size_t>(level)];
}

constexpr Level level_of(Rating rating) {
  for (const LevelInfo& band : kLevels) {
    if (rating <= band.highest) return band.level;
  }
  return Level::Extreme;
}

constexpr std::optional<Level> level_named(std::string_view name) {
  for (const LevelInfo& band : kLevels) {
    if (band.name == name) return band.level;
  }
  return std::nullopt;
}

}  // namespace sudoku
