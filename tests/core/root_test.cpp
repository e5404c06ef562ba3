#include "support.hpp"

namespace tropical {

TEST_CASE("a root has the least index, and is rational when it can be") {
  CHECK(show(Root::of(Number::fraction(8, 27), 3)) == "2/3");
  CHECK(show(Root::of(Number::fraction(4, 9), 4)) == "(2/3)^(1/2)");
  CHECK(show(Root::of(1, 7)) == "1");
  const Number huge = power(10, 200) + 7;
  CHECK(Root::of(power(huge, 5), 5) == Root(huge));
  CHECK_FALSE(Root::of(power(huge, 5) + 1, 5).is_rational());
  CHECK(show(Root::of(3, 200).scaled_power(Number::fraction(1, 2), 7)) == "0.5*3^(7/200)");
  CHECK(show(Root::of(power(10, 80) * 6, 2).scaled_power(power(10, 40).reciprocal(), 1)) == "6^(1/2)");
}

TEST_CASE("a root's decimal has ten digits") {
  CHECK(Root::of(2, 3).to_decimal() == "1.25992105");
  CHECK(Root::of(power(10, 1001), 2).to_decimal() == "3.16227766e500");
  CHECK(Root::of(power(10, 39).reciprocal(), 2).to_decimal() == "3.16227766e-20");
}

}  // namespace tropical
