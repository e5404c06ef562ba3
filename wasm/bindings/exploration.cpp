// Moving about the solution set, and its regions in the plane. The shapes are in wasm/api/exploration.ts.
#include <emscripten/bind.h>

#include "exploration/plane.hpp"
#include "input.hpp"
#include "output.hpp"

namespace tropical::bindings {
namespace {

Grid read_part(const val& table, const Problem& problem) {
  return table.isUndefined() ? Grid() : read_table(table, EntryReader(problem.semifield));
}

FamilyFrame read_frame(const val& frame, const Problem& problem) {
  return {frame["k"].as<std::size_t>() - 1, read_part(frame["bounds"], problem).entries()};
}

val find_place(const val& request, const val& query) {
  return guarded([&] {
    const Problem problem = read_problem(request);
    const auto find = query["isRelative"].as<bool>() ? place_at : place_of;
    const Place place = find(problem, read_frame(query["frame"], problem),
                             read_part(query["factor"], problem)[0], read_part(query["vector"], problem));
    return object({{"alpha", to_js(place.alpha)},
                   {"offsets", to_js(place.offsets)},
                   {"u", to_js(place.u)},
                   {"x", to_js(place.x)},
                   {"limits", to_js(place.limits)},
                   {"past", to_js(place.past)},
                   {"point", to_js(place.point)},
                   {"feasiblePoint", to_js(place.feasible_point)}});
  });
}

val map_plane(const val& request, const val& query) {
  return guarded([&] {
    const Problem problem = read_problem(request);
    const Grid window = read_part(query["window"], problem);
    const Plane plane(problem, window);
    const bool has_values = window.size() > 0 && problem.kind != "inequality";
    const auto family = [&](const val& frame) { return to_js(plane.family(read_frame(frame, problem))); };
    const auto level = [&](const Number& value) {
      return array_of(plane.reaching(value), [](const Polygon& piece) { return to_js(piece); });
    };
    return object({{"feasible", to_js(plane.feasible())},
                   {"families", array_of(emscripten::vecFromJSArray<val>(query["frames"]), family)},
                   {"range", to_js(has_values ? plane.value_range() : Numbers())},
                   {"levels", array_of(read_part(query["levels"], problem).entries(), level)}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(exploration) {
  emscripten::function("findPlace", find_place);
  emscripten::function("mapPlane", map_plane);
}

}  // namespace tropical::bindings
