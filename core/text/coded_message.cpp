#include "text/coded_message.hpp"

#include <utility>

namespace sudoku {
namespace {

constexpr std::string_view kUncoded = "other";

std::string place_in_english(const TextPlace& place) {
  constexpr std::array<std::string_view, 4> kParts{"", "the link's puzzle", "the game's data", "puzzle"};
  std::string text;
  const auto add = [&text](std::string_view separator, std::string_view piece) {
    text.append(text.empty() ? "" : separator).append(piece);
  };
  if (place.line > 0) add("", "line " + std::to_string(place.line));
  if (place.part != LinePart::Whole) add(": ", kParts[static_cast<std::size_t>(place.part)]);
  if (place.column > 0) add(", ", "column " + std::to_string(place.column));
  add(": ", "");
  return text;
}

}  // namespace

struct CodedMessage::Content {
  std::string_view code;
  std::vector<MessageArgument> arguments;
  std::string english;
};

CodedMessage::CodedMessage() noexcept = default;
CodedMessage::CodedMessage(std::string_view code, std::vector<MessageArgument> arguments, std::string english)
    : content_(std::make_shared<Content>(Content{code, std::move(arguments), std::move(english)})) {}
CodedMessage::CodedMessage(const CodedMessage& other) noexcept = default;
CodedMessage& CodedMessage::operator=(const CodedMessage& other) noexcept = default;
CodedMessage::~CodedMessage() = default;

CodedMessage CodedMessage::uncoded(std::string english) {
  return {kUncoded, {}, std::move(english)};
}

std::string_view CodedMessage::code() const {
  return empty() ? kUncoded : content_->code;
}

const std::vector<MessageArgument>& CodedMessage::arguments() const {
  static const std::vector<MessageArgument> none;
  return empty() ? none : content_->arguments;
}

std::string CodedMessage::english() const {
  return empty() ? "" : place_in_english(place_) + content_->english;
}

CodedMessage CodedMessage::at_line(std::int64_t line) const {
  CodedMessage placed = *this;
  placed.place_.line = line;
  return placed;
}

CodedMessage CodedMessage::at_column(std::int64_t column) const {
  CodedMessage placed = *this;
  placed.place_.column = static_cast<int>(column);
  return placed;
}

CodedMessage CodedMessage::within(LinePart part) const {
  CodedMessage placed = *this;
  placed.place_.part = part;
  return placed;
}

}  // namespace sudoku
