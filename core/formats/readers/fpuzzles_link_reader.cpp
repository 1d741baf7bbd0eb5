#include <algorithm>

#include "formats/fpuzzles/fpuzzles.hpp"
#include "formats/fpuzzles/lz_string.hpp"
#include "formats/readers/json_nesting.hpp"
#include "formats/readers/readers.hpp"
#include "text/coded.hpp"
#include "text/text.hpp"

// A packed f-puzzles puzzle, on any host. It is known by how it starts, since every packed JSON object starts alike.
namespace sudoku {
namespace {

constexpr std::string_view kPackedBrace = "N4";
// Ten times a 16×16 with every candidate written in.
constexpr std::size_t kMostUnpackedUnits = 1'000'000;
// In symbols read and written, over all attempts to mend one link.
constexpr std::size_t kMostMendingWork = 8'000'000;
constexpr std::size_t kMostMendingAttempts = 500;

std::optional<std::size_t> start_of_packed(std::string_view line) {
  for (const std::string_view prefix : {"load=", "fpuzzles", "fpuz"}) {
    const std::size_t at = line.find(std::string(prefix).append(kPackedBrace));
    if (at != std::string_view::npos) return at + prefix.size();
  }
  constexpr std::size_t kShortestPacked = 40;
  if (line.starts_with("N4Ig") && before_any(line, kSpaces).size() >= kShortestPacked) return 0;
  return std::nullopt;
}

// Words after the link do no harm, since they come after its end mark.
std::string packed_symbols(std::string_view text) {
  std::string packed(text);
  std::replace(packed.begin(), packed.end(), ' ', '+');
  // The codec's other alphabet.
  std::replace(packed.begin(), packed.end(), '-', '/');
  return packed.substr(0, packed.find_first_not_of(kBase64));
}

std::optional<Value> parse_unpacked(const Unpacked& unpacked, const JsonParser& parse_json) {
  if (unpacked.outcome != Unpacked::Outcome::Whole) return std::nullopt;
  JsonNesting nesting;
  nesting.follow(unpacked.text);
  if (nesting.depth != 0 || !trim(unpacked.text, " \t\r\n").ends_with('}')) return std::nullopt;
  if (nesting.deepest > Value::kMaxDepth) throw Error(coded<"json-too-deep">());
  try {
    return parse_json(unpacked.text);
  } catch (const Error& error) {
    if (error.coded_message().code() != "json-syntax") throw;
    return std::nullopt;
  }
}

struct Mending {
  std::string packed;
  std::size_t settled = 0;  // The slashes before this offset stay as they are.
  std::size_t reach = 0;    // How far it could be read.
};

// Chat programs and servers collapse `//`. A lost symbol soon makes the rest unreadable, so this doubles each slash
// before that point in turn, and goes on from whichever attempt came furthest.
Value unpack_json(const std::string& packed, const JsonParser& parse_json) {
  std::vector<Mending> failures;
  std::size_t work = 0;
  std::size_t attempts = 0;
  const auto attempt = [&](Mending mending) {
    const Unpacked unpacked = lz_unpack(mending.packed, kMostUnpackedUnits);
    if (attempts++ == 0 && unpacked.outcome == Unpacked::Outcome::TooLong) throw Error(coded<"fpuzzles-too-long">());
    work += mending.packed.size() + unpacked.text.size();
    mending.reach = unpacked.symbols_read;
    failures.push_back(std::move(mending));
    return parse_unpacked(unpacked, parse_json);
  };
  std::optional<Value> json = attempt({packed});
  while (!json && !failures.empty()) {
    const auto furthest =
        std::max_element(failures.begin(), failures.end(),
                         [](const Mending& one, const Mending& other) { return one.reach < other.reach; });
    const Mending base = std::move(*furthest);
    failures.erase(furthest);
    for (std::size_t at = base.reach; !json && at-- > base.settled;) {
      if (base.packed[at] != '/' || base.packed.substr(at - 2, 3) == "///") continue;
      if (work > kMostMendingWork || attempts > kMostMendingAttempts) throw Error(coded<"fpuzzles-damaged">());
      json = attempt({std::string(base.packed).insert(at, "/"), at + 1});
    }
  }
  if (!json) throw Error(coded<"fpuzzles-damaged">());
  return std::move(*json);
}

}  // namespace

bool read_fpuzzles_link(Reading& reading) {
  const TextLine& line = *reading.lines.peek();
  if (!contains(line.ascii, kPackedBrace)) return false;
  // A link inside a redirecting link is escaped twice.
  const std::string text = without_escapes(without_escapes(trim(line.ascii, " \t\"")));
  const std::optional<std::size_t> start = start_of_packed(text);
  if (!start) return false;
  reading.add(Form::Tagged, line, [&] {
    const Value json = unpack_json(packed_symbols(text.substr(*start)), reading.parse_json);
    if (fpuzzles::is_puzzle(json)) return fpuzzles::read_puzzle(json);
    throw Error(json.find("cells") != nullptr ? coded<"sudokupad-format">() : coded<"fpuzzles-damaged">());
  });
  reading.lines.skip(1);
  return true;
}

}  // namespace sudoku
