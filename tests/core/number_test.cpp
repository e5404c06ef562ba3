#include <cstdint>
#include <limits>

#include "support.hpp"

namespace tropical {

TEST_CASE("numbers are read exactly and written in lowest terms") {
  CHECK(show(read_number("010")) == "10");
  CHECK(show(read_number("0.10")) == "0.1");
  CHECK(show(read_number("-14/6")) == "-7/3");
  CHECK(show(read_number("1/8")) == "0.125");
  CHECK(show(read_number("1e3")) == "1000");
  CHECK(show(read_number("+.5E-2")) == "0.005");
  CHECK(show(read_number("-0")) == "0");
  CHECK(show(read_number("-Infinity")) == "-inf");
  CHECK(show(read_number("123456789012345678901234567890.5")) == "123456789012345678901234567890.5");
}

TEST_CASE("what is no number is refused with its cause") {
  const auto error = [](const char* text) { return error_of([&] { read_number(text); }); };
  CHECK(error("NaN") == "not-a-number: “NaN” is not a number. Write it like 4, -0.5 or 7/3.");
  CHECK(error("1/0") == "not-a-number: “1/0” divides by zero.");
  CHECK(error("1e999999999") == "number-too-large: “1e999999999” has an exponent beyond ±1000.");
  for (const char* text : {"", "-", ".", "1e", "1 2", "0x10", "--1", "1/", "1/2/3"}) {
    CHECK(error(text).starts_with("not-a-number"));
  }
}

TEST_CASE("sums that floating point gets wrong are exact") {
  CHECK(read_number("-0.1") + read_number("-0.7") + read_number("0.8") == 0);
  CHECK(Number::fraction(1, 3) + Number::fraction(1, 3) + Number::fraction(1, 3) == 1);
}

TEST_CASE("arithmetic crosses the 64-bit boundary in both directions") {
  const Number most = std::numeric_limits<std::int64_t>::max();
  CHECK(show(most + most) == "18446744073709551614");
  CHECK(show(Number(std::numeric_limits<std::int64_t>::min())) == "-9223372036854775808");
  CHECK((most + 5 - most).is_inline_integer());
  CHECK(most * most / most == most);
  CHECK(show(power(2, 100)) == "1267650600228229401496703205376");
  CHECK(-Number::infinity() < -most * most);
  CHECK(power(2, 100).to_double() == 0x1p100);
  CHECK(error_of([] { power(3, 1'000'000); }).starts_with("number-too-large"));
}

TEST_CASE("the field laws hold for numbers of mixed sizes") {
  Random random(1);
  const auto any = [&] {
    const Number top = power(2, random.size(70)) + random.between(-2, 2);
    return top * random.between(-3, 3) / (power(2, random.size(36)) + random.between(-1, 1));
  };
  for (int round = 0; round < 300; ++round) {
    const Number a = any();
    const Number b = any();
    const Number c = any();
    CHECK((a + b) + c == a + (b + c));
    CHECK(a * (b + c) == a * b + a * c);
    CHECK((a < b) == ((b - a).sign() > 0));
    CHECK(read_number(show(a)) == a);
  }
}

TEST_CASE("a double means the decimal that it prints as") {
  CHECK(short_decimal(0.1) == Number::fraction(1, 10));
  CHECK(short_decimal(-2.0) == Number(-2));
  CHECK_FALSE(short_decimal(0.1 + 0.2).has_value());
}

TEST_CASE("each semifield admits only its own elements") {
  const auto error = [](const char* semifield, const char* text) {
    return error_of([&] { EntryReader(semifield).read(text); });
  };
  CHECK(error("max-plus", "inf") == "not-in-semifield: inf is not in max-plus: its zero 𝟘 is -inf.");
  CHECK(error("min-plus", "-inf").starts_with("not-in-semifield"));
  CHECK(error("max-times", "-1").starts_with("not-in-semifield"));
  CHECK(error("min-times", "0").starts_with("not-in-semifield"));
  CHECK(show(EntryReader("max-times").read("")) == "0");
}

}  // namespace tropical
