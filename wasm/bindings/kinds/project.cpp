// WASM flags: -sINLINING_LIMIT=0 -mbulk-memory
// Projects. Activities go by their positions here; wasm/api/kinds/project.ts puts the ids back.
#include <emscripten/bind.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>
#include <variant>

#include "explanation.hpp"
#include "input.hpp"
#include "output.hpp"
#include "tropical/kinds/paper/operations.hpp"
#include "tropical/kinds/project/derivation.hpp"
#include "tropical/kinds/project/restatement.hpp"
#include "tropical/kinds/project/solve.hpp"

namespace tropical::bindings {
namespace {

using project::Event;
using project::Field;
using project::Plan;
using project::Project;

const char* name_of(Field field) {
  static constexpr std::array names{"release",        "deadline",    "fixedStart",   "fixedFinish",
                                    "earliestFinish", "latestStart", "latestFinish", "due",
                                    "horizon",        "lag",         "maxLag",       "parent"};
  return names.at(static_cast<std::size_t>(field));
}

// +∞, the zero of min-plus, is an upper limit that is absent.
Grid read_column(const val& request, const char* name, bool upper_limit = false) {
  return read_table(request[name], EntryReader(upper_limit ? MinPlus::name : MaxPlus::name));
}

std::vector<std::size_t> read_integers(const val& array) {
  std::vector<std::size_t> integers(array["length"].as<std::size_t>());
  val(emscripten::typed_memory_view(integers.size(), integers.data())).call<void>("set", array);
  return integers;
}

Event event(bool finish) { return finish ? Event::finish : Event::start; }

std::vector<project::Activity> read_activities(const val& request) {
  const Grid duration = read_column(request, "duration");
  const Grid release = read_column(request, "release");
  const Grid deadline = read_column(request, "deadline", true);
  const Indices dummy = read_integers(request["dummy"]);
  std::vector<project::Activity> activities(dummy.size());
  for (std::size_t i = 0; i < activities.size(); ++i) {
    activities[i] = {duration(i, 0), release(i, 0), deadline(i, 0), dummy[i] != 0};
  }
  return activities;
}

std::vector<project::Link> read_links(const val& request) {
  const Grid lag = read_column(request, "lag");
  const Grid max_lag = read_column(request, "maxLag", true);
  const Indices from = read_integers(request["from"]);
  const Indices to = read_integers(request["to"]);
  const Indices from_finish = read_integers(request["fromFinish"]);
  const Indices to_finish = read_integers(request["toFinish"]);
  std::vector<project::Link> links;
  links.reserve(from.size());
  for (std::size_t i = 0; i < from.size(); ++i) {
    links.push_back(
        {from[i], to[i], event(from_finish[i] != 0), event(to_finish[i] != 0), lag[i], max_lag[i]});
  }
  return links;
}

std::pair<project::Goal, Event> read_objective(const val& request) {
  const auto objective = request["objective"].as<std::string>();
  const auto spread =
      objective.starts_with("max") ? project::Goal::greatest_spread : project::Goal::least_spread;
  return {objective == "min-makespan" ? project::Goal::least_makespan : spread,
          event(!objective.ends_with("start-spread"))};
}

Project read_project(const val& request) {
  const auto [goal, measured] = read_objective(request);
  return {goal, measured, read_activities(request), read_links(request),
          read_column(request, "horizon", true)(0, 0)};
}

// The cells of a plan, column after column, each ended by a line break. It knows where the last one stood.
class Cells {
 public:
  explicit Cells(const val& joined) : joined_(joined.as<std::string>()) {}

  std::string_view next(const char* field, std::size_t row = no_node) {
    field_ = field;
    row_ = row + 1;  // With no row, it wraps to 0.
    const std::size_t start = std::exchange(start_, joined_.find('\n', start_) + 1);
    return std::string_view(joined_).substr(start, start_ - start - 1);
  }

  Where where() const { return {field_, row_}; }

 private:
  std::string joined_;
  std::size_t start_ = 0;
  const char* field_ = "";
  std::size_t row_ = 0;
};

project::Date required_date(std::string_view text) {
  const auto date = project::read_date(text);
  if (!date) {
    throw InputError("bad-date", "“" + std::string(text) + "” is no date. Write it like 2026-03-02.");
  }
  return *date;
}

project::Calendar read_calendar(Cells& cells, std::size_t exception_count) {
  const auto next = [&] { return cells.next("calendar"); };
  const project::Date start = required_date(next());
  std::array<project::Hours, 7> week;
  for (project::Hours& hours : week) {
    hours = project::read_hours(next());
  }
  std::vector<project::Exception> exceptions(exception_count);
  for (project::Exception& exception : exceptions) {
    exception = {required_date(next()), required_date(next()), project::read_hours(next())};
  }
  const std::string_view unit = next();
  const std::string_view day = next();
  return {start, week, exceptions, unit, day.empty() ? std::nullopt : std::optional(read_number(day))};
}

void read_tasks(Plan& plan, Cells& cells, const val& request) {
  const Indices parent = read_integers(request["plan"]["parent"]);
  const Indices dummy = read_integers(request["dummy"]);
  plan.tasks.resize(parent.size());
  for (std::size_t i = 0; i < parent.size(); ++i) {
    project::Task& task = plan.tasks[i];
    task.duration = plan.read_length(cells.next("duration", i));
    task.parent = parent[i] - 1;  // 0 is none.
    task.dummy = dummy[i] != 0;
    for (std::size_t limit = 0; limit < project::limit_count; ++limit) {
      const auto field = static_cast<Field>(limit);
      if (const auto cell = cells.next(name_of(field), i); !cell.empty()) {
        task.limits.at(limit) = plan.read_limit(cell, field);
      }
    }
  }
}

void read_dependencies(Plan& plan, Cells& cells, const val& request) {
  const Indices from = read_integers(request["from"]);
  const Indices to = read_integers(request["to"]);
  const Indices from_finish = read_integers(request["fromFinish"]);
  const Indices to_finish = read_integers(request["toFinish"]);
  plan.links.resize(from.size());
  for (std::size_t i = 0; i < from.size(); ++i) {
    plan.links[i] = {from[i], to[i], event(from_finish[i] != 0), event(to_finish[i] != 0),
                     plan.read_length(cells.next("lag", i))};
    if (const auto cell = cells.next("maxLag", i); cell != "inf") {
      plan.links[i].max_lag = plan.read_length(cell);
    }
  }
}

// The cells are in the order that wasm/api/kinds/project/plan-request.ts writes them.
Plan read_plan(const val& request) {
  const auto [goal, measured] = read_objective(request);
  const val given = request["plan"];
  Plan plan{goal, measured, {}};
  plan.allows_early_start = given["allowEarlyStart"].as<bool>();
  Cells cells(given["cells"]);
  try {
    if (const val count = given["exceptionCount"]; !count.isUndefined()) {
      plan.calendar.emplace(read_calendar(cells, count.as<std::size_t>()));
    }
    plan.horizon = plan.read_limit(cells.next("horizon"), Field::horizon);
    read_tasks(plan, cells, request);
    read_dependencies(plan, cells, request);
  } catch (const InputError& error) {
    throw error_at(cells.where(), error.code(), error.what());
  }
  return plan;
}

val constraint_to_js(const project::Constraint& constraint) {
  return object({{"kind", text(name_of(constraint.origin.kind))},
                 {"row", index(constraint.origin.index)},
                 {"from", index(constraint.arc.from)},
                 {"to", index(constraint.arc.to)},
                 {"weight", to_js(constraint.arc.weight)},
                 {"repair", to_js(constraint.eased)}});
}

val key_to_js(const paper::FamilyKey& key) { return object({{"k", index(key.k)}, {"s", index(key.s)}}); }

val result_of(const project::Makespan& makespan) {
  return answer("optimal", {{"delta", to_js(makespan.delta)},
                            {"starts", to_js(makespan.earliest.starts)},
                            {"finishes", to_js(makespan.earliest.finishes)},
                            {"slack", to_js(makespan.slack)},
                            {"criticalPath", to_js(makespan.critical_path)}});
}

val result_of(const project::Spread& spread) {
  val result = answer("optimal", {{"delta", to_js(spread.delta)},
                                  {"starts", to_js(spread.schedule.starts)},
                                  {"finishes", to_js(spread.schedule.finishes)},
                                  {"first", index(spread.first)},
                                  {"last", index(spread.last)}});
  if (const auto& family = spread.family) {
    result.set("family", object({{"number", val(static_cast<double>(family->position + 1))},
                                 {"count", val(static_cast<double>(family->count))},
                                 {"k", index(family->key.k)},
                                 {"s", index(family->key.s)},
                                 {"fixed", to_js(family->fixed)}}));
  }
  return result;
}

val result_of(const project::Impossible& impossible) {
  return answer("infeasible", {{"cycleWeight", to_js(impossible.excess)},
                               {"constraints", array_of(impossible.loop, constraint_to_js)}});
}

val result_of(const project::Drifting& drift) {
  return answer("unbounded", {{"ray", object({{"x", to_js(drift.starts)}, {"grow", to_js(drift.grow)}})},
                              {"drifting", to_js(drift.unlimited)},
                              {"leastHorizon", to_js(drift.least_horizon)}});
}

val date_to_js(project::Instant instant) { return text(project::date_text(instant)); }

val approximation_to_js(const project::Approximation& approximation) {
  static constexpr std::array kinds{"subtask",     "working-time", "working-time", "left-out",
                                    "own-summary", "overruled",    "missed"};
  const bool is_duration = approximation.kind == project::Approximation::Kind::task_time;
  val result = object({{"kind", text(kinds.at(static_cast<std::size_t>(approximation.kind)))},
                       {"field", text(is_duration ? "duration" : name_of(approximation.origin.kind))},
                       {"row", index(approximation.origin.index)}});
  if (approximation.subtask != no_node) {
    result.set("subtask", index(approximation.subtask));
  }
  if (approximation.time) {
    result.set("time", to_js(*approximation.time));
  }
  return result;
}

// For each task a line: its hold, start, finish, late finish and limits. One text crosses faster than many.
std::string date_lines(const Plan& plan, const project::Timings& timings, const Numbers& slack) {
  std::string lines;
  for (std::size_t i = 0; i < timings.size(); ++i) {
    const project::Timing& timing = timings[i];
    const auto add = [&](const std::optional<project::Moment>& moment) {
      lines += ',';
      lines += moment ? project::date_text(moment->clock) : "";
    };
    lines += static_cast<char>('0' + static_cast<int>(timing.hold));
    add(timing.start);
    add(timing.finish);
    add(slack.empty() ? std::nullopt
                      : std::optional(std::max(timing.finish,
                                               plan.moment(timing.finish.time + slack[i], Event::finish))));
    for (const auto& limit : plan.tasks[i].limits) {
      add(limit);
    }
    lines += '\n';
  }
  return lines;
}

// An upper limit is rounded up to a second, so that the date mends the loop too.
project::Instant repair_date(const Plan& plan, const project::Constraint& constraint) {
  const project::Instant clock =
      plan.moment(constraint.eased, project::event_of(constraint.origin.kind)).clock;
  const bool is_upper = constraint.arc.to == plan.tasks.size();
  return is_upper && plan.calendar && plan.calendar->time_at(clock) < constraint.eased ? clock + 1 : clock;
}

void add_dates(val& result, const Plan& plan, const project::Timings& timings, const project::Answer& found) {
  const auto* makespan = std::get_if<project::Makespan>(&found);
  result.set("dates", text(date_lines(plan, timings, makespan != nullptr ? makespan->slack : Numbers{})));
  if (const auto* impossible = std::get_if<project::Impossible>(&found)) {
    for (std::size_t i = 0; i < impossible->loop.size(); ++i) {
      if (impossible->loop[i].origin.kind <= Field::horizon) {
        result["constraints"][i].set("repairDate", date_to_js(repair_date(plan, impossible->loop[i])));
      }
    }
  }
}

val axis_to_js(const Plan& plan, const project::Calendar& calendar) {
  val axis = object(
      {{"startDate", date_to_js(calendar.start())}, {"minutesPerUnit", to_js(calendar.unit_seconds() / 60)}});
  if (plan.horizon) {
    axis.set("horizonDate", date_to_js(plan.horizon->clock));
  }
  return axis;
}

struct Solved {
  project::Answer answer;
  Derivation steps;
  paper::Problem matrices;

  Solved(const Project& given, const project::Reduction& plan, const Options& options)
      : answer(project::solve(given, plan, options.derived_family, options.computation)),
        steps(options.derivation(plan.c.order())),
        matrices(project::derive(given, plan, answer, steps)) {}

  val to_result() const {
    return with_derivation(std::visit([](const auto& kind) { return result_of(kind); }, answer), steps,
                           matrices);
  }
};

val solve_plan(const Plan& plan, const Options& options) {
  const project::Expansion expansion = project::expand(plan);
  Solved solved(expansion.project, project::reduce(expansion.project), options);
  const project::Timings timings = project::restate(plan, expansion, solved.answer);
  val result = solved.to_result();
  result.set("approximations", array_of(expansion.approximations, approximation_to_js));
  if (solved.steps.shows_matrices()) {
    result.set("unknowns", array_of(expansion.nodes, [](const project::Source& source) {
                 return object({{"id", index(source.task)},
                                {"event", text(source.event == Event::start ? "start" : "finish")}});
               }));
  }
  if (plan.calendar) {
    result.set("axis", axis_to_js(plan, *plan.calendar));
    add_dates(result, plan, timings, solved.answer);
  }
  return result;
}

val solve_project(const val& request, const val& settings) {
  return guarded([&] {
    if (!request["plan"].isUndefined()) {
      return solve_plan(read_plan(request), read_options(settings));
    }
    const Project given = read_project(request);
    return Solved(given, project::reduce(given), read_options(settings)).to_result();
  });
}

val violation_to_js(const project::Violation& violation) {
  return object({{"row", index(violation.constraint.arc.to)},
                 {"column", index(violation.constraint.arc.from)},
                 {"required", to_js(violation.required)},
                 {"constraint", constraint_to_js(violation.constraint)}});
}

val check_project(const val& request, const val& x) {
  return guarded([&] {
    const Grid starts = read_table(x, EntryReader(MaxPlus::name));
    const project::Verdict verdict = request["plan"].isUndefined()
                                         ? project::check(read_project(request), starts)
                                         : project::check(read_plan(request), starts);
    return object({{"feasible", val(verdict.feasible())},
                   {"value", to_js(verdict.value)},
                   {"optimal", val(verdict.optimal())},
                   {"delta", to_js(verdict.delta)},
                   {"y", to_js(verdict.y)},
                   {"violations", array_of(verdict.violations, violation_to_js)},
                   {"families", array_of(verdict.families, key_to_js)}});
  });
}

}  // namespace

EMSCRIPTEN_BINDINGS(project) {
  emscripten::function("solveProject", solve_project);
  emscripten::function("checkProject", check_project);
  emscripten::function("explainProject", explain_with<paper::explain>);
}

}  // namespace tropical::bindings
