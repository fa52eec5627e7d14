#pragma once

#include <vector>

#include "eval/scoping.h"

// Analyses that walk code without evaluating it. They expand macros as they go.

namespace grasp {

/// Marks each local variable that a `set!` in the code assigns to, and returns the global names
/// that are assigned to.
std::vector<const Name*> find_assignments(const Code& code, Environment* env);

/// The names in the code that no local scope binds.
std::vector<const Name*> find_globals(const Code& code, Environment* env);

/// Works out the scoping of a macro's use from the roles that its parts have in the expansion.
void scoping_macro_use(const Code& use, Environment* env, Scoping& scoping);

}  // namespace grasp
