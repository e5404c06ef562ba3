#include "tropical/kinds/project/forward_pass.hpp"

#include <algorithm>
#include <utility>

namespace tropical::project {
namespace {

// Time that runs forwards ends like a finish, and time that runs backwards like a start.
Moment moved(const Plan& plan, const Moment& from, const Number& amount, Length::Kind kind) {
  if (amount.sign() == 0 || !from.time.is_finite()) {
    return from;
  }
  if (kind == Length::Kind::elapsed && plan.calendar) {
    const Instant clock = from.clock + whole_seconds(amount);
    return {plan.calendar->time_at(clock), clock};
  }
  return plan.moment(from.time + amount, amount.sign() > 0 ? Event::finish : Event::start);
}

void raise(Moment& bound, const std::optional<Moment>& other) {
  if (other && bound < *other) {
    bound = *other;
  }
}

// The lower bounds on a task's two ends.
struct LowerBounds {
  Moment start{-Number::infinity()};
  Moment finish{-Number::infinity()};
};

// A task is one vertex. A summary is two: it opens before its subtasks, and closes after them.
class Pass {
 public:
  Pass(const Plan& plan, const Outline& outline, const Schedule* given)
      : plan_(plan),
        outline_(outline),
        given_(given),
        count_(plan.tasks.size()),
        timings_(count_),
        links_into_(count_),
        closings_(count_),
        zero_{0, plan.calendar ? plan.calendar->start() : 0} {}

  Timings run() {
    for (const Indices& component : strong_components(graph())) {
      for (const std::size_t vertex : component) {
        if (vertex >= count_) {
          close(summaries_[vertex - count_]);
        } else if (const std::size_t task = outline_.order()[vertex]; outline_.is_summary(task)) {
          open(task);
        } else {
          place(task, component.size() > 1);
        }
      }
    }
    return std::move(timings_);
  }

 private:
  // The vertices are numbered so that, even within a loop, summaries open from the top and close from below.
  Successors graph() {
    Indices openings(count_);
    for (std::size_t place = count_; place-- > 0;) {
      const std::size_t task = outline_.order()[place];
      openings[task] = closings_[task] = place;
      if (outline_.is_summary(task)) {
        closings_[task] = count_ + summaries_.size();
        summaries_.push_back(task);
      }
    }
    Successors successors(count_ + summaries_.size());
    for (std::size_t task = 0; task < count_; ++task) {
      if (const std::size_t parent = plan_.tasks[task].parent; parent != no_node) {
        successors[openings[parent]].push_back(openings[task]);
        successors[closings_[task]].push_back(closings_[parent]);
      }
    }
    for (std::size_t index = 0; index < plan_.links.size(); ++index) {
      const Dependency& link = plan_.links[index];
      if (!outline_.are_nested(link.from, link.to) &&
          !(outline_.is_summary(link.to) && link.to_event == Event::finish)) {
        successors[closings_[link.from]].push_back(openings[link.to]);
        links_into_[link.to].push_back(index);
      }
    }
    return successors;
  }

  LowerBounds bounds_on(std::size_t index) const {
    const Task& task = plan_.tasks[index];
    LowerBounds bounds;
    if (task.parent != no_node) {
      bounds.start = timings_[task.parent].gate;
    }
    raise(bounds.start, task.limit(Field::release));
    raise(bounds.finish, task.limit(Field::earliest_finish));
    for (const std::size_t each : links_into_[index]) {
      if (const Dependency& link = plan_.links[each]; timings_[link.from].first != no_node) {
        raise(link.to_event == Event::start ? bounds.start : bounds.finish,
              after_lag(plan_, timings_, link, link.lag));
      }
    }
    return bounds;
  }

  void open(std::size_t summary) {
    const auto& fixed = plan_.tasks[summary].limit(Field::fixed_start);
    timings_[summary].gate = fixed ? *fixed : bounds_on(summary).start;
    if (fixed) {
      timings_[summary].fixed_by = Field::fixed_start;
    }
  }

  void close(std::size_t summary) {
    Timing& timing = timings_[summary];
    if (const auto& start = plan_.tasks[summary].limit(Field::fixed_start)) {
      timing.start = *start;
      timing.finish = plan_.tasks[summary].limit(Field::fixed_finish).value_or(timing.finish);
    }
    roll_up(summary);
  }

  void roll_up(std::size_t task) {
    if (plan_.tasks[task].parent == no_node) {
      return;
    }
    const Timing& own = timings_[task];
    Timing& summary = timings_[plan_.tasks[task].parent];
    if (own.start < summary.start) {
      summary.start = own.start;
      summary.first = own.first;
    }
    if (summary.finish < own.finish) {
      summary.finish = own.finish;
      summary.last = own.last;
    }
  }

  Moment start_for(const Task& task, const Moment& finish) const {
    return moved(plan_, finish, -task.duration.amount, task.duration.kind);
  }

  // A fixed date wins over every bound, and a latest date over those that are later.
  void apply_limits(const Task& task, Timing& timing, LowerBounds& bounds) const {
    for (const Field field :
         {Field::latest_start, Field::latest_finish, Field::fixed_finish, Field::fixed_start}) {
      const auto& limit = task.limit(field);
      if (!limit) {
        continue;
      }
      const bool is_finish = event_of(field) == Event::finish;
      const Moment start = is_finish ? start_for(task, *limit) : *limit;
      if (field < Field::latest_start || start.time < timing.start.time) {
        timing.start = start;
        timing.fixed_by = field;
        bounds.finish = is_finish ? *limit : LowerBounds{}.finish;
      }
    }
  }

  void set_finish(const Task& task, Timing& timing, const Moment& bound) const {
    const bool takes_work = task.duration.kind == Length::Kind::working && task.duration.amount.sign() > 0;
    if (takes_work && timing.fixed_by != Field::fixed_start) {
      timing.start = plan_.moment(timing.start.time, Event::start);
    }
    timing.finish = moved(plan_, timing.start, task.duration.amount, task.duration.kind);
    if (bound.time == timing.finish.time && takes_work) {
      timing.finish = bound;
    }
    timing.finish = task.limit(Field::fixed_finish).value_or(timing.finish);
  }

  void place(std::size_t index, bool is_in_loop) {
    const Task& task = plan_.tasks[index];
    Timing& timing = timings_[index];
    LowerBounds bounds = bounds_on(index);
    timing.start = std::max(bounds.start, start_for(task, bounds.finish));
    const bool is_bound = timing.start.time.is_finite();
    const bool waits_for_zero =
        !plan_.allows_early_start && !task.limit(Field::release) && timing.start.time.sign() < 0;
    if (!is_bound || waits_for_zero) {
      timing.start = zero_;
    }
    apply_limits(task, timing, bounds);
    timing.hold = is_in_loop || (is_bound && waits_for_zero) ? Hold::start : Hold::nothing;
    if (given_ != nullptr && given_->starts[index] != timing.start.time) {
      const Number& start = given_->starts[index];
      timing.hold = start < timing.start.time ? Hold::dates : Hold::start;
      timing.start = start.sign() == 0 ? zero_ : plan_.moment(start, Event::finish);
    }
    set_finish(task, timing, bounds.finish);
    if (given_ != nullptr && given_->finishes[index] != timing.finish.time) {
      timing.hold = Hold::dates;
      timing.finish = std::max(timing.start, plan_.moment(given_->finishes[index], Event::finish));
    }
    timing.first = timing.last = index;
    roll_up(index);
  }

  const Plan& plan_;
  const Outline& outline_;
  const Schedule* given_;
  std::size_t count_;
  Timings timings_;
  Successors links_into_;
  Indices closings_;
  Indices summaries_;
  Moment zero_;
};

}  // namespace

Moment after_lag(const Plan& plan, const Timings& timings, const Dependency& link, const Length& lag) {
  const Timing& from = timings[link.from];
  const Number amount =
      lag.kind == Length::Kind::share ? lag.amount * (from.finish.time - from.start.time) : lag.amount;
  return moved(plan, from.at(link.from_event), amount, lag.kind);
}

Timings forward_pass(const Plan& plan, const Outline& outline, const Schedule* given) {
  return Pass(plan, outline, given).run();
}

}  // namespace tropical::project
