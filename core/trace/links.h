#pragma once

#include <vector>

#include "trace/trace.h"

namespace grasp {

/// The origins of two steps in a row, as one.
Origins compose(const Origins& first, const Origins& second);

/// A part of a result, and the part of the redex that it came from.
struct Link {
  Path from;
  Path to;
  bool operator==(const Link&) const = default;
};

/// The links into a step's result, in the order of their targets. A link between subtrees that are
/// copies of each other stands for all their parts.
std::vector<Link> links_of(const Term& before, const Step& step);

/// Which part of the picture before a step becomes which part of the picture after it.
struct Correspondence {
  /// The step's origins, with two changes: a result grows from its seed, and a value that flies in
  /// from another view has no origin.
  Origins origins;
  NodeId redex = 0;
  NodeId result = 0;
  /// The node whose box the result takes over. A call's name grows into the body, but the call's
  /// box stays.
  NodeId box = kNoNode;
};
Correspondence correspondence_of(const Term& before, const Step& step);

}  // namespace grasp
