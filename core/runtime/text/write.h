#pragma once

#include <cstddef>
#include <string>
#include <unordered_set>

#include "runtime/heap.h"

namespace grasp {

// These two print as Guile does, but with R7RS datum labels for cycles. They throw LimitError past
// `max_bytes`.
std::string write_value(const Object* value, std::size_t max_bytes);
std::string display_value(const Object* value, std::size_t max_bytes);

/// Like `write_value`, with a label for every shared part, in a cycle or not.
std::string write_shared_value(const Object* value, std::size_t max_bytes);

/// The start of what `write` prints, for a message. The cost does not grow with the length of a
/// list or string.
std::string brief(const Object* value);

/// What `write` prints for anything but a pair, vector, bytevector, record or multiple values.
std::string spell_atom(const Object* value);

/// The objects that need a datum label: every cycle within the value passes through one.
std::unordered_set<const Object*> cycle_targets(const Object* value);

}  // namespace grasp
