// The library, described in docs/cpp.md. Every header that this one reaches is installed, and kept from then
// on.
#pragma once

#include <ostream>

#include "tropical/algebra/product.hpp"
#include "tropical/algebra/star.hpp"
#include "tropical/kinds/eigen/solve.hpp"
#include "tropical/kinds/equation/lemma1.hpp"
#include "tropical/kinds/event-graph/solve.hpp"
#include "tropical/kinds/minimize/solve.hpp"
#include "tropical/kinds/paper/solve.hpp"
#include "tropical/kinds/project/solve.hpp"
#include "tropical/number/number_reading.hpp"

namespace tropical {

inline std::ostream& operator<<(std::ostream& out, const Number& number) { return out << number.to_string(); }
inline std::ostream& operator<<(std::ostream& out, const Root& root) { return out << root.to_string(); }

}  // namespace tropical
