#pragma once

#include <map>
#include <tuple>

#include "stepper/step_policy.h"

namespace grasp {

/// Tells which reductions change nothing on screen, as `(list f g)` does, and so are no step. The
/// Merger compares whole terms for that. This looks at the redex alone, once for each place in the
/// source and shape of result, so that steps can be counted as fast as they are run.
///
/// For each reduction: `before`, `delivered` for each value, and then `was_invisible`.
class BuilderCheck : Root {
 public:
  explicit BuilderCheck(const Machine& machine) : machine_(machine) {}

  void before(const Treatment& treatment);
  void delivered(std::size_t depth, Value value) {
    if (depth == depth_ && value_ == nullptr) value_ = value;
  }
  bool was_invisible();
  /// The value that took the redex's place, or null if that was code.
  Value value() const { return value_; }

 private:
  /// What decides how a result is spelled.
  using Case = std::tuple<const Source*, std::uint32_t, const char*, int, std::uint64_t>;

  void trace(Marker& marker) const override;
  bool is_spelled_alike() const;

  const Machine& machine_;
  Stack redex_;  ///< Empty unless its rule is a builder's.
  std::size_t depth_ = 0;
  Value value_ = nullptr;
  std::map<Case, bool> known_;
};

}  // namespace grasp
