#pragma once

#include "eval/machine.h"
#include "trace/focus_plan.h"

namespace grasp {

/// The key of code that is in no procedure.
constexpr ProcedureKey kTopLevelKey = 0;

/// The program's own procedures are keyed by their place, and the library's by their name. Any
/// other value has kTopLevelKey.
ProcedureKey procedure_key(Value procedure);

/// The innermost procedure whose text holds the code that runs in `env`, or null.
Value enclosing_procedure(const Environment* env);

/// Whether a film with this focus speaks of a frame's code: the code of a shown procedure, of a
/// `lambda` that leads to one, or of the filmed expression.
bool is_in_focus(const FocusPlan& plan, const Frame& frame);

/// Whether the rule that has just fired changed a variable or some data. Opening a promise and
/// making a choice do not count.
bool has_mutated(const Machine& machine);
/// Whether the redex is a call of a primitive that prints.
bool is_output_call(const Machine& machine);
/// Whether the redex is an `amb` that takes an alternative.
bool is_amb_choice(const Frame& redex);
/// Whether code is `(require test)` or `(assert test)`, whoever has defined the procedure.
bool is_requirement(const Code& code);

}  // namespace grasp
