#pragma once

#include "runtime/dialect.h"
#include "runtime/values.h"
#include "trace/snapshot.h"

namespace grasp {

/// What a variable or a field with this value shows, and points at.
Content content_of(Value value, const Dialect& dialect);

/// Describes an object that `drawn_object` returned. A closure's frame must be numbered already.
HeapObject describe_object(Value object, const Dialect& dialect);

}  // namespace grasp
