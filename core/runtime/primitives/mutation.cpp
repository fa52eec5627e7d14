#include <algorithm>

#include "runtime/effects.h"
#include "runtime/list_walk.h"
#include "runtime/primitives/arguments.h"
#include "runtime/primitives/families.h"

namespace grasp {
namespace {

/// The first argument, which is about to change.
template <typename T>
T& target(Call& call, std::string_view expected) {
  object_at<T>(call, 0, expected);
  mutate(call[0]);
  return *as<T>(call[0]);
}

template <Value Pair::*Field>
Value set_field(Call& call) {
  target<Pair>(call, "a pair").*Field = call[1];
  return unspecified();
}

Value list_set(Call& call) {
  ListWalk walk(call[0]);
  Pair* pair = walk.next();
  for (std::size_t index = count_at(call, 1); index > 0 && pair != nullptr; --index)
    pair = walk.next();
  if (pair == nullptr) call.reject(1, "an index within the list");
  mutate(pair);
  pair->car = call[2];
  return unspecified();
}

/// Vectors, Strings and Bytevectors give the generic primitives below access to each kind of
/// sequence.
struct Vectors {
  static constexpr std::string_view kNoun = "vector";
  static auto& items(Call& call) { return target<Vector>(call, "a vector").items; }
  static const auto& source(const Call& call) {
    return object_at<Vector>(call, 2, "a vector").items;
  }
  static Value item(const Call& call, std::size_t index) { return call[index]; }
};
struct Strings {
  static constexpr std::string_view kNoun = "string";
  static auto& items(Call& call) { return target<String>(call, "a string").text; }
  static const auto& source(const Call& call) {
    return object_at<String>(call, 2, "a string").text;
  }
  static char32_t item(const Call& call, std::size_t index) { return character_at(call, index); }
};
struct Bytevectors {
  static constexpr std::string_view kNoun = "bytevector";
  static auto& items(Call& call) { return target<Bytevector>(call, "a bytevector").items; }
  static const auto& source(const Call& call) {
    return object_at<Bytevector>(call, 2, "a bytevector").items;
  }
  static std::uint8_t item(const Call& call, std::size_t index) {
    return static_cast<std::uint8_t>(bounded_at(call, index, "a byte", 0, 255));
  }
};

template <typename Kind>
Value set_item(Call& call) {
  auto& items = Kind::items(call);
  const std::size_t index = place_in(call, items.size(), Kind::kNoun);
  items[index] = Kind::item(call, 2);
  return unspecified();
}

template <typename Kind>
Value fill(Call& call) {
  auto& items = Kind::items(call);
  const auto part = slice_at(call, 2, items);
  heap().charge(part.size() / 64);
  std::fill_n(items.begin() + (part.data() - items.data()), part.size(), Kind::item(call, 1));
  return unspecified();
}

template <typename Kind>
Value copy_into(Call& call) {
  auto& items = Kind::items(call);
  const std::size_t at = bounded_at(call, 1, "a start", 0, items.size());
  const auto part = slice_at(call, 3, Kind::source(call));
  if (part.size() > items.size() - at) call.reject(0, "room for all that is copied");
  heap().charge(part.size() / 64);
  const std::vector copy(part.begin(), part.end());  // The source and target may overlap.
  std::ranges::copy(copy, items.begin() + static_cast<std::ptrdiff_t>(at));
  return unspecified();
}

Value set_box(Call& call) {
  target<Box>(call, "a box").content = call[1];
  return unspecified();
}

constexpr PrimitiveSpec kMutationFamily[] = {
    {"set-car!", {2, 2}, set_field<&Pair::car>},
    {"set-cdr!", {2, 2}, set_field<&Pair::cdr>},
    {"list-set!", {3, 3}, list_set},
    {"vector-set!", {3, 3}, set_item<Vectors>},
    {"vector-fill!", {2, 4}, fill<Vectors>},
    {"vector-copy!", {3, 5}, copy_into<Vectors>},
    {"string-set!", {3, 3}, set_item<Strings>},
    {"string-fill!", {2, 4}, fill<Strings>},
    {"string-copy!", {3, 5}, copy_into<Strings>},
    {"bytevector-u8-set!", {3, 3}, set_item<Bytevectors>},
    {"bytevector-copy!", {3, 5}, copy_into<Bytevectors>},
    {"box", {1, 1}, [](Call& call) -> Value { return make<Box>(call[0]); }},
    {"box?", {1, 1}, has_type<Type::Box>},
    {"unbox", {1, 1}, [](Call& call) { return object_at<Box>(call, 0, "a box").content; }},
    {"set-box!", {2, 2}, set_box},
};

}  // namespace

std::span<const PrimitiveSpec> mutation_primitives() { return kMutationFamily; }

}  // namespace grasp
