#pragma once

#include "runtime/primitive.h"

namespace grasp {

/// The string of Racket's `(format template value ...)`, or Guile's `(format #f template value
/// ...)`.
Value format_text(Call& call);

}  // namespace grasp
