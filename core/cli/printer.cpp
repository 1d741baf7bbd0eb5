#include "cli/printer.hpp"

#include <utility>

#include "cli/json.hpp"

namespace sudoku::cli {

void Printer::print_json(const Value& value) {
  print(to_json(value) + "\n");
}

void Recording::print(std::string_view text) {
  if (!std::exchange(ends_in_text_, true)) entries_.push_back({&Printer::print, {}});
  entries_.back().text += text;
}

void Recording::print_paragraph(std::string_view text) {
  ends_in_text_ = false;
  entries_.push_back({&Printer::print_paragraph, std::string(text)});
}

void Recording::report_error(std::string_view message) {
  ends_in_text_ = false;
  entries_.push_back({&Printer::report_error, std::string(message)});
}

void Recording::replay(Printer& printer) const {
  for (const Entry& entry : entries_) (printer.*entry.call)(entry.text);
}

}  // namespace sudoku::cli
