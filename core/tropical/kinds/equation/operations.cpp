#include "tropical/kinds/equation/operations.hpp"

#include <array>

#include "tropical/derivation/layouts.hpp"

namespace tropical::equation {

namespace {

using namespace layouts;

// a_ij x_j for operands A, x.
Explanation terms(const AnySemifield& /*field*/, const EntryQuery& query) {
  return single({{0, query.row, query.column}, {1, query.column, 0}});
}

constexpr auto table = std::to_array<Layout>({
    {operations::terms, terms},
});

}  // namespace

Explanation explain(std::string_view semifield, const EntryQuery& query) {
  return tropical::explain(semifield, query, table);
}

}  // namespace tropical::equation
