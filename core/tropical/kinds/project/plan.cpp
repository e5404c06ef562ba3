#include "tropical/kinds/project/plan.hpp"

#include "tropical/base/error.hpp"
#include "tropical/number/number_reading.hpp"

namespace tropical::project {
namespace {

Number finite(Number number) {
  if (!number.is_finite()) {
    throw InputError("not-a-number", "it must be a finite number.");
  }
  return number;
}

const Calendar& calendar_of(const Plan& plan) {
  if (!plan.calendar) {
    throw InputError("needs-calendar", "dates and elapsed time need a calendar. Say when the plan starts.");
  }
  return *plan.calendar;
}

}  // namespace

Moment Plan::moment(const Number& time, Event event) const {
  if (!calendar || !time.is_finite()) {
    return {time};
  }
  return {time, event == Event::start ? calendar->opening(time) : calendar->closing(time)};
}

std::optional<Moment> Plan::read_limit(std::string_view text, Field field) const {
  const Event event = event_of(field);
  if (const auto date = read_date(text)) {
    const bool is_days_end = !date->has_time && event == Event::finish;
    const Number time = calendar_of(*this).time_at(date->at + (is_days_end ? day_seconds : 0));
    return date->has_time ? Moment{time, date->at} : moment(time, event);
  }
  const Number time = read_number(text);
  if (time == Number::infinity() && (field == Field::deadline || field >= Field::latest_start)) {
    return std::nullopt;
  }
  return moment(finite(time), event);
}

Length Plan::read_length(std::string_view text) const {
  if (text.ends_with('%')) {
    return {finite(read_number(text.substr(0, text.size() - 1))) / 100, Length::Kind::share};
  }
  const Instant seconds = text.ends_with("ed") ? day_seconds : text.ends_with("eh") ? 3600 : 60;
  if (seconds == 60 && !text.ends_with("em")) {
    return {finite(read_number(text))};
  }
  const Number amount = finite(read_number(text.substr(0, text.size() - 2)));
  calendar_of(*this);
  return {amount * seconds, Length::Kind::elapsed};
}

Outline::Outline(const std::vector<Task>& tasks) : places_(tasks.size(), no_node), sizes_(tasks.size(), 1) {
  Successors subtasks(tasks.size());
  Indices waiting;
  for (std::size_t task = tasks.size(); task-- > 0;) {
    (tasks[task].parent == no_node ? waiting : subtasks[tasks[task].parent]).push_back(task);
  }
  while (!waiting.empty()) {
    const std::size_t task = waiting.back();
    waiting.pop_back();
    places_[task] = order_.size();
    order_.push_back(task);
    for (const std::size_t subtask : subtasks[task]) {
      waiting.push_back(subtask);
    }
  }
  for (std::size_t task = 0; task < tasks.size(); ++task) {
    if (places_[task] == no_node) {
      std::size_t on_loop = task;
      for (std::size_t step = 0; step < tasks.size(); ++step) {
        on_loop = tasks[on_loop].parent;
      }
      throw error_at({"parent", on_loop + 1}, "outline-loop", "the task would be a part of itself.");
    }
  }
  for (std::size_t place = order_.size(); place-- > 0;) {
    if (const std::size_t parent = tasks[order_[place]].parent; parent != no_node) {
      sizes_[parent] += sizes_[order_[place]];
    }
  }
}

}  // namespace tropical::project
