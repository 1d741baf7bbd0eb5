#include "cli/command.hpp"
#include "formats/notation.hpp"
#include "hints/catalogue.hpp"
#include "results/result_values.hpp"
#include "text/text.hpp"

namespace sudoku::cli {
namespace {

int run_techniques(const Arguments& arguments, Console& console) {
  for (const TechniqueInfo& each : catalogue()) {
    if (arguments.has(kJson)) {
      console.print_json(to_value(each));
    } else {
      console.print(join({std::string(each.id), std::string(each.name), rating_text(each.rating)}, "\t") + "\n");
    }
  }
  return kDone;
}

}  // namespace

Command techniques_command() {
  return {.name = "techniques",
          .summary = "List the solving techniques, simplest first",
          .details = R"(Prints each technique's id, its name, and the lowest rating that its steps can have.

Example:
  pencilmark techniques | grep -i wing)",
          .reads_puzzles = false,
          .run = run_techniques};
}

}  // namespace sudoku::cli
