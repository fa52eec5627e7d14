#include "stepper/drawing/node_finder.h"

#include <algorithm>

#include "syntax/printer.h"

namespace grasp {

NodeFinder::NodeFinder(const ReadbackTerm* readback, NodeId root)
    : readback_(readback), root_(root) {
  if (readback == nullptr) return;
  taken_.resize(static_cast<std::size_t>(readback->term[root].size));
  for (NodeId node = root + 1; node < readback->term.end(root); ++node)
    nodes_[readback->provenance[node].object].push_back(node - root);
}

NodeId NodeFinder::take(const Object* value, NodeId within) {
  const auto found = value != nullptr ? nodes_.find(value->id) : nodes_.end();
  if (found == nodes_.end()) return kNoNode;
  for (auto node = std::ranges::upper_bound(found->second, within);
       node != found->second.end() && is_under(within, *node); ++node) {
    if (taken_[*node]) continue;
    taken_[*node] = true;
    return *node;
  }
  return kNoNode;
}

NodeId NodeFinder::take_holder(const Drawing& drawing, NodeId within) {
  NodeId holder = kNoNode;
  for (const Drawing& part : drawing.parts) {
    if (part.node == kNoNode) continue;
    if (holder == kNoNode) holder = part.node;
    while (holder > 0 && (!is_under(holder, part.node) || at(holder).kind != Kind::List))
      holder = at(holder).parent - root_;
  }
  if (holder == kNoNode || !is_under(within, holder) || taken_[holder]) return kNoNode;
  taken_[holder] = true;
  return holder;
}

std::string NodeFinder::text_of(NodeId node, std::size_t most) const {
  return print_abridged(readback_->term, root_ + node, most);
}

}  // namespace grasp
