#pragma once

#include <cstdint>
#include <string>

#include "grammar.h"

namespace grasp {

/// A program that ends without an error, and whose value `write` prints alike in any Scheme.
struct Generated {
  std::string definitions;  ///< One on each line.
  std::string expression;
};

/// The same program for a seed on every platform.
Generated generate_program(std::uint32_t seed, const Grammar& grammar);
inline Generated generate_program(std::uint32_t seed, Level level) {
  return generate_program(seed, scheme_grammar(level));
}

}  // namespace grasp
