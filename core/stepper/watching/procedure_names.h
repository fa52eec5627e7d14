#pragma once

#include <cstdint>
#include <string>
#include <unordered_map>

#include "eval/environment.h"

namespace grasp {

/// The one name by which all the frames of a procedure go, whichever name each call used.
class ProcedureNames {
 public:
  /// Settles the name of the frame's procedure, if it has none yet and this call used one.
  void learn(const Environment& frame);
  /// Empty if no call made the frame, or if its procedure has no name.
  std::string of(const Environment& frame) const;

 private:
  std::unordered_map<std::uint64_t, const Name*> names_;  ///< By the id of the procedure.
};

}  // namespace grasp
