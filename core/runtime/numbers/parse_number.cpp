#include <algorithm>
#include <cmath>
#include <limits>
#include <string>

#include "runtime/numbers/exact.h"
#include "runtime/numbers/numbers.h"

namespace grasp {
namespace {

constexpr double kInfinity = std::numeric_limits<double>::infinity();
/// A power of ten so far from 1 that a double holds only infinity or zero.
constexpr long kBeyondDouble = 400;
/// An exponent beyond any limit, and still far from overflowing a long.
constexpr long kHugeExponent = 1'000'000'000'000;

std::string ascii_lowercase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
  return lower;
}

/// Parses one number from text in lower case. Returns null for text that is not a number.
class NumberParser {
 public:
  NumberParser(std::string_view text, int radix, const Limits& limits)
      : rest_(text), radix_(radix), limits_(limits) {}

  Value parse() {
    if (!take_prefixes()) return nullptr;
    const char sign = take("+-");
    if (sign != 0 && exactness_ != 'e') {
      if (rest_ == "inf.0") return real(sign == '-' ? -kInfinity : kInfinity);
      if (rest_ == "nan.0") return real(std::numeric_limits<double>::quiet_NaN());
    }
    Value magnitude = unsigned_number();
    return magnitude != nullptr && sign == '-' ? negate(magnitude) : magnitude;
  }

 private:
  /// Consumes and returns the next character if it is among `choices`. Otherwise returns 0.
  char take(std::string_view choices) {
    if (rest_.empty() || choices.find(rest_.front()) == std::string_view::npos) return 0;
    const char taken = rest_.front();
    rest_.remove_prefix(1);
    return taken;
  }

  std::string take_digits() {
    constexpr std::string_view kDigits = "0123456789abcdefghijklmnopqrstuvwxyz";
    std::string digits;
    while (const char digit = take(kDigits.substr(0, static_cast<std::size_t>(radix_)))) {
      digits += digit;
    }
    return digits;
  }

  /// R5RS lets `#` stand for the last digits, as in `15##`, which makes the number inexact.
  std::string take_vague_digits(bool has_begun = false) {
    std::string digits = vague_ && has_begun ? "" : take_digits();
    for (; (has_begun || !digits.empty()) && take("#") != 0; vague_ = true) digits += '0';
    return digits;
  }

  bool take_prefixes() {
    char base = 0;
    while (take("#") != 0) {
      if (exactness_ == 0 && (exactness_ = take("ei")) != 0) continue;
      if (base != 0 || (base = take("bodx")) == 0) return false;
      radix_ = base == 'b' ? 2 : base == 'o' ? 8 : base == 'd' ? 10 : 16;
    }
    return true;
  }

  Value unsigned_number() {
    const std::string whole = take_vague_digits();
    if (whole.empty() || (!rest_.empty() && rest_.front() != '/')) return decimal(whole);
    const std::string below = take("/") != 0 ? take_vague_digits() : "1";
    if (!rest_.empty() || below.find_first_not_of('0') == std::string::npos) return nullptr;
    mpq_class fraction(integer(whole), integer(below));
    fraction.canonicalize();
    return finish(std::move(fraction), vague_ ? exactness_ == 'e' : exactness_ != 'i');
  }

  Value decimal(std::string digits) {
    const std::string fraction = take(".") != 0 ? take_vague_digits(!digits.empty()) : "";
    digits += fraction;
    long exponent = 0;
    if (radix_ != 10 || digits.empty() || !take_exponent(exponent) || !rest_.empty())
      return nullptr;
    return scaled(digits, exponent - std::ssize(fraction));
  }

  bool take_exponent(long& exponent) {
    if (take("esfdl") == 0) return true;
    const char sign = take("+-");
    const std::string digits = take_digits();
    for (const char digit : digits) exponent = std::min(exponent * 10 + digit - '0', kHugeExponent);
    if (sign == '-') exponent = -exponent;
    return !digits.empty();
  }

  Value scaled(std::string digits, long exponent) {
    const bool exact = exactness_ == 'e';
    digits.erase(0, digits.find_first_not_of('0'));
    if (digits.empty()) return finish(0, exact);
    const long order = std::ssize(digits) + exponent;
    if (!exact && std::abs(order) > kBeyondDouble) return real(order > 0 ? kInfinity : 0.0);
    if (exact) check_magnitude(static_cast<double>(std::abs(order) - 1) * std::log2(10), limits_);
    const mpq_class significand = integer(digits);
    const mpz_class scale = integer_power(10, static_cast<unsigned long>(std::abs(exponent)));
    if (exponent < 0) return finish(significand / scale, exact);
    return finish(significand * scale, exact);
  }

  mpz_class integer(const std::string& digits) const {
    const std::size_t zeros = std::min(digits.find_first_not_of('0'), digits.size() - 1);
    check_magnitude(static_cast<double>(digits.size() - zeros - 1) * std::log2(radix_), limits_);
    return mpz_class(digits, radix_);
  }

  Value finish(mpq_class number, bool exact) const {
    return exact ? within_limit(from_mpq(std::move(number)), limits_)
                 : real(nearest_double(number));
  }

  std::string_view rest_;
  int radix_;
  const Limits& limits_;
  bool vague_ = false;
  char exactness_ = 0;  ///< The letter of an `#e` or `#i` prefix.
};

}  // namespace

Value parse_number(std::string_view text, int radix, const Limits& limits) {
  const std::string lower = ascii_lowercase(text);
  return NumberParser(lower, radix, limits).parse();
}

}  // namespace grasp
