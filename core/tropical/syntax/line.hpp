#pragma once

#include <cstddef>
#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "tropical/base/error.hpp"

namespace tropical::syntax {

// An error at a byte of a field's text. Its column is counted in characters, from 1.
InputError error_in_line(std::string_view field, std::string_view text, std::size_t position,
                         std::string_view code, std::initializer_list<std::string_view> cause);

// The line without a \( … \) or \[ … \] round it. Anywhere else, \( is a residual and a bracket.
std::string_view without_delimiters(std::string_view typed);

// A typed line with its LaTeX turned into the plain symbols that the parser knows.
class Line {
 public:
  using IsVariable = std::function<bool(std::string_view name)>;

  // A backslash before a variable's name starts no command: A\beta may be a residual.
  Line(std::string_view field, std::string_view typed, const IsVariable& is_variable);

  std::string_view text() const { return text_; }

  // The byte of the typed line that a byte of the text came from.
  std::size_t origin(std::size_t position) const { return origins_.at(position); }

  InputError error(std::size_t position, std::string_view code,
                   std::initializer_list<std::string_view> cause) const {
    return error_in_line(field_, typed_, origin(position), code, cause);
  }

 private:
  std::string_view field_;
  std::string_view typed_;
  std::string text_;
  std::vector<std::size_t> origins_;
};

}  // namespace tropical::syntax
