#pragma once

#include <cstdint>
#include <cstdlib>
#include <string>

namespace grasp {

/// How many generated programs a property test tries: the usual count, or GRASP_SEEDS.
inline std::uint32_t seed_count(std::uint32_t usual) {
  const char* asked = std::getenv("GRASP_SEEDS");
  return asked != nullptr ? static_cast<std::uint32_t>(std::stoul(asked)) : usual;
}

}  // namespace grasp
