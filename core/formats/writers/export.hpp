#pragma once

#include <string>
#include <string_view>

#include "formats/record.hpp"

namespace sudoku {

// JSON is not among them, because each front end writes its own from a Value.
enum class ExportFormat {
  Line,
  Grid,
  PencilMarks,
  Sdk,
  Sdm,
  Csv,
  Hodoku,
  OpenSudoku,
  SudokuWiki,
  SudokuExchange,
  Fpuzzles
};

struct ExportInfo {
  ExportFormat format;
  std::string_view name;
  bool is_paragraph;  // An empty line sets each record off from the one before.
  bool is_classic_nine_only;
  std::string_view header = {};  // Once, around all records.
  std::string_view footer = {};
};

// Throws an Error that gives the choices, with `others` after them.
const ExportInfo& parse_export_format(std::string_view name, std::string_view others);

// Ends in a newline. Throws Error if the format cannot hold the board.
std::string export_record(const Record& record, const ExportInfo& format);

}  // namespace sudoku
