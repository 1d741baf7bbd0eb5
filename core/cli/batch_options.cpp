#include "cli/batch_options.hpp"

#include "cli/workers.hpp"
#include "text/text.hpp"

namespace sudoku::cli {
namespace {

std::uint64_t parse_seed(std::string_view text) {
  if (const std::optional<std::uint64_t> seed = parse_whole_number(text)) return *seed;
  throw Error("expected a whole number below 2^64, not " + in_quotes(text));
}

std::uint64_t parse_count(std::string_view text) {
  const std::uint64_t count = parse_whole_number(text).value_or(0);
  if (count == 0) throw Error("expected a whole number above 0, not " + in_quotes(text));
  return count;
}

}  // namespace

Batch batch_of(const Arguments& arguments, Console& console) {
  return {arguments.get(kCount, parse_count).value_or(1),
          arguments.get(kSeed, parse_seed).value_or(console.system().random_seed())};
}

void for_each_of_batch(const Batch& batch, const Arguments& arguments, Console& console,
                       const std::function<void(std::uint64_t, Printer&)>& make) {
  Workers workers(arguments, console);
  for (std::uint64_t index = 0; index < batch.count; ++index)
    workers.add([&make, index](Printer& out) { make(index, out); });
  workers.finish();
}

}  // namespace sudoku::cli
