#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

namespace sudoku {

// A JSON-shaped tree. Fields are written and validated against it once; the command line and the WebAssembly module
// only convert it to and from their own kind of JSON.
class Value {
 public:
  struct Field;
  using List = std::vector<Value>;
  using Object = std::vector<Field>;

  // Deeper input is refused before it is converted, so that recursion over a tree is safe.
  static constexpr int kMaxDepth = 32;

  Value();
  Value(bool flag);
  Value(double number);
  template <std::integral Integer>
  Value(Integer number) : Value(static_cast<double>(number)) {}
  Value(const char* text);
  Value(std::string_view text);
  Value(std::string text);
  Value(List items);
  Value(Object fields);

  // Out of line, because inlining the variant's copies at every field makes the WebAssembly module much larger.
  Value(const Value& other);
  Value(Value&& other) noexcept;
  Value& operator=(const Value& other);
  Value& operator=(Value&& other) noexcept;
  ~Value();

  static Value object();

  bool is_null() const { return data_.index() == 0; }

  // The content if it is a `Kind` (bool, double, std::string, List or Object), otherwise null.
  template <typename Kind>
  const Kind* get() const {
    return std::get_if<Kind>(&data_);
  }

  // The named field. Null if this is no object, or if the field is missing or holds null.
  const Value* find(std::string_view name) const;

  // Adds a field to an object, after those that it has.
  void add(std::string_view name, Value value);

 private:
  std::variant<std::monostate, bool, double, std::string, List, Object> data_;
};

struct Value::Field {
  std::string name;
  Value value;
};

}  // namespace sudoku
