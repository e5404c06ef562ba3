#include "support.hpp"
#include "tropical/kinds/powers/solve.hpp"

namespace tropical::powers {
namespace {

template <Semifield S>
Answer powers_of(const Matrix<S>& a) {
  Derivation steps(a.rows());
  return solve(Inputs().set("A", a), steps);
}

template <Semifield S>
std::string period_of(const std::string& text) {
  const auto period = powers_of(matrix<S>(text)).period;
  return period ? std::to_string(period->cyclicity) + " from " + show(period->transient) : "none";
}

TEST_CASE_TEMPLATE("the cyclicity and the transient are the least that the definition allows", S,
                   ALL_SEMIFIELDS) {
  const AnySemifield field(S::name);
  Random random(11);
  int periodic = 0;
  for (int round = 0; round < 50; ++round) {
    const std::size_t n = random.size(4);
    const auto a = random.matrix<S>(n, n, round % 3 * 30);
    const Answer answer = powers_of(a);
    if (!answer.period || answer.critical_cycle.empty()) {
      continue;
    }
    ++periodic;
    const auto sigma = static_cast<std::size_t>(answer.period->cyclicity);
    const auto transient = static_cast<std::size_t>(answer.period->transient.inline_numerator());
    std::vector<Grid> power{field.identity(n)};
    while (power.size() <= transient + sigma) {
      power.push_back(field.product(power.back(), a.grid()));
    }
    const auto repeats = [&](std::size_t k, std::size_t period) {
      const Root factor = field.scaled_power(field.one(), answer.radius, static_cast<std::int64_t>(period));
      return factor.is_rational() && power[k + period] == field.scale(factor.coefficient(), power[k]);
    };
    CHECK((transient == 0 || !repeats(transient - 1, sigma)));
    for (std::size_t period = 1; period <= sigma; ++period) {
      CHECK(repeats(transient, period) == (period == sigma));
    }
  }
  CHECK(periodic >= 25);
}

TEST_CASE("the transient is not bounded by the order") {
  CHECK(period_of<MaxPlus>("3 7; 2 4") == "2 from 2");
  CHECK(period_of<MaxPlus>("0 -1e12; 0 -1") == "1 from 1000000000000");
  CHECK(period_of<MinPlus>("0 1e30; 0 1") == "1 from 1" + std::string(30, '0'));
}

// The loop q at node 2 loses to the round trip 1/2 at the first k with q^k ≤ 1/2, which is ⌈ln 2 / −ln q⌉.
TEST_CASE("a transient is exact in a times semifield, where the powers cannot be written out") {
  CHECK(period_of<MaxTimes>("1 1/2; 1 0.999") == "1 from 693");
  CHECK(period_of<MaxTimes>("1 1/2; 1 0.999999999999") == "1 from 693147180560");
  CHECK(period_of<MinTimes>("1 2; 1 1.000000000000000000000000000001") ==
        "1 from 693147180559945309417232121459");
  CHECK(period_of<MaxTimes>("1 1/1296; 1 1/6") == "1 from 4");
  CHECK(period_of<MaxTimes>("1 1/16; 1/81 1/6") == "1 from 4");
}

TEST_CASE("powers with no cycle die out, and components with different rates never repeat") {
  CHECK(period_of<MaxPlus>(". . .; 1 . .; . 2 .") == "1 from 3");
  CHECK(period_of<MaxTimes>(".") == "1 from 1");
  CHECK(period_of<MaxPlus>("1 .; 0 2") == "none");
  CHECK(period_of<MaxPlus>("2 .; . 2") == "1 from 0");
}

}  // namespace
}  // namespace tropical::powers
