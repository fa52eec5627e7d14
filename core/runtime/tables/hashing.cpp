#include "runtime/tables/hashing.h"

#include <array>
#include <cmath>

#include "runtime/numbers/exact.h"
#include "runtime/parts.h"

namespace grasp {
namespace {

std::size_t mix(std::size_t hash, std::size_t more) {
  constexpr std::size_t kOddMultiplier = 0x100000001b3;
  return (hash ^ more) * kOddMultiplier + 1;
}

std::size_t big_hash(const mpz_class& number) {
  constexpr unsigned long kPrime = 4'294'967'291;
  return mpz_fdiv_ui(number.get_mpz_t(), kPrime);
}

template <typename Letter>
std::size_t row_hash(const Letter* letters, std::size_t count) {
  heap().charge(count / 256);
  return std::hash<std::basic_string_view<Letter>>{}({letters, count});
}

/// A hash of the value that leaves out its parts.
std::size_t shallow_hash(const Object* value) {
  if (const auto* string = as<String>(value))
    return row_hash(string->text.data(), string->text.size());
  if (const auto* bytes = as<Bytevector>(value))
    return row_hash(reinterpret_cast<const char*>(bytes->items.data()), bytes->items.size());
  const auto* record = as<Record>(value);
  const bool is_by_content =
      record != nullptr
          ? !record->kind->opaque
          : is_any<Type::Pair, Type::Vector, Type::Values, Type::Box, Type::Image>(value);
  return is_by_content ? mix(static_cast<std::size_t>(value->type), part_count(value))
                       : eqv_hash(value);
}

/// The entries of a set or a hash table are hashed only if `opens_tables`, which limits the
/// recursion. If `files`, the parts are marked as keyed.
std::size_t content_hash(const Object* value, bool files, bool opens_tables) {
  constexpr std::size_t kMostParts = 512;
  std::array<const Object*, kMostParts> parts;
  parts[0] = value;
  std::size_t count = 1;
  std::size_t hash = 0;
  std::size_t entries = 0;  // The entries' hashes are summed, since their order does not count.
  for (std::size_t i = 0; i < count; ++i) {
    hash = mix(hash, shallow_hash(parts[i]));
    const auto* record = as<Record>(parts[i]);
    if (record != nullptr && record->kind->opaque) continue;
    if (files) parts[i]->keyed = true;
    if (record == nullptr || record->kind->entry_size == 0) {
      for (std::size_t k = 0; k < part_count(parts[i]) && count < kMostParts; ++k)
        parts[count++] = part_at(parts[i], k);
    } else if (opens_tables) {
      for (Value item : record->items()) {
        const std::size_t own = content_hash(item, files, false);
        entries += mix(0, own) * mix(1, own);
      }
      heap().charge(record->items().size() / 16);
    }
  }
  heap().charge(count / 16);
  return mix(hash, entries);
}

}  // namespace

std::size_t eqv_hash(const Object* value) {
  if (const auto* small = as<Fixnum>(value)) return static_cast<std::size_t>(small->value);
  if (const auto* name = as<Symbol>(value)) return name->value->index;
  if (const auto* character = as<Character>(value)) return character->value;
  if (const auto* truth = as<Boolean>(value)) return truth->value ? 1 : 0;
  if (const auto* big = as<Bignum>(value)) return big_hash(big->value);
  if (const auto* ratio = as<Ratio>(value))
    return mix(mix(0, big_hash(ratio->value.get_num())), big_hash(ratio->value.get_den()));
  if (const auto* inexact = as<Real>(value))
    return std::isnan(inexact->value) ? 0 : std::hash<double>{}(inexact->value);
  if (const auto* string = as<String>(value); string != nullptr && string->interned)
    return shallow_hash(value);
  if (is_procedure(value)) return static_cast<const Procedure*>(value)->identity()->id;
  return is_shared_constant(value) ? 0 : id_of(value);
}

std::size_t equal_hash(const Object* value) { return content_hash(value, false, true); }
std::size_t stored_key_hash(const Object* key) { return content_hash(key, true, true); }

}  // namespace grasp
