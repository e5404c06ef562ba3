#pragma once

#include "tropical/derivation/explanation.hpp"

namespace tropical::paper {

namespace operations {

using namespace tropical::operations;

inline constexpr Operation ones{"ones"};
inline constexpr Operation scores{"scores"};
inline constexpr Operation best_columns{"best-columns"};
inline constexpr Operation best_rows{"best-rows"};
inline constexpr Operation gap{"gap"};
inline constexpr Operation bounds{"bounds"};
inline constexpr Operation fill{"fill"};
inline constexpr Operation spread{"spread"};
inline constexpr Operation within{"within"};

}  // namespace operations

// How an entry of one of this kind's steps came about.
Explanation explain(std::string_view semifield, const EntryQuery& query);

}  // namespace tropical::paper
