#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace sudoku {

// The rows and columns of each of several box shapes.
using ShapeList = std::vector<std::array<int, 2>>;

struct MessageArgument {
  std::string_view name;
  std::variant<double, std::string, std::vector<std::string>, ShapeList> value;
};

// What a column is counted in: the line itself, or a run of cells that the line holds.
enum class LinePart { Whole, LinkedPuzzle, GameData, PuzzleField };

// Where in a text something is wrong. Both numbers count from 1, and 0 is "not known".
struct TextPlace {
  std::int64_t line = 0;
  int column = 0;
  LinePart part = LinePart::Whole;
};

// Something to tell a person: as a code with its arguments, for a front end that has its own words, and in English.
// Copies are cheap and never throw.
class CodedMessage {
 public:
  // Says nothing.
  CodedMessage() noexcept;
  // The code and the arguments' names are not copied: they are literals.
  CodedMessage(std::string_view code, std::vector<MessageArgument> arguments, std::string english);
  // Out of line, which keeps every throw small in the WebAssembly module.
  CodedMessage(const CodedMessage& other) noexcept;
  CodedMessage& operator=(const CodedMessage& other) noexcept;
  ~CodedMessage();

  // Bare English, under the code "other".
  static CodedMessage uncoded(std::string english);

  bool empty() const { return content_ == nullptr; }
  std::string_view code() const;
  const std::vector<MessageArgument>& arguments() const;
  const TextPlace& place() const { return place_; }
  // With the place before it: "line 3, column 5: ...".
  std::string english() const;

  CodedMessage at_line(std::int64_t line) const;
  CodedMessage at_column(std::int64_t column) const;
  CodedMessage within(LinePart part) const;

 private:
  struct Content;

  std::shared_ptr<const Content> content_;
  TextPlace place_;
};

}  // namespace sudoku
