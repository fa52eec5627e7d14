#pragma once

#include <gmpxx.h>

#include <cstddef>
#include <utility>

#include "runtime/numbers/numbers.h"

// The bridge between the number tower and GMP, which no other layer sees.

namespace grasp {

/// An integer too big for a Fixnum.
struct Bignum final : Object {
  static constexpr Type kType = Type::Bignum;
  explicit Bignum(mpz_class integer) : Object(kType), value(std::move(integer)) {}
  std::size_t extra_bytes() const override;
  const mpz_class value;
};

/// A fraction in lowest terms that is not an integer.
struct Ratio final : Object {
  static constexpr Type kType = Type::Ratio;
  explicit Ratio(mpq_class fraction) : Object(kType), value(std::move(fraction)) {}
  std::size_t extra_bytes() const override;
  const mpq_class value;
};

/// Converts a whole number, exact or not.
mpz_class to_mpz(const Object* integer);
/// Converts a finite number, exact or not.
mpq_class to_mpq(const Object* rational);

// These two make the narrowest type that holds the number.
Value from_mpz(mpz_class integer);
Value from_mpq(mpq_class fraction);

/// Binary digits in the magnitude; 1 for zero.
long bit_length(const mpz_class& integer);
mpz_class integer_power(const mpz_class& base, unsigned long exponent);
mpq_class times_power_of_two(const mpq_class& fraction, long exponent);
mpz_class rounded(const mpq_class& fraction, Rounding rounding);
/// Rounds to the nearest double. GMP's own conversion truncates, which would make `(inexact 1/10)`
/// differ from `0.1`.
double nearest_double(const mpq_class& fraction);

/// Throws LimitError if an integer whose base 2 logarithm is at least `least_log2` would have too
/// many digits. Call it before computing the integer.
void check_magnitude(double least_log2, const Limits& limits);
/// Returns the exact number. Throws LimitError if it has too many digits.
Value within_limit(Value number, const Limits& limits);

}  // namespace grasp
