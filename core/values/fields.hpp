#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "values/value.hpp"

// Checked reading of a Value. Each function throws an Error that says what `name` must be. `name` ends in the
// name of the field, as "a digit in notes" does, since that word alone is the argument of the error's code.
namespace sudoku {

const Value& require_object(const Value& value, std::string_view name);
const Value& require_field(const Value& object, std::string_view name);

bool to_flag(const Value& value, std::string_view name);
double to_positive_number(const Value& value, std::string_view name);
std::int64_t to_integer(const Value& value, std::string_view name, std::int64_t lowest, std::int64_t highest);
const std::string& to_text(const Value& value, std::string_view name);
const Value::List& to_list(const Value& value, std::string_view name);

}  // namespace sudoku
