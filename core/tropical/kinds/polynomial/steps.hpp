#pragma once

#include "tropical/derivation/explanation.hpp"
#include "tropical/kinds/polynomial/curve.hpp"
#include "tropical/kinds/polynomial/expansion.hpp"

namespace tropical::polynomial {

// Records how the curve follows from the line, and gives the values that those steps refer to. A polynomial
// among them is two fields: "c" for its coefficients, and "c-exponents" with a row for each term.
Inputs record_steps(const Expansion& expansion, const Curve& curve, Derivation& steps);

// How an entry of one of this kind's steps came about.
Explanation explain(std::string_view semifield, const EntryQuery& query);

}  // namespace tropical::polynomial
