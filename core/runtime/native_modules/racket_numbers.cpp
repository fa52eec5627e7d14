#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "runtime/native_modules/primitives.h"
#include "runtime/primitives/arguments.h"

namespace grasp {
namespace {

// Racket's arithmetic, which keeps a result exact wherever its exact operands decide it.

bool is_exactly(const Object* value, std::int64_t number) {
  const auto* small = as<Fixnum>(value);
  return small != nullptr && small->value == number;
}

bool is_exact_zero(const Object* value) { return is_exactly(value, 0); }

[[noreturn]] void reject_zero(const Call& call) {
  throw SchemeError("division by zero", fmt::format("{}: division by zero", call.name));
}

Value exact_product(Call& call) {
  Value product = as_in_scheme(call);
  return std::ranges::any_of(call.args, is_exact_zero) ? fixnum(0) : product;
}

Value exact_quotient(Call& call) {
  for (std::size_t i = 0; i < call.size(); ++i) number_at(call, i);
  if (std::ranges::any_of(call.args.subspan(call.size() > 1 ? 1 : 0), is_exact_zero))
    reject_zero(call);
  Value result = as_in_scheme(call);
  return is_exact_zero(call[0]) ? fixnum(0) : result;
}

Value exact_power_of(Call& call) {
  Value base = number_at(call, 0);
  Value exponent = number_at(call, 1);
  if (is_exact_zero(exponent) || is_exactly(base, 1)) return fixnum(1);
  if (is_exact_zero(base) && sign_of(exponent) > 0) return fixnum(0);
  if (is_exact_zero(base) && sign_of(exponent) < 0) reject_zero(call);
  const bool is_root = exponent->type == Type::Ratio && to_double(exponent) == 0.5;
  if (is_root && sign_of(base) >= 0) return square_root(base);
  if ((is_exact(base) && is_exact_integer(exponent)) ||
      (sign_of(base) < 0 && !is_integer(exponent)))
    return as_in_scheme(call);
  return real(std::pow(to_double(base), to_double(exponent)));
}

/// Scheme's function of the same name, but with the exact result `Answer` at the exact `Argument`.
template <int Argument, int Answer>
Value exact_at(Call& call) {
  Value result = as_in_scheme(call);
  return is_exactly(call[0], Argument) ? fixnum(Answer) : result;
}

Value exact_angle(Call& call) {
  Value result = as_in_scheme(call);
  if (!is_exact_zero(call[0]) || call.size() == 1) return result;
  if (is_exact_zero(call[1])) call.reject(1, "a point other than the origin");
  return sign_of(call[1]) > 0 ? fixnum(0) : result;
}

template <bool IsRemainder>
Value exact_division(Call& call) {
  if (is_integer(call[0]) && is_exact_zero(call[1])) reject_zero(call);
  Value result = as_in_scheme(call);
  return is_exact_zero(call[0]) || (IsRemainder && is_exactly(call[1], 1)) ? fixnum(0) : result;
}

Value draw_between(Call& call) {
  if (call.size() < 2) return as_in_scheme(call);
  const Limits& limits = call.runtime.limits;
  if (!is_exact_integer(call[0])) call.reject(0, "an integer");
  if (!is_exact_integer(call[1]) || compare(call[0], call[1]) >= 0)
    call.reject(1, "a greater integer");
  return add(call[0], call.runtime.random.below(subtract(call[1], call[0], limits)), limits);
}

Value reseed(Call& call) {
  call.runtime.seed(count_at(call, 0));
  return unspecified();
}

Value racket_number_text(Call& call) {
  Value text = as_in_scheme(call);
  if (call.size() > 1 && !is_exactly(call[1], 10)) return text;
  return string_from_utf8(racket_number(call[0]));
}

constexpr PrimitiveSpec kRacketNumbers[] = {
    {"*", {0}, exact_product},
    {"/", {1}, exact_quotient},
    {"expt", {2, 2}, exact_power_of},
    {"exp", {1, 1}, exact_at<0, 1>},
    {"log", {1, 2}, exact_at<1, 0>},
    {"atan", {1, 2}, exact_angle},
    {"cosh", {1, 1}, [](Call& call) { return real(to_double(as_in_scheme(call))); }},
    {"quotient", {2, 2}, exact_division<false>},
    {"remainder", {2, 2}, exact_division<true>},
    {"modulo", {2, 2}, exact_division<true>},
    {"random", {0, 2}, draw_between},
    {"random-seed", {1, 1}, reseed},
    {"number->string", {1, 2}, racket_number_text},
};

}  // namespace

std::span<const PrimitiveSpec> racket_number_primitives() { return kRacketNumbers; }

}  // namespace grasp
