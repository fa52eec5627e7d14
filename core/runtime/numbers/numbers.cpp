#include "runtime/numbers/numbers.h"

#include <cmath>
#include <functional>
#include <limits>
#include <utility>

#include "runtime/numbers/exact.h"
#include "runtime/primitive.h"

namespace grasp {
namespace {

bool are_fixnums(const Object* left, const Object* right) {
  return left->type == Type::Fixnum && right->type == Type::Fixnum;
}
bool are_exact(const Object* left, const Object* right) {
  return left->type != Type::Real && right->type != Type::Real;
}
bool are_exact_integers(const Object* left, const Object* right) {
  return is_exact_integer(left) && is_exact_integer(right);
}
std::int64_t small(const Object* number) { return static_cast<const Fixnum*>(number)->value; }

// Whether both operands are Fixnums that C++ can divide. Dividing the least Fixnum by -1 overflows.
bool divide_as_fixnums(const Object* dividend, const Object* divisor) {
  return are_fixnums(dividend, divisor) && small(divisor) != -1;
}

void check_divisor(const Object* divisor) {
  if (sign_of(divisor) == 0) throw SchemeError("division by zero");
}

Value inexact_unless(bool exact, Value number) { return exact ? number : real(to_double(number)); }

// Applies the operation in the narrowest type of the tower that holds both operands.
template <typename Operation>
Value combine(const Object* left, const Object* right, const Limits& limits, Operation operation) {
  if (!are_exact(left, right)) return real(operation(to_double(left), to_double(right)));
  if (are_exact_integers(left, right)) {
    return within_limit(from_mpz(operation(to_mpz(left), to_mpz(right))), limits);
  }
  return within_limit(from_mpq(operation(to_mpq(left), to_mpq(right))), limits);
}

double round_double(double number, Rounding rounding) {
  if (rounding == Rounding::Floor) return std::floor(number);
  if (rounding == Rounding::Ceiling) return std::ceil(number);
  if (rounding == Rounding::Truncate) return std::trunc(number);
  // Guile rounds -0.4 to 0.0, and adding zero drops the sign.
  return number == 0 ? number : std::nearbyint(number) + 0.0;
}

// Whether flooring differs from the truncation that C++ does.
bool floors_lower(std::int64_t dividend, std::int64_t divisor, Rounding rounding) {
  return rounding == Rounding::Floor && dividend % divisor != 0 && (dividend < 0) != (divisor < 0);
}

// Uses `fmod`, unlike Guile, which multiplies the quotient back and past 2^53 can give a remainder
// larger than the divisor.
double inexact_remainder(double dividend, double divisor, Rounding rounding) {
  const double rest = std::fmod(dividend, divisor);
  if (rest == 0) return 0;
  return rounding == Rounding::Floor && (rest < 0) != (divisor < 0) ? rest + divisor : rest;
}

}  // namespace

bool is_rational(const Object* value) {
  const auto* inexact = as<Real>(value);
  return inexact != nullptr ? std::isfinite(inexact->value) : is_exact(value);
}

bool is_integer(const Object* value) {
  const auto* inexact = as<Real>(value);
  if (inexact == nullptr) return is_exact_integer(value);
  return std::isfinite(inexact->value) && inexact->value == std::floor(inexact->value);
}

bool is_odd(const Object* integer) {
  if (integer->type == Type::Fixnum) return small(integer) % 2 != 0;
  if (const auto* big = as<Bignum>(integer)) return mpz_odd_p(big->value.get_mpz_t()) != 0;
  return std::fmod(to_double(integer), 2) != 0;
}

Value copy_number(const Object* number) {
  return is_exact(number) ? to_exact(number) : real(to_double(number));
}

double to_double(const Object* number) {
  if (const auto* inexact = as<Real>(number)) return inexact->value;
  if (number->type == Type::Fixnum) return static_cast<double>(small(number));
  return nearest_double(to_mpq(number));
}

Value to_exact(const Object* rational) {
  return rational->type == Type::Fixnum ? fixnum(small(rational)) : from_mpq(to_mpq(rational));
}

std::partial_ordering compare(const Object* left, const Object* right) {
  if (are_fixnums(left, right)) return small(left) <=> small(right);
  if (!is_exact(left) && !is_exact(right)) return to_double(left) <=> to_double(right);
  // Any exact number compares with an infinity or NaN as zero does.
  if (!is_rational(left)) return to_double(left) <=> 0.0;
  if (!is_rational(right)) return 0.0 <=> to_double(right);
  return cmp(to_mpq(left), to_mpq(right)) <=> 0;
}

std::partial_ordering sign_of(const Object* number) {
  if (const auto* big = as<Bignum>(number)) return sgn(big->value) <=> 0;
  if (const auto* ratio = as<Ratio>(number)) return sgn(ratio->value) <=> 0;
  return to_double(number) <=> 0.0;
}

Value negate(const Object* number) {
  if (number->type == Type::Fixnum && small(number) != std::numeric_limits<std::int64_t>::min()) {
    return fixnum(-small(number));
  }
  return is_exact(number) ? from_mpq(-to_mpq(number)) : real(-to_double(number));
}

Value add(const Object* left, const Object* right, const Limits& limits) {
  std::int64_t sum = 0;
  if (are_fixnums(left, right) && !__builtin_add_overflow(small(left), small(right), &sum)) {
    return fixnum(sum);
  }
  return combine(left, right, limits, std::plus{});
}

Value subtract(const Object* left, const Object* right, const Limits& limits) {
  std::int64_t rest = 0;
  if (are_fixnums(left, right) && !__builtin_sub_overflow(small(left), small(right), &rest)) {
    return fixnum(rest);
  }
  // An exact zero has no sign, so (- 0 0.0) is -0.0.
  if (left->type == Type::Fixnum && small(left) == 0) return negate(right);
  return combine(left, right, limits, std::minus{});
}

Value multiply(const Object* left, const Object* right, const Limits& limits) {
  std::int64_t product = 0;
  if (are_fixnums(left, right) && !__builtin_mul_overflow(small(left), small(right), &product)) {
    return fixnum(product);
  }
  // Fractions may cancel, so only the size of a product of integers is known beforehand.
  if (left->type == Type::Bignum && right->type == Type::Bignum) {
    const long bits = bit_length(as<Bignum>(left)->value) + bit_length(as<Bignum>(right)->value);
    check_magnitude(static_cast<double>(bits - 2), limits);
  }
  return combine(left, right, limits, std::multiplies{});
}

Value divide(const Object* left, const Object* right, const Limits& limits) {
  if (is_exact(right)) check_divisor(right);
  if (!are_exact(left, right)) return real(to_double(left) / to_double(right));
  if (divide_as_fixnums(left, right) && small(left) % small(right) == 0) {
    return fixnum(small(left) / small(right));
  }
  return within_limit(from_mpq(to_mpq(left) / to_mpq(right)), limits);
}

Value round_number(const Object* number, Rounding rounding) {
  if (const auto* ratio = as<Ratio>(number)) return from_mpz(rounded(ratio->value, rounding));
  return is_exact(number) ? copy_number(number) : real(round_double(to_double(number), rounding));
}

Value quotient(const Object* dividend, const Object* divisor, Rounding rounding) {
  check_divisor(divisor);
  if (divide_as_fixnums(dividend, divisor)) {
    const bool lower = floors_lower(small(dividend), small(divisor), rounding);
    return fixnum(small(dividend) / small(divisor) - (lower ? 1 : 0));
  }
  if (!are_exact(dividend, divisor)) {
    return real(round_double(to_double(dividend) / to_double(divisor), rounding));
  }
  mpz_class result = to_mpz(dividend);
  const auto division = rounding == Rounding::Floor ? mpz_fdiv_q : mpz_tdiv_q;
  division(result.get_mpz_t(), result.get_mpz_t(), to_mpz(divisor).get_mpz_t());
  return from_mpz(std::move(result));
}

Value remainder(const Object* dividend, const Object* divisor, Rounding rounding) {
  check_divisor(divisor);
  if (divide_as_fixnums(dividend, divisor)) {
    const bool lower = floors_lower(small(dividend), small(divisor), rounding);
    return fixnum(small(dividend) % small(divisor) + (lower ? small(divisor) : 0));
  }
  if (!are_exact(dividend, divisor)) {
    return real(inexact_remainder(to_double(dividend), to_double(divisor), rounding));
  }
  mpz_class result;
  const auto division = rounding == Rounding::Floor ? mpz_fdiv_r : mpz_tdiv_r;
  division(result.get_mpz_t(), to_mpz(dividend).get_mpz_t(), to_mpz(divisor).get_mpz_t());
  return from_mpz(std::move(result));
}

Value gcd(const Object* left, const Object* right) {
  return inexact_unless(are_exact(left, right), from_mpz(::gcd(to_mpz(left), to_mpz(right))));
}

Value lcm(const Object* left, const Object* right, const Limits& limits) {
  Value multiple = within_limit(from_mpz(::lcm(to_mpz(left), to_mpz(right))), limits);
  return inexact_unless(are_exact(left, right), multiple);
}

Value numerator(const Object* rational) {
  if (is_integer(rational)) return copy_number(rational);
  return inexact_unless(is_exact(rational), from_mpz(to_mpq(rational).get_num()));
}

Value denominator(const Object* rational) {
  return inexact_unless(is_exact(rational), from_mpz(to_mpq(rational).get_den()));
}

}  // namespace grasp
