#pragma once

#include <cstdint>

namespace grasp {

/// Limits a walk over code that expands macros, since a macro may expand for ever. Such walks start
/// one another, so work is counted globally, against every budget that is alive.
class ExpansionBudget {
 public:
  explicit ExpansionBudget(std::uint64_t parts = UINT64_MAX) : parts_(parts) {}
  static void spend(std::uint64_t parts) { total_ += parts; }
  std::uint64_t used() const { return total_ - start_; }
  bool exhausted() const { return used() >= parts_; }

 private:
  static inline std::uint64_t total_ = 0;
  std::uint64_t parts_;
  std::uint64_t start_ = total_;
};

}  // namespace grasp
