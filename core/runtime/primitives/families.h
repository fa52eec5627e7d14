#pragma once

#include <span>

#include "runtime/primitive.h"

// A family is a line here, and a file beside this one that defines `NAME_primitives()`.
// clang-format off
#define GRASP_FAMILIES(FAMILY) \
  FAMILY(arithmetic, None) \
  FAMILY(bitwise, None) \
  FAMILY(equivalence, None) \
  FAMILY(lists, None) \
  FAMILY(symbols, None) \
  FAMILY(characters, None) \
  FAMILY(strings, None) \
  FAMILY(vectors, None) \
  FAMILY(values, None) \
  FAMILY(time, None) \
  FAMILY(mutation, Mutation) \
  FAMILY(ports, None) \
  FAMILY(input, Input) \
  FAMILY(output, Output) \
  FAMILY(conditions, None)
// clang-format on

namespace grasp {

#define GRASP_DECLARE_FAMILY(name, effect) std::span<const PrimitiveSpec> name##_primitives();
GRASP_FAMILIES(GRASP_DECLARE_FAMILY)
#undef GRASP_DECLARE_FAMILY

}  // namespace grasp
