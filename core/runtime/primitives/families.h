#pragma once

#include <span>

#include "runtime/primitive.h"

// A family is a line here, and a file beside this one that defines `NAME_primitives()`.
// clang-format off
#define GRASP_FAMILIES(FAMILY) \
  FAMILY(arithmetic) \
  FAMILY(bitwise) \
  FAMILY(equivalence) \
  FAMILY(lists) \
  FAMILY(symbols) \
  FAMILY(characters) \
  FAMILY(strings) \
  FAMILY(vectors) \
  FAMILY(values) \
  FAMILY(time) \
  FAMILY(mutation) \
  FAMILY(ports) \
  FAMILY(input) \
  FAMILY(output) \
  FAMILY(conditions)
// clang-format on

namespace grasp {

#define GRASP_DECLARE_FAMILY(name) std::span<const PrimitiveSpec> name##_primitives();
GRASP_FAMILIES(GRASP_DECLARE_FAMILY)
#undef GRASP_DECLARE_FAMILY

}  // namespace grasp
