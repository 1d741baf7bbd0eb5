#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "board/error.hpp"
#include "text/text.hpp"

namespace sudoku {

template <typename Choice>
using Choices = std::vector<std::pair<std::string_view, Choice>>;

CodedMessage unknown_name(std::string_view kind, std::string_view name, const std::vector<std::string>& known);

// The choice of that name. Throws an Error that lists the names.
template <typename Choice>
Choice choose(std::string_view kind, std::string_view name, const Choices<Choice>& choices) {
  std::vector<std::string> names;
  for (const auto& [known, choice] : choices) {
    if (known == name) return choice;
    names.emplace_back(known);
  }
  throw Error(unknown_name(kind, name, names));
}

}  // namespace sudoku
