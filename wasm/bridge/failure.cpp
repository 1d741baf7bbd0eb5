#include "bridge/failure.hpp"

#include "formats/game_value.hpp"
#include "values/board_values.hpp"
#include "values/message_value.hpp"

namespace sudoku::wasm {

Value failure_value(const CodedMessage& message, const std::vector<Choice>& choices) {
  Value object = to_value(message);
  object.add("error", message.english());
  object.add("choices", list_of(choices, [](const Choice& choice) { return to_value(choice); }));
  return object;
}

}  // namespace sudoku::wasm
