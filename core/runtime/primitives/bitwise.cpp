// Exact integers as bits, in two's complement of endless width.

#include <functional>

#include "runtime/numbers/exact.h"
#include "runtime/primitives/arguments.h"
#include "runtime/primitives/families.h"
#include "runtime/primitives/results.h"

namespace grasp {
namespace {

mpz_class bits_at(const Call& call, std::size_t index) {
  if (!is_exact_integer(call[index])) call.reject(index, "an exact integer");
  return to_mpz(call[index]);
}

Value result(const Call& call, mpz_class bits) {
  return within_limit(from_mpz(std::move(bits)), call.runtime.limits);
}

template <typename Operation, int Identity>
Value fold_bits(Call& call) {
  mpz_class bits = Identity;
  for (std::size_t i = 0; i < call.size(); ++i) bits = Operation{}(bits, bits_at(call, i));
  return result(call, std::move(bits));
}

constexpr auto kAnd = fold_bits<std::bit_and<>, -1>;
constexpr auto kOr = fold_bits<std::bit_or<>, 0>;
constexpr auto kXor = fold_bits<std::bit_xor<>, 0>;
Value complement(Call& call) { return result(call, ~bits_at(call, 0)); }

Value shift(Call& call) {
  const mpz_class bits = bits_at(call, 0);
  const mpz_class count = bits_at(call, 1);
  const mpz_class width = count + bit_length(bits);
  if (bits == 0 || width <= 0) return fixnum(bits < 0 ? -1 : 0);
  check_magnitude(nearest_double(width) - 1, call.runtime.limits);
  // Reading the count as unsigned drops its sign.
  if (count < 0) return from_mpz(bits >> count.get_ui());
  return result(call, bits << count.get_ui());
}

// The bits that differ from the sign, of which there are only finitely many.
mpz_class significant_bits(const Call& call) {
  const mpz_class bits = bits_at(call, 0);
  return bits < 0 ? mpz_class(~bits) : bits;
}

Value bit_count(Call& call) { return from_size(mpz_popcount(significant_bits(call).get_mpz_t())); }

Value integer_length(Call& call) {
  const mpz_class bits = significant_bits(call);
  return fixnum(bits == 0 ? 0 : bit_length(bits));
}

Value has_bit(Call& call) {
  const std::size_t place = count_at(call, 0);
  return boolean(mpz_tstbit(bits_at(call, 1).get_mpz_t(), place) != 0);
}

constexpr PrimitiveSpec kBitwiseFamily[] = {
    {"bitwise-and", {0}, kAnd},
    {"bitwise-ior", {0}, kOr},
    {"bitwise-or", {0}, kOr},
    {"bitwise-xor", {0}, kXor},
    {"bitwise-not", {1, 1}, complement},
    {"arithmetic-shift", {2, 2}, shift},
    {"bit-count", {1, 1}, bit_count},
    {"integer-length", {1, 1}, integer_length},

    {"bit-and", {0}, kAnd},
    {"bit-or", {0}, kOr},
    {"bit-xor", {0}, kXor},

    {"logand", {0}, kAnd},
    {"logior", {0}, kOr},
    {"logxor", {0}, kXor},
    {"lognot", {1, 1}, complement},
    {"ash", {2, 2}, shift},
    {"logcount", {1, 1}, bit_count},
    {"logbit?", {2, 2}, has_bit},
    {"logtest", {2, 2}, [](Call& call) { return boolean(sign_of(kAnd(call)) != 0); }},
};

}  // namespace

std::span<const PrimitiveSpec> bitwise_primitives() { return kBitwiseFamily; }

}  // namespace grasp
