#include "lecture/summary_log.h"

#include <algorithm>
#include <cassert>

namespace grasp {
namespace {

/// At over a second a caption, this many kept steps would already fill an hour.
constexpr std::size_t kMostKept = 3000;
/// This many summaries on each side of a kept one escape thinning, so that a lecture can lead up to
/// the kept step and away again. The value allows for a few calls of a small procedure.
constexpr std::size_t kContext = 48;
/// An endless run goes on for this many rounds after its last new step: about one fast-forward,
/// which is enough to show that the run repeats.
constexpr std::size_t kRoundsOfPattern = 6;

std::vector<bool> near_kept(const std::vector<StepSummary>& summaries) {
  std::vector<bool> is_near(summaries.size());
  for (std::size_t i = 0; i < summaries.size(); ++i) {
    if (!summaries[i].is_kept && i + 1 < summaries.size()) continue;
    for (std::size_t j = i - std::min(i, kContext); j < std::min(i + kContext, summaries.size());
         ++j)
      is_near[j] = true;
  }
  return is_near;
}

}  // namespace

void SummaryLog::add(const StepSummary& summary) {
  assert(summaries_.empty() || summaries_.back().range.number < summary.range.number);
  if (summaries_.size() >= thin_at_size_) thin();
  StepSummary& added = summaries_.emplace_back(summary);
  added.is_kept = added.is_kept && (++kept_ <= kMostKept || added.has_notes || added.is_decisive);
  if (added.is_kept) last_kept_ = added.range.number;
}

void SummaryLog::lower(std::size_t level) {
  if (!summaries_.empty())
    summaries_.back().lowest_level = std::min(summaries_.back().lowest_level, level);
}

void SummaryLog::fold_call(std::size_t entry) {
  const std::size_t first = summary_at(summaries_, entry);
  if (!has_none_kept_from(entry) || first == summaries_.size()) return;
  StepSummary& call = summaries_[first];
  if (call.form == StepSummary::Form::AnySteps || call.range.number - call.tally.steps + 1 != entry)
    return;
  for (const StepSummary& next : std::span(summaries_).subspan(first + 1)) call.add(next);
  call.form = StepSummary::Form::WholeCall;
  call.tally.rounds = 0;  // A caption counts only the rounds of the loop around this call.
  summaries_.resize(first + 1);
}

/// Merges the summaries that are far from any kept step, and from the end, into AnySteps summaries
/// of about 1/1024 of the run each. A merged summary begins where a call begins or has just
/// returned, so that the states of a fast-forward look alike. A row with no such place is cut
/// anywhere, once the row is eight times the usual length.
void SummaryLog::thin() {
  steps_per_merge_ = std::max(steps_per_merge_, summaries_.back().range.number / 1024);
  const std::vector<bool> is_near = near_kept(summaries_);
  std::size_t size = 1;
  bool has_returned = false;
  for (std::size_t i = 1; i < summaries_.size(); ++i) {
    StepSummary& last = summaries_[size - 1];
    const StepSummary next = summaries_[i];
    const bool is_whole = next.form == StepSummary::Form::WholeCall;
    const bool is_boundary = has_returned || (next.starts_call_or_round() && !is_whole) ||
                             next.form == StepSummary::Form::AnySteps;
    has_returned = next.returns();
    if (is_near[i] || is_near[i - 1] ||
        last.tally.steps >= (is_boundary ? steps_per_merge_ : 8 * steps_per_merge_)) {
      summaries_[size++] = next;
      continue;
    }
    last.add(next);
    last.path |= is_whole ? 0 : next.path;
    last.form = StepSummary::Form::AnySteps;
  }
  summaries_.resize(size);
  thin_at_size_ = std::max(thin_at_size_, 2 * size);
}

void SummaryLog::cut_after(std::size_t number) {
  std::size_t end = std::min(summary_at(summaries_, number) + 1, summaries_.size());
  for (std::size_t rounds = 0, most = std::min(end + kContext - 1, summaries_.size()); end < most;
       ++end) {
    if (summaries_[end].starts_call_or_round() && ++rounds > kRoundsOfPattern) break;
  }
  summaries_.resize(end);
}

}  // namespace grasp
