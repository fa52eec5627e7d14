#include "layout/forms.h"

#include <algorithm>
#include <string_view>

#include "syntax/spelling/atoms.h"

namespace grasp {
namespace {

constexpr std::string_view kOtherBodyForms[] = {
    "lambda", "λ",     "when",      "unless",       "do",
    "local",  "guard", "fluid-let", "parameterize", "syntax-rules",
    "set!",   "mu",    "for",       "with-handlers"};

}  // namespace

FormStyle form_of(const Term& term, NodeId list) {
  using enum FormStyle::Kind;
  if (term[list].kind != Kind::List || term[list].size == 1) return {};
  const Node& head = term[list + 1];
  if (head.role != Role::Keyword || head.text == "else") return {};
  if (head.text == "if") return {If, 1};
  if (head.text == "cond") return {Clauses, 0};
  if (head.text == "case" || head.text == "match") return {Clauses, 1};
  if (head.text == "cases" || head.text == "type-case") return {Clauses, 2};
  const bool named_let =
      head.text == "let" && term[list].size > 2 && term[list + 2].kind == Kind::Symbol;
  if (named_let || head.text == "receive" || head.text.ends_with("/fold")) return {Body, 2};
  const bool has_body = head.text.starts_with("define") || head.text.starts_with("let") ||
                        head.text.starts_with("for/") || head.text.starts_with("for*") ||
                        std::ranges::count(kOtherBodyForms, head.text) > 0;
  return has_body ? FormStyle{Body, 1} : FormStyle{Keyword, 0};
}

bool lists_variables(const Term& term) {
  return term.size() > 3 && term[3].role == Role::Keyword && term[3].text == "=";
}

bool starts_with_keyword(const Term& term, NodeId node, std::string_view keyword) {
  return term[node].kind == Kind::List && term[node].size > 1 &&
         term[node + 1].role == Role::Keyword && term[node + 1].text == keyword;
}

bool is_clause(const Term& term, NodeId list) {
  const NodeId parent = term[list].parent;
  if (parent == kNoNode || term[list].kind != Kind::List) return false;
  const FormStyle form = form_of(term, parent);
  if (form.kind != FormStyle::Kind::Clauses) return false;
  NodeId first = term.end(parent + 1);
  for (std::size_t key = 0; key < form.header && first < term.end(parent); ++key)
    first = term.end(first);
  return list >= first;
}

Decision decision_of(const Term& term, NodeId node) {
  const FormStyle form = form_of(term, node);
  const bool is_cond = form.kind == FormStyle::Kind::Clauses && form.header == 0;
  if (!is_cond && form.kind != FormStyle::Kind::If) return {};
  const std::vector<NodeId> parts = term.elements(node);
  if (parts.size() < 2 || (is_cond && term.elements(parts[1]).empty())) return {};
  const NodeId test = is_cond ? term.elements(parts[1])[0] : parts[1];
  if (term[test].kind == Kind::List && !term[test].is_value) return {};
  const bool fails = term[test].kind == Kind::Boolean && !boolean_content(term[test].text);
  if (is_cond) return {test, fails ? kNoNode : parts[1]};
  const std::size_t branch = fails ? 3 : 2;
  return {test, branch < parts.size() ? parts[branch] : kNoNode};
}

}  // namespace grasp
