// The simplest rational in an interval, from the continued fraction that its two ends share.

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

#include "runtime/numbers/exact.h"
#include "runtime/numbers/numbers.h"

namespace grasp {
namespace {

/// A ratio of two naturals that is never reduced, and is infinite if the bottom is 0.
struct Fraction {
  mpz_class top;
  mpz_class bottom;

  long bits() const { return std::max(bit_length(top), bit_length(bottom)); }
};

// Approximates a fraction in about `bits` bits, rounding down or, if `up`, up.
Fraction shortened(const Fraction& fraction, long bits, bool up) {
  if (fraction.bits() <= bits) return fraction;
  const auto dropped = static_cast<mp_bitcnt_t>(fraction.bits() - bits);
  return {(fraction.top >> dropped) + (up ? 1 : 0), (fraction.bottom >> dropped) + (up ? 0 : 1)};
}

/// The continued-fraction terms that an interval's ends are known to share, and the interval that
/// remains after them.
class Expansion {
 public:
  Expansion(Fraction low, Fraction high)
      : low_(std::move(low)), high_(std::move(high)), bits_(std::max(low_.bits(), high_.bits())) {}

  long bits() const { return bits_; }

  /// Takes one more shared term. Returns false once the interval holds an integer, which ends the
  /// shared terms.
  bool take_term() {
    const mpz_class term = low_.top / low_.bottom;
    if (term * low_.bottom == low_.top || (term + 1) * high_.bottom <= high_.top) return false;
    take({term, 1}, {1, 0}, true);
    return true;
  }

  /// A wider interval with half the bits. Any terms that its ends share are shared by this
  /// interval's ends too.
  Expansion approximation() const {
    return {shortened(low_, bits_ / 2, false), shortened(high_, bits_ / 2, true)};
  }
  void take_terms_of(const Expansion& approximation) {
    take(approximation.latest_, approximation.previous_, approximation.odd_);
  }

  mpq_class simplest() const {
    const Fraction value = with_tail({(low_.top + low_.bottom - 1) / low_.bottom, 1});
    return {value.top, value.bottom};
  }

 private:
  Fraction with_tail(const Fraction& tail) const {
    return {latest_.top * tail.top + previous_.top * tail.bottom,
            latest_.bottom * tail.top + previous_.bottom * tail.bottom};
  }

  // Takes a run of terms, given as its last two convergents.
  void take(const Fraction& latest, const Fraction& previous, bool odd) {
    for (Fraction* end : {&low_, &high_}) {
      *end = {abs(previous.bottom * end->top - previous.top * end->bottom),
              abs(latest.top * end->bottom - latest.bottom * end->top)};
    }
    if (odd) std::swap(low_, high_);  // Each term takes a reciprocal.
    odd_ = odd_ != odd;
    Fraction next = with_tail(latest);
    previous_ = with_tail(previous);
    latest_ = std::move(next);
  }

  Fraction low_;
  Fraction high_;
  long bits_;
  Fraction latest_{1, 0};
  Fraction previous_{0, 1};
  bool odd_ = false;
};

// Requires 0 < low <= high. Going term by term would be quadratic in the digits, so most terms are
// found in ever shorter approximations, and applied to the long numbers many at a time.
mpq_class simplest_between(const mpq_class& low, const mpq_class& high) {
  constexpr long kLeastBitsToApproximate = 512;
  std::vector<Expansion> levels;
  levels.emplace_back(Fraction{low.get_num(), low.get_den()},
                      Fraction{high.get_num(), high.get_den()});
  while (true) {
    Expansion& level = levels.back();
    if (level.take_term()) {
      if (level.bits() >= kLeastBitsToApproximate) levels.push_back(level.approximation());
    } else if (levels.size() == 1) {
      return level.simplest();
    } else {
      levels[levels.size() - 2].take_terms_of(level);
      levels.pop_back();
    }
  }
}

}  // namespace

Value rationalize(const Object* number, const Object* tolerance) {
  if (!is_rational(tolerance)) {
    const bool any_will_do = is_rational(number) && std::isinf(to_double(tolerance));
    return real(any_will_do ? 0.0 : std::numeric_limits<double>::quiet_NaN());
  }
  if (!is_rational(number)) return copy_number(number);
  const mpq_class size = abs(to_mpq(number));
  const mpq_class slack = abs(to_mpq(tolerance));
  mpq_class simplest = size <= slack ? mpq_class(0) : simplest_between(size - slack, size + slack);
  if (sign_of(number) < 0) simplest = -simplest;
  if (!is_exact(number) || !is_exact(tolerance)) return real(nearest_double(simplest));
  return from_mpq(std::move(simplest));
}

}  // namespace grasp
