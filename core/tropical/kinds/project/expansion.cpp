#include "tropical/kinds/project/expansion.hpp"

#include <algorithm>
#include <utility>

#include "tropical/base/error.hpp"
#include "tropical/kinds/project/forward_pass.hpp"

namespace tropical::project {
namespace {

using Kind = Approximation::Kind;

void require_well_posed(const Plan& plan, const Outline& outline) {
  for (std::size_t i = 0; i < plan.tasks.size(); ++i) {
    const Task& task = plan.tasks[i];
    if (!outline.is_summary(i) && task.duration.kind == Length::Kind::share) {
      throw error_at({"duration", i + 1}, "not-a-number", "only a lag can be in percent.");
    }
    if (!outline.is_summary(i) && task.duration.amount.sign() < 0) {
      throw error_at({"duration", i + 1}, "negative-duration", "it is negative. A duration is 0 or more.");
    }
    const auto& start = task.limit(Field::fixed_start);
    const auto& finish = task.limit(Field::fixed_finish);
    if (start && finish && finish->time < start->time) {
      throw error_at({"fixedFinish", i + 1}, "negative-duration", "it is before the fixed start.");
    }
  }
}

// One end of a task.
struct End {
  std::size_t task;
  Event event;
};

class Expander {
 public:
  Expander(const Plan& plan, Expansion& result)
      : plan_(plan),
        result_(result),
        earliest_(forward_pass(plan, result.outline)),
        openings_(plan.tasks.size(), no_node),
        closings_(plan.tasks.size(), no_node) {
    for (const Timing& timing : earliest_) {
      floor_ = std::min(floor_, timing.start.time);
    }
  }

  void run() {
    for (std::size_t task = 0; task < plan_.tasks.size(); ++task) {
      if (!is_summary(task)) {
        add_task(task);
      }
    }
    for (std::size_t index = 0; index < plan_.links.size(); ++index) {
      add_dependency(index);
    }
    for (const std::size_t task : result_.outline.order()) {
      if (is_summary(task)) {
        add_summary_limits(task);
      }
      add_to_parent(task);
    }
  }

 private:
  bool is_summary(std::size_t task) const { return result_.outline.is_summary(task); }

  // A summary's fixed finish counts only beside a fixed start.
  bool is_fixed(End end) const {
    const Task& task = plan_.tasks[end.task];
    return task.limit(Field::fixed_start) && (end.event == Event::start || task.limit(Field::fixed_finish));
  }

  void note(Kind kind, Origin origin, const std::optional<Number>& time = {}, std::size_t subtask = no_node) {
    result_.approximations.push_back({kind, origin, subtask, time});
  }

  std::size_t add_node(Source source, Activity activity) {
    result_.nodes.push_back(source);
    result_.project.activities.push_back(std::move(activity));
    return result_.nodes.size() - 1;
  }

  // A summary's node is made when it is first asked for.
  std::size_t node_at(End end) {
    std::size_t& node = (end.event == Event::start ? openings_ : closings_)[end.task];
    if (node == no_node) {
      node = add_node({end.task, end.event}, {0, floor_, Number::infinity(), true});
    }
    return node;
  }

  // With `replaces`, the time is the release even if there is a later one.
  void set_release(std::size_t node, Field field, const Number& time, bool replaces) {
    Activity& activity = result_.project.activities[node];
    const Number start = event_of(field) == Event::start ? time : time - activity.duration;
    if (replaces || start > activity.release) {
      activity.release = start;
      result_.nodes[node].release = field;
    }
  }

  void set_deadline(std::size_t node, Field field, const Number& time) {
    Activity& activity = result_.project.activities[node];
    const Number finish = event_of(field) == Event::finish ? time : time + activity.duration;
    if (finish < activity.deadline) {
      activity.deadline = finish;
      result_.nodes[node].deadline = field;
    }
  }

  void fix(std::size_t node, Field field, const Number& time) {
    set_release(node, field, time, true);
    set_deadline(node, field, time);
  }

  // An upper limit. Only a deadline may make the plan impossible.
  void add_upper_limit(std::size_t task, Field field) {
    if (const auto& limit = plan_.tasks[task].limit(field)) {
      const Number late = earliest_[task].at(event_of(field)).time - limit->time;
      if (field != Field::deadline && late.sign() > 0) {
        note(Kind::missed, {field, task}, late);
      } else {
        set_deadline(node_at({task, Event::finish}), field, limit->time);
      }
    }
  }

  void add_task(std::size_t index) {
    const Task& task = plan_.tasks[index];
    const Timing& timing = earliest_[index];
    const Number duration = timing.finish.time - timing.start.time;
    const auto& release = task.limit(Field::release);
    const Number start = release ? release->time : std::min(Number(0), timing.start.time);
    const std::size_t node = add_node({index}, {duration, start, Number::infinity(), task.dummy});
    openings_[index] = closings_[index] = node;
    if (task.duration.kind == Length::Kind::elapsed) {
      note(Kind::task_time, {Field::release, index}, duration);
    }
    if (const auto& finish = task.limit(Field::earliest_finish)) {
      set_release(node, Field::earliest_finish, finish->time, false);
    }
    if (timing.fixed_by) {
      const Number early = result_.project.activities[node].release - timing.start.time;
      if (early.sign() > 0) {
        note(Kind::overruled, {result_.nodes[node].release, index}, early);
      }
      fix(node, *timing.fixed_by, timing.at(event_of(*timing.fixed_by)).time);
    }
    for (const Field field : {Field::deadline, Field::latest_start, Field::latest_finish, Field::due}) {
      add_upper_limit(index, field);
    }
  }

  void add_summary_limits(std::size_t summary) {
    const Task& task = plan_.tasks[summary];
    if (const auto& release = task.limit(Field::release)) {
      set_release(node_at({summary, Event::start}), Field::release, release->time, true);
    }
    for (const Field field : {Field::fixed_start, Field::fixed_finish}) {
      if (const End end{summary, event_of(field)}; is_fixed(end)) {
        fix(node_at(end), field, earliest_[summary].at(end.event).time);
      } else if (task.limit(field)) {
        note(Kind::left_out, {field, summary});
      }
    }
    for (const Field field : {Field::deadline, Field::latest_finish, Field::due}) {
      add_upper_limit(summary, field);
    }
    for (const Field field : {Field::earliest_finish, Field::latest_start}) {
      if (task.limit(field)) {
        note(Kind::left_out, {field, summary});
      }
    }
  }

  void add_link(Origin origin, Link link) {
    result_.project.links.push_back(std::move(link));
    result_.links.push_back(origin);
  }

  // Whether a fixed or latest date keeps this end before the bound, so that the bound must give way.
  bool overrules(End end, const Number& bound, Origin origin) {
    const Timing& timing = earliest_[end.task];
    if (!timing.fixed_by || bound <= timing.at(end.event).time) {
      return false;
    }
    note(Kind::overruled, origin, bound - timing.at(end.event).time);
    return true;
  }

  // Joins a task to the nearest nodes above it. A summary without a node of its own passes its parent's on.
  void add_to_parent(std::size_t task) {
    const std::size_t parent = plan_.tasks[task].parent;
    if (parent == no_node) {
      return;
    }
    const Origin origin{Field::summary, task};
    if (openings_[task] == no_node) {
      openings_[task] = openings_[parent];
    } else if (openings_[parent] != no_node &&
               !overrules({task, Event::start}, earliest_[parent].gate.time, origin)) {
      add_link(origin, {openings_[parent], openings_[task], Event::start, Event::start});
    }
    const std::size_t closing = is_fixed({parent, Event::finish}) ? no_node : closings_[parent];
    if (closings_[task] == no_node) {
      closings_[task] = closing;
    } else if (closing != no_node) {
      add_link(origin, {closings_[task], closing});
    }
  }

  // A summary's start is a minimum, which can be held back but cannot push. Its finish is a maximum, which
  // can push but cannot be held back. There one subtask stands in for the summary.
  std::size_t node_for(End end, Event exact, Origin origin) {
    if (is_summary(end.task) && end.event != exact && !is_fixed(end)) {
      end.task = end.event == Event::start ? earliest_[end.task].first : earliest_[end.task].last;
      note(Kind::subtask, origin, {}, end.task);
    }
    return node_at(end);
  }

  void add_push(Origin origin, End from, End to, const Number& lag) {
    add_link(origin, {node_for(from, Event::finish, origin), node_for(to, Event::start, origin), from.event,
                      to.event, lag});
  }

  Number working_time(const Dependency& link, const Length& lag, Origin origin) {
    if (lag.kind == Length::Kind::working) {
      return lag.amount;
    }
    Number time = after_lag(plan_, earliest_, link, lag).time - earliest_[link.from].at(link.from_event).time;
    if (lag.kind == Length::Kind::elapsed || is_summary(link.from)) {
      note(Kind::lag_time, origin, time);
    }
    return time;
  }

  void add_dependency(std::size_t index) {
    const Dependency& link = plan_.links[index];
    const End from{link.from, link.from_event};
    const End to{link.to, link.to_event};
    const Origin origin{Field::lag, index};
    if (result_.outline.are_nested(link.from, link.to)) {
      note(Kind::own_summary, origin);
      return;
    }
    if (is_summary(link.to) && link.to_event == Event::finish) {
      note(Kind::left_out, origin);
    } else if (const Number lag = working_time(link, link.lag, origin);
               !overrules(to, earliest_[from.task].at(from.event).time + lag, origin)) {
      add_push(origin, from, to, lag);
    }
    if (link.max_lag) {
      const Origin most{Field::max_lag, index};
      add_push(most, to, from, -working_time(link, *link.max_lag, most));
    }
  }

  const Plan& plan_;
  Expansion& result_;
  Timings earliest_;
  Indices openings_;  // Each task's node. The two differ only for a summary.
  Indices closings_;
  Number floor_ = 0;  // A release so early that it holds nothing back.
};

}  // namespace

Expansion expand(const Plan& plan) {
  Expansion result{Outline(plan.tasks), {plan.goal, plan.measured, {}}};
  require_well_posed(plan, result.outline);
  if (plan.horizon) {
    result.project.horizon = plan.horizon->time;
  }
  Expander(plan, result).run();
  return result;
}

}  // namespace tropical::project
