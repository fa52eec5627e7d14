#include "runtime/primitive.h"

#include <fmt/format.h>

#include "runtime/primitives/families.h"
#include "runtime/text/racket_text.h"

namespace grasp {

void Call::reject(std::size_t index, std::string_view expected) const {
  const std::string given = brief(args[index], runtime.dialect);
  throw SchemeError(fmt::format("{} expects {}, but got {}", name, expected, given),
                    fmt::format("{}: expects {}, given {}", name, expected, given));
}

const std::vector<Family>& primitive_families() {
#define GRASP_FAMILY_ROW(name, effect) Family{#name, Effect::effect, name##_primitives()},
  static const std::vector<Family> families = {GRASP_FAMILIES(GRASP_FAMILY_ROW)};
#undef GRASP_FAMILY_ROW
  return families;
}

}  // namespace grasp
