#pragma once

#include <cstddef>
#include <stdexcept>
#include <string>
#include <utility>

namespace tropical {

// A place in the input. Rows and columns count from 1; 0 means that none applies.
struct Where {
  std::string field;
  std::size_t row = 0;
  std::size_t column = 0;
};

// Bad input. The code is stable; the message is for people and names the place itself.
class InputError : public std::runtime_error {
 public:
  InputError(std::string code, const std::string& message, Where where = {})
      : std::runtime_error(message), code_(std::move(code)), where_(std::move(where)) {}

  const std::string& code() const { return code_; }
  const Where& where() const { return where_; }

 private:
  std::string code_;
  Where where_;
};

// An error whose message begins with its place: "A, row 2, column 1: …".
inline InputError error_at(const Where& where, std::string code, const std::string& cause) {
  std::string place = where.field;
  if (where.row != 0) {
    place += (where.column != 0 ? ", row " : ", entry ") + std::to_string(where.row);
  }
  if (where.column != 0) {
    place += ", column " + std::to_string(where.column);
  }
  return {std::move(code), place + ": " + cause, where};
}

}  // namespace tropical
