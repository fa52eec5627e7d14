#pragma once

#include <span>
#include <vector>

#include "eval/machine.h"

namespace grasp {

// Parameter lists, and binding them to operands.

/// Whether the code is a marker such as `#!optional` or `#:key`, and not a variable.
bool is_parameter_marker(const Code& code);
/// Whether the code is a name, or a list of distinct names.
bool is_formals(const Code& code);
Arity arity_of(const Code& formals);
/// Binds parameters to values. The caller has checked the number of values against the arity.
void bind_formals(const Code& formals, std::span<const Value> values, Bindings& out);
/// Throws "f expects 2 arguments, but got 3".
[[noreturn]] void reject_count(std::string_view name, Arity arity, std::size_t count,
                               std::string_view noun = "argument");

/// Whether the names in `((name ...) ...)` are all different.
bool binds_distinct_names(const Code& bindings);
/// Binds the names in `((name ...) ...)` to the redex's operands, and puts the new scope in the
/// report.
Environment* bind_operands(const Redex& redex, const Code& bindings, Environment* outer);
/// The values in a result, which may be multiple. Throws unless the formals accept that many.
std::span<const Value> values_for(const Code& formals, const Value& result);

}  // namespace grasp
