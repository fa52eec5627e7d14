#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>

#include "eval/environment.h"

namespace grasp {

/// Gives all the frames of a procedure the same name, whichever name each call used.
class ProcedureNames {
 public:
  /// Fixes the name of the frame's procedure, if the procedure has none yet and this call used a
  /// name.
  void learn(const Environment& frame);
  /// The name for a frame. Empty if no call made the frame, or if its procedure has no name.
  std::string of(const Environment& frame) const;

 private:
  std::unordered_map<std::uint64_t, const Name*> names_;  ///< By the id of the procedure.
};

}  // namespace grasp
