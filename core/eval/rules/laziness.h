#pragma once

#include <span>

#include "eval/machine.h"

namespace grasp {

// Operands that are passed unevaluated: by name under normal order, and by need in a lazy dialect.

/// Whether the frame's next operand is passed unevaluated.
bool takes_operands_lazily(const Frame& frame, std::span<const Value> operands);
/// Wraps an operand so that it is evaluated at each use or, by need, only at the first use.
Value defer(const Code* operand, Environment* env);
/// In a lazy dialect, evaluates the deferred parts of the arguments that the primitive would look
/// at.
void force_arguments(const Primitive& primitive, std::span<const Value> arguments);

}  // namespace grasp
