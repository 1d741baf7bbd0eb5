#pragma once

#include <optional>
#include <string>
#include <vector>

#include "formats/record.hpp"
#include "generation/generator.hpp"

namespace sudoku {

// The board to generate on: with no puzzle to give a size, it is the usual 9×9 unless a box is named.
GenerateRequest request_for_board(const ReadOptions& options);

// The side of a board with this many cells, if it is one that text can hold.
std::optional<int> side_of_square(std::size_t cell_count);

// A mark that is no digit of its board. The reader knows where in the text that cell is.
class BadCell : public Error {
 public:
  BadCell(const std::string& message, int cell) : Error(message), cell_(cell) {}
  BadCell(const CodedMessage& message, int cell) : Error(message), cell_(cell) {}

  int cell() const { return cell_; }

 private:
  int cell_;
};

// Throws BadCell if a mark is no digit of the board.
Grid grid_of_marks(const std::vector<Mark>& marks, Alphabet alphabet, int size);

// Finds the alphabet and the layout for each puzzle of a collection, and shares layouts between them.
class BoardMaker {
 public:
  explicit BoardMaker(ReadOptions options) : options_(options) {}

  const ReadOptions& options() const { return options_; }

  // The options' box, or else the stated one, or else the usual one. Throws Error if it does not fit the size.
  LayoutPtr layout(int size, std::optional<BoxShape> stated_box = {});

  // A puzzle from all its cells, row by row. Throws Error if they make no board, and Ambiguity if they make several.
  Record make(const std::vector<Mark>& marks, std::optional<BoxShape> stated_box = {},
              std::optional<Alphabet> stated_alphabet = {});

 private:
  Alphabet choose_alphabet(const std::vector<Mark>& marks, int size) const;
  BoxShape choose_box(const Grid& givens, int size, CodedMessage& remark);

  ReadOptions options_;
  std::vector<LayoutPtr> recent_;
  std::optional<BoxShape> settled_box_;  // An earlier puzzle's, which speaks for its neighbours.
};

}  // namespace sudoku
