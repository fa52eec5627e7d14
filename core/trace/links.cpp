#include "trace/links.h"

#include <algorithm>

namespace grasp {
namespace {

bool is_copy(const Term& before, const Step& step, NodeId target) {
  const Term& after = step.after.term;
  const NodeId source = step.origins[target];
  if (before[source].size != after[target].size) return false;
  for (NodeId i = 0; i < after[target].size; ++i) {
    if (step.origins[target + i] != source + i) return false;
  }
  return true;
}

}  // namespace

std::string plain_text(const Caption& caption) {
  std::string text;
  for (const Phrase& phrase : caption) text += phrase.text;
  return text;
}

Origins compose(const Origins& first, const Origins& second) {
  Origins both = second;
  for (NodeId& origin : both) origin = origin == kNoNode ? kNoNode : first[origin];
  return both;
}

std::vector<Link> links_of(const Term& before, const Step& step) {
  const Term& after = step.after.term;
  std::vector<Link> links;
  for (NodeId node = step.result; node < after.end(step.result);) {
    const NodeId origin = step.origins[node];
    const bool linked = origin != kNoNode && after[node].is_datum();
    if (linked) links.push_back({before.path_to(origin), after.path_to(node)});
    node = linked && is_copy(before, step, node) ? after.end(node) : node + 1;
  }
  return links;
}

std::vector<Tint> landed_tints(const Step& step) {
  std::vector<Tint> landed;
  const Term& after = step.after.term;
  for (NodeId node = step.result; node < after.end(step.result); ++node) {
    const auto tint = std::ranges::find(step.tints, step.origins[node], &Tint::node);
    if (tint != step.tints.end()) landed.push_back({node, tint->colour});
  }
  return landed;
}

}  // namespace grasp
