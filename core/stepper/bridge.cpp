#include "stepper/bridge.h"

namespace grasp {
namespace {

/// In a loop, each part of the next call takes the place of the same part of the last call. Any
/// other result grows from the call's name.
void bridge_call(const Term& before, Step& step) {
  const Term& after = step.after.term;
  const std::vector<NodeId> old_parts = before.elements(step.redex);
  const std::vector<NodeId> new_parts = after.elements(step.result);
  if (old_parts.empty()) return;
  const bool loops =
      old_parts.size() == new_parts.size() && before[old_parts[0]].text == after[new_parts[0]].text;
  step.origins[step.result] = loops ? step.redex : old_parts[0];
  for (std::size_t i = 0; loops && i < new_parts.size(); ++i) {
    if (step.origins[new_parts[i]] == kNoNode && after[new_parts[i]].size == 1)
      step.origins[new_parts[i]] = old_parts[i];
  }
}

}  // namespace

void bridge(const Term& before, Rule rule, Step& step) {
  const Term& after = step.after.term;
  NodeId& origin = step.origins[step.result];
  // A macro's name grows into its template, as a procedure's does into its body.
  if (rule.is(Rule::Kind::Expansion) && origin == step.redex && before[step.redex].size > 1)
    step.seed = step.redex + 1;
  if (origin != kNoNode) return;
  if (after[step.result].size == 1) origin = step.redex;
  const bool lists = before[step.redex].kind == Kind::List && after[step.result].kind == Kind::List;
  if (rule.is(Rule::Kind::Call) && lists) bridge_call(before, step);
}

}  // namespace grasp
