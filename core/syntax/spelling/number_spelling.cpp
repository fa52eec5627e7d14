// The grammar of numbers, R7RS section 7.1.1. Each `_size` function gives the length of the
// longest match at the start of a lower-case text, or 0.

#include <algorithm>

#include "syntax/code_points.h"
#include "syntax/spelling/atoms.h"

namespace grasp {
namespace {

constexpr std::size_t kDecimal = 10;

std::size_t sign_size(std::string_view text) {
  return text.starts_with('+') || text.starts_with('-') ? 1 : 0;
}

std::size_t digits_size(std::string_view text, std::size_t radix) {
  const std::string_view digits = std::string_view("0123456789abcdef").substr(0, radix);
  return std::min(text.find_first_not_of(digits), text.size());
}

std::size_t exponent_size(std::string_view text) {
  // R7RS has only `e`. The other letters are R5RS's.
  if (text.find_first_of("esfdl") != 0) return 0;
  const std::size_t start = 1 + sign_size(text.substr(1));
  const std::size_t digits = digits_size(text.substr(start), kDecimal);
  return digits == 0 ? 0 : start + digits;
}

std::size_t unsigned_real_size(std::string_view text, std::size_t radix) {
  const std::size_t whole = digits_size(text, radix);
  const std::string_view rest = text.substr(whole);
  if (whole > 0 && rest.starts_with('/')) {
    const std::size_t denominator = digits_size(rest.substr(1), radix);
    return denominator == 0 ? whole : whole + 1 + denominator;
  }
  if (radix != kDecimal) return whole;
  const std::size_t fraction = rest.starts_with('.') ? 1 + digits_size(rest.substr(1), radix) : 0;
  if (whole == 0 && fraction <= 1) return 0;
  return whole + fraction + exponent_size(rest.substr(fraction));
}

std::size_t real_size(std::string_view text, std::size_t radix) {
  const std::size_t sign = sign_size(text);
  const std::string_view rest = text.substr(sign);
  if (sign > 0 && (rest.starts_with("inf.0") || rest.starts_with("nan.0"))) return 6;
  const std::size_t size = unsigned_real_size(rest, radix);
  return size == 0 ? 0 : sign + size;
}

bool is_real(std::string_view text, std::size_t radix) {
  return !text.empty() && real_size(text, radix) == text.size();
}

bool is_imaginary(std::string_view text, std::size_t radix) {
  if (sign_size(text) == 0 || !text.ends_with('i')) return false;
  text.remove_suffix(1);
  return text.size() == 1 || is_real(text, radix);
}

bool is_complex(std::string_view text, std::size_t radix) {
  if (is_imaginary(text, radix)) return true;
  const std::size_t size = real_size(text, radix);
  if (size == 0) return false;
  const std::string_view rest = text.substr(size);
  if (rest.starts_with('@')) return is_real(rest.substr(1), radix);
  return rest.empty() || is_imaginary(rest, radix);
}

bool take_exactness(std::string_view& text) {
  if (!text.starts_with("#e") && !text.starts_with("#i")) return false;
  text.remove_prefix(2);
  return true;
}

std::size_t take_radix(std::string_view& text) {
  constexpr std::pair<std::string_view, std::size_t> kRadixes[] = {
      {"#b", 2}, {"#o", 8}, {"#d", 10}, {"#x", 16}};
  for (const auto& [prefix, radix] : kRadixes) {
    if (!text.starts_with(prefix)) continue;
    text.remove_prefix(prefix.size());
    return radix;
  }
  return kDecimal;
}

}  // namespace

bool is_number_spelling(std::string_view text) {
  const std::string lower = ascii_lowercase(text);
  std::string_view rest = lower;
  const bool exactness_first = take_exactness(rest);
  const std::size_t radix = take_radix(rest);
  if (!exactness_first) take_exactness(rest);
  return is_complex(rest, radix);
}

}  // namespace grasp
