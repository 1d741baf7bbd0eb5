#include <algorithm>

#include "clues/clues.hpp"
#include "formats/readers/readers.hpp"
#include "formats/readers/regions.hpp"
#include "text/coded.hpp"
#include "text/text.hpp"

// JSudoku's killers: `3x3::k:`, or `3x3:d:k:` with diagonals, and then for each cell 256 × sum + cage and a colon.
namespace sudoku {
namespace {

constexpr std::string_view kCodeSymbols = "0123456789: \t";
constexpr int kCagesPerSum = 256;

struct KillerHeading {
  int box_side;
  bool has_diagonals;
  std::size_t end;

  int size() const { return box_side * box_side; }
  int cell_count() const { return size() * size(); }
};

std::optional<KillerHeading> find_killer_heading(std::string_view line) {
  for (const int side : {3, 2, 4}) {
    for (const bool has_diagonals : {false, true}) {
      const std::string heading =
          std::to_string(side) + "x" + std::to_string(side) + (has_diagonals ? ":d:k:" : "::k:");
      const std::size_t at = line.find(heading);
      if (at != std::string_view::npos) return KillerHeading{side, has_diagonals, at + heading.size()};
    }
  }
  return std::nullopt;
}

std::vector<int> read_cage_codes(std::string text, int cell_count) {
  std::erase_if(text, [](char symbol) { return symbol == ' ' || symbol == '\t'; });
  std::vector<std::string_view> fields = split(text, ':');
  // A last number without its colon may have been cut short, unless its cage is known.
  const bool ends_well =
      std::ssize(fields) == cell_count && std::count(fields.begin(), fields.end(), fields.back()) > 1;
  if (!ends_well) fields.pop_back();
  if (std::ssize(fields) != cell_count) throw Error(coded<"killer-cell-count">(fields.size(), cell_count));
  std::vector<int> codes;
  for (const std::string_view field : fields) {
    const std::optional<std::uint64_t> code = parse_whole_number(field);
    if (!code || *code / kCagesPerSum >= kCagesPerSum) throw Error(coded<"killer-cell">(field));
    codes.push_back(static_cast<int>(*code));
  }
  return codes;
}

Record read_jsudoku_cells(const KillerHeading& heading, const std::string& text, BoardMaker& boards) {
  const std::vector<int> codes = read_cage_codes(text, heading.cell_count());
  std::vector<Clue> cages;
  for (const std::vector<int>& cells : regions_of(codes)) {
    const int sum = codes[cells.front()] / kCagesPerSum;
    if (sum != 0) cages.push_back({ClueKind::Cage, cells_at(cells), sum});
  }
  const BoxShape box{heading.box_side, heading.box_side};
  LayoutPtr layout = heading.has_diagonals ? Layout::make(box, Variant::Diagonal) : boards.layout(heading.size(), box);
  return {{with_clues({std::move(layout), Grid(heading.cell_count())}, std::move(cages))}};
}

}  // namespace

bool read_jsudoku(Reading& reading) {
  LineSource& lines = reading.lines;
  if (!contains(lines.peek()->ascii, ":k:") && !contains(lines.peek()->ascii, "k%3")) return false;
  const std::string first = without_escapes(lines.peek()->ascii);
  const std::optional<KillerHeading> heading = find_killer_heading(first);
  if (!heading) return false;
  const TextLine line = lines.take();
  std::string text = first.substr(heading->end, first.find_first_not_of(kCodeSymbols, heading->end) - heading->end);
  // Forums and mail wrap the long line anywhere.
  while (std::count(text.begin(), text.end(), ':') < heading->cell_count() && lines.peek() != nullptr &&
         contains(lines.peek()->ascii, ":") && has_only(lines.peek()->ascii, kCodeSymbols)) {
    text += lines.take().ascii;
  }
  reading.add(Form::Tagged, line, [&] { return read_jsudoku_cells(*heading, text, reading.boards); });
  return true;
}

}  // namespace sudoku
