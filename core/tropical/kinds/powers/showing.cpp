#include "tropical/kinds/powers/showing.hpp"

#include <algorithm>
#include <string>
#include <utility>

#include "tropical/derivation/recorder.hpp"
#include "tropical/number/squaring.hpp"

namespace tropical::powers {
namespace {

constexpr auto longest_run = static_cast<std::int64_t>(most_in_a_row);
constexpr std::int64_t short_run = 4;

Grid power_of(const AnySemifield& field, const Grid& a, std::int64_t exponent) {
  const auto times = [&](const Grid& left, const Grid& right) { return field.product(left, right); };
  return times_power(field.identity(a.rows()), a, static_cast<std::uint64_t>(exponent), times);
}

// The first power that repeats an earlier one, A^(T+σ), counting from A¹. 0 if there is none to write out.
std::int64_t first_repeat(const AnySemifield& field, const Answer& answer) {
  const Number reach = field.one() == 0 ? power(10, 15) : longest_run;
  const Number last =
      answer.period ? std::max<Number>(answer.period->transient, 1) + answer.period->cyclicity : 0;
  return last <= reach ? last.inline_numerator() : 0;
}

// Without a gap if they are few. Otherwise the first few, those on each side of T, and the first repeat.
std::vector<std::int64_t> exponents_to_show(const Answer& answer, std::int64_t repeat) {
  std::vector<std::int64_t> exponents;
  for (std::int64_t k = 1; k <= (repeat == 0 || repeat > longest_run ? short_run : repeat); ++k) {
    exponents.push_back(k);
  }
  if (repeat > longest_run) {
    const std::int64_t first = repeat - answer.period->cyclicity;
    for (const std::int64_t k : {first - 1, first, repeat}) {
      if (k > exponents.back()) {
        exponents.push_back(k);
      }
    }
  }
  return exponents;
}

std::vector<bool> settled_entries(const AnySemifield& field, const Grid& a, const Answer& answer,
                                  const Settling& settling, std::int64_t k) {
  std::vector<bool> settled(a.size(), answer.period && answer.period->transient <= k);
  if (!answer.period || settled[0]) {
    return settled;
  }
  if (k <= longest_run) {
    return settling.settled[static_cast<std::size_t>(k - 1)];
  }
  // This is the last power before T, so one period later is in the pattern.
  const std::int64_t sigma = answer.period->cyclicity;
  const Grid now =
      field.scale(field.scaled_power(field.one(), answer.radius, sigma).coefficient(), power_of(field, a, k));
  const Grid later = power_of(field, a, k + sigma);
  for (std::size_t index = 0; index < a.size(); ++index) {
    settled[index] = now[index] == later[index];
  }
  return settled;
}

std::string power_name(std::int64_t k) { return k == 1 ? "A" : "power-" + std::to_string(k); }

// The powers up to the first repeat, and λ^σ times the power that it repeats.
void record_repeat(Derivation& steps, const AnySemifield& field, const Grid& a, const Answer& answer) {
  const std::int64_t repeat = first_repeat(field, answer);
  const std::int64_t first = repeat == 0 ? 0 : repeat - answer.period->cyclicity;
  const bool has_cycle = !answer.critical_cycle.empty();
  if (repeat > longest_run) {
    for (const std::int64_t k : {first, repeat}) {
      if (k > 1) {
        record(steps, power_name(k), operations::matrix_power, {"A"}, power_of(field, a, k), {}, k);
      }
    }
  } else {
    const std::int64_t last = has_cycle ? repeat : first;
    for (std::int64_t k = 2; k <= (repeat == 0 ? short_run : last); ++k) {
      record(steps, power_name(k), operations::product, {power_name(k - 1), "A"}, power_of(field, a, k), {},
             k);
    }
  }
  if (repeat != 0 && has_cycle) {
    const Number factor =
        field.scaled_power(field.one(), answer.radius, answer.period->cyclicity).coefficient();
    const Number cycles =
        Number(answer.period->cyclicity) / static_cast<std::int64_t>(answer.critical_cycle.size());
    record(steps, "weight", operations::cycle, {"A"}, field.cycle_weight(a, answer.critical_cycle),
           answer.critical_cycle);
    record(steps, "factor", operations::scalar_power, {"weight"}, factor, {}, cycles);
    record(steps, "shifted", operations::scale, {"factor", power_name(first)},
           field.scale(factor, power_of(field, a, first)), {}, first);
  }
}

}  // namespace

bool can_show_powers(const Grid& a) {
  constexpr std::size_t longest_entry = 40;
  if (a.rows() > Derivation::max_order_with_powers) {
    return false;
  }
  const Numbers entries = a.entries();
  return std::all_of(entries.begin(), entries.end(),
                     [](const Number& entry) { return entry.to_string().size() <= longest_entry; });
}

std::vector<ShownPower> shown_powers(const AnySemifield& field, const Grid& a, const Answer& answer,
                                     const Settling& settling) {
  const Root lambda = answer.critical_cycle.empty() ? field.one() : answer.radius;
  std::vector<ShownPower> shown;
  for (const std::int64_t k : exponents_to_show(answer, first_repeat(field, answer))) {
    Roots entries;
    for (const Number& entry : power_of(field, a, k).entries()) {
      entries.push_back(field.scaled_power(entry, lambda, -k));
    }
    shown.push_back({k, std::move(entries), settled_entries(field, a, answer, settling, k)});
  }
  // An entry that passes through its final value, and leaves it again, has not settled.
  for (std::size_t later = shown.size() - 1; later > 0; --later) {
    for (std::size_t index = 0; index < a.size(); ++index) {
      shown[later - 1].settled[index] = shown[later - 1].settled[index] && shown[later].settled[index];
    }
  }
  return shown;
}

void record_steps(Derivation& steps, const AnySemifield& field, const Grid& a, const Answer& answer) {
  record(steps, "radius", operations::mean, {"A"}, answer.radius, answer.critical_cycle);
  if (answer.period) {
    record(steps, "cyclicity", operations::cyclicity, {"A"}, Number(answer.period->cyclicity));
  }
  for (std::size_t c = 0; !answer.period && steps.shows_matrices() && c < answer.components.size(); ++c) {
    if (const Component& component = answer.components[c]; !component.cycle.empty()) {
      record(steps, numbered("mean", c + 1), operations::mean, {"A"}, component.mean, component.cycle);
    }
  }
  if (answer.shown.empty()) {
    steps.omit("powers");
  } else {
    record_repeat(steps, field, a, answer);
  }
  if (answer.period) {
    record(steps, "transient", operations::transient, {"A"}, answer.period->transient);
  }
}

}  // namespace tropical::powers
