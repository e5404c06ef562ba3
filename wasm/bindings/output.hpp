#pragma once

#include <emscripten/val.h>

#include <initializer_list>
#include <new>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "tropical/algebra/arcs.hpp"
#include "tropical/base/error.hpp"
#include "tropical/base/work.hpp"
#include "tropical/derivation/inputs.hpp"

// From the core to plain JavaScript data: numbers become exact strings, and indices count from 1.
namespace tropical::bindings {

using emscripten::val;
using Properties = std::initializer_list<std::pair<const char*, val>>;

val object(Properties properties);
val text(const std::string& string);
val index(std::size_t from_zero);

val to_js(const Number& number);
val to_js(const std::optional<Number>& number);
val to_js(const Numbers& numbers);
val to_js(const Bounds& bounds);
val to_js(const Indices& indices);
val to_js(const Grid& grid);
val to_js(const Root& root);
val to_js(const Roots& roots);

template <class Item, class Convert>
val array_of(const std::vector<Item>& items, Convert convert) {
  val array = val::array();
  for (std::size_t i = 0; i < items.size(); ++i) {
    array.set(i, convert(items[i]));
  }
  return array;
}

template <class Plain>
val or_null(const std::optional<Plain>& value) {
  return value ? val(*value) : val::null();
}

// The rounded value of each irrational number, under its exact spelling.
class Decimals {
 public:
  void add(const Root& root) {
    if (!root.is_rational()) {
      table_.set(to_js(root), text(root.to_decimal()));
    }
  }

  const val& table() const { return table_; }

 private:
  val table_ = val::object();
};

// A result, as yet without its derivation.
val answer(const char* status, Properties properties);
val to_js(const Cycle& heavy);  // As the result "infeasible".

// Adds `exact`, `steps`, `omitted`, and as `given` the inputs that the steps refer to.
val with_derivation(val result, const Derivation& steps, const Inputs& inputs);

val failure(const InputError& error);

// Runs an entry point within the work limit. Bad input and exhausted memory come back as { error }, with all
// memory released.
template <class Run>
val guarded(Run run) {
  try {
    const work::Limit limit;
    return run();
  } catch (const InputError& error) {
    return failure(error);
  } catch (const std::bad_alloc&) {
    return failure({"out-of-memory", "This problem needs more memory than there is. Try a smaller one."});
  }
}

}  // namespace tropical::bindings
