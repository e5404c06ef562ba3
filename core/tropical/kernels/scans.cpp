// WASM flags: -O3 -sINLINING_LIMIT=0 -fno-vectorize -mbulk-memory
#include "tropical/kernels/scans.hpp"

#include <algorithm>

namespace tropical::kernels {
namespace {

using Integers = Vector<std::int32_t>;
using Doubles = Vector<double>;

template <class Lane>
Vector<Lane> size_of(Vector<Lane> lanes) {
  return lanes == splat(Lanes<Lane>::zero) ? Vector<Lane>{} : greater(lanes, -lanes);
}

}  // namespace

double narrow(std::span<const double> values, double sign, std::int32_t* lanes) {
  // Adding this rounds to a whole number, which then stands in the low 32 bits.
  const Doubles shift = splat(0x1.8p52);
  Doubles largest{};
  auto whole = largest == Doubles{};
  const auto shifted = [&](const double* pair) {
    const Doubles value = load(pair) * sign;
    const Doubles sum = greater(value, splat(double{Lanes<std::int32_t>::zero})) + shift;
    whole &= (value + shift) - shift == value;
    largest = greater(largest, size_of<double>(value));
    return reinterpret_cast<Integers>(sum);
  };
  for (std::size_t i = 0; i < values.size(); i += width<std::int32_t>) {
    const Integers low = shifted(values.data() + i);
    const Integers high = shifted(values.data() + i + width<double>);
    store(lanes + i, Integers{low[0], low[2], high[0], high[2]});
  }
  return (whole[0] & whole[1]) != 0 ? std::max<double>(largest[0], largest[1]) : -Lanes<double>::zero;
}

void widen(std::span<const std::int32_t> lanes, double divisor, double* values) {
  using Pair [[gnu::vector_size(8)]] = std::int32_t;
  for (std::size_t i = 0; i < lanes.size(); i += width<double>) {
    const Integers four = load(lanes.data() + i);
    const Doubles two = __builtin_convertvector((Pair{four[0], four[1]}), Doubles);
    const Doubles lane = two == splat(double{Lanes<std::int32_t>::zero}) ? splat(Lanes<double>::zero) : two;
    store(values + i, lane / divisor + 0.0);  // Adding 0 turns −0 into 0.
  }
}

template <class Lane>
double magnitude(std::span<const Lane> lanes) {
  Vector<Lane> largest{};
  for (std::size_t i = 0; i < lanes.size(); i += width<Lane>) {
    largest = greater(largest, size_of<Lane>(load(lanes.data() + i)));
  }
  Lane result = 0;
  for (std::size_t i = 0; i < width<Lane>; ++i) {
    result = greater<Lane>(result, largest[i]);
  }
  return result;
}

std::size_t exceeding(double factor, std::span<const double> row, const double* held, std::uint32_t* found) {
  const Doubles factors = splat(factor);
  const auto exceed = [&](std::size_t j) { return factors + load(row.data() + j) > load(held + j); };
  static_assert(padding == 4 * width<double>);
  std::size_t count = 0;
  for (std::size_t j = 0; j < row.size(); j += padding) {
    if (const auto any = exceed(j) | exceed(j + 2) | exceed(j + 4) | exceed(j + 6); (any[0] | any[1]) == 0) {
      continue;
    }
    for (std::size_t at = j; at < std::min(j + padding, row.size()); ++at) {
      found[count] = static_cast<std::uint32_t>(at);
      count += factor + row[at] > held[at] ? 1 : 0;
    }
  }
  return count;
}

template <class Lane>
void tally_row(const Tally<Lane>& tally, std::span<const Lane> row, Lane weight, bool inverted) {
  const auto [bests, counts, leasts] = tally;
  const Vector<Lane> zero = splat(Lanes<Lane>::zero);
  const Vector<Lane> one = splat(Lane{1});
  const Vector<Lane> sign = inverted ? -one : one;
  for (std::size_t j = 0; j < row.size(); j += width<Lane>) {
    const Vector<Lane> entry = load(row.data() + j);
    const Vector<Lane> term = entry == zero ? zero : weight + sign * entry;
    const Vector<Lane> best = load(bests + j);
    const Vector<Lane> kept = term > best ? Vector<Lane>{} : load(counts + j);
    const Vector<Lane> least = load(leasts + j);
    store(counts + j, kept + (term < best ? Vector<Lane>{} : one));
    store(bests + j, greater(best, term));
    store(leasts + j, entry < least ? entry : least);
  }
}

template double magnitude(std::span<const std::int32_t>);
template double magnitude(std::span<const double>);
template void tally_row(const Tally<std::int32_t>&, std::span<const std::int32_t>, std::int32_t, bool);
template void tally_row(const Tally<double>&, std::span<const double>, double, bool);

}  // namespace tropical::kernels
