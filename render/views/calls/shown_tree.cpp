#include "views/calls/shown_tree.h"

#include <algorithm>
#include <functional>
#include <map>
#include <utility>

namespace grasp {
namespace {

/// The most calls to show. Even a handout has no room for more.
constexpr std::size_t kMostShown = 400;
constexpr std::ptrdiff_t kMostTogether = 4;

}  // namespace

CallOrder::CallOrder(const CallLog& log, std::size_t first, std::size_t last)
    : log_(log), count_(log.count_at(last)), added_(count_) {
  for (std::size_t state = first; state <= last; state = log.next_change(state)) {
    add(log.running_at(state));
    if (state == 0) continue;
    add(log.running_at(state - 1));
    if (const std::size_t next = log.count_at(state - 1); next < log.count_at(state))
      add(static_cast<int>(next));
    // Where a loop is run in one step, its last round has the answer.
    if (const int newest = static_cast<int>(log.count_at(state)) - 1;
        newest >= 0 && log.calls[newest].is_tail && log.calls[newest].entered() == state)
      add(newest);
  }
  ends_.push_back(order_.size());
  add_paths();
  add_children();
}

bool CallOrder::add(int call) {
  if (call == kNoCall || added_[call]) return false;
  added_[call] = true;
  order_.push_back(call);
  return true;
}

void CallOrder::end_group() {
  if (order_.size() > ends_.back()) ends_.push_back(order_.size());
}

/// Adds the callers of the running calls: the roots first, and then the nearest callers.
void CallOrder::add_paths() {
  std::vector<bool> is_above(count_);
  std::vector<int> above;
  for (const int call : order_) {
    for (int up = log_.calls[call].parent; up != kNoCall && !added_[up] && !is_above[up];
         up = log_.calls[up].parent) {
      is_above[up] = true;
      above.push_back(up);
    }
  }
  std::ranges::sort(above, {},
                    [&](int call) { return std::pair(log_.calls[call].parent != kNoCall, -call); });
  for (const int call : above) {
    if (order_.size() < kMostShown && add(call)) end_group();
  }
}

/// Adds the other calls level by level, the latest first. Below the context, up to kMostTogether
/// children of one call form one group, or else the call would seem to have made fewer than it did.
void CallOrder::add_children() {
  std::vector<int> level = order_;
  level.push_back(kNoCall);
  std::multimap<int, int> children;
  for (int call = static_cast<int>(count_); call-- > 0;) {
    if (!added_[call]) children.emplace(log_.calls[call].parent, call);
  }
  context_ = groups();
  for (bool is_context = true; !level.empty(); is_context = false) {
    std::ranges::sort(level, std::greater());
    const auto start = static_cast<std::ptrdiff_t>(order_.size());
    for (const int parent : level) {
      const auto [first, end] = children.equal_range(parent);
      const bool singly = is_context || std::distance(first, end) > kMostTogether;
      for (auto child = first; child != end && order_.size() < kMostShown; ++child) {
        add(child->second);
        if (singly) end_group();
      }
      end_group();
    }
    if (is_context) context_ = groups();
    level.assign(order_.begin() + start, order_.end());
  }
}

CallOrder::Hidden CallOrder::hidden(std::size_t groups) const {
  constexpr double kRoundWeight = 0.1;
  std::vector<bool> is_shown(count_);
  for (std::size_t i = 0; i < ends_[groups]; ++i) is_shown[order_[i]] = true;
  const auto weight = [&](std::size_t call) {
    const bool is_round = call + 1 < count_ && log_.calls[call + 1].is_tail &&
                          std::cmp_equal(log_.calls[call + 1].parent, call);
    return is_shown[call] ? 0 : is_round ? kRoundWeight : 1;
  };
  Hidden hidden;
  for (std::size_t call = 0; call < count_; ++call)
    hidden.of_all += weight(call) / static_cast<double>(count_);
  for (std::size_t i = 0; i < ends_[context_]; ++i)
    hidden.of_context += weight(order_[i]) / static_cast<double>(ends_[context_]);
  return hidden;
}

ShownTree CallOrder::tree(std::size_t groups) const {
  using Kind = ShownTree::Node::Kind;
  std::vector<bool> is_shown(count_);
  std::vector<bool> is_above(count_);  // Whether some call under this one is shown.
  for (std::size_t i = 0; i < ends_[groups]; ++i) {
    is_shown[order_[i]] = true;
    for (int up = log_.calls[order_[i]].parent; up != kNoCall && !is_above[up];
         up = log_.calls[up].parent)
      is_above[up] = true;
  }
  ShownTree tree;
  std::map<int, int> last_child;  // Each node's last child so far.
  for (int index = 0; index < static_cast<int>(count_); ++index) {
    const CallRecord& call = log_.calls[index];
    const int parent = call.parent == kNoCall ? -1 : tree.owners[call.parent];
    const Kind kind = is_shown[index] ? Kind::Call : is_above[index] ? Kind::Path : Kind::Run;
    int owner = -1;
    if (kind != Kind::Call && parent >= 0 && !(is_shown[call.parent] && is_above[call.parent])) {
      owner = parent;
    } else if (const auto last = last_child.find(parent); kind == Kind::Run &&
                                                          last != last_child.end() &&
                                                          tree.nodes[last->second].kind == kind) {
      owner = last->second;
    } else {
      owner = last_child[parent] = static_cast<int>(tree.nodes.size());
      tree.nodes.push_back({kind, index, parent, call.is_tail});
    }
    if (kind != Kind::Call) ++tree.nodes[owner].hidden;
    tree.owners.push_back(owner);
  }
  return tree;
}

}  // namespace grasp
