#pragma once

#include <vector>

#include "eval/scoping.h"

// Looking through code without evaluating it, into the expansions of its macros too.

namespace grasp {

/// Marks each local variable that a `set!` in the code reaches, and gives the other names assigned.
std::vector<const Name*> find_assignments(const Code& code, Environment* env);

/// The names in the code that no local scope binds.
std::vector<const Name*> find_globals(const Code& code, Environment* env);

/// A macro's use has the scoping that its expansion gives its parts.
void scoping_macro_use(const Code& use, Environment* env, Scoping& scoping);

}  // namespace grasp
