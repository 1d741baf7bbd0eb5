#include "board/error.hpp"

namespace sudoku {

Error::Error(const CodedMessage& message) : std::runtime_error(message.english()), message_(message) {}

CodedMessage Error::coded_message() const {
  return message_.empty() ? CodedMessage::uncoded(what()) : message_;
}

}  // namespace sudoku
