// How a typed line was read. The result is declared in wasm/api/reading.ts.
#pragma once

#include <array>
#include <vector>

#include "output.hpp"
#include "tropical/syntax/parser.hpp"

namespace tropical::bindings {

// `leaves` holds the value of each part with no operands, by its id. An unknown has none.
inline val reading_to_js(const std::vector<syntax::Part>& parts, const Inputs& leaves) {
  static constexpr std::array operators{
      "variable", "literal", "identity",  "ones",      "sum",   "product",     "residual", "power",
      "star",     "plus",    "conjugate", "transpose", "trace", "total-trace", "norm",     "determinant"};
  static_assert(operators.size() == static_cast<std::size_t>(syntax::Operator::determinant) + 1);
  return array_of(parts, [&](const syntax::Part& part) {
    val result =
        object({{"id", text(part.id)},
                {"operator", text(operators.at(static_cast<std::size_t>(part.what)))},
                {"operands", array_of(part.operands, [&](std::size_t i) { return text(parts[i].id); })}});
    if (part.exponent) {
      result.set("exponent", to_js(*part.exponent));
    }
    if (leaves.fields.contains(part.id)) {
      const Grid& grid = leaves.field(part.id);
      result.set(part.value.scalar ? "value" : "rows", part.value.scalar ? to_js(grid[0]) : val(grid.rows()));
    }
    return result;
  });
}

}  // namespace tropical::bindings
