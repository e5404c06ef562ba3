// The product and the star, from arrays of doubles to an array of doubles.
#include <emscripten/bind.h>

#include <variant>

#include "algebra/product.hpp"
#include "algebra/star.hpp"
#include "dense/rounding.hpp"
#include "float64_array.hpp"
#include "input.hpp"
#include "output.hpp"

namespace tropical::bindings {
namespace {

val written(const Grid& grid, const val& array) {
  Float64Array target(array);
  const bool exact = dense::write_doubles(grid, target);
  return object({{"exact", val(exact && !Rounding::occurred())}});
}

val multiply_dense(const val& request, const val& target) {
  return guarded([&] {
    const Rounding rounding;
    const Problem problem = read_problem(request);
    const Grid& a = problem.field("A");
    const Grid& b = problem.field("B");
    const auto multiply = [&]<Semifield S>(S /*tag*/) { return (Matrix<S>(a) * Matrix<S>(b)).grid(); };
    return written(with_semifield(problem.semifield, multiply), target);
  });
}

val star_dense(const val& request, const val& target) {
  return guarded([&] {
    const Rounding rounding;
    const Problem problem = read_problem(request);
    const Grid& c = problem.field("C");
    require_square("C", c);
    return with_semifield(problem.semifield, [&]<Semifield S>(S /*tag*/) {
      const auto star = kleene_star(Matrix<S>(c));
      const auto* matrix = std::get_if<Matrix<S>>(&star);
      return matrix != nullptr ? written(matrix->grid(), target) : to_js(Infeasible{std::get<Cycle>(star)});
    });
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(dense) {
  emscripten::function("multiplyDense", multiply_dense);
  emscripten::function("starDense", star_dense);
}

}  // namespace tropical::bindings
