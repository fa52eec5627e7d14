#include "lecture/call_stack.h"

#include <algorithm>
#include <utility>

namespace grasp {

CallStack::Entry& CallStack::enter(std::size_t depth, Callee callee) {
  if (empty() || top().depth < depth)
    entries_.push_back({++serial_, depth, kNoStep, kNoStep, nesting(), waiting()});
  Entry& entry = top();
  if (callee == Callee::Own && !std::exchange(entry.is_counted, true)) ++entry.nesting;
  if (callee != Callee::Library && !std::exchange(entry.is_waiting, true)) ++entry.waiting;
  entry.is_library = callee == Callee::Library;
  return entry;
}

void CallStack::remember(const Continuation& context) {
  // Nothing says when a continuation is garbage, so the oldest are forgotten. This is about 12 MB.
  constexpr std::size_t kMostEntries = 200'000;
  remembered_size_ += remembered_.emplace(+context.id, entries_).first->second.size() + 1;
  while (remembered_size_ > kMostEntries && remembered_.size() > 1) {
    remembered_size_ -= remembered_.begin()->second.size() + 1;
    remembered_.erase(remembered_.begin());
  }
}

std::size_t CallStack::jump(const Continuation& context, std::size_t depth) {
  // Of a continuation that is forgotten, or is an earlier expression's, only the depth is known.
  const auto found = remembered_.find(context.id);
  std::vector<Entry> target = found != remembered_.end() ? found->second : entries_;
  while (!target.empty() && target.back().depth > depth) target.pop_back();
  const auto [left, entered] =
      std::ranges::mismatch(entries_, target, {}, &Entry::serial, &Entry::serial);
  entries_.erase(left, entries_.end());
  const std::size_t kept = entries_.size();
  // A call that is entered again cannot be told as one move from its first entry.
  for (auto entry = entered; entry != target.end(); ++entry)
    entries_.emplace_back(*entry).plain_from = kNoStep;
  return kept;
}

}  // namespace grasp
