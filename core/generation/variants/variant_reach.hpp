#pragma once

#include "generation/generator.hpp"

namespace sudoku {

// The hardest level that the request's variants readily reach on its board. They all start at easy.
// Throws an Error that says why, if they do not suit the board or each other.
Level hardest_variant_level(const GenerateRequest& request);

// The request with its variants in order and each once, and with one that suits its technique if it names none.
// Throws an Error that says why, if it is known that it cannot be met.
GenerateRequest with_fitting_variants(GenerateRequest request);

}  // namespace sudoku
