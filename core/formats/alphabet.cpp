#include "formats/alphabet.hpp"

#include <algorithm>
#include <array>
#include <cstdint>

#include "board/error.hpp"
#include "text/text.hpp"
#include "values/choices.hpp"

namespace sudoku {
namespace {

constexpr std::array<std::string_view, 5> kAlphabetNames{"standard", "from-zero", "letters", "numbers",
                                                         "numbers-from-zero"};

// A 0 that stands twice in a row or a column is a blank.
bool zero_could_be_digit(const std::vector<Mark>& marks, int size) {
  std::uint64_t rows = 0;
  std::uint64_t columns = 0;
  for (int cell = 0; cell < std::ssize(marks); ++cell) {
    if (marks[cell] != 0) continue;
    const std::uint64_t row = std::uint64_t{1} << (cell / size);
    const std::uint64_t column = std::uint64_t{1} << (cell % size);
    if ((rows & row) != 0 || (columns & column) != 0) return false;
    rows |= row;
    columns |= column;
  }
  return rows != 0;
}

}  // namespace

std::string_view name_of(Alphabet alphabet) {
  return kAlphabetNames[static_cast<std::size_t>(alphabet)];
}

Alphabet parse_alphabet(std::string_view name) {
  for (std::size_t index = 0; index < kAlphabetNames.size(); ++index) {
    if (kAlphabetNames[index] == name) return static_cast<Alphabet>(index);
  }
  throw Error(unknown_name("alphabet", name, {kAlphabetNames.begin(), kAlphabetNames.end()}));
}

std::optional<Mark> read_mark(char symbol) {
  if (is_digit(symbol)) return symbol - '0';
  if (symbol == '.' || symbol == '_' || symbol == '-' || symbol == '*') return kBlankMark;
  if (is_upper(symbol)) return kLetterA + symbol - 'A';
  if (is_lower(symbol)) return kLetterA + symbol - 'a';
  return std::nullopt;
}

int number_of_mark(Mark mark, Alphabet alphabet, int size) {
  if (mark < 0) return 0;
  const int shift = alphabet == Alphabet::FromZero || alphabet == Alphabet::NumbersFromZero ? 1 : 0;
  if (mark < kLetterA) return alphabet == Alphabet::Letters && mark != 0 ? size + 1 : mark + shift;
  const int number = mark - kLetterA + (alphabet == Alphabet::Letters ? 1 : 10 + shift);
  return mark == kLetterX && (number > size || size > kMostSymbols) ? 0 : number;
}

std::vector<Alphabet> fitting_alphabets(const std::vector<Mark>& marks, int size) {
  const auto has = [&](Mark lowest, Mark highest) {
    return std::any_of(marks.begin(), marks.end(), [&](Mark mark) { return mark >= lowest && mark <= highest; });
  };
  const auto fits = [&](Alphabet alphabet) {
    return std::all_of(marks.begin(), marks.end(),
                       [&](Mark mark) { return number_of_mark(mark, alphabet, size) <= size; });
  };
  const bool has_letters = has(kLetterA, kLetterX - 1) || has(kLetterX + 1, kLetterX + 2);
  if (has_letters && !has(1, kLetterA - 1)) {
    if (fits(Alphabet::Standard) && fits(Alphabet::Letters)) return {Alphabet::Standard, Alphabet::Letters};
    return {fits(Alphabet::Standard) ? Alphabet::Standard : Alphabet::Letters};
  }

  const bool in_numbers = has(10, kLetterA - 1) && size <= kMostSymbols;
  const Alphabet from_one = in_numbers ? Alphabet::Numbers : Alphabet::Standard;
  const Alphabet from_zero = in_numbers ? Alphabet::NumbersFromZero : Alphabet::FromZero;
  if (!zero_could_be_digit(marks, size) || !fits(from_zero)) return {from_one};
  const bool has_other_blanks = has(kEmptyField, kBlankMark);
  // Small boards are seldom written from 0, so there a stray 0 among dots is as likely.
  if (size < 10) return has_other_blanks ? std::vector{from_one, from_zero} : std::vector{from_one};
  return {has_other_blanks || !in_numbers ? from_zero : from_one};
}

}  // namespace sudoku
