#include "formats/game_value.hpp"

#include <gmock/gmock.h>

#include "board/error.hpp"
#include "formats/reader.hpp"

namespace sudoku {
namespace {

Value small_game_with(const char* name, Value field) {
  Value object = Value::object();
  object.add(name, std::move(field));
  object.add("puzzle", "1..4.4....4.4..1");
  return object;
}

std::string complaint_about(const Value& object) {
  try {
    BoardMaker boards({});
    game_from_value(object, boards);
  } catch (const Error& error) {
    return error.what();
  }
  return "accepted";
}

TEST(GameValue, ReadsBackAGameWithItsHouses) {
  Game game = read_game("1..4.4....4.4..1", {.variant = Variant::Diagonal});
  game.entries = Grid(16);
  game.entries.set(Cell(1), Digit(1));
  game.notes = IdMap<Cell, DigitSet>(16);
  game.notes[Cell(2)] = {Digit(1), Digit(2)};
  game.eliminated = {{Cell(4), Digit(2)}};

  BoardMaker boards({});
  const Game copy = game_from_value(to_value(game), boards);
  EXPECT_EQ(copy.puzzle.layout->house_count(), 14);
  EXPECT_EQ(copy.puzzle.givens, game.puzzle.givens);
  EXPECT_EQ(copy.entries, game.entries);
  EXPECT_EQ(copy.notes, game.notes);
  EXPECT_EQ(copy.eliminated, game.eliminated);
}

TEST(GameValue, PrefersItsOwnBoxToTheReadersOption) {
  BoardMaker boards({.box = BoxShape{2, 2}});
  EXPECT_EQ(game_from_value(small_game_with("box", Value::List{1, 4}), boards).puzzle.layout->house_count(), 8);
}

TEST(GameValue, NamesTheFieldAtFault) {
  using testing::HasSubstr;
  EXPECT_EQ(complaint_about(7), "a game must be an object");
  EXPECT_EQ(complaint_about(Value::object()), "the field \"puzzle\" is missing");
  EXPECT_EQ(complaint_about(small_game_with("puzzle", 7)), "puzzle must be a string");
  EXPECT_THAT(complaint_about(small_game_with("box", Value::List{2})), HasSubstr("box must be"));
  EXPECT_THAT(complaint_about(small_game_with("variant", "killer")), HasSubstr("unknown variant \"killer\""));
  EXPECT_THAT(complaint_about(small_game_with("houses", Value::List{1})), HasSubstr("each of houses"));
  EXPECT_THAT(complaint_about(small_game_with("entries", Value::List(15, 0))), HasSubstr("entries has 15 items"));
  EXPECT_THAT(complaint_about(small_game_with("entries", Value::List(16, 5))), HasSubstr("from 0 to 4"));
  EXPECT_THAT(complaint_about(small_game_with("entries", Value::List(16, 1.5))), HasSubstr("a whole number"));
  EXPECT_THAT(complaint_about(small_game_with("notes", Value::List(16, 1))), HasSubstr("each of notes"));
  EXPECT_THAT(complaint_about(small_game_with("eliminated", Value::List{1})), HasSubstr("each of eliminated"));
}

}  // namespace
}  // namespace sudoku
