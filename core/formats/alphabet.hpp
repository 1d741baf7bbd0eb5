#pragma once

#include <optional>
#include <string_view>
#include <vector>

// What the marks of a text mean. `0` is a blank or a digit, `A` is 1, 10 or 11, and `X` is a blank or a digit, so a
// mark keeps its spelling until the whole board has been seen.
namespace sudoku {

// With `1-9A-Z`. Larger boards are written in numbers.
inline constexpr int kMostSymbols = 35;

enum class Alphabet { Standard, FromZero, Letters, Numbers, NumbersFromZero };

std::string_view name_of(Alphabet alphabet);
// Throws an Error that gives the choices.
Alphabet parse_alphabet(std::string_view name);

// A number as written, from 0 to 99, or one of the values below.
using Mark = int;
inline constexpr Mark kBlankMark = -1;
inline constexpr Mark kEmptyField = -2;  // A blank with no character at all, which may also be a spreadsheet's margin.
inline constexpr Mark kLetterA = 100;    // The other letters follow.
inline constexpr Mark kLetterX = kLetterA + 'X' - 'A';

std::optional<Mark> read_mark(char symbol);

// The digit that a mark stands for: 0 for a blank, and above `size` if the board has no such digit.
int number_of_mark(Mark mark, Alphabet alphabet, int size);

// The alphabets that explain a whole board's marks best. There are two if the marks leave it open.
std::vector<Alphabet> fitting_alphabets(const std::vector<Mark>& marks, int size);

}  // namespace sudoku
