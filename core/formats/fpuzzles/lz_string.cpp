#include "formats/fpuzzles/lz_string.hpp"

#include <bit>
#include <cstdint>
#include <map>
#include <optional>
#include <vector>

#include "formats/encoding.hpp"

namespace sudoku {
namespace {

// The codes below the dictionary's. A new unit follows its code, in 8 or 16 bits.
constexpr std::uint32_t kNewByte = 0;
constexpr std::uint32_t kNewUnit = 1;
constexpr std::uint32_t kEndMark = 2;
constexpr std::uint32_t kFirstPhrase = 3;
constexpr std::size_t kSymbolBits = 6;

// Both ends widen their codes in step: each code adds a phrase, and each new unit another.
class CodeWidth {
 public:
  int bits() const { return static_cast<int>(std::bit_width(codes_ - 1)); }
  void count(bool is_new_unit) { codes_ += is_new_unit ? 2 : 1; }

 private:
  std::uint32_t codes_ = kFirstPhrase;
};

// A number starts with its lowest bit, and a symbol with its highest.
class BitReader {
 public:
  explicit BitReader(std::string_view symbols) : symbols_(symbols) {}

  std::optional<std::uint32_t> take(int bits) {
    std::uint32_t number = 0;
    for (int bit = 0; bit < bits; ++bit, --bits_left_) {
      if (bits_left_ == 0) {
        symbol_ = next_ < symbols_.size() ? kBase64.find(symbols_[next_++]) : std::string_view::npos;
        if (symbol_ == std::string_view::npos) return std::nullopt;
        bits_left_ = kSymbolBits;
      }
      number |= static_cast<std::uint32_t>(symbol_ >> (bits_left_ - 1) & 1) << bit;
    }
    return number;
  }
  std::size_t symbols_read() const { return next_; }

 private:
  std::string_view symbols_;
  std::size_t next_ = 0;
  std::size_t symbol_ = 0;
  std::size_t bits_left_ = 0;
};

class BitWriter {
 public:
  void put(std::uint32_t number, int bits) {
    for (int bit = 0; bit < bits; ++bit) {
      symbol_ = symbol_ << 1 | (number >> bit & 1);
      if (++filled_ < kSymbolBits) continue;
      text_ += kBase64[symbol_];
      symbol_ = filled_ = 0;
    }
  }
  std::string finish() {
    put(0, static_cast<int>(kSymbolBits - filled_));
    while (text_.size() % 4 != 0) text_ += '=';
    return text_;
  }

 private:
  std::string text_;
  std::size_t symbol_ = 0;
  std::size_t filled_ = 0;
};

// Every phrase has been written before, so it is a stretch of the output.
struct Phrase {
  std::size_t start = 0;
  std::size_t length = 0;
};

Unpacked::Outcome unpack_units(BitReader& bits, std::size_t most_units, std::u16string& units) {
  std::vector<Phrase> phrases(kFirstPhrase);
  Phrase last;
  for (CodeWidth width;;) {
    const std::optional<std::uint32_t> code = bits.take(width.bits());
    if (!code) return Unpacked::Outcome::Damaged;
    if (*code == kEndMark) return Unpacked::Outcome::Whole;
    const std::size_t start = units.size();
    width.count(*code < kEndMark);
    if (*code < kEndMark) {
      const std::optional<std::uint32_t> unit = bits.take(*code == kNewByte ? 8 : 16);
      if (!unit) return Unpacked::Outcome::Damaged;
      units += static_cast<char16_t>(*unit);
      phrases.push_back({start, 1});
    }
    // The last phrase and the first unit of this one, which may be that very phrase.
    if (last.length > 0) phrases.push_back({last.start, last.length + 1});
    if (*code >= phrases.size()) return Unpacked::Outcome::Damaged;
    for (std::size_t at = 0; at < phrases[*code].length; ++at) units += units[phrases[*code].start + at];
    if (units.size() > most_units) return Unpacked::Outcome::TooLong;
    last = {start, units.size() - start};
  }
}

}  // namespace

Unpacked lz_unpack(std::string_view packed, std::size_t most_units) {
  BitReader bits(packed);
  std::u16string units;
  const Unpacked::Outcome outcome = unpack_units(bits, most_units, units);
  return {outcome, from_utf16(units), bits.symbols_read()};
}

std::string lz_pack(std::string_view text) {
  const std::u16string units = to_utf16(text);
  // By the code of a phrase, or 0 for none, and the unit that is added to it.
  std::map<std::pair<std::uint32_t, char16_t>, std::uint32_t> codes;
  const auto add_phrase = [&codes](std::uint32_t phrase, char16_t unit) {
    return codes.emplace(std::pair(phrase, unit), kFirstPhrase + codes.size()).second;
  };
  BitWriter bits;
  CodeWidth width;
  std::uint32_t last = 0;
  for (std::size_t at = 0; at < units.size();) {
    const char16_t first = units[at++];
    const bool is_new = add_phrase(0, first);
    if (last != 0) add_phrase(last, first);
    last = codes[{0, first}];
    for (; !is_new && at < units.size() && codes.contains({last, units[at]}); ++at) last = codes[{last, units[at]}];
    const bool is_byte = first <= 0xFF;
    bits.put(!is_new ? last : is_byte ? kNewByte : kNewUnit, width.bits());
    if (is_new) bits.put(first, is_byte ? 8 : 16);
    width.count(is_new);
  }
  bits.put(kEndMark, width.bits());
  return bits.finish();
}

}  // namespace sudoku
