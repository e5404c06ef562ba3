// The steps of an event graph, and how each of their entries comes about.
#include "tropical/kinds/event-graph/steps.hpp"

#include <algorithm>
#include <array>

#include "tropical/derivation/layouts.hpp"
#include "tropical/derivation/recorder.hpp"

namespace tropical::event_graph {
namespace {

using namespace layouts;

// The first operands of every operation that needs the graph.
enum Operand : std::size_t { from_column, to_column, time_column, token_column, fifth, sixth };

std::size_t count_of(const Number& whole) { return static_cast<std::size_t>(whole.inline_numerator()); }

Number from_one(std::size_t index) { return static_cast<std::int64_t>(index + 1); }

Inputs columns_of(const Graph& graph) {
  std::array<Numbers, 4> columns;
  for (const auto& [from, to, time, tokens] : graph.arcs) {
    columns[from_column].push_back(from_one(from));
    columns[to_column].push_back(from_one(to));
    columns[time_column].push_back(time);
    columns[token_column].push_back(tokens);
  }
  Inputs inputs{graph.semifield};
  std::size_t next = 0;
  for (const char* name : {"from", "to", "t", "m"}) {
    inputs.fields.emplace(name, Grid(columns.at(next++)));
  }
  return inputs;
}

Graph graph_in(const AnySemifield& field, const EntryQuery& query) {
  Graph graph{0, std::vector<TimedArc>(query.operands.at(token_column).size()), std::string(field.name())};
  for (std::size_t row = 0; row < graph.arcs.size(); ++row) {
    const auto entry = [&](Operand column) { return query.operands[column][row]; };
    const TimedArc& arc = graph.arcs[row] = {count_of(entry(from_column)) - 1, count_of(entry(to_column)) - 1,
                                             entry(time_column), entry(token_column)};
    graph.events = std::max({graph.events, arc.from + 1, arc.to + 1});
  }
  return graph;
}

// The state x(k) holds each event's k-th firing, and then the earlier firings that arcs with several tokens
// read: for each event in turn, its firings k − 1, k − 2, … Each arc then has one token or none.
class States {
 public:
  explicit States(const Graph& graph) : graph_(graph), depth_(graph.events) {
    for (const TimedArc& arc : graph.arcs) {
      depth_[arc.from] = std::max(depth_[arc.from] + 1, count_of(arc.tokens)) - 1;
    }
  }

  bool fit(std::size_t most) const {
    return *std::max_element(depth_.begin(), depth_.end()) <= most && order() <= most;
  }

  std::size_t order() const { return of(graph_.events, 1); }

  // Entry (row, column) of A₀ or A₁, as a sum over the arcs that it stands for.
  Sum entry(bool has_token, std::size_t row, std::size_t column) const {
    Sum sum;
    for (std::size_t a = 0; a < graph_.arcs.size(); ++a) {
      const TimedArc& arc = graph_.arcs[a];
      if ((arc.tokens != 0) == has_token && arc.to == row &&
          of(arc.from, has_token ? count_of(arc.tokens) - 1 : 0) == column) {
        sum.terms.push_back({{{time_column, a, 0}}});
      }
    }
    for (std::size_t event = 0; has_token && event < graph_.events; ++event) {
      for (std::size_t delay = 0; delay < depth_[event]; ++delay) {
        if (of(event, delay + 1) == row && of(event, delay) == column) {
          sum.terms.emplace_back();
        }
      }
    }
    return sum;
  }

  Grid matrix(const AnySemifield& field, bool has_token) const {
    Grid a = Grid::filled(order(), order(), field.zero());
    for (std::size_t i = 0; i < a.rows(); ++i) {
      for (std::size_t j = 0; j < a.cols(); ++j) {
        for (const Term& term : entry(has_token, i, j).terms) {
          const Number time = term.factors.empty() ? field.one() : graph_.arcs[term.factors[0].row].time;
          a.set(i, j, field.less(a(i, j), time) ? time : a(i, j));
        }
      }
    }
    return a;
  }

  // The event whose firing each state holds.
  Indices events() const {
    Indices events(order());
    for (std::size_t event = 0; event < graph_.events; ++event) {
      for (std::size_t delay = 0; delay <= depth_[event]; ++delay) {
        events[of(event, delay)] = event;
      }
    }
    return events;
  }

 private:
  std::size_t of(std::size_t event, std::size_t delay) const {
    std::size_t state = graph_.events + delay - 1;
    for (std::size_t before = 0; before < event; ++before) {
      state += depth_[before];
    }
    return delay == 0 ? event : state;
  }

  const Graph& graph_;
  Indices depth_;
};

// The eigenvalue is found from A alone, so that it checks the period.
void record_eigenvalue(Derivation& steps, const AnySemifield& field, const Grid& a) {
  Graph graph{a.rows(), {}, std::string(field.name())};
  for (std::size_t index = 0; index < a.size(); ++index) {
    if (!field.is_zero(a[index])) {
      graph.arcs.push_back({index % a.cols(), index / a.cols(), a[index]});
    }
  }
  Timetable found = std::get<Timetable>(solve(graph));
  for (std::size_t& arc : found.bottleneck.arcs) {
    arc = graph.arcs[arc].from;
  }
  record(steps, "eigenvalue", operations::mean, {"A"}, found.period, found.bottleneck.arcs);
}

void record_matrix_form(Derivation& steps, const Graph& graph) {
  const States states(graph);
  if (!states.fit(Derivation::max_order_with_powers)) {
    steps.omit("A");
    return;
  }
  const AnySemifield field(graph.semifield);
  const auto record_arcs = [&](std::string_view id, bool has_token) {
    Grid a = states.matrix(field, has_token);
    record(steps, id, operations::arc_matrix, {"from", "to", "t", "m"}, a, states.events(),
           has_token ? 1 : 0);
    return a;
  };
  if (std::all_of(graph.arcs.begin(), graph.arcs.end(),
                  [](const TimedArc& arc) { return arc.tokens != 0; })) {
    record_eigenvalue(steps, field, record_arcs("A", true));
    return;
  }
  const Grid star = std::get<Grid>(field.star(record_arcs("A0", false)));
  const Grid a = field.product(star, record_arcs("A1", true));
  record(steps, "star", operations::star, {"A0"}, star);
  record(steps, "A", operations::product, {"star", "A1"}, a);
  record_eigenvalue(steps, field, a);
}

void record_timetable(Derivation& steps, const Graph& graph, const Timetable& found) {
  Numbers weights;
  for (const TimedArc& arc : graph.arcs) {
    weights.push_back(found.period.is_finite() ? arc.time - found.period * arc.tokens : arc.time);
  }
  if (found.period.is_finite()) {
    record(steps, "w", operations::weights, {"t", "m", "period"}, weights);
  } else {
    record(steps, "w", operations::copy, {"t"}, weights);
  }
  record(steps, "x", operations::timetable, {"from", "to", "t", "m", "w", "x"}, found.times);
  record(steps, "slack", operations::slack, {"from", "to", "t", "m", "w", "x"}, found.slack);
}

Factors along(std::size_t operand, const Indices& arcs) {
  Factors factors;
  for (const std::size_t arc : arcs) {
    factors.push_back({operand, arc, 0});
  }
  return factors;
}

Explanation total(const AnySemifield& /*field*/, const EntryQuery& query) {
  return single(along(0, query.at));
}

// t λ⁻ᵐ for operands t, m, λ.
Explanation weights(const AnySemifield& /*field*/, const EntryQuery& query) {
  const Number tokens = query.operands.at(1)(query.row, 0);
  const Factor period{2, 0, 0, inverted};
  Explanation explanation = single({{0, query.row, 0}});
  if (tokens == 1) {
    explanation.sums[0].terms[0].factors.push_back(period);
  } else if (tokens != 0) {
    explanation.sums.push_back(std::move(single({period}, tokens).sums[0]));
  }
  return explanation;
}

// 𝟙 ⊕ the offers of the arcs that lead to the event, for further operands w, x.
Explanation timetable(const AnySemifield& field, const EntryQuery& query) {
  const Graph graph = graph_in(field, query);
  Explanation explanation = single({});
  for (std::size_t a = 0; a < graph.arcs.size(); ++a) {
    if (graph.arcs[a].to == query.row) {
      explanation.sums[0].terms.push_back({{{sixth, graph.arcs[a].from, 0}, {fifth, a, 0}}});
    }
  }
  return explanation;
}

Explanation slack(const AnySemifield& field, const EntryQuery& query) {
  const TimedArc arc = graph_in(field, query).arcs.at(query.row);
  const bool is_max = field.less<Number>(0, 1);
  return single({{sixth, arc.to, 0, !is_max}, {sixth, arc.from, 0, is_max}, {fifth, query.row, 0, is_max}});
}

// The ratios of the old bottleneck, `at`, and of the new one.
Explanation one_more_token(const AnySemifield& field, const EntryQuery& query) {
  Graph graph = graph_in(field, query);
  const std::size_t changed = query.at.at(query.row);
  const auto ratio = [&](const Indices& arcs) {
    Number tokens = 0;
    for (const std::size_t arc : arcs) {
      tokens = tokens + graph.arcs[arc].tokens;
    }
    return Term{along(time_column, arcs), tokens.reciprocal()};
  };
  graph.arcs.at(changed).tokens = graph.arcs.at(changed).tokens + 1;
  Sum sum;
  sum.terms.push_back(ratio(query.at));
  if (const Indices next = std::get<Timetable>(solve(graph)).bottleneck.arcs; next != query.at) {
    sum.terms.push_back(ratio(next));
  }
  return of(std::move(sum));
}

Explanation arc_matrix(const AnySemifield& field, const EntryQuery& query) {
  const Graph graph = graph_in(field, query);
  return of(States(graph).entry(query.exponent != 0, query.row, query.column));
}

constexpr auto table = std::to_array<Layout>({
    {operations::total, total},
    {operations::weights, weights},
    {operations::timetable, timetable},
    {operations::slack, slack},
    {operations::one_more_token, one_more_token},
    {operations::arc_matrix, arc_matrix},
});

}  // namespace

Inputs derive(const Graph& graph, const Answer& answer, const std::optional<Numbers>& relieved,
              Derivation& steps) {
  const auto* found = std::get_if<Timetable>(&answer);
  const Circuit& cycle = found != nullptr ? found->bottleneck : std::get<Deadlock>(answer).cycle;
  if (!cycle.arcs.empty()) {
    record(steps, "T", operations::total, {"t"}, cycle.time, cycle.arcs);
    record(steps, "M", operations::total, {"m"}, cycle.tokens, cycle.arcs);
  }
  if (found != nullptr && !cycle.arcs.empty()) {
    record(steps, "period", operations::scalar_power, {"T"}, found->period, {}, cycle.tokens.reciprocal());
  }
  if (!steps.shows_matrices()) {
    if (found != nullptr) {
      steps.omit("x");
      steps.omit("A");
    }
    return {};
  }
  if (found != nullptr) {
    record_timetable(steps, graph, *found);
  }
  if (found != nullptr && !cycle.arcs.empty()) {
    if (relieved) {
      record(steps, "relief", operations::one_more_token, {"from", "to", "t", "m"}, *relieved, cycle.arcs);
    }
    record_matrix_form(steps, graph);
  }
  return columns_of(graph);
}

Explanation explain(std::string_view semifield, const EntryQuery& query) {
  return tropical::explain(semifield, query, table);
}

}  // namespace tropical::event_graph
