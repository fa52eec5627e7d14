#include <algorithm>

#include "runtime/primitives/arguments.h"
#include "runtime/primitives/families.h"
#include "runtime/primitives/results.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

using Bytes = std::vector<std::uint8_t>;

std::span<const Value> vector_at(const Call& call, std::size_t index) {
  return object_at<Vector>(call, index, "a vector").items;
}

std::span<const std::uint8_t> bytes_at(const Call& call, std::size_t index) {
  return object_at<Bytevector>(call, index, "a bytevector").items;
}

std::uint8_t byte_at(const Call& call, std::size_t index) {
  return static_cast<std::uint8_t>(bounded_at(call, index, "a byte", 0, 255));
}

Value new_vector(const Call& call, std::span<const Value> items) {
  return new_sequence<Vector>(call, items);
}

Value filled(const Call& call, std::span<const Value> front, std::size_t count, Value fill) {
  check_room(call, count, sizeof(void*));
  std::vector<Value> items(count, fill);
  std::ranges::copy(front, items.begin());
  return make<Vector>(std::move(items));
}

Value make_vector(Call& call) {
  return filled(call, {}, count_at(call, 0), call.size() > 1 ? call[1] : unspecified());
}

Value grow(Call& call) {
  const auto items = vector_at(call, 0);
  const std::size_t count = count_at(call, 1);
  if (count < items.size()) call.reject(1, "a length no less than that of the vector");
  return filled(call, items, count, unspecified());
}

Value vector_ref(Call& call) {
  const auto items = vector_at(call, 0);
  return items[place_in(call, items.size(), "a vector")];
}

std::span<const Value> items_of(const Call& call) { return slice_at(call, 1, vector_at(call, 0)); }
Value copy_vector(Call& call) { return new_vector(call, items_of(call)); }
Value append_vectors(Call& call) {
  return make<Vector>(appended<std::vector<Value>>(call, vector_at));
}
Value to_string(Call& call) { return string_of(call, items_of(call), "a vector of characters"); }

Value from_string(Call& call) {
  return make<Vector>(new_characters(call, slice_at(call, 1, string_at(call, 0))));
}

Value from_bytes(Call& call) {
  check_room(call, call.size(), 1);
  Bytes bytes(call.size());
  for (std::size_t i = 0; i < call.size(); ++i) bytes[i] = byte_at(call, i);
  return make<Bytevector>(std::move(bytes));
}

Value make_bytevector(Call& call) {
  const std::size_t count = count_at(call, 0);
  const std::uint8_t fill = call.size() > 1 ? byte_at(call, 1) : 0;
  check_room(call, count, 1);
  return make<Bytevector>(Bytes(count, fill));
}

Value byte_ref(Call& call) {
  const auto bytes = bytes_at(call, 0);
  return fixnum(bytes[place_in(call, bytes.size(), "a bytevector")]);
}

Value copy_bytes(Call& call) {
  return new_sequence<Bytevector>(call, slice_at(call, 1, bytes_at(call, 0)));
}

Value append_bytes(Call& call) { return make<Bytevector>(appended<Bytes>(call, bytes_at)); }

Value decode(Call& call) {
  const auto bytes = slice_at(call, 1, bytes_at(call, 0));
  const std::string utf8(bytes.begin(), bytes.end());
  const std::u32string text = to_utf32(utf8);
  // Decoding replaces what is invalid, so only valid bytes survive the round trip.
  if (to_utf8(text) != utf8) call.reject(0, "bytes that are valid UTF-8");
  return new_string(call, text);
}

Value encode(Call& call) {
  const auto text = slice_at(call, 1, string_at(call, 0));
  const std::string utf8 = to_utf8({text.data(), text.size()});
  check_room(call, utf8.size(), 1);
  return make<Bytevector>(Bytes(utf8.begin(), utf8.end()));
}

constexpr PrimitiveSpec kVectorsFamily[] = {
    {"vector?", {1, 1}, has_type<Type::Vector>},
    {"vector", {0}, [](Call& call) { return new_vector(call, call.args); }},
    {"make-vector", {1, 2}, make_vector},
    {"vector-grow", {2, 2}, grow},
    {"vector-length", {1, 1}, [](Call& call) { return from_size(vector_at(call, 0).size()); }},
    {"vector-ref", {2, 2}, vector_ref},
    {"vector-copy", {1, 3}, copy_vector},
    {"subvector", {3, 3}, copy_vector},
    {"vector-append", {0}, append_vectors},
    {"vector->list", {1, 3}, [](Call& call) { return new_list(call, items_of(call)); }},
    {"list->vector", {1, 1}, [](Call& call) { return new_vector(call, list_at(call, 0)); }},
    {"vector->string", {1, 3}, to_string},
    {"string->vector", {1, 3}, from_string},

    {"bytevector?", {1, 1}, has_type<Type::Bytevector>},
    {"bytevector", {0}, from_bytes},
    {"make-bytevector", {1, 2}, make_bytevector},
    {"bytevector-length", {1, 1}, [](Call& call) { return from_size(bytes_at(call, 0).size()); }},
    {"bytevector-u8-ref", {2, 2}, byte_ref},
    {"bytevector-copy", {1, 3}, copy_bytes},
    {"bytevector-append", {0}, append_bytes},
    {"utf8->string", {1, 3}, decode},
    {"string->utf8", {1, 3}, encode},
};

}  // namespace

std::span<const PrimitiveSpec> vectors_primitives() { return kVectorsFamily; }

}  // namespace grasp
