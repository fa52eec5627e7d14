#pragma once

#include <cstddef>
#include <string>
#include <unordered_set>

#include "runtime/heap.h"

namespace grasp {

// As Guile prints, but with R7RS datum labels for cycles. Past `max_bytes`, a LimitError.
std::string write_value(const Object* value, std::size_t max_bytes);
std::string display_value(const Object* value, std::size_t max_bytes);

/// With a label for all that is shared, in a cycle or not.
std::string write_shared_value(const Object* value, std::size_t max_bytes);

/// The start of what `write` prints, for a message. Its cost does not grow with a list or string.
std::string brief(const Object* value);

/// What `write` prints for anything but a pair, vector, bytevector, record or multiple values.
std::string spell_atom(const Object* value);

/// The objects that need a datum label: every cycle within the value passes through one.
std::unordered_set<const Object*> cycle_targets(const Object* value);

}  // namespace grasp
