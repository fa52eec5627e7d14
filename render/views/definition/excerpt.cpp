#include "views/definition/excerpt.h"

#include <algorithm>

#include "layout/forms.h"

namespace grasp {
namespace {

/// If the redex is a conditional, finds its test and the branch that it takes in the definition.
/// A `cond` has lost the clauses that failed, so parts are counted from the end.
void narrow_to_decision(const Term& term, NodeId redex, Excerpt& excerpt) {
  const Term& code = *excerpt.definition;
  const Decision decision = decision_of(term, redex);
  const FormStyle::Kind kind = form_of(term, redex).kind;
  if (decision.test == kNoNode || form_of(code, excerpt.lit).kind != kind) return;
  const std::vector<NodeId> parts = term.elements(redex);
  const std::vector<NodeId> written = code.elements(excerpt.lit);
  if (written.size() < parts.size()) return;
  const auto counterpart = [&](NodeId part) {
    return written.end()[std::ranges::find(parts, part) - parts.end()];
  };
  const NodeId tried = counterpart(parts[1]);
  if (kind == FormStyle::Kind::If) {
    excerpt.focus.whole = {tried};
    if (decision.taken != kNoNode) excerpt.focus.reached = {counterpart(decision.taken)};
  } else if (!code.elements(tried).empty()) {
    excerpt.lit = tried;
    excerpt.focus.whole = {code.elements(tried)[0]};
    if (decision.taken != kNoNode) excerpt.focus.reached = {code.elements(tried).back()};
  }
}

}  // namespace

bool Excerpt::is_idle(NodeId node) const {
  if (lit == kNoNode) return false;
  const Term& term = *definition;
  // `list` becomes the innermost list that holds both `node` and `lit`, and `part` its child that
  // holds `node`.
  NodeId part = kNoNode;
  NodeId list = node;
  for (; !term.contains(list, lit); list = term[list].parent) part = list;
  if (part == kNoNode || list == lit) return false;
  const FormStyle form = form_of(term, list);
  const bool branches = form.kind == FormStyle::Kind::If || form.kind == FormStyle::Kind::Clauses;
  return branches && term.elements(list).size() > form.header + 1 &&
         part >= term.elements(list)[form.header + 1];
}

Excerpt excerpt_at(const Run& run, std::size_t state, const std::shared_ptr<const Term>& first) {
  const bool has_value = state == run.size() && run.ending().outcome == Ending::Outcome::Value;
  const Panel panel = has_value ? Panel{} : run.step(std::min(state, run.size() - 1))->panel;
  Excerpt excerpt{panel.definition ? panel.definition : first};
  const Term& code = *excerpt.definition;
  if (state < run.size()) excerpt.tints = panel.tints;
  if (state == run.size() || panel.focus == kNoNode) {
    // A call is about its parameters, which may be those of a lambda deep inside.
    excerpt.focus.reached = {excerpt.tints.empty() ? std::max(code.at({1}), 0)
                                                   : excerpt.tints[0].node};
    return excerpt;
  }
  excerpt.lit = panel.focus;
  if (panel.reason != kNoNode) {
    // Only the start of a long clause need be seen, and its parts fold as they must.
    constexpr NodeId kLargestWholeClause = 32;
    const bool is_small = code[panel.focus].size <= kLargestWholeClause;
    excerpt.focus.reached = {std::min(panel.focus + 1, code.end(panel.focus) - 1)};
    if (is_small) excerpt.focus.whole = {panel.focus};
    if (code[panel.reason].size <= kLargestWholeClause) excerpt.focus.whole.push_back(panel.reason);
    return excerpt;
  }
  const StatePtr before = run.state(state);
  narrow_to_decision(before->term, run.step(state)->redex, excerpt);
  if (!excerpt.focus.whole.empty()) return excerpt;
  const bool has_body = form_of(code, panel.focus).kind != FormStyle::Kind::Call;
  (has_body ? excerpt.focus.reached : excerpt.focus.whole)
      .push_back(has_body ? std::min(panel.focus + 1, code.end(panel.focus) - 1) : panel.focus);
  return excerpt;
}

bool is_same_code(const Term& a, const Term& b) {
  return &a == &b || std::ranges::equal(a.nodes, b.nodes, [](const Node& x, const Node& y) {
    return x.size == y.size && x.text == y.text;
  });
}

}  // namespace grasp
