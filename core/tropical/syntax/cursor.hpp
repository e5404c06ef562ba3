#pragma once

#include <cstddef>
#include <initializer_list>
#include <string_view>

#include "tropical/syntax/line.hpp"

namespace tropical::syntax {

// A letter of any script, then letters, digits and underscores.
bool is_name(std::string_view text);

// A position in a line of UTF-8. A list of spellings is one string, with a space after each.
class Cursor {
 public:
  explicit Cursor(const Line& line) : line_(&line) {}

  std::size_t position() const { return position_; }
  std::string_view rest() const { return line_->text().substr(position_); }
  bool at_end() const { return position_ == line_->text().size(); }
  void move_to(std::size_t position) { position_ = position; }

  bool sees(std::string_view spellings) const { return !match(spellings).empty(); }
  bool take(std::string_view spellings);

  // Says whether it passed a line break.
  bool skip_spaces();

  // What begins here; empty if it is something else.
  std::string_view word() const;
  std::string_view number() const;  // Without a sign: "4", ".5", "1e3".
  std::string_view character() const;

  [[noreturn]] void fail(std::string_view code, std::initializer_list<std::string_view> cause) const;

 private:
  std::string_view match(std::string_view spellings) const;

  const Line* line_;
  std::size_t position_ = 0;
};

}  // namespace tropical::syntax
