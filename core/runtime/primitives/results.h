#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "runtime/primitive.h"

// These functions make the objects that primitives return. Each throws LimitError before it
// allocates more than a limit allows.

namespace grasp {

/// The bytes for one element of a new list: its pair, and its slot in a temporary vector.
constexpr std::size_t kElementBytes = Heap::cost<Pair>() + sizeof(void*);

inline void check_room(const Call& call, std::size_t count, std::size_t bytes_each) {
  const Limits& limits = call.runtime.limits;
  if (count > limits.max_length) throw LimitError::length(limits.max_length);
  if (count > limits.max_memory / bytes_each) throw LimitError::memory(limits.max_memory);
}

inline Value from_size(std::size_t size) { return fixnum(static_cast<std::int64_t>(size)); }
inline Value two_values(Value first, Value second) {
  return make<Values>(std::vector{first, second});
}

inline Value new_list(const Call& call, std::span<const Value> items, Value tail = null()) {
  check_room(call, items.size(), kElementBytes);
  return list_of(items, tail);
}

/// A String, Vector or Bytevector that holds the items.
template <typename T, typename Item>
Value new_sequence(const Call& call, std::span<const Item> items) {
  using Items = std::conditional_t<T::kType == Type::String, std::u32string, std::vector<Item>>;
  check_room(call, items.size(), sizeof(Item));
  return make<T>(Items(items.begin(), items.end()));
}

inline Value new_string(const Call& call, std::span<const char32_t> text) {
  return new_sequence<String>(call, text);
}

/// The items of every argument, one after another.
template <typename Items, typename Getter>
Items appended(const Call& call, Getter items_at) {
  std::size_t size = 0;
  for (std::size_t i = 0; i < call.size(); ++i) {
    size += items_at(call, i).size();
    check_room(call, size, sizeof(typename Items::value_type));
  }
  Items whole;
  whole.reserve(size);
  for (std::size_t i = 0; i < call.size(); ++i) {
    const auto part = items_at(call, i);
    whole.insert(whole.end(), part.begin(), part.end());
  }
  return whole;
}

/// A new Character for each one in the text, to go in a list or vector.
inline std::vector<Value> new_characters(const Call& call, std::span<const char32_t> text) {
  check_room(call, text.size(), kElementBytes + Heap::cost<Character>());
  std::vector<Value> characters;
  characters.reserve(text.size());
  for (const char32_t c : text) characters.push_back(make<Character>(c));
  return characters;
}

/// A string of the items. If an item is not a character, rejects the call's first argument.
inline Value string_of(const Call& call, std::span<const Value> items, std::string_view expected) {
  std::u32string text;
  for (Value item : items) {
    const auto* character = as<Character>(item);
    if (character == nullptr) call.reject(0, expected);
    text += character->value;
  }
  return new_string(call, text);
}

}  // namespace grasp
