#pragma once

#include <vector>

#include "trace/call_log.h"

namespace grasp {

/// As much of a call tree as is shown. Every call is accounted for by one node.
struct ShownTree {
  struct Node {
    enum class Kind : std::uint8_t {
      /// A call that is shown. If none of the calls under it is shown, the node counts them.
      Call,
      Run,   ///< Calls side by side that are left out, with all under them.
      Path,  ///< Calls that are left out between two that are shown.
    };
    Kind kind = Kind::Call;
    int call = kNoCall;  ///< The node's own call, or the first call that the node stands for.
    int parent = -1;     ///< The index of the parent node, or -1.
    bool is_tail = false;
    std::size_t hidden = 0;
  };

  std::vector<Node> nodes;  ///< In the order of their calls.
  std::vector<int> owners;  ///< For each call, its node.
};

/// Ranks the calls made up to some state by how much they deserve room.
class CallOrder {
 public:
  /// Ranks the calls for the states from `first` to `last`, which are given by their printed
  /// numbers.
  CallOrder(const CallLog& log, std::size_t first, std::size_t last);

  std::size_t calls() const { return count_; }
  /// The running calls are always shown. The others are added in groups: first the callers of the
  /// running calls, then the direct children of all those, and then ever deeper levels. The callers
  /// and the direct children are the context, and `context` is the number of groups that they take.
  std::size_t groups() const { return ends_.size() - 1; }
  std::size_t context() const { return context_; }
  /// How many calls are shown with so many groups.
  std::size_t shown(std::size_t groups) const { return ends_[groups]; }
  /// The shares of all calls, and of the context's calls, that are left out. A round of a loop
  /// counts for little, since it is over.
  struct Hidden {
    double of_all = 0;
    double of_context = 0;
  };
  Hidden hidden(std::size_t groups) const;
  ShownTree tree(std::size_t groups) const;

 private:
  bool add(int call);
  void end_group();
  void add_paths();
  void add_children();

  const CallLog& log_;
  std::size_t count_;
  std::vector<bool> added_;
  std::vector<int> order_;
  std::vector<std::size_t> ends_;  ///< Where each group ends in `order_`.
  std::size_t context_ = 0;
};

}  // namespace grasp
