#include "tropical/syntax/cursor.hpp"

#include <algorithm>

namespace tropical::syntax {
namespace {

bool continues_character(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80U; }

std::string_view first_character(std::string_view text) {
  std::size_t size = std::min<std::size_t>(text.size(), 1);
  while (size < text.size() && continues_character(text[size])) {
    ++size;
  }
  return text.substr(0, size);
}

// UTF-8 sorts as its code points do.
bool within(std::string_view character, std::string_view first, std::string_view last) {
  return first <= character && character <= last;
}

// The alphabets, and the East Asian scripts. The blocks between them hold operators and superscripts.
bool is_letter(std::string_view c) {
  return within(c, "a", "z") || within(c, "A", "Z") || within(c, "\u3041", "\uD7A3") ||
         (within(c, "À", "\u1FFC") && c != "×" && c != "÷" && c != "ᵀ");
}

std::size_t digits_from(std::string_view text, std::size_t start) {
  return std::min(text.find_first_not_of("0123456789", start), text.size());
}

std::string_view first_word(std::string_view text) {
  std::size_t size = 0;
  for (;;) {
    const std::string_view c = first_character(text.substr(size));
    if (!is_letter(c) && (size == 0 || !(within(c, "0", "9") || within(c, "₀", "₉") || c == "_"))) {
      return text.substr(0, size);
    }
    size += c.size();
  }
}

}  // namespace

bool is_name(std::string_view text) { return !text.empty() && first_word(text) == text; }

std::string_view Cursor::match(std::string_view spellings) const {
  while (!spellings.empty()) {
    const std::string_view spelling = spellings.substr(0, spellings.find(' '));
    if (rest().starts_with(spelling)) {
      return spelling;
    }
    spellings.remove_prefix(spelling.size() + 1);
  }
  return {};
}

bool Cursor::take(std::string_view spellings) {
  const std::size_t size = match(spellings).size();
  position_ += size;
  return size > 0;
}

bool Cursor::skip_spaces() {
  bool broke = false;
  for (;;) {
    if (take("\n \r ")) {
      broke = true;
    } else if (rest().starts_with(' ')) {
      ++position_;
    } else if (!take("\t \u00A0 \u2002 \u2003 \u2009 \u200A \u200B \u202F \u3000 \uFEFF ")) {
      return broke;
    }
  }
}

std::string_view Cursor::word() const { return first_word(rest()); }

std::string_view Cursor::number() const {
  const std::string_view text = rest();
  const auto is_at = [&](std::size_t i, std::string_view choices) {
    return i < text.size() && choices.find(text[i]) != std::string_view::npos;
  };
  std::size_t size = digits_from(text, 0);
  if (is_at(size, ".") && (size > 0 || digits_from(text, 1) > 1)) {
    size = digits_from(text, size + 1);
  }
  const std::size_t exponent = size + (is_at(size + 1, "+-") ? 2 : 1);
  if (size > 0 && is_at(size, "eE") && digits_from(text, exponent) > exponent) {
    size = digits_from(text, exponent);
  }
  return text.substr(0, size);
}

std::string_view Cursor::character() const { return first_character(rest()); }

void Cursor::fail(std::string_view code, std::initializer_list<std::string_view> cause) const {
  throw line_->error(position_, code, cause);
}

}  // namespace tropical::syntax
