// Roots and curves. The results are declared in wasm/api/kinds/polynomial.ts.
#include <emscripten/bind.h>

#include <array>

#include "explanation.hpp"
#include "input.hpp"
#include "output.hpp"
#include "reading.hpp"
#include "tropical/kinds/polynomial/steps.hpp"

namespace tropical::bindings {
namespace {

using namespace polynomial;

val whole(std::int64_t number) { return val(static_cast<double>(number)); }

val pair_of(const val& x, const val& y) {
  val pair = val::array();
  pair.set(0, x);
  pair.set(1, y);
  return pair;
}

val pair_of(Lattice v) { return pair_of(whole(v.x), whole(v.y)); }
val pair_of(const Point& point) { return pair_of(to_js(point.x), to_js(point.y)); }

void push(const val& owner, const char* list, const val& item) { owner[list].call<void>("push", item); }

val lists(std::initializer_list<const char*> names) {
  val result = val::object();
  for (const char* name : names) {
    result.set(name, val::array());
  }
  return result;
}

val roots_to_js(const Polynomial& p, const Curve& curve) {
  val result = lists({"roots", "values"});
  const val ties = lists({"roots"});
  for (const Line& line : curve.lines) {
    push(result, "roots", object({{"value", to_js(line.offset)}, {"multiplicity", whole(line.weight)}}));
    push(result, "values", to_js(p[line.terms.front()].at(line.point)));
    push(ties, "roots", to_js(line.terms));
  }
  result.set("ties", ties);
  return result;
}

val curve_to_js(const Polynomial& p, const Curve& curve) {
  val result = lists({"vertices", "edges", "rays", "lines", "cells", "values"});
  const val ties = lists({"vertices", "edges", "rays", "lines"});
  for (const Vertex& vertex : curve.vertices) {
    push(result, "vertices", pair_of(vertex.point));
    push(result, "cells", to_js(vertex.cell));
    push(result, "values", to_js(p[vertex.terms.front()].at(vertex.point)));
    push(ties, "vertices", to_js(vertex.terms));
  }
  for (const Edge& edge : curve.edges) {
    val item = object({{"from", index(edge.from)}});
    if (edge.to) {
      item.set("to", index(*edge.to));
    }
    item.set("direction", pair_of(edge.direction));
    item.set("weight", whole(edge.weight));
    push(result, edge.to ? "edges" : "rays", item);
    push(ties, edge.to ? "edges" : "rays", to_js(edge.terms));
  }
  for (const Line& line : curve.lines) {
    push(result, "lines",
         object({{"point", pair_of(line.point)},
                 {"direction", pair_of(Lattice{-line.normal.y, line.normal.x})},
                 {"weight", whole(line.weight)},
                 {"normal", pair_of(line.normal)},
                 {"offset", to_js(line.offset)}}));
    push(ties, "lines", to_js(line.terms));
  }
  result.set("ties", ties);
  return result;
}

val terms_to_js(const Polynomial& p, const Curve& curve) {
  static constexpr std::array leads{"never", "tied", "alone"};
  val terms = val::array();
  for (std::size_t k = 0; k < p.size(); ++k) {
    terms.set(k, object({{"coefficient", to_js(p[k].coefficient)},
                         {"exponents", pair_of(p[k].exponents)},
                         {"leads", text(leads.at(static_cast<std::size_t>(curve.leads[k])))}}));
  }
  return terms;
}

Expansion read_polynomial(const val& request) {
  return expand(request["polynomial"].as<std::string>(), request["semifield"].as<std::string>());
}

val solve_polynomial(const val& request, const val& settings) {
  return guarded([&] {
    const Expansion expansion = read_polynomial(request);
    const Polynomial& p = expansion.terms;
    const Curve curve = curve_of(AnySemifield(expansion.literals.semifield), p);
    Derivation steps = read_options(settings).derivation(p.size());
    const Inputs inputs = record_steps(expansion, curve, steps);
    val result = val::global("Object").call<val>(
        "assign", answer("solved", {}), expansion.has_y ? curve_to_js(p, curve) : roots_to_js(p, curve));
    result.set("terms", terms_to_js(p, curve));
    result.set("reading", reading_to_js(expansion.parts, expansion.literals));
    return with_derivation(result, steps, inputs);
  });
}

val check_polynomial(const val& request, const val& table) {
  return guarded([&] {
    const Expansion expansion = read_polynomial(request);
    const std::string& semifield = expansion.literals.semifield;
    const Grid x = read_table(table, EntryReader(semifield));
    if (x.size() != (expansion.has_y ? 2 : 1)) {
      throw error_at({"x"}, "shape-mismatch",
                     expansion.has_y ? "a point has two entries, x and y." : "a point has one entry.");
    }
    require_regular(semifield, "x", x);
    const Numbers values = values_at(expansion.terms, {x[0], x[x.size() - 1]});
    const Indices leading = leaders(AnySemifield(semifield), values);
    return object({{"feasible", val(leading.size() > 1)},
                   {"value", to_js(values[leading.front()])},
                   {"y", to_js(values)},
                   {"leading", to_js(leading)}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(polynomial) {
  emscripten::function("solvePolynomial", solve_polynomial);
  emscripten::function("checkPolynomial", check_polynomial);
  emscripten::function("explainPolynomial", explain_with<polynomial::explain>);
}

}  // namespace tropical::bindings
