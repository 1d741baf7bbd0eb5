#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "values/value.hpp"

namespace sudoku::cli {

// Where the work on one puzzle puts its result: the console, or a recording if it runs on another thread.
class Printer {
 public:
  virtual ~Printer() = default;

  virtual void print(std::string_view text) = 0;
  // For results of several lines: an empty line sets each off from the one before.
  virtual void print_paragraph(std::string_view text) = 0;
  // On standard error, after the program's name.
  virtual void report_error(std::string_view message) = 0;
  // A line that rewrites itself, only on a terminal and only once the work has taken a moment.
  virtual void show_progress(std::string_view text) = 0;

  void print_json(const Value& value);
};

// Keeps what is printed until its turn comes.
class Recording : public Printer {
 public:
  void print(std::string_view text) override;
  void print_paragraph(std::string_view text) override;
  void report_error(std::string_view message) override;
  void show_progress(std::string_view /*text*/) override {}

  void replay(Printer& printer) const;

 private:
  struct Entry {
    void (Printer::*call)(std::string_view);
    std::string text;
  };

  std::vector<Entry> entries_;
  bool ends_in_text_ = false;
};

}  // namespace sudoku::cli
