#include "runtime/effects.h"
#include "runtime/equality.h"
#include "runtime/kits/kits.h"
#include "runtime/parts.h"
#include "runtime/primitives/arguments.h"
#include "runtime/primitives/results.h"

namespace grasp {
namespace {

// What Racket's libraries need to know of a value, and Scheme's primitives do not tell.

/// Racket's reader makes one object of equal string literals.
Value are_same(Call& call) {
  const auto is_literal = [](Value value) {
    return value->type == Type::String && value->written != nullptr;
  };
  const bool literals = is_literal(call[0]) && is_literal(call[1]);
  return boolean(literals ? equal(call[0], call[1]) : eqv(call[0], call[1]));
}

Value exception_message(Call& call) {
  const auto& condition = object_at<Condition>(call, 0, "an exception");
  return string_from_utf8(condition.original.empty() ? condition.text() : condition.original);
}

Value is_library_error(Call& call) {
  const auto* condition = as<Condition>(call[0]);
  return boolean(condition != nullptr && !condition->original.empty());
}

Value parts_of(Call& call) {
  std::vector<Value> parts;
  for (std::size_t i = 0; i < part_count(call[0]); ++i)
    parts.push_back(const_cast<Object*>(part_at(call[0], i)));
  return new_list(call, parts);
}

/// Whether two values are containers of one kind, with as many parts.
Value have_one_shape(Call& call) {
  const auto* one = as<Record>(call[0]);
  const auto* other = as<Record>(call[1]);
  return boolean(call[0]->type == call[1]->type && part_count(call[0]) > 0 &&
                 part_count(call[0]) == part_count(call[1]) &&
                 (one == nullptr || one->kind == other->kind));
}

Value is_structure(Call& call) {
  const auto* record = as<Record>(call[0]);
  return boolean(record != nullptr && !record->kind->opaque && !record->kind->is_collection);
}

Value copy_record(Call& call) {
  const auto& record = object_at<Record>(call, 0, "a structure");
  return make<Record>(record.kind, record.items);
}

constexpr PrimitiveSpec kRacketData[] = {
    {"%copy-record", {1, 1}, copy_record},
    {"eq?", {2, 2}, are_same},
    {"eqv?", {2, 2}, are_same},
    {"exn-message", {1, 1}, exception_message},
    {"exn:fail:contract?", {1, 1}, is_library_error},
    {"struct?", {1, 1}, is_structure},
    {"%parts", {1, 1}, parts_of},
    {"%same-shape?", {2, 2}, have_one_shape},
};

}  // namespace

std::span<const PrimitiveSpec> racket_data_primitives() { return kRacketData; }

}  // namespace grasp
