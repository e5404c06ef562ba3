#pragma once

#include <concepts>
#include <string>
#include <string_view>
#include <utility>

#include "tropical/base/error.hpp"
#include "tropical/number/number.hpp"

namespace tropical {

// A linearly ordered idempotent semifield (section 3.1). `less` is its order, so ⊕ picks the greater.
// `times` and `inverse` never see 𝟘, and `contains` is about the other elements.
template <class S>
concept Semifield = requires(const Number& a) {
  { S::name } -> std::convertible_to<std::string_view>;
  { S::zero() } -> std::same_as<Number>;
  { S::one() } -> std::same_as<Number>;
  { S::less(a, a) } -> std::same_as<bool>;
  { S::times(a, a) } -> std::same_as<Number>;
  { S::inverse(a) } -> std::same_as<Number>;
  { S::contains(a) } -> std::same_as<bool>;
};

struct MaxOrder {
  static constexpr bool is_max = true;
  static bool less(const Number& a, const Number& b) { return a < b; }
};

struct MinOrder {
  static constexpr bool is_max = false;
  static bool less(const Number& a, const Number& b) { return b < a; }
};

struct PlusGroup {
  static constexpr bool is_plus = true;
  static Number one() { return 0; }
  static Number times(const Number& a, const Number& b) { return a + b; }
  static Number inverse(const Number& a) { return -a; }
  static bool contains(const Number& a) { return a.is_finite(); }
};

struct TimesGroup {
  static constexpr bool is_plus = false;
  static Number one() { return 1; }
  static Number times(const Number& a, const Number& b) { return a * b; }
  static Number inverse(const Number& a) { return a.reciprocal(); }
  static bool contains(const Number& a) { return a.is_finite() && a.sign() > 0; }
};

struct MaxPlus : MaxOrder, PlusGroup {
  static constexpr std::string_view name = "max-plus";
  static Number zero() { return -Number::infinity(); }
};

struct MinPlus : MinOrder, PlusGroup {
  static constexpr std::string_view name = "min-plus";
  static Number zero() { return Number::infinity(); }
};

struct MaxTimes : MaxOrder, TimesGroup {
  static constexpr std::string_view name = "max-times";
  static Number zero() { return 0; }
};

struct MinTimes : MinOrder, TimesGroup {
  static constexpr std::string_view name = "min-times";
  static Number zero() { return Number::infinity(); }
};

// Calls `work` with the semifield of that name, as a tag.
template <class Work>
decltype(auto) with_semifield(std::string_view name, Work&& work) {
  if (name == MaxPlus::name) {
    return std::forward<Work>(work)(MaxPlus{});
  }
  if (name == MinPlus::name) {
    return std::forward<Work>(work)(MinPlus{});
  }
  if (name == MaxTimes::name) {
    return std::forward<Work>(work)(MaxTimes{});
  }
  if (name == MinTimes::name) {
    return std::forward<Work>(work)(MinTimes{});
  }
  throw error_at({"semifield"}, "unknown-value", "there is no semifield “" + std::string(name) + "”.");
}

}  // namespace tropical
