#pragma once

#include <string_view>

namespace grasp {

/// Reads, prints, runs and traces any bytes as a program, within small limits, and pronounces them
/// and their captions. Refusing them is fine; a broken promise throws std::logic_error.
void exercise(std::string_view bytes);

}  // namespace grasp
