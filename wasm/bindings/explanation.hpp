#pragma once

#include <emscripten/val.h>

#include "tropical/derivation/explanation.hpp"

namespace tropical::bindings {

using Explainer = Explanation (*)(std::string_view semifield, const EntryQuery& query);

emscripten::val explain_entry(const emscripten::val& request, Explainer explainer);

// A kind's entry point for how one entry of one of its steps came about.
template <Explainer explainer>
emscripten::val explain_with(const emscripten::val& request) {
  return explain_entry(request, explainer);
}

}  // namespace tropical::bindings
