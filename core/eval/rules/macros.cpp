// Defining macros, and expanding their uses.
#include <algorithm>

#include "eval/datum.h"
#include "eval/macros/expansion_budget.h"
#include "eval/macros/macro.h"
#include "eval/rules/formals.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "runtime/effects.h"

namespace grasp {
namespace {

bool is_rule(const Item& rule) {
  return rule->is_proper() && rule->size() == 2 && (*rule)[0].is_list() && (*rule)[0].size() >= 1;
}

/// Where the literals are in `(syntax-rules [ellipsis] (literal ...) rule ...)`.
std::size_t literals_at(const Code& spec) {
  return spec.size() > 1 && spec[1].is_identifier() ? 2 : 1;
}

bool is_transformer(const Code& spec) {
  const std::size_t at = literals_at(spec);
  return spec.is_proper() && spec.size() > at && spec[0].is_named("syntax-rules") &&
         spec[at].is_proper() && std::ranges::all_of(spec.from(at + 1), is_rule);
}

Macro* transformer(const Code& spec, const Code& definition, Environment* env) {
  auto* macro = make<Macro>(&definition, env);
  const std::size_t at = literals_at(spec);
  if (at == 2) macro->ellipsis = &spec[1];
  macro->literals = spec[at].items;
  for (const Item& rule : spec.from(at + 1))
    macro->rules.push_back({&(*rule)[0], &(*rule)[1], rule.code});
  return macro;
}

bool fits_define_syntax(const Code& code) {
  return code.size() == 3 && code[1].is_identifier() && is_transformer(code[2]);
}

bool fits_syntax_rule(const Code& code) {
  return code.size() == 3 && code[1].is_list() && code[1].size() >= 1 && code[1][0].is_identifier();
}

bool fits_procedure_macro(const Code& code) {
  if (code.size() < 3) return false;
  if (code[1].is_list())
    return code[1].size() >= 1 && code[1][0].is_identifier() && is_formals(*tail_of(code[1], 1));
  return code.size() == 3 && code[1].is_identifier() && code[2].size() >= 3 &&
         code[2][0].is_named("lambda") && is_formals(code[2][1]);
}

/// The macro of `(define-macro (name parameter ...) body ...)` or `(define-macro name (lambda
/// ...))`.
Macro* procedure_macro(const Code& definition, Environment* env) {
  auto* macro = make<Macro>(&definition, env);
  const Code* lambda = definition[1].is_list() ? lambda_of(definition) : &definition[2];
  const Code& name = definition[1].is_list() ? definition[1][0] : definition[1];
  // The procedure has a name only so that an error can say which macro is misused.
  macro->procedure =
      make<Named>(make<Cell>(name.id.name, Cell::Scope::Local), make<Closure>(lambda, env, false));
  return macro;
}

Result define_syntax(const Redex& redex) {
  define_macro(redex.code, redex.env);
  return defined(redex);
}

bool fits_let_syntax(const Code& code) {
  return code.size() >= 3 && code[1].is_proper() &&
         std::ranges::all_of(code[1].items, [](const Item& item) {
           return item->is_proper() && item->size() == 2 && (*item)[0].is_identifier() &&
                  is_transformer((*item)[1]);
         });
}

void bind_macros(const Code& code, Environment* scope) {
  const bool recursive = classify(code, scope->parent).trait == Form::Trait::BindsMacrosRecursively;
  ExpansionBudget::spend(code[1].size());
  for (const Item& binding : code[1].items) {
    scope->declare((*binding)[0].id) =
        transformer((*binding)[1], *binding, recursive ? scope : scope->parent);
  }
}

Result let_syntax(const Redex& redex) {
  const Code& code = redex.code;
  Environment* scope = macro_scope(code, redex.env);
  redex.set_caption("Define the macros, and evaluate the body");
  scope->splices = splices(code, redex.env);
  if (!scope->splices) return become(body_of(code, 2, scope), scope);
  const std::vector<Item> forms(code.items.begin() + 2, code.items.end());
  return become(headed(library_code(redex, "begin"), forms, code.place), scope);
}

void scoping_let_syntax(const Code& code, Scoping& scoping) {
  scoping.spells_code = true;
  const int scope = scoping.scope();
  scoping.scopes[scope].prepare = [&code](Environment* env) { bind_macros(code, env); };
  splices(code, scoping.env) ? scoping.expressions(code.from(2), scope)
                             : scoping.body(code.from(2), scope);
}

/// Charges fuel for deeply nested scopes. Macros can nest scopes without end, and each lookup
/// searches all of them.
void charge_for_scopes(const Environment* env) {
  constexpr std::size_t kUsualDepth = 32;
  std::size_t depth = 0;
  for (; env != nullptr; env = env->parent) ++depth;
  heap().charge(depth - std::min(depth, kUsualDepth));
}

Result expand_use(const Redex& redex) {
  charge_for_scopes(redex.env);
  Macro& macro = *as<Macro>(meaning_of(redex.code[0], redex.env));
  redex.set_caption(macro.procedure != nullptr ? "Expand {head}: its procedure writes the code"
                                               : "Expand {head} by the rule that matches");
  return become(expand(macro, redex.code, redex.env), redex.env);
}

Result syntax_error(const Redex& redex) {
  throw SchemeError(Condition(elements_of(datum_of(*tail_of(redex.code, 1))).value()).text());
}

constexpr Form kMacroForms[] = {
    {.keyword = "define-syntax",
     .usage = "(define-syntax name (syntax-rules (literal ...) (pattern template) ...))",
     .group = "macros",
     .trait = Form::Trait::DefinesMacro,
     .fits = fits_define_syntax,
     .contract = define_syntax,
     .scoping = scoping_as_written,
     .declare = declare_nothing},
    {.keyword = "define-syntax-rule",
     .usage = "(define-syntax-rule (name pattern ...) template)",
     .group = "macros",
     .trait = Form::Trait::DefinesMacro,
     .fits = fits_syntax_rule,
     .contract = define_syntax,
     .scoping = scoping_as_written,
     .declare = declare_nothing},
    {.keyword = "define-macro",
     .usage = "(define-macro (name parameter ...) body ...)",
     .group = "macros",
     .trait = Form::Trait::DefinesMacro,
     .fits = fits_procedure_macro,
     .contract = define_syntax,
     .scoping = scoping_as_written,
     .declare = declare_nothing},
    {.keyword = "let-syntax",
     .usage = "(let-syntax ((name (syntax-rules ...)) ...) body ...)",
     .rule = kMacroRule,
     .group = "macros",
     .trait = Form::Trait::BindsMacros,
     .fits = fits_let_syntax,
     .contract = let_syntax,
     .scoping = scoping_let_syntax},
    {.keyword = "letrec-syntax",
     .usage = "(letrec-syntax ((name (syntax-rules ...)) ...) body ...)",
     .rule = kMacroRule,
     .group = "macros",
     .trait = Form::Trait::BindsMacrosRecursively,
     .fits = fits_let_syntax,
     .contract = let_syntax,
     .scoping = scoping_let_syntax},
    {.keyword = "syntax-error",
     .usage = "(syntax-error message form ...)",
     .rule = kErrorRule,
     .fits = has_items<2>,
     .contract = syntax_error,
     .scoping = scoping_as_written},
    {.keyword = "syntax-rules"},
};

}  // namespace

constexpr Form kMacroForm{.rule = kMacroRule, .group = "macros", .contract = expand_use};

std::span<const Form> macro_forms() { return kMacroForms; }

Environment* macro_scope(const Code& form, Environment* env) {
  auto* scope = make<Environment>(env);
  bind_macros(form, scope);
  return scope;
}

void define_macro(const Code& definition, Environment* env) {
  const bool one_rule = definition[1].is_list();
  Value& meaning = env->home().declare((one_rule ? definition[1][0] : definition[1]).id);
  // The macro may be known already: a body defines its macros before it runs, to learn what their
  // uses define.
  if (const auto* known = as<Macro>(meaning); known != nullptr && known->definition == &definition)
    return;
  if (classify(definition, env).keyword == "define-macro") {
    meaning = procedure_macro(definition, env);
    return;
  }
  if (!one_rule) {
    meaning = transformer(definition[2], definition, env);
    return;
  }
  auto* macro = make<Macro>(&definition, env);
  macro->rules = {{&definition[1], &definition[2], &definition}};
  meaning = macro;
}

}  // namespace grasp
