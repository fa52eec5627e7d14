// Powers, roots and logarithms. Each rounds where Guile does, so that the last digit agrees.

#include <cmath>
#include <cstdlib>
#include <limits>
#include <numbers>

#include "runtime/numbers/exact.h"
#include "runtime/numbers/numbers.h"
#include "runtime/primitive.h"

namespace grasp {
namespace {

double log2_of(const mpz_class& integer) {
  long exponent = 0;
  const double fraction = mpz_get_d_2exp(&exponent, integer.get_mpz_t());
  return std::log2(std::abs(fraction)) + static_cast<double>(exponent);
}

mpz_class limited_power(const mpz_class& base, const mpz_class& times, const Limits& limits) {
  if (times == 0) return 1;
  if (abs(base) <= 1) return mpz_odd_p(times.get_mpz_t()) ? base : mpz_class(abs(base));
  check_magnitude(log2_of(base) * nearest_double(times), limits);
  return integer_power(base, times.get_ui());
}

Value exact_power(mpq_class base, const mpz_class& exponent, const Limits& limits) {
  if (exponent < 0) {
    if (base == 0) throw SchemeError("division by zero");
    base = 1 / base;
  }
  const mpz_class times = abs(exponent);
  mpq_class result(limited_power(base.get_num(), times, limits),
                   limited_power(base.get_den(), times, limits));
  return within_limit(from_mpq(std::move(result)), limits);
}

double power_by_squaring(double base, const mpz_class& exponent) {
  if (exponent < 0) base = base == 0 ? std::numeric_limits<double>::quiet_NaN() : 1 / base;
  const mpz_class times = abs(exponent);
  double result = 1;
  for (long bit = 0; bit < bit_length(times); ++bit, base *= base) {
    if (mpz_tstbit(times.get_mpz_t(), static_cast<mp_bitcnt_t>(bit)) != 0) result *= base;
  }
  return result;
}

bool is_square(const mpz_class& natural) { return mpz_perfect_square_p(natural.get_mpz_t()) != 0; }

// Scales the number first, since the root may fit in a double when the number does not.
double inexact_root(const mpq_class& number) {
  const long half = (bit_length(number.get_num()) - bit_length(number.get_den())) / 2;
  return std::scalbln(std::sqrt(nearest_double(times_power_of_two(number, -2 * half))), half);
}

double log_of_natural(const mpz_class& natural) {
  constexpr long kGuileFixnumBits = 61;
  const long bits = bit_length(natural);
  const long shift = bits > kGuileFixnumBits ? bits : 0;
  return std::log(nearest_double(times_power_of_two(natural, -shift))) +
         static_cast<double>(shift) * std::numbers::ln2;
}

}  // namespace

Value power(const Object* base, const Object* exponent, const Limits& limits) {
  if (!is_integer(exponent)) {
    if (sign_of(base) < 0) return nullptr;
    return real(std::pow(to_double(base), to_double(exponent)));
  }
  if (is_exact(exponent)) {
    if (is_exact(base)) return exact_power(to_mpq(base), to_mpz(exponent), limits);
    if (sign_of(exponent) == 0 && sign_of(base) != 0) return fixnum(1);
  }
  return real(power_by_squaring(to_double(base), to_mpz(exponent)));
}

Value square_root(const Object* number) {
  if (sign_of(number) < 0) return nullptr;
  if (!is_exact(number)) return real(std::sqrt(to_double(number)));
  const mpq_class exact = to_mpq(number);
  if (!is_square(exact.get_num()) || !is_square(exact.get_den())) return real(inexact_root(exact));
  return from_mpq(mpq_class(sqrt(exact.get_num()), sqrt(exact.get_den())));
}

Value integer_square_root(const Object* natural) { return from_mpz(sqrt(to_mpz(natural))); }

double logarithm(const Object* number) {
  if (!is_exact(number)) return std::log(to_double(number));
  if (is_exact_integer(number)) return log_of_natural(to_mpz(number));
  const mpq_class ratio = to_mpq(number);
  // Near 1, a difference of two logarithms would cancel.
  if (std::abs(bit_length(ratio.get_num()) - bit_length(ratio.get_den())) <= 1) {
    return std::log1p(nearest_double(ratio - 1));
  }
  return log_of_natural(ratio.get_num()) - log_of_natural(ratio.get_den());
}

}  // namespace grasp
