#pragma once

#include <unordered_map>
#include <vector>

#include "stepper/readback/readback_term.h"
#include "syntax/drawing.h"

namespace grasp {

/// Finds the term's nodes that show the parts of one drawn value, so that the drawn parts keep
/// their origins. Node ids are relative to the drawn value's own node.
class NodeFinder {
 public:
  /// If `readback` is null, no node is ever found.
  NodeFinder(const ReadbackTerm* readback, NodeId root);

  /// The first node under `within` that shows the value and is not yet taken, or kNoNode.
  NodeId take(const Object* value, NodeId within);
  /// Takes the smallest list under `within` that holds all the nodes of a drawing's parts.
  NodeId take_holder(const Drawing& drawing, NodeId within);
  /// The node's text in the term, abridged to about `most` characters.
  std::string text_of(NodeId node, std::size_t most) const;

 private:
  const Node& at(NodeId node) const { return readback_->term[root_ + node]; }
  bool is_under(NodeId outer, NodeId inner) const {
    return outer != inner && readback_->term.contains(root_ + outer, root_ + inner);
  }

  const ReadbackTerm* readback_;
  NodeId root_;
  /// Keyed by the id of the value that the nodes show.
  std::unordered_map<std::uint64_t, std::vector<NodeId>> nodes_;
  std::vector<bool> taken_;
};

}  // namespace grasp
