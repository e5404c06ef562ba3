// How one entry of one step came about.
#include "explanation.hpp"

#include <emscripten/bind.h>

#include "input.hpp"
#include "output.hpp"

namespace tropical::bindings {
namespace {

val factor_to_js(const Factor& factor) {
  return object({{"operand", val(factor.operand)},
                 {"row", index(factor.row)},
                 {"column", index(factor.column)},
                 {"inverted", val(factor.inverted)},
                 {"entry", to_js(factor.entry)},
                 {"value", to_js(factor.value)}});
}

val term_to_js(const Term& term) {
  val result = object({{"factors", array_of(term.factors, factor_to_js)},
                       {"value", to_js(term.value)},
                       {"wins", val(term.wins)}});
  if (term.exponent != 1) {
    result.set("exponent", to_js(term.exponent));
  }
  return result;
}

val sum_to_js(const Sum& sum) {
  return object(
      {{"terms", array_of(sum.terms, term_to_js)}, {"least", val(sum.least)}, {"value", to_js(sum.value)}});
}

}  // namespace

val explain_entry(const val& request, Explainer explainer) {
  return guarded([&] {
    const auto semifield = request["semifield"].as<std::string>();
    EntryQuery query{request["operation"].as<std::string>(),
                     {},
                     read_indices(request["at"]),
                     request["row"].as<std::size_t>() - 1,
                     request["column"].as<std::size_t>() - 1,
                     read_number(request["exponent"].as<std::string>())};
    for (const val& table : emscripten::vecFromJSArray<val>(request["operands"])) {
      query.operands.push_back(read_table(table, EntryReader(semifield)));
    }
    const Explanation explanation = explainer(semifield, query);
    return object({{"sums", array_of(explanation.sums, sum_to_js)},
                   {"path", to_js(explanation.path)},
                   {"value", to_js(explanation.value)}});
  });
}

}  // namespace tropical::bindings
