#pragma once

#include <compare>
#include <cstdint>
#include <string>
#include <string_view>

#include "runtime/limits.h"
#include "runtime/values.h"

// The numeric tower: Fixnum, Bignum, Ratio and Real. An exact number always has the narrowest type
// that holds it. Every result is a new object, so that origins never mistake it for an operand.
// Operands must be numbers. An undefined result throws SchemeError, and one that is too big throws
// LimitError.

namespace grasp {

/// Returns null if the text is not a real number. A prefix such as `#x` overrides `radix`, which is
/// from 2 to 36.
Value parse_number(std::string_view text, int radix = 10, const Limits& limits = {});
/// Floats take the shortest form that reads back, and are laid out as Guile does.
std::string spell_number(const Object* number, int radix = 10);
/// The digits of `spell_number`, laid out as Racket does.
std::string racket_number(const Object* number);

inline bool is_exact_integer(const Object* value) {
  return value->type == Type::Fixnum || value->type == Type::Bignum;
}
inline bool is_exact(const Object* value) {
  return is_exact_integer(value) || value->type == Type::Ratio;
}
/// Whether the value, of any type, is a number that is neither infinite nor NaN.
bool is_rational(const Object* value);
/// Whether the value, of any type, is a whole number, as both `2` and `2.0` are.
bool is_integer(const Object* value);
bool is_odd(const Object* integer);

inline Value real(double number) { return make<Real>(number); }
Value copy_number(const Object* number);
/// The nearest double.
double to_double(const Object* number);
Value to_exact(const Object* rational);

/// Compares true values, even between exact and inexact. NaN is unordered.
std::partial_ordering compare(const Object* left, const Object* right);
/// Compares with zero.
std::partial_ordering sign_of(const Object* number);

Value negate(const Object* number);
Value add(const Object* left, const Object* right, const Limits& limits);
Value subtract(const Object* left, const Object* right, const Limits& limits);
Value multiply(const Object* left, const Object* right, const Limits& limits);
Value divide(const Object* left, const Object* right, const Limits& limits);

/// How a fraction is rounded to a whole number. Nearest rounds a tie to even.
enum class Rounding : std::uint8_t { Floor, Ceiling, Truncate, Nearest };
Value round_number(const Object* number, Rounding rounding);

// Division of integers, exact or not, whose quotient is rounded by Floor or Truncate.
Value quotient(const Object* dividend, const Object* divisor, Rounding rounding);
Value remainder(const Object* dividend, const Object* divisor, Rounding rounding);
Value gcd(const Object* left, const Object* right);
Value lcm(const Object* left, const Object* right, const Limits& limits);

Value numerator(const Object* rational);
Value denominator(const Object* rational);
/// The simplest rational within `tolerance` of the number.
Value rationalize(const Object* number, const Object* tolerance);

/// Null if the result would be complex.
Value power(const Object* base, const Object* exponent, const Limits& limits);
/// The root is exact where possible. Null if the result would be complex.
Value square_root(const Object* number);
/// The floor of the root of an exact integer that is not negative.
Value integer_square_root(const Object* natural);
/// The natural logarithm of a number that is not negative, and may lie beyond the range of a
/// double.
double logarithm(const Object* number);

}  // namespace grasp
