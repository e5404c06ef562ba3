// Entries that fit no SIMD lanes: 128-bit integers and screened rationals, against plain rationals.

#include <array>
#include <cmath>
#include <variant>

#include "dense_support.hpp"
#include "tropical/algebra/product.hpp"
#include "tropical/base/work.hpp"
#include "tropical/number/long.hpp"
#include "tropical/number/number_reading.hpp"

using namespace tropical;
using dense::Coding;

namespace {

Number digits(Random& random, int count) {
  Number value = random.between(1, 9);
  for (int i = 1; i < count; ++i) {
    value = value * 10 + random.between(0, 9);
  }
  return value;
}

// x_i ⊗ x_j⁻¹ ⊗ slack. Most cycles weigh 𝟙, or less by a hair that no double can see.
template <Semifield S, class Draw>
Matrix<S> nearly_tight(Random& random, std::size_t n, int percent_zero, const Number& hair, Draw draw) {
  const auto x = Matrix<S>::generate(n, 1, [&](auto /*i*/, auto /*j*/) { return Scalar<S>(draw()); });
  return Matrix<S>::generate(n, n, [&](std::size_t i, std::size_t j) {
    const Scalar<S> slack(S::one() + (random.between(0, 2) == 0 ? draw() : hair * random.between(0, 9)));
    const Scalar<S> arc = x[i] * x[j].inverse() * (S::is_max ? slack.inverse() : slack);
    return random.between(1, 100) <= percent_zero ? Scalar<S>::zero() : arc;
  });
}

template <Semifield S>
void check_against_rationals(Matrix<S> c, const Number& hair, std::optional<Coding> coding) {
  const auto star = std::get<Matrix<S>>(kleene_star(c));
  CHECK(coding_of(star) == coding);
  CHECK(star == std::get<Matrix<S>>(rational_star(c)));
  CHECK(coding_of(c * star) == coding);
  CHECK(c * star == rational_product(c, star));

  const std::size_t last = c.rows() - 1;
  if (!star(last, 1).is_zero()) {
    c.set(1, last, star(last, 1).inverse());
    CHECK(std::holds_alternative<Matrix<S>>(kleene_star(c)));
    const Scalar<S> more(S::one() + hair);
    c.set(1, last, c(1, last) * (S::is_max ? more : more.inverse()));
    check_heavy_cycle(c);
  }
}

template <class Work>
std::string code_of(Work work) {
  try {
    work();
  } catch (const InputError& error) {
    return error.code();
  }
  return "";
}

}  // namespace

TEST_CASE_TEMPLATE("long decimals are exact in 128 bits", S, MaxPlus, MinPlus) {
  Random random(1);
  const Number hair = power(10, 24).reciprocal();
  const auto draw = [&] { return digits(random, 17) / power(10, random.size(7) + 15); };
  for (const auto& [n, zeros] : {std::pair<std::size_t, int>{13, 0}, {17, 80}, {35, 70}}) {
    check_against_rationals(nearly_tight<S>(random, n, zeros, hair, draw), hair, Coding::extended);
  }
}

TEST_CASE_TEMPLATE("a star leaves 128 bits before a path could overflow them", S, MaxPlus, MinPlus) {
  constexpr std::size_t n = 16;
  for (const std::uint64_t bits : {119, 120, 124, 126, 127}) {
    for (const int sign : {1, -1}) {
      const auto chain = Matrix<S>::generate(n, n, [&](std::size_t i, std::size_t j) {
        return i == j + 1 ? Scalar<S>((power(2, bits) - 1) * sign) : Scalar<S>::zero();
      });
      const auto star = std::get<Matrix<S>>(kleene_star(chain));
      CHECK(coding_of(star).has_value() == (bits == 119));
      CHECK(star(n - 1, 0).number() == chain(1, 0).number() * (n - 1));
      CHECK((chain * chain)(2, 0).number() == chain(1, 0).number() * 2);
    }
  }
}

TEST_CASE_TEMPLATE("screening tells apart what doubles cannot, at any magnitude", S, ALL_SEMIFIELDS) {
  Random random(2);
  const Number hair = power(10, 45).reciprocal();
  const std::array<Number, 4> sizes{1, power(10, 30), power(10, 320), power(10, 320).reciprocal()};
  for (const std::size_t kinds : {1, 2, 4}) {
    const auto draw = [&] {
      return digits(random, 3) / digits(random, 3) * sizes.at(random.size(static_cast<int>(kinds)) - 1);
    };
    for (const auto& [n, zeros] : {std::pair<std::size_t, int>{5, 0}, {13, 60}}) {
      check_against_rationals(nearly_tight<S>(random, n, zeros, hair, draw), hair, std::nullopt);
    }
  }
}

TEST_CASE("a long fraction gives the same text and double as a big one") {
  Random random(3);
  const Number huge = power(2, 200);
  for (int round = 0; round < 300; ++round) {
    const Number top = digits(random, random.between(1, 36)) * (round % 2 == 0 ? 1 : -1);
    const Number decimal = top / (power(2, random.size(40)) * power(5, random.size(30)));
    for (const Number& value : {decimal, top / digits(random, random.between(1, 35))}) {
      CHECK(read_number(value.to_string()) == value);
      CHECK(value.to_double() == std::ldexp((value * huge).to_double(), -200));
      const LongFraction parts = long_fraction(value).value();
      CHECK(to_number(LongFraction{parts.top * 3, parts.bottom * 3}) == value);
      CHECK(prints_as(parts, value.to_double()) == (Number::printed(value.to_double()) == value));
    }
  }
  CHECK((power(2, 53) + 1).to_double() == 0x1p53);
  CHECK((power(2, 53) + 1 + power(10, 18).reciprocal()).to_double() == 0x1p53 + 2);
  CHECK((-power(10, 20).reciprocal()).to_string() == "-0.00000000000000000001");
}

TEST_CASE("work past a limit is refused, and the limit ends with its scope") {
  const Matrix<MaxPlus> a(64, 64, Scalar<MaxPlus>(Number::fraction(1, 3)));
  const auto square = [&] { return a * a; };
  const auto long_power = [] { return power(Number::fraction(10, 7), 2000); };
  {
    const work::Limit limit(1000);
    CHECK(code_of(square) == "too-much-work");
  }
  {
    const work::Limit limit(1000);
    CHECK(code_of(long_power) == "too-much-work");
  }
  CHECK(code_of(square).empty());
  CHECK(code_of(long_power).empty());
}

TEST_CASE("long fractions come to lowest terms") {
  Random random(4);
  for (int round = 0; round < 60; ++round) {
    // Each of Euclid's steps, taken backwards, keeps a pair free of common factors.
    Number top = 1;
    Number bottom = 1;
    for (int step = random.between(1, 150); step > 0; --step) {
      const Number quotient = random.between(0, 19) == 0 ? digits(random, 25) : random.between(1, 3);
      bottom = std::exchange(top, top * quotient + bottom);
    }
    const Number common = digits(random, random.between(1, 90));
    const Number fraction = (top * common) / (bottom * common);
    CHECK(fraction.numerator() == top);
    CHECK(fraction.denominator() == bottom);
    CHECK((fraction + common.reciprocal() - common.reciprocal()).denominator() == bottom);
  }
}
