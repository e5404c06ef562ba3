#pragma once

// Boost 1.74 derives from std::unary_function unless told not to, and a current libc++ has none.
#define BOOST_NO_CXX98_FUNCTION_BASE

// Boost.Multiprecision is slow to compile, so only this folder's source files see it.
#include <boost/config.hpp>
#ifdef __wasm__
#undef BOOST_HAS_INT128  // WASM has no 64 × 64 → 128-bit product, so limbs of 32 bits are faster there.
#endif
#include <boost/multiprecision/cpp_int.hpp>
#include <string>

#include "tropical/number/long.hpp"

// Integers of any length. What can take long counts its work.
namespace tropical::big {

namespace mp = boost::multiprecision;
using BigInt = mp::number<mp::cpp_int_backend<192>, mp::et_off>;  // Shorter ones need no heap.

// The least that is counted for an operation.
inline constexpr double heap_steps = 100;

unsigned bits_of(const BigInt& n);
inline bool is_long(const BigInt& n) { return bits_of(n) <= 126; }
Long long_of(const BigInt& n);
BigInt big_of(Long value);

BigInt times(const BigInt& a, const BigInt& b);
BigInt over(const BigInt& a, const BigInt& b);  // Rounds towards 0.
BigInt common_factor(const BigInt& a, const BigInt& positive);

BigInt fives_and_twos(int fives, int twos);
int remove_fives(BigInt& n);
std::string digits_of(BigInt n);

}  // namespace tropical::big
