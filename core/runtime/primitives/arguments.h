#pragma once

#include <compare>
#include <cstddef>
#include <span>
#include <string_view>
#include <utility>
#include <vector>

#include "runtime/numbers/numbers.h"
#include "runtime/primitive.h"

// Each getter returns an argument as the required type, or throws SchemeError.

namespace grasp {

template <typename T>
const T& object_at(const Call& call, std::size_t index, std::string_view expected) {
  const T* object = as<T>(call[index]);
  if (object == nullptr) call.reject(index, expected);
  return *object;
}

inline Value number_at(const Call& call, std::size_t index) {
  if (!is_number(call[index])) call.reject(index, "a number");
  return call[index];
}
inline char32_t character_at(const Call& call, std::size_t index) {
  return object_at<Character>(call, index, "a character").value;
}
inline std::u32string_view string_at(const Call& call, std::size_t index) {
  return object_at<String>(call, index, "a string").text;
}

/// The elements of a proper list.
std::vector<Value> list_at(const Call& call, std::size_t index);
/// An exact integer that is not negative. A value too big for size_t becomes SIZE_MAX.
std::size_t count_at(const Call& call, std::size_t index);
/// An exact integer from `least` to `most`. The error message calls the argument `what`.
std::size_t bounded_at(const Call& call, std::size_t index, std::string_view what,
                       std::size_t least, std::size_t most);
/// The second argument, as an index into the first, which has `size` items.
std::size_t place_in(const Call& call, std::size_t size, std::string_view sequence);

/// The part of a sequence between the optional start at `index` and the optional end after it.
template <typename Items>
auto slice_at(const Call& call, std::size_t index, const Items& items) {
  const std::size_t size = items.size();
  const std::size_t start = index < call.size() ? bounded_at(call, index, "a start", 0, size) : 0;
  const std::size_t end =
      index + 1 < call.size() ? bounded_at(call, index + 1, "an end", start, size) : size;
  return std::span(items).subspan(start, end - start);
}

template <bool (*Test)(const Object*)>
Value type_test(Call& call) {
  return boolean(Test(call[0]));
}

template <Type T>
Value has_type(Call& call) {
  return boolean(call[0]->type == T);
}

using Relation = bool (*)(std::partial_ordering);

/// Whether the relation holds between each argument and the next. Every argument's type is checked,
/// even once the answer is known.
template <auto Key, Relation Holds>
Value in_order(Call& call) {
  bool all = true;
  auto previous = Key(call, 0);
  for (std::size_t i = 1; i < call.size(); ++i) {
    auto next = Key(call, i);
    all = all && Holds(previous <=> next);
    previous = std::move(next);
  }
  return boolean(all);
}

}  // namespace grasp
