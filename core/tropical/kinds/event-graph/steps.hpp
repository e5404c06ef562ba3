#pragma once

#include "tropical/derivation/explanation.hpp"
#include "tropical/derivation/inputs.hpp"
#include "tropical/kinds/event-graph/solve.hpp"

namespace tropical::event_graph {

namespace operations {

using namespace tropical::operations;

inline constexpr Operation total{"total"};
inline constexpr Operation weights{"weights"};
inline constexpr Operation timetable{"timetable"};
inline constexpr Operation slack{"slack"};
inline constexpr Operation one_more_token{"one-more-token"};
inline constexpr Operation arc_matrix{"arc-matrix"};

}  // namespace operations

// Records the steps, and gives the inputs that they refer to: the columns from, to, t and m, with events
// counted from 1. `relieved` holds the periods with one more token.
Inputs derive(const Graph& graph, const Answer& answer, const std::optional<Numbers>& relieved,
              Derivation& steps);

// How an entry of one of this kind's steps came about.
Explanation explain(std::string_view semifield, const EntryQuery& query);

}  // namespace tropical::event_graph
