#include "support.hpp"
#include "tropical/kinds/polynomial/steps.hpp"

namespace tropical::polynomial {
namespace {

void check_curve(const AnySemifield& field, const Polynomial& p, const Curve& curve) {
  std::vector<Lattice> sums(curve.vertices.size());
  for (const Edge& edge : curve.edges) {
    const Point& start = curve.vertices[edge.from].point;
    const Number little = Number::fraction(1, 100'000);
    CHECK(leaders(field, values_at(p, {start.x + little * edge.direction.x,
                                       start.y + little * edge.direction.y})) == edge.terms);
    const Lattice pull{edge.weight * edge.direction.x, edge.weight * edge.direction.y};
    sums[edge.from] = sums[edge.from] + pull;
    if (edge.to) {
      sums[*edge.to] = sums[*edge.to] - pull;
    }
  }
  CHECK(sums == std::vector<Lattice>(sums.size()));
  for (const Line& line : curve.lines) {
    CHECK(leaders(field, values_at(p, line.point)) == line.terms);
  }
}

}  // namespace

TEST_CASE("a curve's edges are ties, and they balance") {
  Random random(31);
  for (int round = 0; round < 200; ++round) {
    std::string line = "0";
    for (int term = random.between(0, 9); term > 0; --term) {
      line += " + " + std::to_string(random.between(-2, 2)) + " x^" + std::to_string(random.between(-1, 3)) +
              " y^" + std::to_string(random.between(-1, 2));
    }
    const std::string semifield = round % 2 == 0 ? "max-plus" : "min-plus";
    const Expansion expansion = expand(line, semifield);
    const Curve curve = curve_of(AnySemifield(semifield), expansion.terms);
    CAPTURE(line);
    check_curve(AnySemifield(semifield), expansion.terms, curve);
    CHECK((curve.vertices.size() + curve.lines.size() > 0) == (expansion.terms.size() > 1));
  }
}

TEST_CASE("no jumble of bytes takes a polynomial out of bounds") {
  const std::string line = "\\[p(x) = “(x+1)^2(y ⊕ -\\frac{1}{2})x⁻¹ + ε y^{\\odot 3} + xy+x+0”.\\]";
  Random random(32);
  int solved = 0;
  for (int round = 0; round < 2000; ++round) {
    const auto piece = [&] {
      return line.substr(random.size(static_cast<int>(line.size())) - 1, random.size(14));
    };
    std::string jumble = piece();
    jumble += random.between(0, 1) == 0 ? piece() : "";
    const std::string error = error_of([&] {
      const Expansion expansion = expand(jumble, "max-plus");
      Derivation steps(expansion.terms.size());
      record_steps(expansion, curve_of(AnySemifield("max-plus"), expansion.terms), steps);
    });
    solved += error == "no error" ? 1 : 0;
  }
  CHECK(solved > 20);
}

}  // namespace tropical::polynomial
