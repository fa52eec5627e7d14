#pragma once

#include <algorithm>
#include <cassert>
#include <cstdint>
#include <map>
#include <span>
#include <vector>

#include "eval/machine.h"

namespace grasp {

/// The calls that are under way, each with an `Info` of the owner's choosing.
///
/// The machine has no frame for a call that is under way: the body simply stands at the depth where
/// the call stood. So a call returns when a value arrives at that depth, and a call that is made at
/// that very depth is a tail call.
template <typename Info>
class CallStack {
 public:
  struct Entry {
    std::uint64_t serial;  ///< Tells this entry from a later one at the same depth.
    std::size_t depth;
    Info info;
  };

  std::size_t level() const { return entries_.size(); }
  bool empty() const { return entries_.empty(); }
  Info& top() { return entries_.back().info; }
  /// The innermost call's Info, or `otherwise` if no call is under way.
  Info top_or(const Info& otherwise) const { return empty() ? otherwise : entries_.back().info; }
  std::span<Entry> entries() { return entries_; }

  /// Whether a call that is made at `depth`, or a value that arrives there, ends the innermost
  /// call.
  bool ends_top(std::size_t depth) const { return !empty() && entries_.back().depth >= depth; }
  void push(std::size_t depth, Info info) {
    assert(!ends_top(depth));
    entries_.push_back({++serial_, depth, std::move(info)});
  }
  void pop() { entries_.pop_back(); }

  /// Notes which calls are under way in a continuation that has just been captured.
  void remember(const Continuation& context) {
    remembered_size_ += remembered_.emplace(context.capture_id, entries_).first->second.size() + 1;
    while (remembered_size_ > kMostRemembered && remembered_.size() > 1) {
      remembered_size_ -= remembered_.begin()->second.size() + 1;
      remembered_.erase(remembered_.begin());
    }
  }

  /// Goes back to the calls within the first `depth` frames of a continuation. Returns how many
  /// entries stayed on the stack. Any entries above those have been put back.
  std::size_t jump(const Continuation& context, std::size_t depth) {
    std::vector<Entry> target = entries_of(context);
    while (!target.empty() && target.back().depth > depth) target.pop_back();
    const auto [left, resumed] =
        std::ranges::mismatch(entries_, target, {}, &Entry::serial, &Entry::serial);
    entries_.erase(left, entries_.end());
    const std::size_t kept = entries_.size();
    entries_.insert(entries_.end(), resumed, target.end());
    return kept;
  }

 private:
  /// Nothing says when a continuation is garbage, so the oldest are forgotten after about 12 MB.
  static constexpr std::size_t kMostRemembered = 200'000;

  std::vector<Entry> entries_of(const Continuation& context) const {
    if (context.capture_id < first_id_) return {};  // An earlier expression captured it.
    // A forgotten continuation is taken to be an escape, whose calls are all still under way.
    const auto found = remembered_.find(context.capture_id);
    return found != remembered_.end() ? found->second : entries_;
  }

  std::vector<Entry> entries_;
  std::uint64_t serial_ = 0;
  std::uint64_t first_id_ = heap().next_id();
  std::map<std::uint64_t, std::vector<Entry>> remembered_;  ///< By Continuation::capture_id.
  std::size_t remembered_size_ = 0;
};

}  // namespace grasp
