#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "generation/generator.hpp"

namespace sudoku {

// What the generator knows of a variant, apart from how to draw its clues.
struct VariantInfo {
  ClueVariant variant;
  std::string_view name;
  std::vector<ClueKind> global_rules;  // Empty for a variant whose clues are drawn to fit a grid.
  int smallest_size;
  int easy_percent_given;   // With fewer givens, an easy puzzle is a long hunt.
  TechniqueSet techniques;  // Those for clues that its puzzles readily need.

  bool is_global() const { return !global_rules.empty(); }
};

// In the order of ClueVariant.
std::span<const VariantInfo> variant_table();
const VariantInfo& info(ClueVariant variant);

bool has_variant(const GenerateRequest& request, ClueVariant variant);
// The variants that are not global.
int drawn_variant_count(const GenerateRequest& request);
// Diagonals or windows that the board has of its own.
int extra_house_count(const Layout& board);
// As `--variant` has it, such as "killer,jigsaw".
std::string variant_names(const GenerateRequest& request);

}  // namespace sudoku
