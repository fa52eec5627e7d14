#include "eval/scoping.h"

#include <algorithm>

#include "eval/macros/expansion_budget.h"
#include "eval/macros/macro.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "eval/scan.h"

namespace grasp {

int Scoping::scope(int parent, std::span<const Item> body) {
  scopes.push_back({parent, body});
  return static_cast<int>(scopes.size()) - 1;
}

void Scoping::expressions(std::span<const Item> items, int in) {
  for (const Item& item : items) add(item, Use::Expression, in);
}

void Scoping::formals(const Item& item, int in) {
  if (item->is_identifier()) return add(item, Use::Binder, in);
  for (const Item& parameter : item->items) add(parameter, Use::Binder, in);
}

Scoping scoping_of(const Code& code, const Form& form, Environment* env) {
  Scoping scoping{.env = env};
  if (&form == &kMacroForm) {
    scoping_macro_use(code, env, scoping);
  } else if (form.scoping == nullptr) {
    scoping.expressions(code.items);
  } else {
    scoping.add(code.items[0], Scoping::Use::Expression);
    form.scoping(code, scoping);
  }
  return scoping;
}

std::vector<Environment*> open_scopes(const Scoping& scoping, Environment* env) {
  std::vector<Environment*> scopes{env};
  for (std::size_t i = 1; i < scoping.scopes.size(); ++i) {
    scopes.push_back(make<Environment>(scopes[scoping.scopes[i].parent]));
  }
  for (const Scoping::Part& part : scoping.parts) {
    if (part.use != Scoping::Use::Binder) continue;
    const Code* name = part.item->code;
    scopes[part.scope]->declare(name->id) = make<Binder>(name, false);
  }
  for (std::size_t i = 1; i < scoping.scopes.size(); ++i) {
    std::vector<const Code*> names;
    if (scoping.scopes[i].prepare) scoping.scopes[i].prepare(scopes[i]);
    declare_body(scoping.scopes[i].body, scopes[i], names);
    for (const Code* name : names) scopes[i]->declare(name->id) = make<Binder>(name, true);
  }
  return scopes;
}

namespace {

/// Limits on the work of finding the definitions that macros expand to.
constexpr std::size_t kLeastBudget = 100'000;
constexpr std::size_t kBudgetPerForm = 1000;
constexpr std::size_t kMostBudget = 1'000'000;
/// A scope counts as this many levels of nesting, since it slows the lookup of every name inside
/// it.
constexpr int kScopeDepth = 40;

bool find_declarations(const Code& form, Environment* env, std::vector<const Code*>& names,
                       int depth, const ExpansionBudget& budget);

bool find_in_all(std::span<const Item> forms, Environment* env, std::vector<const Code*>& names,
                 int depth, const ExpansionBudget& budget) {
  bool defines = false;
  for (const Item& form : forms)
    defines = find_declarations(*form, env, names, depth + 1, budget) || defines;
  return defines;
}

bool ends_in_definition(const Code& let_syntax, Environment* env, int depth,
                        const ExpansionBudget& budget) {
  if (budget.exhausted()) return false;
  Environment* scope = macro_scope(let_syntax, env);
  std::vector<const Code*> names;
  bool defines = false;
  for (const Item& form : let_syntax.from(2))
    defines = find_declarations(*form, scope, names, depth + kScopeDepth, budget);
  return defines;
}

bool find_declarations(const Code& form, Environment* env, std::vector<const Code*>& names,
                       int depth, const ExpansionBudget& budget) {
  constexpr int kDeepest = 1000;
  if (!form.is_list() || depth > kDeepest) return false;
  if (depth > 0) ExpansionBudget::spend(1);
  const Form& kind = classify(form, env);
  if (&kind == &kMacroForm) {
    const Code* expansion = budget.exhausted() ? nullptr : try_expand(form, env);
    return expansion != nullptr && find_declarations(*expansion, env, names, depth + 1, budget);
  }
  if (kind.declare != nullptr) {
    if (kind.trait == Form::Trait::DefinesMacro && !env->home().is_top_level)
      define_macro(form, env);
    kind.declare(form, names);
    return true;
  }
  if (kind.trait == Form::Trait::Sequences)
    return find_in_all(form.from(1), env, names, depth, budget);
  if (!kind.rule.is(Rule::Kind::Expansion) || !ends_in_definition(form, env, depth, budget))
    return false;
  Environment* scope = macro_scope(form, env);
  scope->splices = true;
  return find_in_all(form.from(2), scope, names, depth + kScopeDepth, budget);
}

}  // namespace

bool declarations(const Code& form, Environment* env, std::vector<const Code*>& names) {
  return find_declarations(form, env, names, 0, ExpansionBudget(kLeastBudget));
}

bool splices(const Code& let_syntax, Environment* env) {
  const ExpansionBudget budget(kLeastBudget);
  const bool defines = ends_in_definition(let_syntax, env, 0, budget);
  heap().charge(budget.used());
  return defines;
}

std::size_t declare_body(std::span<const Item> forms, Environment* scope,
                         std::vector<const Code*>& names) {
  const ExpansionBudget budget(std::min(kLeastBudget + kBudgetPerForm * forms.size(), kMostBudget));
  std::size_t count = 0;
  for (std::size_t i = 0; i < forms.size(); ++i) {
    const std::size_t known = names.size();
    if (find_declarations(*forms[i], scope, names, 0, budget)) count = i + 1;
    // In the later forms these names are variables, even if they are macros or keywords outside the
    // body.
    for (std::size_t j = known; j < names.size(); ++j) scope->declare(names[j]->id) = unspecified();
  }
  heap().charge(budget.used() / 2);
  return count;
}

}  // namespace grasp
