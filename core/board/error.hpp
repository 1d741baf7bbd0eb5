#pragma once

#include <stdexcept>

#include "text/coded_message.hpp"

namespace sudoku {

// Bad input, or a request that cannot be met. `what()` names the cause in English, and is fit to show to a user.
class Error : public std::runtime_error {
 public:
  // Bare English has the code "other".
  using std::runtime_error::runtime_error;
  explicit Error(const CodedMessage& message);

  // The same cause as a code with its arguments.
  CodedMessage coded_message() const;

 private:
  CodedMessage message_;
};

}  // namespace sudoku
