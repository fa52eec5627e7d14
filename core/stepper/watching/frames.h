#pragma once

#include <optional>
#include <vector>

#include "eval/machine.h"
#include "trace/anchor.h"

namespace grasp {

// These functions present the machine's scopes as frames of the environment model. A body's
// definitions join the frame of its call or its `let`, and a scope that binds no variable is not a
// frame.

/// The nearest frame at or above a scope. Null stands for the global frame.
Environment* frame_of(Environment* env);
Environment* parent_frame(const Environment& frame);

/// A variable, and its value if it has one yet.
struct Variable {
  const Name* name;
  Value value;
  const Cell* cell;  ///< Null unless the variable is defined or assigned to.
  int key;           ///< Identifies the variable among its frame's bindings.
};
std::optional<Variable> variable_at(const Environment& scope, std::size_t index);
Variable global_variable(const Cell& cell);
std::vector<Variable> variables_of(const Environment& frame);

/// The anchor of a variable's binding in a diagram. The frame must be numbered already.
Anchor binding_anchor(const Environment* frame, const Variable& variable);
/// The anchor of the binding that an identifier refers to. Nothing if the identifier is unbound or
/// is the library's.
std::optional<Anchor> binding_of(const Code& code, Environment* env);

/// The variable that a redex reads or assigns to, if it does.
const Code* variable_used_by(const Frame& redex);

/// Whether the procedure is a closure from the program's own source, and not from a library.
bool is_own_procedure(Value procedure);

/// The procedure whose body the last rule entered, or null.
Value procedure_entered(const Machine& machine);

}  // namespace grasp
