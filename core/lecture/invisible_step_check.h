#pragma once

#include <map>
#include <tuple>

#include "stepper/step_policy.h"

namespace grasp {

/// Finds the reductions that change nothing on screen, as `(list f g)` does, and so make no step.
/// The Merger finds them by comparing terms that it has read back anyway. A survey has no such
/// terms, so this class reads back the redex alone, and only once for each place in the source and
/// shape of result.
///
/// For each reduction, call `before`, then `delivered` for each value, and then `was_invisible`.
class InvisibleStepCheck : Root {
 public:
  explicit InvisibleStepCheck(const Machine& machine) : machine_(machine) {}

  void before(const Treatment& treatment);
  void delivered(std::size_t depth, Value value) {
    if (depth == depth_ && value_ == nullptr) value_ = value;
  }
  bool was_invisible();
  /// The value that took the redex's place, or null if code took its place.
  Value value() const { return value_; }

 private:
  /// What decides how a result is spelled: the redex's source and offset, the callee's name, the
  /// result's shape, and a bit for each operand that keeps its spelling.
  using Case = std::tuple<const Source*, std::uint32_t, const char*, int, std::uint64_t>;

  void trace(Marker& marker) const override;
  bool is_spelled_alike() const;

  const Machine& machine_;
  Stack redex_;  ///< The redex's frames. Empty unless the rule is of Rule::Kind::Builder.
  std::size_t depth_ = 0;
  Value value_ = nullptr;
  std::map<Case, bool> known_;
};

}  // namespace grasp
