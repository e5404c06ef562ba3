#include "tropical/syntax/literals.hpp"

#include <utility>

#include "tropical/algebra/any_semifield.hpp"

namespace tropical::syntax {
namespace {

// Reads the text, and reports a fault at the cursor.
Number read_at(const Cursor& start, const std::string& text, const EntryReader* reader = nullptr) {
  try {
    return reader != nullptr ? reader->read(text) : read_number(text);
  } catch (const InputError& error) {
    start.fail(error.code(), {error.what()});
  }
}

bool take_word(Cursor& cursor, std::string_view spellings) {
  Cursor after = cursor;
  const std::size_t size = cursor.word().size();
  if (!after.take(spellings) || after.position() < cursor.position() + size) {
    return false;
  }
  cursor = after;
  return true;
}

bool append_digits(Cursor& cursor, std::string& text) {
  const std::string_view digits = cursor.number();
  text += digits;
  cursor.move_to(cursor.position() + digits.size());
  return !digits.empty();
}

// The number as `read_number` spells it; empty if there is none.
std::string take_spelling(Cursor& cursor, bool fractions) {
  Cursor next = cursor;
  std::string text = next.take(minus_signs) ? "-" : "";
  if (take_word(next, "Infinity infinity Inf inf ∞ ")) {
    cursor = next;
    return text + "inf";
  }
  if (!append_digits(next, text)) {
    return "";
  }
  cursor = next;
  next.skip_spaces();
  if (fractions && next.take("/ ")) {
    next.skip_spaces();
    text += "/";
    if (!append_digits(next, text)) {
      next.fail("syntax", {"a fraction needs a number after its “/”."});
    }
    cursor = next;
  }
  if (cursor.sees(". ")) {
    cursor.fail("syntax", {"a number has at most one decimal point."});
  }
  return text;
}

class MatrixReader {
 public:
  MatrixReader(Cursor& cursor, std::string_view semifield)
      : cursor_(cursor), start_(cursor), semifield_(semifield) {}

  Grid read() {
    cursor_.take("[ ");
    for (bool in_row = false;;) {
      const bool broke = cursor_.skip_spaces();
      if (cursor_.sees("; ] ") || (!in_row && (broke || cursor_.sees("[ ")))) {
        end_row();
      }
      if (cursor_.take("] ")) {
        if (!std::exchange(in_row, false)) {
          return finish();
        }
      } else if (!in_row && cursor_.take("[ ")) {
        in_row = true;
      } else if (!cursor_.take("; ")) {
        read_entry();
      }
    }
  }

 private:
  void read_entry() {
    if (cursor_.at_end()) {
      start_.fail("syntax", {"this “[” is never closed."});
    }
    if (cursor_.take(", ")) {
      Cursor next = cursor_;
      next.skip_spaces();
      if (next.sees(", ") || entries_.empty()) {
        cursor_.fail("syntax", {"an entry is missing beside this comma."});
      }
      return;
    }
    cursor_.take("+ ");
    const std::optional<Number> entry = take_scalar(cursor_, semifield_);
    Cursor next = cursor_;
    next.skip_spaces();
    if (!entry || (next.position() == cursor_.position() && !next.at_end() && !next.sees(", ; ] "))) {
      cursor_.fail("syntax", {"a matrix in brackets holds only numbers, such as [4 -1; 1/2 ε]."});
    }
    entries_.push_back(*entry);
  }

  void end_row() {
    const std::size_t length = entries_.size() - rows_ * cols_;
    if (length == 0) {
      return;
    }
    if (rows_ > 0 && length != cols_) {
      cursor_.fail("ragged-matrix",
                   {"row ", std::to_string(rows_ + 1), " has length ", std::to_string(length),
                    ", but row 1 has length ", std::to_string(cols_), "."});
    }
    cols_ = length;
    ++rows_;
  }

  Grid finish() {
    if (entries_.empty()) {
      start_.fail("empty-matrix", {"this matrix has no entries."});
    }
    return {rows_, cols_, std::move(entries_)};
  }

  Cursor& cursor_;
  Cursor start_;
  std::string_view semifield_;
  Numbers entries_;
  std::size_t rows_ = 0;
  std::size_t cols_ = 0;
};

}  // namespace

std::optional<Number> take_scalar(Cursor& cursor, std::string_view semifield) {
  const Cursor start = cursor;
  if (take_word(cursor, "𝟘 ε ϵ eps zero ")) {
    return AnySemifield(semifield).zero();
  }
  if (take_word(cursor, "𝟙 one ")) {
    return AnySemifield(semifield).one();
  }
  const std::string text = take_spelling(cursor, true);
  const EntryReader reader(semifield);
  return text.empty() ? std::nullopt : std::optional(read_at(start, text, &reader));
}

std::optional<Grid> take_matrix(Cursor& cursor, std::string_view semifield) {
  return cursor.sees("[ ") ? std::optional(MatrixReader(cursor, semifield).read()) : std::nullopt;
}

std::optional<Number> take_number(Cursor& cursor, bool fractions) {
  const Cursor start = cursor;
  const std::string text = take_spelling(cursor, fractions);
  return text.empty() ? std::nullopt : std::optional(read_at(start, text));
}

std::optional<Number> take_superscript(Cursor& cursor) {
  constexpr std::string_view digits = "⁰ ¹  ²  ³  ⁴ ⁵ ⁶ ⁷ ⁸ ⁹";  // Four bytes apart.
  const Cursor start = cursor;
  cursor.take("⊗ ⊙ ");  // As a PDF gives A^{\otimes 2}.
  std::string text = cursor.take("⁻ ") ? "-" : "";
  while (cursor.sees("⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹ ")) {
    text += static_cast<char>('0' + digits.find(cursor.character()) / 4);
    cursor.move_to(cursor.position() + cursor.character().size());
  }
  if (text.empty() || text == "-") {
    cursor = start;
    return std::nullopt;
  }
  return read_at(start, text);
}

}  // namespace tropical::syntax
