#include "trace/call_log.h"

#include <algorithm>

namespace grasp {

const CallStatus& CallRecord::status_at(std::size_t state) const {
  return std::ranges::upper_bound(statuses, state, {}, &CallStatus::state)[-1];
}

int CallLog::running_at(std::size_t state) const {
  const auto next = std::ranges::upper_bound(turns, state, {}, &Turn::state);
  return next == turns.begin() ? kNoCall : next[-1].call;
}

std::size_t CallLog::count_at(std::size_t state) const {
  return static_cast<std::size_t>(std::ranges::upper_bound(calls, state, {}, &CallRecord::entered) -
                                  calls.begin());
}

std::size_t CallLog::next_change(std::size_t state) const {
  const auto turn = std::ranges::upper_bound(turns, state, {}, &Turn::state);
  const std::size_t call = count_at(state);
  return std::min(turn == turns.end() ? SIZE_MAX : turn->state,
                  call == calls.size() ? SIZE_MAX : calls[call].entered());
}

bool CallLog::branches() const {
  // A recursion may go through a few helpers, but a search further up would be quadratic.
  constexpr int kFurthest = 8;
  std::vector<bool> has_recurred(calls.size());
  for (const CallRecord& call : calls) {
    int above = call.parent;
    for (int i = 0; i < kFurthest && above != kNoCall; ++i, above = calls[above].parent) {
      if (calls[above].name != call.name) continue;
      if (has_recurred[above]) return true;
      has_recurred[above] = true;
      break;
    }
  }
  return false;
}

PrunedLog::PrunedLog(const CallLog& whole) : log{.left_out = whole.left_out} {
  const bool prunes = !std::ranges::all_of(whole.calls, &CallRecord::is_callback);
  // For each call, its index in the pruned log, or else the index of its nearest kept ancestor.
  std::vector<int> nearest;
  // For each call, whether only tail calls lead to it from its nearest kept ancestor.
  std::vector<bool> is_tail;
  const auto nearest_to = [&](int call) { return call == kNoCall ? kNoCall : nearest[call]; };
  for (const CallRecord& call : whole.calls) {
    const int parent = nearest_to(call.parent);
    is_tail.push_back(call.is_tail && (indexes[call.parent] != kNoCall || is_tail[call.parent]));
    const bool stays = !prunes || !call.is_callback;
    indexes.push_back(stays ? static_cast<int>(log.calls.size()) : kNoCall);
    nearest.push_back(stays ? indexes.back() : parent);
    if (!stays) continue;
    CallRecord& kept = log.calls.emplace_back(call);
    kept.parent = parent;
    kept.is_tail = is_tail.back();
    if (call.repeats != kNoCall) kept.repeats = indexes[call.repeats];
  }
  for (const auto& [state, call] : whole.turns) log.turns.push_back({state, nearest_to(call)});
}

}  // namespace grasp
