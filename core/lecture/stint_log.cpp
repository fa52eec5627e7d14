#include "lecture/stint_log.h"

#include <algorithm>

namespace grasp {
namespace {

/// No lecture has time for more.
constexpr std::size_t kMostKept = 3000;
/// So many stints on either side of one that is kept stay as they are, to lead up to it and away.
constexpr std::size_t kContext = 48;
constexpr std::size_t kRoundsOfPattern = 6;

std::vector<bool> near_kept(const std::vector<Stint>& stints) {
  std::vector<bool> is_near(stints.size());
  for (std::size_t i = 0; i < stints.size(); ++i) {
    if (!stints[i].is_kept && i + 1 < stints.size()) continue;
    for (std::size_t j = i - std::min(i, kContext); j < std::min(i + kContext, stints.size()); ++j)
      is_near[j] = true;
  }
  return is_near;
}

}  // namespace

void StintLog::add(const Stint& stint) {
  if (stints_.size() >= room_) thin();
  Stint& added = stints_.emplace_back(stint);
  added.is_kept = added.is_kept && (++kept_ <= kMostKept || added.has_remarks);
  if (added.is_kept) last_kept_ = added.stride.number;
}

void StintLog::lower(std::size_t level) {
  if (!stints_.empty()) stints_.back().lowest = std::min(stints_.back().lowest, level);
}

void StintLog::fold_call(std::size_t entry) {
  const std::size_t first = stint_at(stints_, entry);
  if (!is_plain_from(entry) || first == stints_.size()) return;
  Stint& call = stints_[first];
  if (call.form == Stint::Form::Blur || call.stride.number - call.tally.steps + 1 != entry) return;
  for (const Stint& next : std::span(stints_).subspan(first + 1)) call.add(next);
  call.form = Stint::Form::WholeCall;
  call.tally.rounds = 0;  // A summary counts the rounds of the loop that makes this call.
  stints_.resize(first + 1);
}

/// Blurs begin where a call begins or has just returned, so that a fast-forward through them shows
/// like states. Only a long row with neither is cut anywhere.
void StintLog::thin() {
  grain_ = std::max(grain_, stints_.back().stride.number / 1024);
  const std::vector<bool> is_near = near_kept(stints_);
  std::size_t size = 1;
  bool has_returned = false;
  for (std::size_t i = 1; i < stints_.size(); ++i) {
    Stint& last = stints_[size - 1];
    const Stint next = stints_[i];
    const bool is_whole = next.form == Stint::Form::WholeCall;
    const bool is_boundary =
        has_returned || (next.starts_round() && !is_whole) || next.form == Stint::Form::Blur;
    has_returned = next.returns();
    if (is_near[i] || is_near[i - 1] || last.tally.steps >= (is_boundary ? grain_ : 8 * grain_)) {
      stints_[size++] = next;
      continue;
    }
    last.add(next);
    last.path |= is_whole ? 0 : next.path;
    last.form = Stint::Form::Blur;
  }
  stints_.resize(size);
  room_ = std::max(room_, 2 * size);
}

void StintLog::cut_after(std::size_t number) {
  std::size_t end = std::min(stint_at(stints_, number) + 1, stints_.size());
  for (std::size_t rounds = 0, most = std::min(end + kContext - 1, stints_.size()); end < most;
       ++end) {
    if (stints_[end].starts_round() && ++rounds > kRoundsOfPattern) break;
  }
  stints_.resize(end);
}

}  // namespace grasp
