#include "runtime/numbers/exact.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace grasp {
namespace {

static_assert(sizeof(long) == sizeof(std::int64_t), "a Fixnum is handed to GMP as a long");

// The bytes allocated, and not those in use: a small difference of two huge numbers keeps their
// memory.
std::size_t limb_bytes(const mpz_class& integer) {
  return static_cast<std::size_t>(integer.get_mpz_t()->_mp_alloc) * sizeof(mp_limb_t);
}

mpz_class nearest_integer(const mpq_class& fraction) {
  mpz_class below;
  mpz_class rest;
  mpz_fdiv_qr(below.get_mpz_t(), rest.get_mpz_t(), fraction.get_num_mpz_t(),
              fraction.get_den_mpz_t());
  const int side = cmp(2 * rest, fraction.get_den());
  if (side > 0 || (side == 0 && mpz_odd_p(below.get_mpz_t()))) ++below;
  return below;
}

void check_digits(const mpz_class& integer, const Limits& limits) {
  const std::size_t estimate = mpz_sizeinbase(integer.get_mpz_t(), 10);  // Right, or one too many.
  if (estimate <= limits.max_digits) return;
  if (estimate - 1 == limits.max_digits && abs(integer) < integer_power(10, limits.max_digits)) {
    return;
  }
  throw LimitError::digits(limits.max_digits);
}

}  // namespace

std::size_t Bignum::extra_bytes() const { return limb_bytes(value); }
std::size_t Ratio::extra_bytes() const {
  return limb_bytes(value.get_num()) + limb_bytes(value.get_den());
}

mpz_class to_mpz(const Object* integer) {
  if (const auto* small = as<Fixnum>(integer)) return static_cast<long>(small->value);
  if (const auto* big = as<Bignum>(integer)) return big->value;
  return static_cast<const Real*>(integer)->value;
}

mpq_class to_mpq(const Object* rational) {
  if (const auto* ratio = as<Ratio>(rational)) return ratio->value;
  if (const auto* inexact = as<Real>(rational)) return inexact->value;
  return to_mpz(rational);
}

Value from_mpz(mpz_class integer) {
  if (integer.fits_slong_p()) return fixnum(integer.get_si());
  return make<Bignum>(std::move(integer));
}

Value from_mpq(mpq_class fraction) {
  if (fraction.get_den() == 1) return from_mpz(std::move(fraction.get_num()));
  return make<Ratio>(std::move(fraction));
}

long bit_length(const mpz_class& integer) {
  return static_cast<long>(mpz_sizeinbase(integer.get_mpz_t(), 2));
}

mpz_class integer_power(const mpz_class& base, unsigned long exponent) {
  mpz_class result;
  mpz_pow_ui(result.get_mpz_t(), base.get_mpz_t(), exponent);
  return result;
}

mpq_class times_power_of_two(const mpq_class& fraction, long exponent) {
  if (exponent < 0) return fraction >> static_cast<mp_bitcnt_t>(-exponent);
  return fraction << static_cast<mp_bitcnt_t>(exponent);
}

mpz_class rounded(const mpq_class& fraction, Rounding rounding) {
  if (rounding == Rounding::Nearest) return nearest_integer(fraction);
  const auto division = rounding == Rounding::Floor     ? mpz_fdiv_q
                        : rounding == Rounding::Ceiling ? mpz_cdiv_q
                                                        : mpz_tdiv_q;
  mpz_class result;
  division(result.get_mpz_t(), fraction.get_num_mpz_t(), fraction.get_den_mpz_t());
  return result;
}

double nearest_double(const mpq_class& fraction) {
  using Double = std::numeric_limits<double>;
  const mpq_class size = abs(fraction);
  long exponent = bit_length(size.get_num()) - bit_length(size.get_den());
  // The exponent is now as frexp would give it.
  if (times_power_of_two(size, -exponent) >= 1) ++exponent;
  // `unit` is the exponent of the last bit that is kept. Rounding once, at that bit, is right for
  // subnormals too.
  const long unit =
      std::clamp<long>(exponent, Double::min_exponent, Double::max_exponent + 1) - Double::digits;
  const double magnitude =
      exponent > Double::max_exponent
          ? Double::infinity()
          : std::ldexp(nearest_integer(times_power_of_two(size, -unit)).get_d(),
                       static_cast<int>(unit));
  return fraction < 0 ? -magnitude : magnitude;
}

void check_magnitude(double least_log2, const Limits& limits) {
  // GMP aborts near 2^37 bits, however high the limit has been raised.
  constexpr std::size_t kMostDigits = 10'000'000'000;
  const std::size_t most = std::min(limits.max_digits, kMostDigits);
  if (least_log2 <= std::numeric_limits<std::int64_t>::digits) return;
  // One extra digit allows for rounding. `within_limit` makes the exact check afterwards.
  if (least_log2 * std::log10(2.0) > static_cast<double>(most + 1)) throw LimitError::digits(most);
}

Value within_limit(Value number, const Limits& limits) {
  if (const auto* big = as<Bignum>(number)) check_digits(big->value, limits);
  if (const auto* ratio = as<Ratio>(number)) {
    check_digits(ratio->value.get_num(), limits);
    check_digits(ratio->value.get_den(), limits);
  }
  return number;
}

}  // namespace grasp
