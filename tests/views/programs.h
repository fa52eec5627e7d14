#pragma once

#include <cstdint>
#include <string>

namespace grasp {

/// A program of the kind that diagrams are for, on one line: some definitions and then an
/// expression. It has recursion, loops, closures with state, mutated data and escapes, ends without
/// an error, and keeps to the forms that instrument.scm knows.
std::string diagram_program(std::uint32_t seed);

}  // namespace grasp
