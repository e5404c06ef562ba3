#include "tropical/kinds/polynomial/steps.hpp"

#include <algorithm>
#include <array>

#include "tropical/derivation/layouts.hpp"
#include "tropical/derivation/recorder.hpp"

namespace tropical::polynomial {
namespace {

using namespace layouts;

constexpr std::size_t most_points_shown = 16;

namespace operations {

constexpr Operation expand{"expand"};
constexpr Operation ordinary{"ordinary"};
constexpr Operation hull{"hull"};
constexpr Operation root{"root"};
constexpr Operation vertex{"vertex"};
constexpr Operation terms{"terms"};
constexpr Operation lead{"lead"};
constexpr Operation factor{"factor"};
constexpr Operation balance{"balance"};

}  // namespace operations

Numbers coefficients_of(const Polynomial& p) { return values_at(p, {}); }

Grid exponents_of(const Polynomial& p) {
  Numbers entries;
  for (const Monomial& term : p) {
    entries.emplace_back(term.exponents.x);
    entries.emplace_back(term.exponents.y);
  }
  return {p.size(), 2, entries};
}

void give(Inputs& inputs, const std::string& name, const Polynomial& p) {
  inputs.fields.emplace(name, Grid(coefficients_of(p)));
  inputs.fields.emplace(name + "-exponents", exponents_of(p));
}

// `at` says, for each pair of terms, to which term of the product it contributes.
void record_product(const Product& product, std::size_t number, Inputs& inputs, Derivation& steps) {
  const std::string id = numbered("product", number);
  const std::string left = numbered("left", number);
  const std::string right = numbered("right", number);
  give(inputs, left, product.left);
  give(inputs, right, product.right);
  inputs.fields.emplace(id + "-exponents", exponents_of(product.value));
  Indices targets;
  for (const Monomial& a : product.left) {
    for (const Monomial& b : product.right) {
      targets.push_back(0);
      while (product.value[targets.back()].exponents != a.exponents + b.exponents) {
        ++targets.back();
      }
    }
  }
  record(steps, id, operations::expand, {left, right}, coefficients_of(product.value), targets);
}

// Each root or vertex, and then the proof that its terms do lead there.
void record_points(const Expansion& expansion, const Curve& curve, Derivation& steps) {
  Step table{"terms", operations::terms, {"c", "c-exponents"}, {}};
  Numbers entries;
  Numbers values;
  const auto add_row = [&](const std::string& id, const Point& point, const Indices& tied) {
    const Numbers row = values_at(expansion.terms, point);
    table.operands.push_back(id);
    entries.insert(entries.end(), row.begin(), row.end());
    values.push_back(row[tied.front()]);
  };
  for (const Line& line : curve.lines) {
    const std::string id = numbered("root", values.size() + 1);
    record(steps, id, operations::root, {"c"}, line.offset, {line.terms.back(), line.terms.front()},
           Number::fraction(1, line.weight));
    add_row(id, line.point, line.terms);
  }
  for (const Vertex& vertex : curve.vertices) {
    const std::string id = numbered("vertex", values.size() + 1);
    record(steps, id, operations::vertex, {"c", "c-exponents"}, Numbers{vertex.point.x, vertex.point.y},
           vertex.cell);
    add_row(id, vertex.point, vertex.terms);
  }
  if (!values.empty() && (curve.lines.empty() || !expansion.has_y)) {
    table.value = Grid(values.size(), expansion.terms.size(), entries);
    steps.record(table);
    record(steps, "values", operations::lead, {"terms"}, values);
  }
}

Explanation expand(const AnySemifield& /*field*/, const EntryQuery& query) {
  const std::size_t width = query.operands.at(1).rows();
  Sum sum;
  for (std::size_t pair = 0; pair < query.at.size(); ++pair) {
    if (query.at[pair] == query.row) {
      sum.terms.push_back({{{0, pair / width, 0}, {1, pair % width, 0}}});
    }
  }
  return of(std::move(sum));
}

Factors quotient(std::size_t above, std::size_t below) { return {{0, above, 0}, {0, below, 0, inverted}}; }

void multiply(Explanation& explanation, Factors factors, const Number& exponent) {
  if (exponent.sign() != 0) {
    explanation.sums.push_back(std::move(single(std::move(factors), exponent).sums.front()));
  }
}

Explanation root(const AnySemifield& /*field*/, const EntryQuery& query) {
  return single(quotient(query.at.at(0), query.at.at(1)), query.exponent);
}

// Cramer's rule for the point at which the first three corners of the cell are equal.
Explanation vertex(const AnySemifield& /*field*/, const EntryQuery& query) {
  const Grid& exponents = query.operands.at(1);
  const auto side = [&](std::size_t corner, std::size_t axis) {
    return exponents(query.at.at(corner), axis) - exponents(query.at.at(0), axis);
  };
  const std::size_t other = query.row == 0 ? 1 : 0;
  const Number determinant = side(1, query.row) * side(2, other) - side(2, query.row) * side(1, other);
  Explanation explanation;
  for (const auto& [corner, share] :
       {std::pair(query.at[1], side(2, other)), {query.at[2], -side(1, other)}}) {
    const Number times = share / determinant;
    const bool is_positive = times > 0;
    multiply(explanation, is_positive ? quotient(query.at[0], corner) : quotient(corner, query.at[0]),
             is_positive ? times : -times);
  }
  return explanation;
}

// Term `column` at point `row`, for the operands c, its exponents, and each point.
Explanation terms(const AnySemifield& /*field*/, const EntryQuery& query) {
  Explanation explanation = single({{0, query.column, 0}});
  for (std::size_t axis = 0; axis < query.operands.at(2 + query.row).rows(); ++axis) {
    multiply(explanation, {{2 + query.row, axis, 0}}, query.operands.at(1)(query.column, axis));
  }
  return explanation;
}

Explanation lead(const AnySemifield& /*field*/, const EntryQuery& query) {
  return of(sum_over(query.operands.at(0).cols(), [&](std::size_t term) {
    return Factors{{0, query.row, term}};
  }));
}

constexpr auto table = std::to_array<Layout>({
    {operations::expand, expand},
    {operations::root, root},
    {operations::vertex, vertex},
    {operations::terms, terms},
    {operations::lead, lead},
});

}  // namespace

Inputs record_steps(const Expansion& expansion, const Curve& curve, Derivation& steps) {
  Inputs inputs{expansion.literals.semifield};
  if (!steps.shows_matrices()) {
    steps.omit("all");
    return inputs;
  }
  for (std::size_t k = 0; k < expansion.products.size(); ++k) {
    record_product(expansion.products[k], k + 1, inputs, steps);
  }
  if (expansion.has_more_products) {
    steps.omit("products");
  }
  give(inputs, "c", expansion.terms);
  record(steps, "ordinary", operations::ordinary, {"c"}, coefficients_of(expansion.terms));

  Indices leading;
  for (std::size_t term = 0; term < curve.leads.size(); ++term) {
    if (curve.leads[term] == Lead::alone) {
      leading.push_back(term);
    }
  }
  record(steps, "hull", operations::hull, {"c"}, leading);

  if (curve.lines.size() + curve.vertices.size() <= most_points_shown) {
    record_points(expansion, curve, steps);
  } else {
    steps.omit("points");
  }
  Numbers weights;
  for (const Edge& edge : curve.edges) {
    weights.emplace_back(edge.weight);
  }
  Numbers roots;
  for (const Line& line : curve.lines) {
    roots.push_back(line.offset);
  }
  if (!expansion.has_y && !roots.empty()) {
    record(steps, "roots", operations::factor, {"c"}, roots);
  } else if (!weights.empty() && curve.vertices.size() <= most_points_shown) {
    record(steps, "weights", operations::balance, {"c"}, weights);
  }
  return inputs;
}

Explanation explain(std::string_view semifield, const EntryQuery& query) {
  return tropical::explain(semifield, query, table);
}

}  // namespace tropical::polynomial
