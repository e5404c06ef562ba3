#include "tropical/base/work.hpp"

#include "tropical/base/error.hpp"

namespace tropical::work {

void detail::refuse() {
  throw InputError("too-much-work",
                   "This needs more work than one calculation may take. Round its numbers to fewer digits, "
                   "or make the problem smaller.");
}

}  // namespace tropical::work
