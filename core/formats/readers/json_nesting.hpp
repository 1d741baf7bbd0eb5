#pragma once

#include <algorithm>
#include <string_view>

namespace sudoku {

// Follows brackets outside strings, which is enough to find where an object ends without parsing it.
struct JsonNesting {
  int depth = 0;
  int deepest = 0;

  void follow(std::string_view line) {
    bool in_string = false;
    for (std::size_t at = 0; at < line.size(); ++at) {
      const char symbol = line[at];
      if (symbol == '\\') ++at;
      if (symbol == '"') in_string = !in_string;
      if (in_string) continue;
      if (symbol == '{' || symbol == '[') deepest = std::max(deepest, ++depth);
      if (symbol == '}' || symbol == ']') --depth;
    }
  }
};

}  // namespace sudoku
