// Every exact fast path against the rational one.
#include <array>
#include <variant>

#include "dense_support.hpp"
#include "tropical/algebra/column_sums.hpp"
#include "tropical/algebra/product.hpp"
#include "tropical/algebra/star.hpp"

using namespace tropical;
using dense::Coding;

namespace {

constexpr std::int64_t narrow_limit = std::int64_t{1} << 29;
constexpr std::int64_t wide_limit = std::int64_t{1} << 52;

// Entries of this magnitude over this denominator take these lanes.
struct Range {
  std::int64_t most;
  int denominator;
  Coding coding;
};

constexpr std::array ranges{Range{9, 1, Coding::narrow}, Range{900, 12, Coding::narrow},
                            Range{narrow_limit * 64, 1, Coding::wide},
                            Range{narrow_limit * 64, 7, Coding::wide}};
constexpr std::array percents_zero{0, 30, 93};

template <Semifield S>
void check_product(const Matrix<S>& a, const Matrix<S>& b, Coding coding) {
  const Matrix<S> product = a * b;
  CHECK(coding_of(product) == coding);
  CHECK(product == rational_product(a, b));
}

template <Semifield S>
void check_star(const Matrix<S>& c, Coding coding) {
  const auto star = std::get<Matrix<S>>(kleene_star(c));
  CHECK(coding_of(star) == coding);
  CHECK(star == std::get<Matrix<S>>(rational_star(c)));
}

// Arcs from each node to the next, in the given order, and from the last to the first.
template <Semifield S>
Matrix<S> ring(const Indices& order, std::int64_t arc, const Scalar<S>& closing_arc) {
  Matrix<S> c(order.size(), order.size());
  for (std::size_t i = 1; i < order.size(); ++i) {
    c.set(order[i], order[i - 1], gain<S>(arc));
  }
  c.set(order.front(), order.back(), closing_arc);
  return c;
}

Indices shuffled(Random& random, std::size_t n) {
  Indices order(n);
  for (std::size_t i = 0; i < n; ++i) {
    order[i] = i;
    std::swap(order[i], order[random.size(static_cast<int>(i) + 1) - 1]);
  }
  return order;
}

template <Semifield S>
void check_column_sums(const Matrix<S>& a, const Matrix<S>& w, Entries entries) {
  const auto sums = column_sums(a, w, entries);
  const Matrix<S> terms = entries == Entries::inverted ? conjugate(a) : transpose(a);
  const Matrix<S> expected = rational_product(terms, w);
  for (std::size_t j = 0; j < a.cols(); ++j) {
    std::size_t winners = 0;
    bool has_zero = false;
    for (std::size_t i = 0; i < a.rows(); ++i) {
      winners += !expected[j].is_zero() && terms(j, i) * w[i] == expected[j] ? 1 : 0;
      has_zero = has_zero || (a(i, j).is_zero() && !w[i].is_zero());
    }
    CHECK(show(sums[j].value) == show(expected[j].number()));
    CHECK(sums[j].winners == winners);
    CHECK(sums[j].has_zero == has_zero);
  }
}

}  // namespace

TEST_CASE_TEMPLATE("products agree at sizes that fill no tile, panel or block", S, MaxPlus, MinPlus) {
  Random random(1);
  constexpr std::array<std::array<std::size_t, 3>, 7> shapes{
      {{13, 13, 13}, {16, 16, 8}, {1, 700, 3}, {41, 60, 1}, {50, 1, 47}, {3, 2, 523}, {6, 257, 9}}};
  for (const auto& [rows, depth, cols] : shapes) {
    for (const auto& [most, denominator, coding] : ranges) {
      for (const int zeros : percents_zero) {
        check_product(spread_matrix<S>(random, rows, depth, most, denominator, zeros),
                      spread_matrix<S>(random, depth, cols, most, denominator, zeros), coding);
      }
    }
  }
}

TEST_CASE_TEMPLATE("a product brings different lanes and denominators together", S, MaxPlus, MinPlus) {
  Random random(2);
  const auto packed = [&](std::int64_t most, int denominator) {
    return spread_matrix<S>(random, 14, 14, most, denominator, 40) * Matrix<S>::identity(14);
  };
  check_product(packed(50, 4), packed(50, 6), Coding::narrow);
  check_product(packed(50, 3), packed(narrow_limit * 8, 1), Coding::wide);
  check_product(packed(narrow_limit / 4, 1), packed(50, 101), Coding::wide);
  check_product(packed(wide_limit / 4, 1), packed(50, 101), Coding::extended);
  check_product(packed(9, 2147483647), packed(9, 2147483629), Coding::extended);
}

TEST_CASE_TEMPLATE("a product changes lanes exactly at each limit", S, MaxPlus, MinPlus) {
  Random random(3);
  const std::array<std::pair<std::int64_t, Coding>, 5> sums{{{narrow_limit - 1, Coding::narrow},
                                                             {narrow_limit, Coding::wide},
                                                             {wide_limit - 1, Coding::wide},
                                                             {wide_limit, Coding::extended},
                                                             {wide_limit * 2 + 1, Coding::extended}}};
  const auto extremes = [&](std::int64_t most) {
    return Matrix<S>::generate(15, 15, [&](auto /*i*/, auto /*j*/) {
      const int choice = random.between(0, 7);
      return choice < 2 ? gain<S>(choice == 0 ? most : -most) : Scalar<S>::zero();
    });
  };
  for (const auto& [sum, coding] : sums) {
    for (const std::int64_t left : {std::int64_t{0}, sum / 2, sum}) {
      check_product(extremes(left), extremes(sum - left), coding);
    }
  }
}

TEST_CASE_TEMPLATE("stars agree, with arcs on both sides of 𝟙", S, MaxPlus, MinPlus) {
  Random random(4);
  for (const std::size_t n : {13, 16, 17, 37}) {
    for (const auto& [most, denominator, coding] : ranges) {
      for (const int zeros : percents_zero) {
        check_star(feasible_matrix<S>(random, n, most, denominator, zeros), coding);
      }
    }
  }
  check_star(feasible_matrix<S>(random, 67, 100, 1, 90), Coding::narrow);
}

TEST_CASE_TEMPLATE("a star changes lanes exactly where its longest path reaches a limit", S, MaxPlus,
                   MinPlus) {
  Random random(5);
  for (const std::int64_t sign : {1, -1}) {
    const auto chain = [&](std::int64_t arc) { return ring<S>(shuffled(random, 32), sign * arc, {}); };
    check_star(chain(narrow_limit / 32 - 1), Coding::narrow);
    check_star(chain(narrow_limit / 32), Coding::wide);
    check_star(chain(wide_limit / 32 - 1), Coding::wide);
    check_star(chain(wide_limit / 32), Coding::extended);
  }
}

TEST_CASE_TEMPLATE("a matrix with every arc keeps narrow lanes up to a third of the limit", S, MaxPlus,
                   MinPlus) {
  Random random(6);
  for (const std::int64_t most : {narrow_limit / 3, narrow_limit / 3 + 1}) {
    Matrix<S> c = feasible_matrix<S>(random, 21, most, 1, 0);
    c.set(0, 0, gain<S>(-most));
    c.set(1, 1, Scalar<S>::zero());
    check_star(c, most * 3 < narrow_limit ? Coding::narrow : Coding::wide);

    // Were the divergence noticed late, paths along this chain would wrap round.
    const auto steep =
        Matrix<S>::generate(21, 21, [&](auto i, auto j) { return gain<S>(i == j + 1 ? most : -most); });
    check_heavy_cycle(steep);
  }
}

TEST_CASE_TEMPLATE("a diverging star gives a heavy cycle", S, MaxPlus, MinPlus) {
  Random random(7);
  int diverged = 0;
  for (int round = 0; round < 10; ++round) {
    for (const auto& [most, denominator, coding] : ranges) {
      const std::size_t n = 12 + random.size(12);
      Matrix<S> c = feasible_matrix<S>(random, n, most, denominator, percents_zero.at(round % 3));
      c.set(random.size(12), n - random.size(12), gain<S>(most));
      if (std::holds_alternative<Cycle>(rational_star(c))) {
        check_heavy_cycle(c);
        ++diverged;
      } else {
        check_star(c, coding);
      }
    }
  }
  CHECK(diverged > 15);
}

TEST_CASE_TEMPLATE("one unit decides a cycle through more nodes than a block holds", S, MaxPlus, MinPlus) {
  Random random(8);
  constexpr std::size_t n = 261;
  const Indices order = shuffled(random, n);
  const auto star = std::get<Matrix<S>>(kleene_star(ring<S>(order, 5, gain<S>(-1300))));
  Matrix<S> expected(n, n);
  for (std::size_t i = 0; i < n * n; ++i) {
    expected.set(order[i / n], order[i % n], gain<S>(5 * (Number(i / n) - Number(i % n)).inline_numerator()));
  }
  CHECK(star == expected);

  const Cycle cycle = check_heavy_cycle(ring<S>(order, 5, gain<S>(-1299)));
  CHECK(cycle.nodes.size() == n);
  CHECK(cycle.weight == gain<S>(1).number());
}

TEST_CASE_TEMPLATE("a loop is a cycle, at any node", S, MaxPlus, MinPlus) {
  for (const std::size_t node : {0, 7, 19}) {
    Matrix<S> c(20, 20, gain<S>(-3));
    c.set(node, node, gain<S>(1));
    CHECK(check_heavy_cycle(c).nodes == Indices{node});
  }
}

TEST_CASE_TEMPLATE("column sums in lanes count every tie", S, MaxPlus, MinPlus) {
  Random random(9);
  for (const Entries entries : {Entries::plain, Entries::inverted}) {
    for (const auto& [most, denominator, coding] : ranges) {
      for (const int zeros : {0, 2, 98}) {
        const Matrix<S> a = spread_matrix<S>(random, 45, 47, most, denominator, zeros);
        const Matrix<S> w = spread_matrix<S>(random, 45, 1, 2, 2, 10);
        REQUIRE(dense::column_sums(a.grid(), w.grid(), false, dense::flavor_of<S>));
        check_column_sums(a, w, entries);
      }
    }
  }
}

TEST_CASE_TEMPLATE("screened column sums tell apart what doubles cannot", S, ALL_SEMIFIELDS) {
  Random random(10);
  const Number hair = power(10, 30).reciprocal();
  const auto nearly_tied = [&](auto /*i*/, auto /*j*/) {
    const Scalar<S> plain = random.scalar<S>(2);
    return plain.is_zero() || random.between(0, 9) > 0 ? plain : Scalar<S>(plain.number() + hair);
  };
  for (const Entries entries : {Entries::plain, Entries::inverted}) {
    const Matrix<S> a = Matrix<S>::generate(46, 45, nearly_tied);
    const Matrix<S> w = random.matrix<S>(46, 1, 10);
    REQUIRE(!dense::column_sums(a.grid(), w.grid(), false, dense::flavor_of<S>));
    check_column_sums(a, w, entries);
  }
}

TEST_CASE("writing to a packed matrix changes neither its copies nor its other entries") {
  Random random(11);
  const auto plain = spread_matrix<MaxPlus>(random, 14, 14, 50, 2, 20);
  const auto packed = plain * Matrix<MaxPlus>::identity(14);
  auto changed = packed;
  changed.set(3, 4, gain<MaxPlus>(1000));
  CHECK(packed == plain);
  CHECK(changed.grid().row(2) == plain.grid().row(2));
  CHECK((changed * Matrix<MaxPlus>::identity(14))(3, 4).number() == 1000);
}
