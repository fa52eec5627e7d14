#include "syntax/term.h"

#include <algorithm>
#include <cassert>

namespace grasp {
namespace {

std::vector<NodeId> children_that(const Term& term, NodeId list, auto is_wanted) {
  constexpr NodeId kMostListsHold = 8;
  std::vector<NodeId> result;
  result.reserve(static_cast<std::size_t>(std::min(term[list].size - 1, kMostListsHold)));
  for (NodeId child = list + 1, end = term.end(list); child < end; ++child) {
    if (is_wanted(term[child])) result.push_back(child);
    // Using a branch, and not always adding the size, lets the processor run ahead through a row of
    // atoms.
    if (term[child].is_compound()) [[unlikely]]
      child = term.end(child) - 1;
  }
  return result;
}

}  // namespace

NodeId Term::unmarked(NodeId id) const {
  while ((*this)[id].kind == Kind::Prefixed) id = datum_of(id);
  return id;
}

NodeId Term::quotation_of(NodeId id) const {
  const NodeId parent = (*this)[id].parent;
  return parent != kNoNode && unquoted(parent) == id ? parent : kNoNode;
}

std::vector<NodeId> Term::children(NodeId id) const {
  return children_that(*this, id, [](const Node&) { return true; });
}

std::vector<NodeId> Term::elements(NodeId id) const {
  return children_that(*this, id, [](const Node& node) { return node.is_datum(); });
}

std::vector<std::size_t> Term::depths() const {
  std::vector<std::size_t> result(nodes.size());
  for (NodeId id = 1; id < size(); ++id) result[id] = result[(*this)[id].parent] + 1;
  return result;
}

Path Term::path_to(NodeId id) const {
  Path path;
  for (NodeId parent = (*this)[id].parent; parent != kNoNode; parent = (*this)[id].parent) {
    int index = 0;
    for (NodeId sibling = parent + 1; sibling < id; sibling = end(sibling)) {
      if ((*this)[sibling].is_datum()) ++index;
    }
    path.push_back(index);
    id = parent;
  }
  std::reverse(path.begin(), path.end());
  return path;
}

NodeId Term::at(const Path& path) const {
  if (nodes.empty()) return kNoNode;
  NodeId id = 0;
  for (const int index : path) {
    const std::vector<NodeId> choices = elements(id);
    if (index < 0 || index >= std::ssize(choices)) return kNoNode;
    id = choices[static_cast<std::size_t>(index)];
  }
  return id;
}

Term Term::subterm(NodeId id) const {
  Term result{{nodes.begin() + id, nodes.begin() + end(id)}};
  for (Node& node : result.nodes) node.parent -= id;
  result.nodes.front().parent = kNoNode;
  assert(result.is_preorder());
  return result;
}

bool Term::is_preorder() const {
  NodeId enclosing = kNoNode;
  for (NodeId id = 0; id < size(); ++id) {
    while (enclosing != kNoNode && end(enclosing) <= id) enclosing = (*this)[enclosing].parent;
    const Node& node = (*this)[id];
    if (node.parent != enclosing || node.size < 1) return false;
    if (node.size > 1 && !node.is_compound()) return false;
    if (id == 0 ? end(id) != size() : end(id) > end(enclosing)) return false;
    enclosing = id;
  }
  return true;
}

}  // namespace grasp
