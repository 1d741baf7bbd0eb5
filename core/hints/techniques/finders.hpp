#pragma once

#include <array>
#include <utility>

#include "board/position.hpp"
#include "hints/sink.hpp"

// A finder looks only for those techniques of its family that the sink wants. Its definition says how it works.
namespace sudoku {

// The order in which the rating scale looks at houses.
inline constexpr std::array kScanOrder{HouseKind::Box, HouseKind::Column, HouseKind::Row, HouseKind::Extra};

#define PENCILMARK_ROW(member, id, name, family, lesson, rating, rung, finder, wording) \
  void finder(const Position& position, StepSink& sink);
PENCILMARK_TECHNIQUES(PENCILMARK_ROW)
#undef PENCILMARK_ROW

// The name under which `find_bug_patterns` was released.
inline void find_graves(const Position& position, StepSink& sink) {
  find_bug_patterns(position, sink);
}

}  // namespace sudoku
