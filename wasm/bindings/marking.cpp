// The values that students' slips would give.
#include <emscripten/bind.h>

#include "input.hpp"
#include "marking/misread_product.hpp"
#include "output.hpp"

namespace tropical::bindings {
namespace {

val misread(const val& request, const val& misreading) {
  return guarded([&] {
    const Problem problem = read_problem(request);
    return to_js(misread_product(AnySemifield(problem.semifield), problem.field("A"), problem.field("B"),
                                 {misreading["ordinarySum"].isTrue(), misreading["ordinaryTimes"].isTrue()}));
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(marking) { emscripten::function("misreadProduct", misread); }

}  // namespace tropical::bindings
