#include "runtime/numbers/random.h"

#include <cmath>
#include <limits>
#include <utility>
#include <vector>

#include "runtime/numbers/exact.h"

namespace grasp {
namespace {

constexpr int kWordBits = 64;

}  // namespace

std::uint64_t Random::next() {
  std::uint64_t bits = state_ += 0x9e3779b97f4a7c15U;
  bits = (bits ^ (bits >> 30U)) * 0xbf58476d1ce4e5b9U;
  bits = (bits ^ (bits >> 27U)) * 0x94d049bb133111ebU;
  return bits ^ (bits >> 31U);
}

double Random::below_float(double bound) {
  constexpr int kDigits = std::numeric_limits<double>::digits;
  const double unit = std::ldexp(static_cast<double>(next() >> (kWordBits - kDigits)), -kDigits);
  const double drawn = unit * bound;
  return drawn == bound ? 0 : drawn;  // A subnormal product can round up to the bound.
}

Value Random::below(const Object* bound) {
  if (const auto* inexact = as<Real>(bound)) return real(below_float(inexact->value));
  const mpz_class most = to_mpz(bound) - 1;
  const auto bits = static_cast<mp_bitcnt_t>(bit_length(most));
  std::vector<std::uint64_t> words((bits + kWordBits - 1) / kWordBits);
  mpz_class drawn;
  do {  // Rejection sampling is unbiased, unlike taking a remainder.
    for (std::uint64_t& word : words) word = next();
    mpz_import(drawn.get_mpz_t(), words.size(), -1, sizeof(std::uint64_t), 0, 0, words.data());
    mpz_tdiv_r_2exp(drawn.get_mpz_t(), drawn.get_mpz_t(), bits);
  } while (drawn > most);
  return from_mpz(std::move(drawn));
}

}  // namespace grasp
