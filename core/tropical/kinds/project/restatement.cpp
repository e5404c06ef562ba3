#include "tropical/kinds/project/restatement.hpp"

#include <algorithm>
#include <utility>

#include "tropical/base/error.hpp"
#include "tropical/derivation/inputs.hpp"

namespace tropical::project {
namespace {

class Restater {
 public:
  Restater(const Plan& plan, const Expansion& expansion) : plan_(plan), expansion_(expansion) {}

  std::size_t task_at(std::size_t node) const {
    return node < expansion_.nodes.size() ? expansion_.nodes[node].task : plan_.tasks.size();
  }

  bool is_summary_node(std::size_t node) const { return expansion_.outline.is_summary(task_at(node)); }

  // `starts` has an entry for each task, and gains those of the summaries.
  Timings timings_at(Schedule& schedule) const {
    schedule.finishes = schedule.starts;
    for (std::size_t node = 0; node < expansion_.nodes.size(); ++node) {
      Number& finish = schedule.finishes[task_at(node)];
      finish = finish + expansion_.project.activities[node].duration;
    }
    Timings timings = forward_pass(plan_, expansion_.outline, &schedule);
    for (std::size_t task = 0; task < timings.size(); ++task) {
      schedule.starts[task] = timings[task].start.time;
      schedule.finishes[task] = timings[task].finish.time;
    }
    return timings;
  }

  Timings restate(Schedule& schedule) const {
    schedule.starts = by_task(schedule.starts, 0);
    return timings_at(schedule);
  }

  void restate(Constraint& constraint) const {
    Origin& origin = constraint.origin;
    if (origin.kind == Field::lag) {
      origin = expansion_.links[origin.index];
      constraint.eased = origin.kind == Field::max_lag ? -constraint.eased : constraint.eased;
    } else if (origin.kind == Field::horizon) {
      origin.index = task_at(origin.index);
    } else {
      const Source& source = expansion_.nodes[origin.index];
      const Number& duration = expansion_.project.activities[origin.index].duration;
      const Field field = origin.kind == Field::release ? source.release : source.deadline;
      if (event_of(field) != event_of(origin.kind)) {
        constraint.eased = constraint.eased + (origin.kind == Field::release ? duration : -duration);
      }
      origin = {field, source.task};
    }
    constraint.arc.from = task_at(constraint.arc.from);
    constraint.arc.to = task_at(constraint.arc.to);
  }

  Timings operator()(Makespan& makespan) const {
    // A summary has the least slack of its subtasks.
    makespan.slack = by_task(makespan.slack, Number::infinity());
    const Indices& order = expansion_.outline.order();
    for (std::size_t place = order.size(); place-- > 0;) {
      if (const std::size_t parent = plan_.tasks[order[place]].parent; parent != no_node) {
        makespan.slack[parent] = std::min(makespan.slack[parent], makespan.slack[order[place]]);
      }
    }
    // A path of nothing but a summary ends at that summary's fixed finish.
    const std::size_t end = task_at(makespan.critical_path.back());
    keep_tasks(makespan.critical_path);
    if (makespan.critical_path.empty()) {
      makespan.critical_path.push_back(end);
    }
    return restate(makespan.earliest);
  }

  Timings operator()(Spread& spread) const {
    spread.first = task_at(spread.first);
    spread.last = task_at(spread.last);
    if (spread.family) {
      spread.family->key = {task_at(spread.family->key.k), task_at(spread.family->key.s)};
      keep_tasks(spread.family->fixed);
    }
    return restate(spread.schedule);
  }

  Timings operator()(Impossible& impossible) const {
    for (Constraint& constraint : impossible.loop) {
      restate(constraint);
    }
    return {};
  }

  Timings operator()(Drifting& drift) const {
    Schedule schedule{std::move(drift.starts), {}};
    restate(schedule);
    drift.starts = std::move(schedule.starts);
    keep_tasks(drift.grow);
    keep_tasks(drift.unlimited);
    return {};
  }

 private:
  Numbers by_task(const Numbers& by_node, const Number& for_summaries) const {
    Numbers values(plan_.tasks.size(), for_summaries);
    for (std::size_t node = 0; node < by_node.size() && !is_summary_node(node); ++node) {
      values[task_at(node)] = by_node[node];
    }
    return values;
  }

  void keep_tasks(Indices& nodes) const {
    Indices tasks;
    for (const std::size_t node : nodes) {
      if (!is_summary_node(node)) {
        tasks.push_back(task_at(node));
      }
    }
    nodes = std::move(tasks);
  }

  const Plan& plan_;
  const Expansion& expansion_;
};

}  // namespace

Timings restate(const Plan& plan, const Expansion& expansion, Answer& answer) {
  Timings timings = std::visit(Restater(plan, expansion), answer);
  for (const Timing& timing : timings) {
    if (plan.calendar && (timing.start.clock <= 1 || timing.finish.clock >= end_of_time)) {
      throw error_at({"calendar"}, "too-large", "the schedule leaves the years 1 to 9999.");
    }
  }
  return timings;
}

Verdict check(const Plan& plan, const Grid& starts) {
  const Expansion expansion = expand(plan);
  require_length("x", starts, plan.tasks.size(), "activity");
  require_regular(std::string(MaxPlus::name), "x", starts);
  const Restater restater(plan, expansion);
  Schedule schedule{starts.entries(), {}};
  const Timings timings = restater.timings_at(schedule);
  Numbers x;
  for (const Source& source : expansion.nodes) {
    // A subtask with a fixed date may start before its summary's links allow.
    const Timing& timing = timings[source.task];
    x.push_back(std::max(timing.at(source.event).time,
                         source.event == Event::start ? timing.gate.time : MaxPlus::zero()));
  }
  Verdict verdict = check(expansion.project, Grid(x));
  verdict.y = plan.measured == Event::finish ? schedule.finishes : schedule.starts;
  for (Violation& violation : verdict.violations) {
    restater.restate(violation.constraint);
  }
  for (paper::FamilyKey& key : verdict.families) {
    key = {restater.task_at(key.k), restater.task_at(key.s)};
  }
  return verdict;
}

}  // namespace tropical::project
