#include <array>
#include <charconv>
#include <cmath>
#include <string>

#include "runtime/numbers/exact.h"
#include "runtime/numbers/numbers.h"

namespace grasp {
namespace {

/// A float as `d.ddd` times a power of the radix.
struct Scientific {
  std::string digits;
  int exponent = 0;
};

std::string spell_fixnum(std::int64_t number, int radix) {
  std::array<char, 65> text{};
  return {text.data(), std::to_chars(text.data(), text.data() + text.size(), number, radix).ptr};
}

Scientific shortest_decimal(double magnitude) {
  std::array<char, 32> buffer{};
  const auto written = std::to_chars(buffer.data(), buffer.data() + buffer.size(), magnitude,
                                     std::chars_format::scientific);
  std::string text(buffer.data(), written.ptr);
  std::erase(text, '.');
  const std::size_t mark = text.find('e');
  return {text.substr(0, mark), std::stoi(text.substr(mark + 1))};
}

// Rounds to ever finer places until the digits stand for the same double.
Scientific shortest_in_radix(double magnitude, int radix) {
  int place = static_cast<int>(std::log2(magnitude) / std::log2(radix)) + 1;
  mpq_class unit = integer_power(radix, static_cast<unsigned long>(std::abs(place)));
  if (place < 0) unit = 1 / unit;
  for (;; --place, unit /= radix) {
    const mpz_class count = rounded(mpq_class(magnitude) / unit, Rounding::Nearest);
    if (nearest_double(count * unit) != magnitude) continue;
    const std::string digits = count.get_str(radix);
    return {digits, place + static_cast<int>(digits.size()) - 1};
  }
}

std::string with_point(std::string digits, std::size_t whole_digits) {
  if (digits.size() <= whole_digits) digits.resize(whole_digits + 1, '0');
  return digits.insert(whole_digits, 1, '.');
}

int trailing_zeros(const Scientific& number) {
  return number.exponent + 1 - static_cast<int>(number.digits.size());
}

std::string without_exponent(const Scientific& number) {
  const auto& [digits, exponent] = number;
  if (exponent >= 0) return with_point(digits, static_cast<std::size_t>(exponent) + 1);
  return with_point(std::string(static_cast<std::size_t>(-exponent), '0') + digits, 1);
}

// As in Guile, an exponent is used below 0.001, and for a long number if it saves more than three
// zeros.
std::string lay_out(const Scientific& number, int radix) {
  if (number.exponent < -3 || (number.exponent > 6 && trailing_zeros(number) > 3)) {
    return with_point(number.digits, 1) + 'e' + spell_fixnum(number.exponent, radix);
  }
  return without_exponent(number);
}

// Racket uses an exponent only for longer numbers than Guile does, and always writes its sign.
std::string lay_out_for_racket(const Scientific& number) {
  const auto& [digits, exponent] = number;
  if (exponent < -4 || (exponent > 13 && trailing_zeros(number) > 3)) {
    return (digits.size() > 1 ? with_point(digits, 1) : digits) + (exponent < 0 ? "e" : "e+") +
           spell_fixnum(exponent, 10);
  }
  return without_exponent(number);
}

std::string spell_real(double number, int radix) {
  if (std::isnan(number)) return "+nan.0";
  if (std::isinf(number)) return number > 0 ? "+inf.0" : "-inf.0";
  const double magnitude = std::abs(number);
  const Scientific shortest = radix == 10 || magnitude == 0 ? shortest_decimal(magnitude)
                                                            : shortest_in_radix(magnitude, radix);
  return std::string(std::signbit(number) ? "-" : "") + lay_out(shortest, radix);
}

}  // namespace

std::string spell_number(const Object* number, int radix) {
  if (const auto* small = as<Fixnum>(number)) return spell_fixnum(small->value, radix);
  if (const auto* inexact = as<Real>(number)) return spell_real(inexact->value, radix);
  return to_mpq(number).get_str(radix);
}

std::string racket_number(const Object* number) {
  const auto* inexact = as<Real>(number);
  if (inexact == nullptr || !std::isfinite(inexact->value)) return spell_number(number);
  return std::string(std::signbit(inexact->value) ? "-" : "") +
         lay_out_for_racket(shortest_decimal(std::abs(inexact->value)));
}

}  // namespace grasp
