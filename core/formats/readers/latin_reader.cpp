#include "formats/readers/cell_row.hpp"
#include "formats/readers/readers.hpp"
#include "text/coded.hpp"
#include "text/text.hpp"

// The .pls files of quasigroup completion: `order N`, then a Latin square of numbers from 0, with -1 for a hole.
namespace sudoku {
namespace {

std::vector<Mark> take_square(LineSource& lines, std::size_t size) {
  std::vector<Mark> marks;
  CodedMessage fault;
  for (std::size_t row = 0; row < size;) {
    if (lines.peek() == nullptr || is_prose(lines.peek()->ascii)) {
      throw Error(coded<"latin-row-count">(row, size));
    }
    const TextLine line = lines.take();
    const std::vector<std::string_view> fields = words(without_comment(line.ascii), " \t,;");
    if (fields.empty()) continue;
    ++row;
    if (fields.size() != size && fault.empty()) {
      fault = coded<"row-length">(line.number, fields.size(), size);
    }
    for (const std::string_view field : fields) {
      if (!fault.empty()) break;
      const std::uint64_t number = parse_whole_number(field).value_or(size);
      marks.push_back(field == "-1" ? kBlankMark : static_cast<Mark>(number));
      if (field == "-1" || number < size) continue;
      const std::int64_t column = field.data() - line.ascii.data() + 1;
      fault = coded<"latin-number">(field, size - 1).at_line(line.number).at_column(column);
    }
  }
  if (!fault.empty()) throw PlacedError(fault);
  return marks;
}

}  // namespace

bool read_latin_square(Reading& reading) {
  const std::string_view text = trim(reading.lines.peek()->ascii);
  if (lower_case(text.substr(0, 5)) != "order") return false;
  const std::optional<std::uint64_t> order = parse_whole_number(trim(text.substr(5), " \t,;"));
  if (!order) return false;
  reading.add(Form::Tagged, reading.lines.take(), [&] {
    if (*order < 4 || *order > kMaxSize) throw Error(coded<"latin-order">(*order));
    return reading.boards.make(take_square(reading.lines, *order), BoxShape{1, static_cast<int>(*order)},
                               Alphabet::NumbersFromZero);
  });
  reading.follows_line = false;
  return true;
}

}  // namespace sudoku
