// The curve is found by walking it: from a vertex along each edge, until another term catches up.
// "Least" and "greatest" are in the semifield's order, which makes min-plus the mirror image of max-plus.
#include "tropical/kinds/polynomial/curve.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <utility>

namespace tropical::polynomial {
namespace {

std::int64_t dot(Lattice a, Lattice b) { return a.x * b.x + a.y * b.y; }
std::int64_t length(Lattice v) { return std::gcd(v.x, v.y); }
Lattice primitive(Lattice v) { return {v.x / length(v), v.y / length(v)}; }
Lattice turned_right(Lattice v) { return {v.y, -v.x}; }
Point moved(const Point& from, Lattice direction, const Number& time) {
  return {from.x + time * direction.x, from.y + time * direction.y};
}

class Walker {
 public:
  Walker(const AnySemifield& field, const Polynomial& p) : field_(field), p_(p), all_(p.size()) {
    std::iota(all_.begin(), all_.end(), 0);
  }

  Curve curve() {
    const Indices polygon = corners(all_);
    Curve curve;
    if (polygon.size() < 3) {
      curve.lines = lines(all_);
      if (is_min()) {
        std::reverse(curve.lines.begin(), curve.lines.end());
      }
    } else {
      curve.vertices = vertices(polygon[0], polygon[1]);
      curve.edges = edges(curve.vertices);
    }
    return curve;
  }

 private:
  using Side = std::pair<std::size_t, std::size_t>;

  bool is_min() const { return field_.less(1, 0); }
  Lattice step(std::size_t from, std::size_t to) const { return p_[to].exponents - p_[from].exponents; }

  // The convex hull of some terms' exponents, anticlockwise, by Andrew's monotone chain.
  Indices corners(Indices terms) const {
    Indices hull;
    for (int half = 0; half < 2; ++half) {
      const std::size_t start = hull.size();
      for (const std::size_t term : terms) {
        while (hull.size() >= start + 2 &&
               cross(step(hull[hull.size() - 2], hull.back()), step(hull.back(), term)) <= 0) {
          hull.pop_back();
        }
        hull.push_back(term);
      }
      hull.pop_back();
      std::reverse(terms.begin(), terms.end());
    }
    return hull;
  }

  Indices in_line(Indices terms, Side side) const {
    std::erase_if(terms, [&](std::size_t term) {
      return cross(step(side.first, side.second), step(side.first, term)) != 0;
    });
    return terms;
  }

  // Going from a point in a direction: when the first of some terms draws level with `leader`, and which do.
  // Nothing if none gains on it.
  std::pair<Number, Indices> catch_up(const Indices& terms, const Numbers& values, std::size_t leader,
                                      Lattice direction) const {
    Number soonest;
    Indices first;
    for (const std::size_t term : terms) {
      if (const std::int64_t gain = dot(step(leader, term), direction); gain > 0) {
        const Number time = (values[leader] - values[term]) / gain;
        if (first.empty() || field_.less(time, soonest)) {
          soonest = time;
          first.clear();
        }
        if (time == soonest) {
          first.push_back(term);
        }
      }
    }
    return {soonest, first};
  }

  // The curve of some terms whose exponents lie on one line. The lead passes from the last of them to the
  // first.
  std::vector<Line> lines(const Indices& terms) const {
    std::vector<Line> found;
    const Numbers values = values_at(p_, {});
    for (std::size_t leader = terms.back(); leader != terms.front(); leader = found.back().terms.front()) {
      const Lattice normal = primitive(step(leader, terms.front()));
      auto [time, tied] = catch_up(terms, values, leader, normal);
      tied.push_back(leader);
      found.push_back({normal, time * dot(normal, normal), moved({}, normal, time),
                       length(step(leader, tied.front())), tied});
    }
    return found;
  }

  // It comes in along a ray, from the side of the Newton polygon between two corners.
  std::vector<Vertex> vertices(std::size_t corner, std::size_t next_corner) const {
    std::vector<Vertex> found;
    std::map<Side, std::size_t> sides;
    const auto walk = [&](const Point& from, const Numbers& values, Side side) {
      const Lattice direction = turned_right(step(side.first, side.second));
      const auto [time, first] = catch_up(all_, values, side.first, direction);
      if (!first.empty()) {
        const Point point = moved(from, direction, time);
        const Indices terms = leaders(field_, values_at(p_, point));
        found.push_back({point, terms, corners(terms)});
        note_sides(found.back(), found.size() - 1, sides);
      }
    };

    const Line ray = lines(in_line(all_, {corner, next_corner})).front();
    const auto [a, b] = Side(ray.terms.front(), ray.terms.back());
    walk(ray.point, values_at(p_, ray.point), corner < next_corner ? Side(b, a) : Side(a, b));
    for (std::size_t done = 0; done < found.size();) {
      const Vertex vertex = found[done++];
      const Numbers values = values_at(p_, vertex.point);
      for (const Side& side : sides_of(vertex)) {
        if (!sides.contains({side.second, side.first})) {
          walk(vertex.point, values, side);
        }
      }
    }
    std::sort(found.begin(), found.end(), [](const Vertex& u, const Vertex& v) {
      return u.point.x == v.point.x ? u.point.y < v.point.y : u.point.x < v.point.x;
    });
    return found;
  }

  static std::vector<Side> sides_of(const Vertex& vertex) {
    std::vector<Side> sides;
    for (std::size_t k = 0; k < vertex.cell.size(); ++k) {
      sides.emplace_back(vertex.cell[k], vertex.cell[(k + 1) % vertex.cell.size()]);
    }
    return sides;
  }

  static void note_sides(const Vertex& vertex, std::size_t index, std::map<Side, std::size_t>& sides) {
    for (const Side& side : sides_of(vertex)) {
      sides.emplace(side, index);
    }
  }

  // A side that two cells share is an edge, and any other is a ray.
  std::vector<Edge> edges(const std::vector<Vertex>& vertices) const {
    std::map<Side, std::size_t> sides;
    for (std::size_t v = 0; v < vertices.size(); ++v) {
      note_sides(vertices[v], v, sides);
    }
    std::vector<Edge> found;
    for (std::size_t v = 0; v < vertices.size(); ++v) {
      for (const auto& [a, b] : sides_of(vertices[v])) {
        const auto other = sides.find({b, a});
        const auto to = other == sides.end() ? std::nullopt : std::optional(other->second);
        if (!to || *to > v) {
          const Lattice direction = primitive(turned_right(is_min() ? step(b, a) : step(a, b)));
          found.push_back({v, to, direction, length(step(a, b)), in_line(vertices[v].terms, {a, b})});
        }
      }
    }
    return found;
  }

  const AnySemifield& field_;
  const Polynomial& p_;
  Indices all_;
};

}  // namespace

Curve curve_of(const AnySemifield& field, const Polynomial& p) {
  Curve curve = Walker(field, p).curve();
  curve.leads.assign(p.size(), p.size() == 1 ? Lead::alone : Lead::never);
  const auto promote = [&](const Indices& terms, Lead lead) {
    for (const std::size_t term : terms) {
      curve.leads[term] = std::max(curve.leads[term], lead);
    }
  };
  for (const Line& line : curve.lines) {
    promote(line.terms, Lead::tied);
    promote({line.terms.front(), line.terms.back()}, Lead::alone);
  }
  for (const Vertex& vertex : curve.vertices) {
    promote(vertex.terms, Lead::tied);
    promote(vertex.cell, Lead::alone);
  }
  return curve;
}

Numbers values_at(const Polynomial& p, const Point& point) {
  Numbers values;
  for (const Monomial& term : p) {
    values.push_back(term.at(point));
  }
  return values;
}

Indices leaders(const AnySemifield& field, const Numbers& values) {
  Indices best;
  for (std::size_t k = 0; k < values.size(); ++k) {
    if (!best.empty() && field.less(values[best.front()], values[k])) {
      best.clear();
    }
    if (best.empty() || values[k] == values[best.front()]) {
      best.push_back(k);
    }
  }
  return best;
}

}  // namespace tropical::polynomial
