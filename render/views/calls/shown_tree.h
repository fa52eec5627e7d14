#pragma once

#include <vector>

#include "trace/call_log.h"

namespace grasp {

/// As much of a call tree as is shown. Every call is accounted for by one node.
struct ShownTree {
  struct Node {
    enum class Kind : std::uint8_t {
      Call,  ///< If none of the calls under it is shown, it counts them.
      Run,   ///< Calls side by side that are left out, with all under them.
      Path,  ///< Calls that are left out between two that are shown.
    };
    Kind kind = Kind::Call;
    int call = kNoCall;  ///< Its own, or the first that it stands for.
    int parent = -1;     ///< A node.
    bool is_tail = false;
    std::size_t hidden = 0;
  };

  std::vector<Node> nodes;  ///< In the order of their calls.
  std::vector<int> owners;  ///< For each call, its node.
};

/// The calls up to some state, in the order in which they deserve room.
class CallOrder {
 public:
  /// For the states from `first` to `last`, by their printed numbers.
  CallOrder(const CallLog& log, std::size_t first, std::size_t last);

  std::size_t calls() const { return count_; }
  /// After the calls that are in play come groups of others: first the paths to them, then what
  /// stands beside those paths, which makes the context, and then ever deeper parts of that.
  std::size_t groups() const { return ends_.size() - 1; }
  std::size_t context() const { return context_; }
  /// How many calls are shown with so many groups.
  std::size_t shown(std::size_t groups) const { return ends_[groups]; }
  /// The shares that are then left out. A round of a loop counts for little, since it is over.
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
  std::vector<std::size_t> ends_;  ///< In `order_`.
  std::size_t context_ = 0;
};

}  // namespace grasp
