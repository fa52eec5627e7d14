#pragma once

#include "lecture/survey.h"

namespace grasp {

/// Keeps a run's stints in bounded memory. A call in which nothing is kept becomes one stint when
/// it returns, and a long row of stints that are not kept is thinned out as it grows.
class SummaryLog {
 public:
  void add(const StepSummary& summary);
  /// Calls have returned since the last stint, with no step to show for it.
  void lower(std::size_t level);
  /// The call that was entered in the step of this number has returned.
  void fold_call(std::size_t entry);
  /// Whether no step from this one on is kept.
  bool is_plain_from(std::size_t number) const { return number > last_kept_; }

  /// Cuts a run that has no end a few rounds after its last news.
  void cut_after(std::size_t number);
  std::vector<StepSummary> take() { return std::move(summaries_); }

 private:
  void thin();

  std::vector<StepSummary> summaries_;
  std::size_t kept_ = 0;
  std::size_t last_kept_ = 0;
  std::size_t room_ = 4096;
  std::size_t grain_ = 1;  ///< A blur grows to about so many steps.
};

}  // namespace grasp
