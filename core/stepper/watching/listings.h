#pragma once

#include <map>
#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "eval/interpreter.h"
#include "syntax/term.h"

namespace grasp {

/// A top-level form as its author wrote it.
struct Listing {
  SourcePtr source;
  Term term;
  std::unordered_map<std::uint32_t, NodeId> nodes;  ///< By their offsets in the source.
  std::unordered_set<std::uint64_t> written;        ///< The ids of its code.

  /// Or kNoNode. Code that a rule has made has the place of the form that it was made from.
  NodeId node_at(const Place& place) const;
  /// The innermost procedure that is or holds a node, with its `define` if it has one; or kNoNode.
  NodeId procedure_around(NodeId node) const;
};

/// A program's listings, each made when it is first needed.
class Listings {
 public:
  explicit Listings(Interpreter& interpreter) : interpreter_(interpreter) {}
  /// Null for a place that is in no form, or in one that is too large to show.
  const Listing* around(const Place& place);

 private:
  Interpreter& interpreter_;
  std::map<const Code*, std::optional<Listing>> listings_;
};

}  // namespace grasp
