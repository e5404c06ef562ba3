#include "tropical/kinds/powers/transient.hpp"

#include <utility>

#include "tropical/kinds/powers/log_matrix.hpp"
#include "tropical/number/squaring.hpp"

namespace tropical::powers {
namespace {

// In a plus semifield the entries of a power stay short, and are held as they are.
struct PlainMatrix {
  const AnySemifield* field;
  Grid grid;

  PlainMatrix identity() const { return {field, field->identity(grid.rows())}; }
  PlainMatrix times(const PlainMatrix& other) const { return {field, field->product(grid, other.grid)}; }
  bool agrees_at(const PlainMatrix& other, std::size_t index) const {
    return grid[index] == other.grid[index];
  }
};

// Once N^(k+σ) = N^k holds for one k it holds for all later ones, so doubling and bisection find the first.
template <class Power>
Settling search(const Power& n, std::size_t size, std::uint64_t sigma, std::size_t first_few) {
  const auto times = [](const Power& a, const Power& b) { return a.times(b); };
  const Power period = times_power(n, n, sigma - 1, times);
  const auto repeats = [&](const Power& power) {
    const Power later = power.times(period);
    std::size_t index = 0;
    while (index < size && power.agrees_at(later, index)) {
      ++index;
    }
    return index == size;
  };

  Settling found{0};
  Power early = n.identity();  // The last power known not to repeat.
  std::vector<Power> squares{n};
  if (!repeats(early)) {
    while (!repeats(squares.back())) {
      squares.push_back(squares.back().times(squares.back()));
    }
    for (std::size_t bit = squares.size() - 1; bit-- > 0;) {
      Power tried = early.times(squares[bit]);
      const bool is_early = !repeats(tried);
      found.transient = found.transient * 2 + static_cast<std::int64_t>(is_early);
      if (is_early) {
        early = std::move(tried);
      }
    }
    found.transient = found.transient + 1;
  }

  // A multiple of σ past the transient carries each power to its place in the pattern.
  const Power far = first_few == 0 ? n : times_power(squares.back(), squares.back(), sigma - 1, times);
  for (Power power = n; found.settled.size() < first_few; power = power.times(n)) {
    const Power limit = power.times(far);
    std::vector<bool>& settled = found.settled.emplace_back(size);
    for (std::size_t index = 0; index < size; ++index) {
      settled[index] = power.agrees_at(limit, index);
    }
  }
  return found;
}

}  // namespace

Settling settle(const AnySemifield& field, const Grid& n, std::uint64_t sigma, std::size_t first_few) {
  if (field.one() == 0) {
    return search(PlainMatrix{&field, n}, n.size(), sigma, first_few);
  }
  // This ends: at worst the logarithms outgrow a Number, which is refused.
  for (std::size_t bits = LogMatrix::least_bits;; bits *= 3) {
    try {
      return search(LogMatrix(field, n, bits), n.size(), sigma, first_few);
    } catch (const TooClose&) {
      continue;
    }
  }
}

}  // namespace tropical::powers
