#include <fmt/format.h>

#include "runtime/native_modules/primitives.h"
#include "runtime/primitives/arguments.h"
#include "runtime/text/racket_text.h"

namespace grasp {
namespace {

// The primitives whose errors are what HtDP's first lessons are about.

Value cons_onto_list(Call& call) {
  // A student's program makes pairs only through this function, so any pair is a proper list.
  if (call[1]->type == Type::Pair || is_null(call[1])) return cons(call[0], call[1]);
  const std::string first = brief(call[0], call.runtime.dialect);
  const std::string second = brief(call[1], call.runtime.dialect);
  throw SchemeError(
      "cons expects a list as its second argument, but got " + second,
      fmt::format("cons: second argument must be a list, but received {} and {}", first, second));
}

Value select_from_list(Call& call) {
  if (call[0]->type == Type::Pair) return as_in_scheme(call);
  const std::string given = brief(call[0], call.runtime.dialect);
  throw SchemeError(
      fmt::format("{} expects a list that is not empty, but got {}", call.name, given),
      fmt::format("{}: expects a non-empty list; given: {}", call.name, given));
}

Value append_lists(Call& call) {
  if (call.size() > 0) list_at(call, call.size() - 1);
  return as_in_scheme(call);
}

Value negate_boolean(Call& call) {
  if (const auto* truth = as<Boolean>(call[0])) return boolean(!truth->value);
  const std::string given = brief(call[0], call.runtime.dialect);
  throw SchemeError("not expects #true or #false, but got " + given,
                    "not: expected either #true or #false; given " + given);
}

constexpr PrimitiveSpec kStudentLists[] = {
    {"cons", {2, 2}, cons_onto_list},
    {"first", {1, 1}, select_from_list},
    {"rest", {1, 1}, select_from_list},
    {"append", {0}, append_lists},
};

constexpr PrimitiveSpec kStudentLogic[] = {{"not", {1, 1}, negate_boolean}};

}  // namespace

std::span<const PrimitiveSpec> student_list_primitives() { return kStudentLists; }
std::span<const PrimitiveSpec> student_logic_primitives() { return kStudentLogic; }

}  // namespace grasp
