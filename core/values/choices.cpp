#include "values/choices.hpp"

#include "text/coded.hpp"

namespace sudoku {

CodedMessage unknown_name(std::string_view kind, std::string_view name, const std::vector<std::string>& known) {
  return coded<"unknown-name">(kind, name, known);
}

}  // namespace sudoku
