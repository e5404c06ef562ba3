#include "tropical/kinds/paper/problem.hpp"

#include <array>

namespace tropical::paper {

Kind kind_named(std::string_view name) {
  constexpr std::array<std::string_view, 4> names{"general", "finish-spread", "start-spread", "inequality"};
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names[i] == name) {
      return static_cast<Kind>(i);
    }
  }
  throw error_at({"problem"}, "unknown-value", "the paper has no problem “" + std::string(name) + "”.");
}

}  // namespace tropical::paper
