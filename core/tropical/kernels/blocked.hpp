#pragma once

#include "tropical/base/computation.hpp"
#include "tropical/kernels/lanes.hpp"

namespace tropical::kernels {

// C ← AB. In integer lanes, every sum of an entry of A and one of B must be within the limit.
template <class Lane>
void multiply(const View<Lane>& c, const View<const Lane>& a, const View<const Lane>& b,
              const Computation& computation);

// C ← C*, and returns the order of C. If the star diverges, it stops at the first node k that closes a
// positive cycle with the nodes before it, and returns k. Until then every value is the weight of a
// heaviest path or cycle that repeats no node, and in integer lanes those must be within the limit.
template <class Lane>
std::size_t close(const View<Lane>& c, const Computation& computation);

}  // namespace tropical::kernels
