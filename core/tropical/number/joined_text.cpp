// WASM flags: -sINLINING_LIMIT=0 -mbulk-memory
#include "tropical/number/joined_text.hpp"

#include <array>
#include <cstdint>
#include <cstdlib>

namespace tropical {
namespace {

bool is_decimal(std::int32_t denominator) {
  constexpr std::int32_t greatest_power_of_five = 1'220'703'125;
  return greatest_power_of_five % (denominator >> __builtin_ctz(static_cast<unsigned>(denominator))) == 0;
}

// Writes backwards from `end`, and returns the start.
char* write_before(char* end, std::int64_t whole) {
  auto rest = static_cast<std::uint64_t>(std::abs(whole));
  do {
    *--end = static_cast<char>('0' + rest % 10);
    rest /= 10;
  } while (rest != 0);
  if (whole < 0) {
    *--end = '-';
  }
  return end;
}

}  // namespace

[[gnu::flatten]] std::string joined_text(std::span<const Number> numbers) {
  constexpr std::size_t longest_short = 32;
  std::array<char, 1024> buffer{};
  std::string joined;
  std::size_t used = 0;
  const auto flush = [&] {
    joined.append(buffer.data(), used);
    used = 0;
  };
  for (const Number& number : numbers) {
    const std::int32_t denominator = number.inline_denominator();
    if (denominator != 1 && (denominator <= 0 || is_decimal(denominator))) {
      flush();
      joined += number.to_string();
      buffer[used++] = ' ';
      continue;
    }
    std::array<char, longest_short> own{};
    char* const end = own.data() + own.size();
    char* start = end;
    *--start = ' ';
    if (denominator != 1) {
      start = write_before(start, denominator);
      *--start = '/';
    }
    for (start = write_before(start, number.inline_numerator()); start != end; ++start) {
      buffer[used++] = *start;
    }
    if (used + longest_short > buffer.size()) {
      flush();
    }
  }
  flush();
  return joined;
}

}  // namespace tropical
