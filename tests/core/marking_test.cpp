#include "support.hpp"
#include "tropical/algebra/misread_product.hpp"

namespace tropical {

TEST_CASE("a misread product uses the ordinary operations that it is told to") {
  const AnySemifield field("max-plus");
  const Grid a = matrix("1 2; 3 1/2").grid();
  const Grid b = matrix("5 -6; 7 8").grid();
  CHECK(show(misread_product(field, a, b, {true, true})) == "19 10; 18.5 -14");
  CHECK(show(misread_product(field, a, b, {true, false})) == "15 5; 15.5 5.5");
  CHECK(show(misread_product(field, a, b, {false, true})) == "14 16; 15 4");
}

TEST_CASE("terms with the zero drop out of a misread product") {
  const AnySemifield field("max-plus");
  const Grid a = matrix("2 .; . .").grid();
  const Grid b = matrix("3; 4").grid();
  CHECK(show(misread_product(field, a, b, {true, true})) == "6; 0");
  CHECK(show(misread_product(field, a, b, {false, true})) == "6; -inf");
  CHECK(error_of([&] { misread_product(field, b, a, {}); }) ==
        "shape-mismatch: The left side is 2 × 1 and the right side is 2 × 2, but a product needs as many "
        "columns on the left as rows on the right.");
}

TEST_CASE_TEMPLATE("with nothing misread it is the product", S, ALL_SEMIFIELDS) {
  const AnySemifield field(S::name);
  Random random(6);
  for (int round = 0; round < 20; ++round) {
    const Grid a = random.matrix<S>(2, 3, 30).grid();
    const Grid b = random.matrix<S>(3, 4, 30).grid();
    CHECK(show(misread_product(field, a, b, {})) == show(field.product(a, b)));
  }
}

}  // namespace tropical
