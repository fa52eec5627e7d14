#pragma once

#include <span>

#include "eval/interpreter.h"
#include "stepper/watching/frames.h"
#include "trace/step_events.h"

namespace grasp {

/// A caption of `--explain` has two lines, and so has room for longer code than a lecture's.
constexpr std::size_t kLongestExplainedCode = 44;

Phrase name_phrase(std::string_view name, Role role = Role::Plain);
/// The value, cut short. The cost is bounded however large the value is.
Phrase short_value_phrase(Value value, Interpreter& interpreter,
                          std::size_t most = kLongestExplainedCode);
NamedValue named_value(Phrase name, Value value, Interpreter& interpreter);
/// A call with the values of its arguments in place.
Phrase applied_phrase(const Phrase& callee, std::span<const Value> arguments,
                      Interpreter& interpreter);

/// The variables that one scope binds, but for the procedures that it defines.
std::vector<Variable> data_variables_in(const Environment& scope);
std::vector<NamedValue> named_values(std::span<const Variable> variables, Interpreter& interpreter);

/// Visits a value and its parts, the outermost first, until `visit` returns true. Gives up after a
/// few hundred parts, and does not look into data that is shown by its name. Returns whether the
/// walk came to an end by itself.
bool walk_parts(Value value, Interpreter& interpreter, const std::function<bool(Value)>& visit);

}  // namespace grasp
