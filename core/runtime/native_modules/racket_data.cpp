#include "runtime/collections.h"
#include "runtime/effects.h"
#include "runtime/native_modules/primitives.h"
#include "runtime/parts.h"
#include "runtime/primitives/arguments.h"
#include "runtime/primitives/results.h"
#include "syntax/unicode.h"

namespace grasp {
namespace {

// The facts about values that Racket's libraries need and Scheme's primitives do not give.

Value exception_message(Call& call) {
  const auto& condition = object_at<Condition>(call, 0, "an exception");
  return string_from_utf8(condition.original_text());
}

Value is_library_error(Call& call) {
  const auto* condition = as<Condition>(call[0]);
  return boolean(condition != nullptr && !condition->original.empty() &&
                 !condition->original.starts_with("match:"));
}

Value parts_of(Call& call) {
  std::vector<Value> parts;
  for (std::size_t i = 0; i < part_count(call[0]); ++i)
    parts.push_back(const_cast<Object*>(part_at(call[0], i)));
  return new_list(call, parts);
}

/// Whether two values are containers of the same kind, with the same number of parts.
Value have_one_shape(Call& call) {
  const auto* one = as<Record>(call[0]);
  const auto* other = as<Record>(call[1]);
  return boolean(call[0]->type == call[1]->type && part_count(call[0]) > 0 &&
                 part_count(call[0]) == part_count(call[1]) &&
                 (one == nullptr || one->kind == other->kind));
}

Value is_structure(Call& call) {
  const auto* record = as<Record>(call[0]);
  return boolean(record != nullptr && !record->kind->opaque && !record->kind->is_collection &&
                 !table_items(*record));
}

/// The name of a structure type's constructor, and then of each field with its selector.
Value names_of_structure(Call& call) {
  const auto& type = object_at<RecordType>(call, 0, "a structure type");
  std::vector<Value> names{make<Symbol>(type.constructor)};
  for (std::size_t field = 0; field < type.fields.size(); ++field) {
    const RecordType* owner = &type;
    while (field < owner->inherited()) owner = owner->parent;
    names.push_back(cons(make<Symbol>(type.fields[field]),
                         symbol(owner->name + "-" + type.fields[field]->text)));
  }
  return list_of(names);
}

Value contract_error(Call& call) {
  const std::string message = to_utf8(string_at(call, 0));
  throw SchemeError(message, message);
}

constexpr PrimitiveSpec kRacketData[] = {
    {"%structure-names", {1, 1}, names_of_structure},
    {"%contract-error", {1, 1}, contract_error},

    {"exn-message", {1, 1}, exception_message},
    {"exn:fail:contract?", {1, 1}, is_library_error},
    {"struct?", {1, 1}, is_structure},
    {"%parts", {1, 1}, parts_of},
    {"%same-shape?", {2, 2}, have_one_shape},
};

}  // namespace

std::span<const PrimitiveSpec> racket_data_primitives() { return kRacketData; }

}  // namespace grasp
