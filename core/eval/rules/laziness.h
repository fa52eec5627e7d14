#pragma once

#include <span>

#include "eval/machine.h"

namespace grasp {

// Operands that are passed unevaluated: by name under normal order, and by need in a lazy dialect.

/// Whether the frame's next operand is one.
bool takes_operands_lazily(const Frame& frame, std::span<const Value> operands);
/// An operand as a meaning that is evaluated at each use, or by need only at the first.
Value defer(const Code* operand, Environment* env);
/// By need: evaluates what is deferred inside the arguments, if the primitive would look at it.
void force_arguments(const Primitive& primitive, std::span<const Value> arguments);

}  // namespace grasp
