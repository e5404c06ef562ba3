#include "tropical/kinds/paper/place.hpp"

#include <variant>

#include "tropical/kinds/paper/hypotheses.hpp"

namespace tropical::paper {
namespace {

void require_unknowns(const Problem& problem, const FamilyFrame& frame, const Grid& vector) {
  require_well_posed(problem);
  require_length("bounds", Grid(frame.bounds), unknown_count(problem), "unknown");
  require_length("x", vector, unknown_count(problem), "unknown");
  require_regular(problem.semifield, "x", vector);
}

Number origin(const AnySemifield& field, const Number& bound) {
  return field.is_zero(bound) ? field.one() : bound;
}

// C*u; or u itself, if there is no C or it has no star.
Numbers closure_of(const AnySemifield& field, const Problem& problem, const Numbers& u) {
  if (problem.fields.contains("C")) {
    const auto star = field.star(problem.field("C"));
    if (const auto* generators = std::get_if<Grid>(&star)) {
      return field.product(*generators, Grid(u)).entries();
    }
  }
  return u;
}

Place locate(const AnySemifield& field, const Problem& problem, const FamilyFrame& frame, const Numbers& u,
             bool closes) {
  const Numbers closure = closure_of(field, problem, u);
  Place place;
  place.alpha = field.times(u[frame.k], field.inverse(origin(field, frame.bounds[frame.k])));
  place.u = u;
  place.x = closes ? closure : u;
  place.point = point_of(field, place.x);
  place.feasible_point = point_of(field, closure);
  place.limits = Bounds(u.size());
  for (std::size_t j = 0; j < u.size(); ++j) {
    const Number limit = field.times(place.alpha, origin(field, frame.bounds[j]));
    place.offsets.push_back(field.times(u[j], field.inverse(limit)));
    if (field.is_zero(frame.bounds[j])) {
      continue;
    }
    place.limits[j] = limit;
    if (field.less(limit, u[j])) {
      place.past.push_back(j);
    }
  }
  return place;
}

}  // namespace

Numbers point_of(const AnySemifield& field, const Numbers& x) {
  return field.scale(field.inverse(x.front()), Grid(x)).entries();
}

Place place_at(const Problem& problem, const FamilyFrame& frame, const Number& alpha, const Grid& offsets) {
  require_unknowns(problem, frame, offsets);
  const AnySemifield field(problem.semifield);
  Numbers u = field.scale(alpha, offsets).entries();
  for (std::size_t j = 0; j < u.size(); ++j) {
    u[j] = field.times(u[j], origin(field, frame.bounds[j]));
  }
  return locate(field, problem, frame, u, true);
}

Place place_of(const Problem& problem, const FamilyFrame& frame, const Number& factor,
               const Grid& direction) {
  require_unknowns(problem, frame, direction);
  const AnySemifield field(problem.semifield);
  return locate(field, problem, frame, field.scale(factor, direction).entries(), false);
}

}  // namespace tropical::paper
