// The values that students' slips would give.
#include <emscripten/bind.h>

#include "input.hpp"
#include "output.hpp"
#include "tropical/algebra/misread_product.hpp"

namespace tropical::bindings {
namespace {

val misread(const val& request, const val& misreading) {
  return guarded([&] {
    const Inputs inputs = read_inputs(request);
    return to_js(misread_product(AnySemifield(inputs.semifield), inputs.field("A"), inputs.field("B"),
                                 {misreading["ordinarySum"].isTrue(), misreading["ordinaryTimes"].isTrue()}));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(marking) { emscripten::function("misreadProduct", misread); }

}  // namespace tropical::bindings
