#include "formats/notation.hpp"

#include <algorithm>
#include <cassert>

#include "formats/alphabet.hpp"
#include "text/text.hpp"

namespace sudoku {
namespace {

std::string kind_name(HouseKind kind, bool plural) {
  switch (kind) {
    case HouseKind::Row:
      return plural ? "rows" : "row";
    case HouseKind::Column:
      return plural ? "columns" : "column";
    case HouseKind::Box:
      return plural ? "boxes" : "box";
    case HouseKind::Extra:
      break;
  }
  return plural ? "extra houses" : "extra house";
}

}  // namespace

char symbol_of(int number) {
  assert(number >= 0 && number <= kMostSymbols);
  return ".123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"[number];
}

std::string shape_name(BoxShape shape) {
  return std::to_string(shape.rows) + "x" + std::to_string(shape.columns);
}

std::string rating_text(Rating rating) {
  return std::to_string(rating.tenths / 10) + "." + std::to_string(rating.tenths % 10);
}

std::string Notation::digit(Digit digit) const {
  const int number = number_of(digit);
  return layout_->size() <= kMostSymbols ? std::string(1, symbol_of(number)) : std::to_string(number);
}

std::string Notation::digits(DigitSet digits, std::string_view conjunction) const {
  std::vector<std::string> names;
  for (const Digit each : digits) names.push_back(digit(each));
  return prose_list(names, conjunction);
}

std::string Notation::cell(Cell cell) const {
  return "r" + std::to_string(layout_->row_of(cell) + 1) + "c" + std::to_string(layout_->column_of(cell) + 1);
}

std::string Notation::cells(const CellSet& cells, std::string_view conjunction) const {
  std::vector<std::string> names;
  for (const Cell each : cells) names.push_back(cell(each));
  return prose_list(names, conjunction);
}

std::string Notation::packed_cells(const CellSet& cells) const {
  std::vector<std::string> names;
  SlotSet rows;
  SlotSet columns;
  for (const Cell each : cells) {
    names.push_back(cell(each));
    rows.insert(Slot(layout_->row_of(each)));
    columns.insert(Slot(layout_->column_of(each)));
  }
  // Numbers can run together only while each is one character.
  if (layout_->size() >= 10 || !(rows.single() || columns.single())) return join(names, ",");
  std::string packed = "r";
  for (const Slot row : rows) packed += symbol_of(row.index() + 1);
  packed += "c";
  for (const Slot column : columns) packed += symbol_of(column.index() + 1);
  return packed;
}

std::string Notation::house_number(House house) const {
  const House first_of_kind = *layout_->houses(layout_->kind(house)).begin();
  return std::to_string(house.index() - first_of_kind.index() + 1);
}

std::string Notation::house(House house) const {
  return kind_name(layout_->kind(house), false) + " " + house_number(house);
}

std::string Notation::houses(const std::vector<House>& houses) const {
  const auto is_like_first = [&](House each) { return layout_->kind(each) == layout_->kind(houses.front()); };
  const bool shares_kind = houses.size() > 1 && std::all_of(houses.begin(), houses.end(), is_like_first);
  std::vector<std::string> names;
  names.reserve(houses.size());
  for (const House each : houses) names.push_back(shares_kind ? house_number(each) : house(each));
  return (shares_kind ? kind_name(layout_->kind(houses.front()), true) + " " : "") + prose_list(names);
}

}  // namespace sudoku
