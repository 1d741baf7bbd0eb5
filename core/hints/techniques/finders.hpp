#pragma once

#include <array>
#include <utility>

#include "board/position.hpp"
#include "hints/sink.hpp"

// A finder looks only for those techniques of its family that the sink wants. Its definition says how it works.
namespace sudoku {

// The order in which the rating scale looks at houses.
inline constexpr std::array kScanOrder{HouseKind::Box, HouseKind::Column, HouseKind::Row, HouseKind::Extra};

void find_full_houses(const Position& position, StepSink& sink);
void find_hidden_singles(const Position& position, StepSink& sink);
void find_direct_locked_candidates(const Position& position, StepSink& sink);
void find_hidden_subsets(const Position& position, StepSink& sink);
void find_naked_singles(const Position& position, StepSink& sink);
void find_locked_candidates(const Position& position, StepSink& sink);
void find_naked_subsets(const Position& position, StepSink& sink);
void find_line_fish(const Position& position, StepSink& sink);
void find_two_strong_links(const Position& position, StepSink& sink);
void find_wings(const Position& position, StepSink& sink);
void find_finned_fish(const Position& position, StepSink& sink);
void find_remote_pairs(const Position& position, StepSink& sink);
void find_unique_rectangles(const Position& position, StepSink& sink);
void find_unique_loops(const Position& position, StepSink& sink);
void find_w_wings(const Position& position, StepSink& sink);
void find_avoidable_rectangles(const Position& position, StepSink& sink);
void find_simple_coloring(const Position& position, StepSink& sink);
void find_three_strong_links(const Position& position, StepSink& sink);
void find_large_wings(const Position& position, StepSink& sink);
void find_graves(const Position& position, StepSink& sink);
void find_large_subsets(const Position& position, StepSink& sink);
void find_large_fish(const Position& position, StepSink& sink);
void find_sue_de_coq(const Position& position, StepSink& sink);
void find_aligned_exclusions(const Position& position, StepSink& sink);
void find_multi_coloring(const Position& position, StepSink& sink);
void find_chains(const Position& position, StepSink& sink);
void find_complex_fish(const Position& position, StepSink& sink);
void find_forcing_chains(const Position& position, StepSink& sink);
void find_death_blossoms(const Position& position, StepSink& sink);
void find_pattern_overlays(const Position& position, StepSink& sink);
void find_nested_forcing_chains(const Position& position, StepSink& sink);

}  // namespace sudoku
