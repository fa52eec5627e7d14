#pragma once

#include <string>

#include "runtime/dialect.h"
#include "runtime/heap.h"

namespace grasp {

/// Racket's three ways to print. Print gives an expression that evaluates to the value.
enum class Printing : std::uint8_t { Display, Write, Print };

/// A value as the dialect prints it. Throws LimitError past `max_bytes`.
std::string printed(const Object* value, Printing how, const Dialect& dialect,
                    std::size_t max_bytes);
/// The start of a value's printed text, for a message.
std::string brief(const Object* value, const Dialect& dialect);
/// A number as a step shows it.
std::string shown_number(const Object* number, const Dialect& dialect);

}  // namespace grasp
