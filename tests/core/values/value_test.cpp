#include "values/value.hpp"

#include <gtest/gtest.h>

namespace sudoku {
namespace {

TEST(Value, KeepsTextApartFromFlagsAndNumbers) {
  EXPECT_EQ(*Value("text").get<std::string>(), "text");
  EXPECT_EQ(*Value(7).get<double>(), 7);
  EXPECT_TRUE(*Value(true).get<bool>());
  EXPECT_EQ(Value(true).get<double>(), nullptr);
}

TEST(Value, TreatsANullFieldAsMissing) {
  Value object = Value::object();
  object.add("rating", Value());
  object.add("size", 9);
  EXPECT_EQ(object.find("rating"), nullptr);
  EXPECT_EQ(object.find("level"), nullptr);
  EXPECT_NE(object.find("size"), nullptr);
}

}  // namespace
}  // namespace sudoku
