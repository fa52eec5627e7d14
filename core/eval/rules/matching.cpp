#include <algorithm>

#include "eval/patterns/pattern.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "runtime/text/racket_text.h"

namespace grasp {
namespace {

// Racket's `match`, which takes or drops one clause at a step.

bool has_guard(const Code& clause) { return clause.size() >= 4 && clause[1].is_named("#:when"); }

bool fits_match(const Code& code) {
  return code.size() >= 2 && std::ranges::all_of(code.from(2), [](const Item& clause) {
           return clause->is_proper() && clause->size() >= 2;
         });
}

void scoping_pattern(const Item& item, Scoping::Use variables, int scope, Scoping& scoping) {
  scoping.spells_code = true;
  for_each_pattern(pattern_of(item), [&](const Pattern& part) {
    using enum Pattern::Kind;
    if (part.kind == Variable) scoping.add(*part.item, variables, scope);
    if (part.kind == Literal) scoping.add(*part.item, Scoping::Use::Datum);
    if (part.kind == Test || part.kind == Apply || part.kind == Equal)
      scoping.add(*part.item, Scoping::Use::Expression);
  });
}

void scoping_match(const Code& code, Scoping& scoping) {
  scoping.add(code.items[1], Scoping::Use::Expression);
  for (const Item& clause : code.from(2)) {
    const int scope = scoping.scope();
    scoping_pattern(clause->items[0], Scoping::Use::Binder, scope, scoping);
    if (has_guard(*clause)) scoping.add(clause->items[2], Scoping::Use::Expression, scope);
    scoping.body(clause->from(has_guard(*clause) ? 3 : 1), scope);
  }
}

[[noreturn]] void reject_subject(const Redex& redex) {
  const std::string given = brief(redex.values[0], dialect_of(redex.env));
  throw SchemeError("no pattern matches " + given, "match: no matching clause for " + given);
}

/// The same `match` of the same value, without its first clause.
const Code* later_clauses(const Redex& redex) {
  std::vector<Item> items = without(redex.code, 2)->items;
  if (!items[1]->is_identifier() || meaning_of(*items[1], redex.env) != redex.values[0])
    items[1].code = constant(redex.values[0]);
  return with_items(redex.code, std::move(items));
}

/// Whether any occurrence of the variable in the pattern is marked as assigned. `find_assignments`
/// marks only one of them.
bool is_assigned(const Code& name, const Pattern& pattern) {
  bool assigned = false;
  for_each_pattern(pattern, [&](const Pattern& part) {
    if (part.kind == Pattern::Kind::Variable && (*part.item)->id == name.id)
      assigned = assigned || (*part.item)->assigned;
  });
  return assigned;
}

Result try_clause(const Redex& redex) {
  if (redex.code.size() == 2) reject_subject(redex);
  const Code& clause = redex.code[2];
  const Pattern pattern = pattern_of(clause.items[0]);
  std::vector<Capture> captures;
  if (!matches(pattern, redex.values[0], redex.env, captures)) {
    if (redex.code.size() == 3) reject_subject(redex);
    redex.set_caption("{0} does not match the pattern: drop this clause");
    return become(later_clauses(redex), redex.env);
  }
  Bindings bindings;
  for (const auto& [name, value] : captures) {
    name->assigned = is_assigned(*name, pattern);
    bindings.push_back(bind(*name, value));
  }
  redex.set_caption(captures.empty() ? "The pattern matches: take this clause"
                                     : "The pattern matches, with {bindings}");
  Environment* scope = redex.report.bound = make<Environment>(redex.env, std::move(bindings));
  if (!has_guard(clause)) return become(body_of(clause, 1, scope), scope);
  return become(if_code(redex, &clause[2], body_of(clause, 3, scope),
                        closed(later_clauses(redex), redex.env)),
                scope);
}

void declare_pattern(const Code& code, std::vector<const Code*>& names) {
  for_each_pattern(pattern_of(code.items[1]), [&](const Pattern& part) {
    if (part.kind == Pattern::Kind::Variable) names.push_back(part.item->code);
  });
}

void scoping_pattern_definition(const Code& code, Scoping& scoping) {
  scoping_pattern(code.items[1], Scoping::Use::Defined, 0, scoping);
  scoping.add(code.items[2], Scoping::Use::Expression);
}

Result define_pattern(const Redex& redex) {
  std::vector<Capture> captures;
  if (!matches(pattern_of(redex.code.items[1]), redex.values[0], redex.env, captures))
    reject_subject(redex);
  for (const auto& [name, value] : captures) define(*name, value, redex.env);
  return defined(redex);
}

constexpr Form kMatchForms[] = {
    {.keyword = "match",
     .usage = "(match expression [pattern body ...] ...)",
     .rule = "match",
     .group = "conditionals",
     .fits = fits_match,
     .open = takes<1>,
     .operand = items_from<1>,
     .contract = try_clause,
     .scoping = scoping_match},
    {.keyword = "match-define",
     .usage = "(match-define pattern expression)",
     .fits = has_items<3, 3>,
     .open = takes<1>,
     .operand = items_from<2>,
     .takes_several = true,
     .contract = define_pattern,
     .scoping = scoping_pattern_definition,
     .declare = declare_pattern},
};

}  // namespace

std::span<const Form> match_forms() { return kMatchForms; }

}  // namespace grasp
