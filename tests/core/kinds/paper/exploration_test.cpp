#include <algorithm>

#include "support.hpp"
#include "tropical/kinds/paper/plane.hpp"
#include "tropical/kinds/paper/solve.hpp"

namespace tropical::paper {
namespace {

Problem example3() {
  return {{"max-plus",
           {{"A", matrix("4 1 1; 2 2 0; 0 1 3").grid()}, {"C", matrix(". -2 1; 0 . 2; -1 . .").grid()}}},
          Kind::finish_spread};
}

Maximized maximum_of(const Problem& problem) {
  Derivation unwanted;
  const Answer answer = solve(problem, {}, unwanted);
  return std::holds_alternative<Maximized>(answer) ? std::get<Maximized>(answer) : Maximized{0, 0, {}};
}

FamilyFrame frame_of(const Family& family, const Number& zero) {
  FamilyFrame frame{family.k, {}};
  for (const auto& bound : family.bounds) {
    frame.bounds.push_back(bound.value_or(zero));
  }
  return frame;
}

bool lies_in(const Verdict& verdict, const Family& family) {
  return std::any_of(verdict.families.begin(), verdict.families.end(),
                     [&](const FamilyKey& key) { return key.k == family.k && key.s == family.s; });
}

// The polygons' sides run in three directions, so a point is inside if each ratio is within the corners'.
bool contains(const AnySemifield& field, const Polygon& polygon, const Numbers& x) {
  for (std::size_t i = 0; i < 3; ++i) {
    for (std::size_t j = 0; j < 3; ++j) {
      bool is_matched = false;
      for (std::size_t corner = 0; corner < polygon.rows(); ++corner) {
        is_matched |= field.times(x[i], polygon(corner, j)) <= field.times(polygon(corner, i), x[j]);
      }
      if (!is_matched) {
        return false;
      }
    }
  }
  return true;
}

// A weighted problem in three unknowns, with constraints loose enough to be met most of the time.
template <Semifield S>
Problem random_problem(Random& random) {
  const std::size_t m = random.size(3);
  Grid b = random.matrix<S>(2, 3, 30).grid();
  b.set(0, 0, S::one());
  const AnySemifield field(S::name);
  const Grid c = random.matrix<S>(3, 3, 50).grid();
  const Number slack = field.is_zero(field.norm(c)) ? field.one() : field.inverse(field.norm(c));
  return {{std::string(S::name),
           {{"A", random.matrix<S>(m, 3).grid()},
            {"B", b},
            {"p", random.matrix<S>(m, 1).grid()},
            {"q", random.matrix<S>(2, 1).grid()},
            {"C", field.scale(slack, c)}}},
          Kind::general};
}

template <Semifield S>
Polygon wide_window() {
  return matrix<S>(S::is_plus ? "0 -6 -6; 0 6 6" : "1 1/9 1/9; 1 9 9").grid();
}

}  // namespace

TEST_CASE("a place in Example 3 follows α, and is held by the constraints") {
  const FamilyFrame frame{0, {-2, -1, -3}};
  const Place inside = place_at(example3(), frame, 5, Grid(Numbers{0, -4, -1}));
  CHECK(show(inside.u) == "3 0 1");
  CHECK(show(inside.x) == "3 4 2");
  CHECK(show(inside.limits) == "3 4 2");
  CHECK(show(inside.point) == "0 1 -1");
  CHECK(inside.past.empty());
  CHECK(show(place_at(example3(), frame, 0, Grid(Numbers{0, 1, 0})).past) == "2");

  const Place own = place_of(example3(), frame, 1, Grid(Numbers{0, 0, 0}));
  CHECK(show(own.x) == "1 1 1");
  CHECK(show(own.alpha) == "3");
  CHECK(show(own.offsets) == "0 -1 1");
  CHECK(show(own.feasible_point) == "0 1 -1");
}

TEST_CASE("a place needs a regular vector of the right length, and a plane three unknowns") {
  const FamilyFrame frame{0, {-2, -1, -3}};
  CHECK(error_of([&] {
          place_of(example3(), frame, 0, matrix("0; .; 0").grid());
        }).starts_with("zero-entry: x, entry 2"));
  CHECK(
      error_of([&] { place_at(example3(), frame, 0, matrix("0; 0").grid()); }).starts_with("shape-mismatch"));
  const Problem pair{{"max-plus", {{"C", matrix("0 0; 0 0").grid()}}}, Kind::inequality};
  CHECK(error_of([&] { Plane(pair, {}).feasible(); }).starts_with("shape-mismatch"));
}

TEST_CASE("a polygon's corners go round it") {
  const Problem problem{{"max-plus", {{"C", matrix(". -1 -1; -1 . -1; -1 -1 .").grid()}}}, Kind::inequality};
  CHECK(show(Plane(problem, {}).feasible()) == "0 -1 -1; 0 -1 0; 0 0 1; 0 1 1; 0 1 0; 0 0 -1");
}

TEST_CASE_TEMPLATE("offsets up to 𝟙 stay in the family, and place_of undoes place_at", S, ALL_SEMIFIELDS) {
  Random random(61);
  int inside = 0;
  for (int round = 0; round < 60; ++round) {
    const Problem problem = random_problem<S>(random);
    for (const Family& family : maximum_of(problem).families) {
      const FamilyFrame frame = frame_of(family, S::zero());
      Grid offsets = random.matrix<S>(3, 1).grid();
      offsets.set(family.k, 0, S::one());
      const Number alpha = random.scalar<S>().number();
      const Place place = place_at(problem, frame, alpha, offsets);
      const Verdict verdict = check(problem, Grid(place.x));
      CHECK(verdict.feasible());
      CHECK(place.past.empty() == (AnySemifield(S::name).norm(offsets) == S::one()));
      if (place.past.empty()) {
        CHECK(lies_in(verdict, family));
        ++inside;
      }
      const Place again = place_of(problem, frame, S::one(), Grid(place.u));
      CHECK(again.alpha == alpha);
      CHECK(again.offsets == offsets.entries());
    }
  }
  CHECK(inside > 5);
}

TEST_CASE_TEMPLATE("the plane's regions hold just the points that check puts there", S, ALL_SEMIFIELDS) {
  Random random(62);
  const AnySemifield field(S::name);
  int optimal = 0;
  for (int round = 0; round < 25; ++round) {
    const Problem problem = random_problem<S>(random);
    const Plane plane(problem, wide_window<S>());
    const Numbers range = plane.value_range();
    const Number level = *check(problem, random.matrix<S>(3, 1).grid()).value;
    const std::vector<Polygon> pieces = plane.reaching(level);
    const Maximized maximum = maximum_of(problem);
    for (int trial = 0; trial < 20; ++trial) {
      const Numbers x = random.matrix<S>(3, 1).entries();
      const Verdict verdict = check(problem, Grid(x));
      CHECK(contains(field, plane.feasible(), x) == verdict.feasible());
      CHECK(std::any_of(pieces.begin(), pieces.end(), [&](const Polygon& piece) {
              return contains(field, piece, x);
            }) == !field.less(*verdict.value, level));
      CHECK_FALSE(field.less(*verdict.value, range[0]));
      CHECK_FALSE(field.less(range[1], *verdict.value));
      for (const Family& family : maximum.families) {
        CHECK(contains(field, plane.family(frame_of(family, S::zero())), x) == lies_in(verdict, family));
      }
      optimal += static_cast<int>(verdict.optimal());
    }
  }
  CHECK(optimal > 5);
}

}  // namespace tropical::paper
