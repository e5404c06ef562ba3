#pragma once

#include <memory>
#include <optional>

#include "tropical/dense/grid.hpp"
#include "tropical/dense/packed.hpp"

namespace tropical::dense {

// Null where the data does not fit.
using Shared = std::shared_ptr<const Packed>;

Shared share(Packed packed);

// A result, with its bound measured.
Grid finished(Packed packed);

// The narrowest lanes in which whole numbers up to this magnitude are safe.
std::optional<Coding> coding_for(double bound);

// The entries as whole numbers over their common denominator. Only for the plus semifields.
Shared pack_whole(const Grid& grid, Flavor flavor);

// The nearest doubles, or in a times semifield their logarithms, if no sum of them can overflow.
Shared pack_floating(const Grid& grid, Flavor flavor);

// The same entries in other lanes, over a multiple of the scale.
Packed recode(const Packed& whole, Coding coding, double scale);

// Two matrices in the same lanes over the same scale, such that any entry of one can be added to any of
// the other. Both are null if no whole lanes allow that.
struct Operands {
  Shared a;
  Shared b;
};
Operands pack_whole(const Grid& a, const Grid& b, Flavor flavor);

}  // namespace tropical::dense
