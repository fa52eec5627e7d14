#include <fmt/format.h>

#include <cmath>

#include "runtime/numbers/numbers.h"
#include "runtime/primitives/arguments.h"
#include "runtime/primitives/families.h"
#include "runtime/primitives/results.h"
#include "runtime/text/write.h"
#include "syntax/spelling/atoms.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

using Operation = Value (*)(const Object*, const Object*, const Limits&);
using Getter = Value (*)(const Call&, std::size_t);

Value integer_at(const Call& call, std::size_t index) {
  if (!is_integer(call[index])) call.reject(index, "an integer");
  return call[index];
}

Value rational_at(const Call& call, std::size_t index) {
  if (!is_rational(number_at(call, index))) call.reject(index, "a finite number");
  return call[index];
}

double double_at(const Call& call, std::size_t index) { return to_double(number_at(call, index)); }

int radix_at(const Call& call, std::size_t index) {
  if (index >= call.size()) return 10;
  const auto* radix = as<Fixnum>(call[index]);
  if (radix == nullptr || radix->value < 2 || radix->value > 36) {
    call.reject(index, "a radix from 2 to 36");
  }
  return static_cast<int>(radix->value);
}

[[noreturn]] void refuse_complex(const Call& call) {
  std::string shown(call.name);
  for (Value argument : call.args) shown.append(" ").append(brief(argument));
  throw SchemeError(fmt::format("({}) is a complex number, and those are not supported", shown));
}

Value unless_complex(const Call& call, Value result) {
  if (result == nullptr) refuse_complex(call);
  return result;
}

bool is_nan(const Object* number) { return sign_of(number) == std::partial_ordering::unordered; }

template <Relation Holds>
Value sign_test(Call& call) {
  return boolean(Holds(sign_of(number_at(call, 0))));
}

template <Relation Holds>
Value ordered(Call& call) {
  bool all = true;
  number_at(call, 0);
  for (std::size_t i = 1; i < call.size(); ++i) {
    all = Holds(compare(call[i - 1], number_at(call, i))) && all;
  }
  return boolean(all);
}

// Requires two or more arguments. With one, the result would not be a new object.
template <Operation Apply, Getter Argument = number_at>
Value fold(Call& call) {
  Value result = Argument(call, 0);
  for (std::size_t i = 1; i < call.size(); ++i) {
    result = Apply(result, Argument(call, i), call.runtime.limits);
  }
  return result;
}

template <Operation Apply, int Identity>
Value total(Call& call) {
  if (call.size() == 0) return fixnum(Identity);
  return call.size() == 1 ? copy_number(number_at(call, 0)) : fold<Apply>(call);
}

// A lone argument is combined with the identity: (- x) is (- 0 x), and (gcd x) is (gcd 0 x).
template <Operation Apply, int Identity, Getter Argument = number_at>
Value from_identity(Call& call) {
  if (call.size() > 1) return fold<Apply, Argument>(call);
  Value identity = fixnum(Identity);
  return call.size() == 0 ? identity : Apply(identity, Argument(call, 0), call.runtime.limits);
}

// `gcd` as an Operation. A divisor is no bigger than its operands, so the limits are not needed.
Value common_divisor(const Object* left, const Object* right, const Limits& /*limits*/) {
  return gcd(left, right);
}

// NaN wins over everything, and 0.0 counts as greater than -0.0.
template <Relation Beats>
Value extreme(Call& call) {
  Value best = number_at(call, 0);
  bool exact = is_exact(best);
  for (std::size_t i = 1; i < call.size(); ++i) {
    Value next = number_at(call, i);
    exact = exact && is_exact(next);
    std::partial_ordering order = compare(next, best);
    if (order == 0) order = std::signbit(to_double(best)) <=> std::signbit(to_double(next));
    if (is_nan(next) || Beats(order)) best = next;
  }
  return exact ? copy_number(best) : real(to_double(best));
}

Value absolute(Call& call) {
  Value number = number_at(call, 0);
  if (!is_exact(number)) return real(std::abs(to_double(number)));
  return sign_of(number) < 0 ? negate(number) : copy_number(number);
}

Value imaginary_part(Call& call) {
  number_at(call, 0);
  return fixnum(0);
}

template <Rounding Way>
Value whole(Call& call) {
  return round_number(number_at(call, 0), Way);
}

template <Value (*Part)(const Object*, const Object*, Rounding), Rounding Way>
Value division(Call& call) {
  Value dividend = integer_at(call, 0);
  return Part(dividend, integer_at(call, 1), Way);
}

template <Rounding Way>
Value both_parts(Call& call) {
  return two_values(division<quotient, Way>(call), division<remainder, Way>(call));
}

Value simplest_rational(Call& call) {
  Value number = number_at(call, 0);
  return rationalize(number, number_at(call, 1));
}

Value square(Call& call) { return multiply(number_at(call, 0), call[0], call.runtime.limits); }
Value cube(Call& call) { return multiply(square(call), call[0], call.runtime.limits); }
Value root(Call& call) { return unless_complex(call, square_root(number_at(call, 0))); }
Value exact(Call& call) { return to_exact(rational_at(call, 0)); }
Value inexact(Call& call) { return real(double_at(call, 0)); }

template <int Amount>
Value plus(Call& call) {
  const Fixnum amount(Amount);
  return add(number_at(call, 0), &amount, call.runtime.limits);
}

template <Rounding Way>
Value exact_whole(Call& call) {
  return to_exact(round_number(rational_at(call, 0), Way));
}

// A zero keeps its sign, and NaN stays NaN.
Value signum(Call& call) {
  const std::partial_ordering sign = sign_of(number_at(call, 0));
  if (sign == 0 || is_nan(call[0])) return copy_number(call[0]);
  const int unit = sign < 0 ? -1 : 1;
  return is_exact(call[0]) ? fixnum(unit) : real(unit);
}

Value are_close(Call& call) {
  Value first = number_at(call, 0);
  Value gap = subtract(first, number_at(call, 1), call.runtime.limits);
  return boolean(compare(sign_of(gap) < 0 ? negate(gap) : gap, number_at(call, 2)) <= 0);
}

Value draw(Call& call) {
  Value bound = call.size() > 0 ? rational_at(call, 0) : real(1);
  if (is_exact(bound) && (!is_exact_integer(bound) || sign_of(bound) <= 0)) {
    call.reject(0, "a positive integer or an inexact number");
  }
  return call.runtime.random.below(bound);
}

Value expt(Call& call) {
  Value base = number_at(call, 0);
  return unless_complex(call, power(base, number_at(call, 1), call.runtime.limits));
}

Value whole_root(Call& call) {
  count_at(call, 0);
  return integer_square_root(call[0]);
}

Value root_and_rest(Call& call) {
  const Limits& limits = call.runtime.limits;
  Value below = whole_root(call);
  return two_values(below, subtract(call[0], multiply(below, below, limits), limits));
}

double logarithm_at(const Call& call, std::size_t index) {
  Value number = number_at(call, index);
  if (std::signbit(to_double(number)) && !is_nan(number)) refuse_complex(call);
  if (is_exact(number) && sign_of(number) == 0) call.reject(index, "a number other than 0");
  return logarithm(number);
}

Value log_in_base(Call& call) {
  const double natural = logarithm_at(call, 0);
  return real(call.size() == 1 ? natural : natural / logarithm_at(call, 1));
}

// Applies the function. For the exact argument `exact_at` the result is exact, as in `(cos 0)`.
Value trigonometric(Call& call, double (*function)(double), int exact_at) {
  const double result = function(double_at(call, 0));
  const auto* argument = as<Fixnum>(call[0]);
  if (argument == nullptr || argument->value != exact_at) return real(result);
  return fixnum(static_cast<std::int64_t>(result));
}

Value arc(Call& call, double (*function)(double), int exact_at) {
  if (std::abs(double_at(call, 0)) > 1) refuse_complex(call);
  return trigonometric(call, function, exact_at);
}

Value arc_tangent(Call& call) {
  if (call.size() == 1) return trigonometric(call, std::atan, 0);
  const double rise = double_at(call, 0);
  return real(std::atan2(rise, double_at(call, 1)));
}

Value number_to_string(Call& call) {
  Value number = number_at(call, 0);
  const std::string text = spell_number(number, radix_at(call, 1));
  const std::size_t most = call.runtime.limits.max_length;
  if (text.size() > most) throw LimitError::length(most);
  return string_from_utf8(text);
}

Value string_to_number(Call& call) {
  const std::string text = to_utf8(string_at(call, 0));
  if (Value number = parse_number(text, radix_at(call, 1), call.runtime.limits)) return number;
  const bool imaginary = text.ends_with('i') || text.ends_with('I');
  const bool polar = text.find('@') != std::string::npos;
  if ((imaginary || polar) && is_number_spelling(text)) refuse_complex(call);
  return boolean(false);
}

bool is_infinite(const Object* number) { return !is_rational(number) && !is_nan(number); }
bool is_inexact(const Object* number) { return !is_exact(number); }
bool is_natural(const Object* value) { return is_exact_integer(value) && sign_of(value) >= 0; }
bool is_even(const Object* integer) { return !is_odd(integer); }

template <bool (*Test)(const Object*), Getter Argument = number_at>
Value number_test(Call& call) {
  return boolean(Test(Argument(call, 0)));
}

constexpr PrimitiveSpec kArithmeticFamily[] = {
    {"+", {0}, total<add, 0>},
    {"*", {0}, total<multiply, 1>},
    {"-", {1}, from_identity<subtract, 0>},
    {"/", {1}, from_identity<divide, 1>},
    {"abs", {1, 1}, absolute},
    {"magnitude", {1, 1}, absolute},
    {"real-part", {1, 1}, [](Call& call) { return copy_number(number_at(call, 0)); }},
    {"imag-part", {1, 1}, imaginary_part},
    {"square", {1, 1}, square},
    {"sqr", {1, 1}, square},
    {"cube", {1, 1}, cube},
    {"sgn", {1, 1}, signum},
    {"1+", {1, 1}, plus<1>},
    {"inc", {1, 1}, plus<1>},
    {"add1", {1, 1}, plus<1>},
    {"1-", {1, 1}, plus<-1>},
    {"-1+", {1, 1}, plus<-1>},
    {"dec", {1, 1}, plus<-1>},
    {"sub1", {1, 1}, plus<-1>},
    {"random", {0, 1}, draw},

    {"=", {1}, ordered<std::is_eq>},
    {"<", {1}, ordered<std::is_lt>},
    {">", {1}, ordered<std::is_gt>},
    {"<=", {1}, ordered<std::is_lteq>},
    {">=", {1}, ordered<std::is_gteq>},
    {"=~", {3, 3}, are_close},
    {"max", {1}, extreme<std::is_gt>},
    {"min", {1}, extreme<std::is_lt>},

    {"number?", {1, 1}, type_test<is_number>},
    {"complex?", {1, 1}, type_test<is_number>},
    {"real?", {1, 1}, type_test<is_number>},
    {"rational?", {1, 1}, type_test<is_rational>},
    {"integer?", {1, 1}, type_test<is_integer>},
    {"exact-integer?", {1, 1}, type_test<is_exact_integer>},
    {"exact-rational?", {1, 1}, type_test<is_exact>},
    {"exact-nonnegative-integer?", {1, 1}, type_test<is_natural>},
    {"exact?", {1, 1}, number_test<is_exact>},
    {"inexact?", {1, 1}, number_test<is_inexact>},
    {"finite?", {1, 1}, number_test<is_rational>},
    {"infinite?", {1, 1}, number_test<is_infinite>},
    {"nan?", {1, 1}, number_test<is_nan>},
    {"odd?", {1, 1}, number_test<is_odd, integer_at>},
    {"even?", {1, 1}, number_test<is_even, integer_at>},
    {"zero?", {1, 1}, sign_test<std::is_eq>},
    {"positive?", {1, 1}, sign_test<std::is_gt>},
    {"negative?", {1, 1}, sign_test<std::is_lt>},

    {"quotient", {2, 2}, division<quotient, Rounding::Truncate>},
    {"remainder", {2, 2}, division<remainder, Rounding::Truncate>},
    {"modulo", {2, 2}, division<remainder, Rounding::Floor>},
    {"floor/", {2, 2}, both_parts<Rounding::Floor>},
    {"floor-quotient", {2, 2}, division<quotient, Rounding::Floor>},
    {"floor-remainder", {2, 2}, division<remainder, Rounding::Floor>},
    {"truncate/", {2, 2}, both_parts<Rounding::Truncate>},
    {"truncate-quotient", {2, 2}, division<quotient, Rounding::Truncate>},
    {"truncate-remainder", {2, 2}, division<remainder, Rounding::Truncate>},
    {"gcd", {0}, from_identity<common_divisor, 0, integer_at>},
    {"lcm", {0}, from_identity<lcm, 1, integer_at>},

    {"floor", {1, 1}, whole<Rounding::Floor>},
    {"ceiling", {1, 1}, whole<Rounding::Ceiling>},
    {"truncate", {1, 1}, whole<Rounding::Truncate>},
    {"round", {1, 1}, whole<Rounding::Nearest>},
    {"exact-floor", {1, 1}, exact_whole<Rounding::Floor>},
    {"exact-ceiling", {1, 1}, exact_whole<Rounding::Ceiling>},
    {"exact-truncate", {1, 1}, exact_whole<Rounding::Truncate>},
    {"exact-round", {1, 1}, exact_whole<Rounding::Nearest>},
    {"floor->exact", {1, 1}, exact_whole<Rounding::Floor>},
    {"ceiling->exact", {1, 1}, exact_whole<Rounding::Ceiling>},
    {"truncate->exact", {1, 1}, exact_whole<Rounding::Truncate>},
    {"round->exact", {1, 1}, exact_whole<Rounding::Nearest>},
    {"numerator", {1, 1}, [](Call& call) { return numerator(rational_at(call, 0)); }},
    {"denominator", {1, 1}, [](Call& call) { return denominator(rational_at(call, 0)); }},
    {"rationalize", {2, 2}, simplest_rational},

    {"expt", {2, 2}, expt},
    {"sqrt", {1, 1}, root},
    {"exact-integer-sqrt", {1, 1}, root_and_rest},
    {"integer-sqrt", {1, 1}, whole_root},
    {"exp", {1, 1}, [](Call& call) { return real(std::exp(double_at(call, 0))); }},
    {"log", {1, 2}, log_in_base},
    {"sin", {1, 1}, [](Call& call) { return trigonometric(call, std::sin, 0); }},
    {"cos", {1, 1}, [](Call& call) { return trigonometric(call, std::cos, 0); }},
    {"tan", {1, 1}, [](Call& call) { return trigonometric(call, std::tan, 0); }},
    {"sinh", {1, 1}, [](Call& call) { return trigonometric(call, std::sinh, 0); }},
    {"cosh", {1, 1}, [](Call& call) { return trigonometric(call, std::cosh, 0); }},
    {"tanh", {1, 1}, [](Call& call) { return trigonometric(call, std::tanh, 0); }},
    {"asin", {1, 1}, [](Call& call) { return arc(call, std::asin, 0); }},
    {"acos", {1, 1}, [](Call& call) { return arc(call, std::acos, 1); }},
    {"atan", {1, 2}, arc_tangent},

    {"exact", {1, 1}, exact},
    {"inexact", {1, 1}, inexact},
    {"inexact->exact", {1, 1}, exact},
    {"exact->inexact", {1, 1}, inexact},
    {"number->string", {1, 2}, number_to_string},
    {"string->number", {1, 2}, string_to_number},
};

}  // namespace

std::span<const PrimitiveSpec> arithmetic_primitives() { return kArithmeticFamily; }

}  // namespace grasp
