#pragma once

#include <optional>
#include <vector>

#include "eval/machine.h"
#include "trace/anchor.h"

namespace grasp {

// The machine's scopes as frames of the environment model. A body's definitions join the frame of
// its call or its `let`, and a scope that binds no variable is no frame.

/// The nearest frame at or above a scope. Null stands for the global frame.
Environment* frame_of(Environment* env);
Environment* parent_frame(const Environment& frame);

/// A variable, and its value if it has one yet.
struct Variable {
  const Name* name;
  Value value;
  const Cell* cell;  ///< Null unless it is defined or assigned to.
  int key;           ///< Among its frame's bindings.
};
std::optional<Variable> variable_at(const Environment& scope, std::size_t index);
Variable global_variable(const Cell& cell);
std::vector<Variable> variables_of(const Environment& frame);

/// The frame must have its number.
Anchor binding_anchor(const Environment* frame, const Variable& variable);
/// The binding that an identifier means, unless it is the library's or there is none.
std::optional<Anchor> binding_of(const Code& code, Environment* env);

/// The variable that a redex reads or assigns to, if it does.
const Code* variable_used_by(const Frame& redex);

/// Whether the procedure is a closure that the program itself has written.
bool is_own_procedure(Value procedure);

/// The procedure whose body the rule that has just fired enters, or null.
Value procedure_entered(const Machine& machine);

}  // namespace grasp
