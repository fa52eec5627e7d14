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

/// Where the tinted arguments of a step have landed.
std::vector<Tint> landed_tints(const Step& step);

}  // namespace grasp
