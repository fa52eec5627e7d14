#pragma once

#include <span>

#include "runtime/primitive.h"

namespace grasp {

// Primitives that only a dialect's library brings in.
std::span<const PrimitiveSpec> racket_number_primitives();
std::span<const PrimitiveSpec> racket_data_primitives();
std::span<const PrimitiveSpec> collection_primitives();
std::span<const PrimitiveSpec> student_list_primitives();
std::span<const PrimitiveSpec> student_logic_primitives();

/// What Scheme's primitive of the same name gives for the call.
Value as_in_scheme(Call& call);

}  // namespace grasp
