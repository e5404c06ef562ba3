#pragma once

#include "tropical/derivation/explanation.hpp"

namespace tropical::minimize {

namespace operations {

using namespace tropical::operations;

inline constexpr Operation border{"border"};
inline constexpr Operation merge{"merge"};
inline constexpr Operation merge_conjugates{"merge-conjugates"};
inline constexpr Operation ceiling{"ceiling"};
inline constexpr Operation choose{"choose"};
inline constexpr Operation root{"root"};

}  // namespace operations

// How an entry of one of this kind's steps came about.
Explanation explain(std::string_view semifield, const EntryQuery& query);

}  // namespace tropical::minimize
