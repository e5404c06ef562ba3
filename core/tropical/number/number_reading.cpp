#include "tropical/number/number_reading.hpp"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <string>

#include "tropical/base/error.hpp"
#include "tropical/number/long.hpp"

namespace tropical {
namespace {

std::string quoted(std::string_view text) {
  std::size_t shown = std::min<std::size_t>(text.size(), 30);
  while (shown < text.size() && (static_cast<unsigned char>(text[shown]) & 0xC0U) == 0x80U) {
    ++shown;  // Do not cut a UTF-8 character in two.
  }
  return "“" + std::string(text.substr(0, shown)) + (shown < text.size() ? "…”" : "”");
}

bool equals_in_any_case(std::string_view text, std::string_view lower) {
  return std::equal(text.begin(), text.end(), lower.begin(), lower.end(),
                    [](char a, char b) { return a == b || a == b - 'a' + 'A'; });
}

Number append_digits(Number value, std::string_view digits) {
  while (!digits.empty()) {
    const std::string_view chunk = digits.substr(0, 18);
    std::int64_t scale = 1;
    std::int64_t part = 0;
    for (const char digit : chunk) {
      scale *= 10;
      part = part * 10 + (digit - '0');
    }
    value = value * scale + part;
    digits.remove_prefix(chunk.size());
  }
  return value;
}

class Reader {
 public:
  explicit Reader(std::string_view text) : text_(text), rest_(text) {}

  Number read() {
    skip_spaces();
    const bool negative = take_sign();
    const std::string_view word = rest_.substr(0, rest_.find_last_not_of(' ') + 1);
    const bool infinite = equals_in_any_case(word, "inf") || equals_in_any_case(word, "infinity");
    const Number magnitude = infinite ? Number::infinity() : take_fraction();
    return negative ? -magnitude : magnitude;
  }

 private:
  Number take_fraction() {
    Number value = take_decimal();
    if (take("/")) {
      skip_spaces();
      const bool negative = take_sign();
      const Number divisor = take_decimal();
      if (divisor == 0) {
        throw InputError("not-a-number", quoted(text_) + " divides by zero.");
      }
      value = value / (negative ? -divisor : divisor);
    }
    require(rest_.empty());
    return value;
  }

  Number take_decimal() {
    const std::string_view whole = take_digits();
    const std::string_view decimals = take(".") ? take_digits() : "";
    require(!whole.empty() || !decimals.empty());
    if (whole.size() + decimals.size() > max_digits) {
      throw too_large("has more than " + std::to_string(max_digits) + " digits.");
    }
    const int exponent = (take("eE") ? take_exponent() : 0) - static_cast<int>(decimals.size());
    skip_spaces();
    const Number digits = append_digits(append_digits(0, whole), decimals);
    if (digits.is_inline() && exponent != 0) {
      return to_number(Decimal{digits.inline_numerator(), -exponent});
    }
    const Number scale = power(10, static_cast<std::uint64_t>(std::abs(exponent)));
    return exponent < 0 ? digits / scale : digits * scale;
  }

  int take_exponent() {
    const bool negative = take_sign();
    const std::string_view digits = take_digits();
    require(!digits.empty());
    int exponent = 0;
    for (const char digit : digits) {
      exponent = exponent * 10 + (digit - '0');
      if (exponent > max_exponent) {
        throw too_large("has an exponent beyond ±" + std::to_string(max_exponent) + ".");
      }
    }
    return negative ? -exponent : exponent;
  }

  std::string_view take_digits() {
    const std::string_view digits = rest_.substr(0, rest_.find_first_not_of("0123456789"));
    rest_.remove_prefix(digits.size());
    return digits;
  }

  bool take_sign() { return !take("+") && take("-"); }

  bool take(std::string_view choices) {
    const bool found = !rest_.empty() && choices.find(rest_.front()) != std::string_view::npos;
    rest_.remove_prefix(found ? 1 : 0);
    return found;
  }

  void skip_spaces() { rest_.remove_prefix(std::min(rest_.find_first_not_of(' '), rest_.size())); }

  void require(bool well_formed) const {
    if (!well_formed) {
      throw InputError("not-a-number", quoted(text_) + " is not a number. Write it like 4, -0.5 or 7/3.");
    }
  }

  InputError too_large(const std::string& cause) const {
    return {"number-too-large", quoted(text_) + " " + cause};
  }

  std::string_view text_;
  std::string_view rest_;
};

}  // namespace

Number read_number(std::string_view text) { return Reader(text).read(); }

std::optional<Number> short_decimal(double value) {
  if (std::isinf(value)) {
    return value < 0 ? -Number::infinity() : Number::infinity();
  }
  // No two decimals of 15 digits share a double, so one that rounds to this value is its spelling.
  constexpr std::int64_t limit = 1'000'000'000'000'000;
  for (std::int64_t scale = 1; scale <= limit; scale *= 10) {
    const double digits = std::nearbyint(value * static_cast<double>(scale));
    if (!(std::abs(digits) < static_cast<double>(limit))) {
      break;
    }
    if (digits / static_cast<double>(scale) == value) {
      const auto numerator = static_cast<std::int64_t>(digits);
      return scale == 1 ? Number(numerator) : Number::fraction(numerator, scale);
    }
  }
  return std::nullopt;
}

}  // namespace tropical
