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
  std::unordered_map<std::uint32_t, NodeId> nodes;  ///< Keyed by offset in the source.
  std::unordered_set<std::uint64_t> written;        ///< The ids of the code that the nodes show.

  /// The node at a place, or kNoNode. Code that a rule has made has the place of the form that it
  /// was made from.
  NodeId node_at(const Place& place) const;
  /// The innermost procedure that is or contains the node, with its `define` if it has one, or
  /// kNoNode.
  NodeId procedure_around(NodeId node) const;
};

/// The top-level form that holds a place, or null.
const Code* top_level_form_at(const Place& place, const Interpreter& interpreter);

/// A program's listings, each made when it is first needed.
class Listings {
 public:
  explicit Listings(Interpreter& interpreter) : interpreter_(interpreter) {}
  /// The listing that contains a place. Null if the place is in no form, or the form is too large
  /// to show.
  const Listing* around(const Place& place);

 private:
  Interpreter& interpreter_;
  std::map<const Code*, std::optional<Listing>> listings_;
};

}  // namespace grasp
