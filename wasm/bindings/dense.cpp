// The product and the star, from arrays of doubles to an array of doubles.
#include <emscripten/bind.h>

#include <variant>

#include "float64_array.hpp"
#include "input.hpp"
#include "output.hpp"
#include "tropical/algebra/product.hpp"
#include "tropical/algebra/star.hpp"

namespace tropical::bindings {
namespace {

val written(const Grid& grid, const val& array, const Computation& computation) {
  Float64Array target(array);
  const bool exact = dense::write_doubles(grid, target);
  return object({{"exact", val(exact && computation.is_exact())}});
}

val multiply_dense(const val& request, const val& target) {
  return guarded([&] {
    Computation computation = read_computation(request);
    computation.allow_rounding();
    const Inputs inputs = read_inputs(request);
    const Grid& a = inputs.field("A");
    const Grid& b = inputs.field("B");
    const auto multiply = [&]<Semifield S>(S /*tag*/) {
      return product(Matrix<S>(a), Matrix<S>(b), computation).grid();
    };
    return written(with_semifield(inputs.semifield, multiply), target, computation);
  });
}

val star_dense(const val& request, const val& target) {
  return guarded([&] {
    Computation computation = read_computation(request);
    computation.allow_rounding();
    const Inputs inputs = read_inputs(request);
    const Grid& c = inputs.field("C");

    return with_semifield(inputs.semifield, [&]<Semifield S>(S /*tag*/) {
      const auto star = kleene_star(Matrix<S>(c), computation);
      const auto* matrix = std::get_if<Matrix<S>>(&star);
      return matrix != nullptr ? written(matrix->grid(), target, computation) : to_js(std::get<Cycle>(star));
    });
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(dense) {
  emscripten::function("multiplyDense", multiply_dense);
  emscripten::function("starDense", star_dense);
}

}  // namespace tropical::bindings
