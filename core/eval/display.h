#pragma once

#include <cstdint>
#include <functional>
#include <unordered_map>

#include "eval/shown_names.h"

namespace grasp {

/// How a program's variables, values and frames are shown. The stepper keeps this state with the
/// interpreter, so that all the runs of one program agree. Evaluation does not depend on it.
struct Display {
  /// The drawing that the run being filmed has for a value, or null if the value is shown as text.
  DrawingPtr drawing_of(Value value) const { return illustrate ? illustrate(value) : nullptr; }

  ShownNames names;
  /// Terms are as a teacher would write them, and need not run: decimals are rounded, what a
  /// promise delays is left out, and a local constant is replaced by its value.
  bool is_informal = false;
  /// The names that stand for some data, by the data's id.
  std::unordered_map<std::uint64_t, const Name*> value_names;
  std::function<DrawingPtr(Value)> illustrate;  ///< Set while an Illustrator lives.
  int last_frame_number = 0;                    ///< The last Environment::number given out.
  std::uint16_t last_run = 0;                   ///< The last Environment::last_run given out.
};

}  // namespace grasp
