#pragma once

#include "lecture/survey.h"

namespace grasp {

/// Collects a run's step summaries in bounded memory. A call with no kept step (see
/// `StepSummary::is_kept`) becomes one summary when the call returns. Long rows of summaries that
/// are not kept are merged, more coarsely as the run grows.
class SummaryLog {
 public:
  void add(const StepSummary& summary);
  /// Records that calls have returned down to `level` since the last summary, without making a
  /// step.
  void lower(std::size_t level);
  /// Merges the call that step `entry` entered, and that has just returned, into one summary. A
  /// call with a kept step is left as it is.
  void fold_call(std::size_t entry);
  /// Whether no step from step `number` on is kept.
  bool has_none_kept_from(std::size_t number) const { return number > last_kept_; }

  /// Cuts an endless run off a few rounds after step `number`, its last new step.
  void cut_after(std::size_t number);
  std::vector<StepSummary> take() { return std::move(summaries_); }

 private:
  void thin();

  std::vector<StepSummary> summaries_;
  std::size_t kept_ = 0;
  std::size_t last_kept_ = 0;
  /// The size that triggers thinning. A short run never reaches it, and so keeps all its steps.
  std::size_t thin_at_size_ = 4096;
  std::size_t steps_per_merge_ = 1;  ///< An AnySteps summary grows to about this many steps.
};

}  // namespace grasp
