#include "eval/macros/macro.h"

#include <fmt/format.h>

#include <algorithm>
#include <cassert>
#include <utility>

#include "eval/datum.h"
#include "eval/form.h"
#include "eval/macros/expansion_budget.h"
#include "eval/nested_evaluation.h"
#include "runtime/primitive.h"

namespace grasp {
namespace {

const Code* apply_rules(const Macro& macro, const Code& use, Environment* env) {
  Matches matches;
  if (const Macro::Rule* rule = match_rule(macro, use, env, matches))
    return instantiate(macro, *rule->result, matches, use.place);
  throw SchemeError(fmt::format("no rule of {} matches this use",
                                use[0].is_identifier() ? use[0].id.name->text : "the macro"));
}

const Code* apply_procedure(const Macro& macro, const Code& use) {
  std::vector<Value> operands;
  for (const Item& item : use.from(1)) operands.push_back(datum_of(*item));
  const Code* expansion =
      code_of_datum(call_nested(constant(macro.procedure), operands, macro.env), use.place, &use);
  ExpansionBudget::spend(expansion->weight);
  return expansion;
}

void remember(Macro& macro, const Code& use, Macro::Expansion expansion) {
  constexpr std::size_t kMostRecentParts = 250'000;
  constexpr std::size_t kPartsPerEntry = 4;
  if (macro.recent_parts > kMostRecentParts) {
    macro.older = std::exchange(macro.recent, {});
    macro.recent_parts = 0;
  }
  macro.recent[&use] = expansion;
  macro.recent_parts += expansion.parts + kPartsPerEntry;
}

}  // namespace

void Macro::trace(Marker& marker) const {
  marker.mark(definition);
  marker.mark(procedure);
  marker.mark(env);
  for (const Expansions* half : {&recent, &older}) {
    for (const auto& [use, expansion] : *half) {
      marker.mark(use);
      marker.mark(expansion.code);
    }
  }
}

bool Macro::is_literal(const Code& code) const {
  return code.is_identifier() &&
         std::ranges::any_of(literals, [&](const Item& literal) { return literal->id == code.id; });
}

bool Macro::is_ellipsis(const Code& code) const {
  if (ellipsis != nullptr)
    return code.is_identifier() && code.id == ellipsis->id && !is_literal(code);
  return code.is_named("...") && !is_literal(code) && as<Keyword>(meaning_of(code, env)) != nullptr;
}

const Code* expand(Macro& macro, const Code& use, Environment* env) {
  for (const Macro::Expansions* half : {&macro.recent, &macro.older}) {
    const auto known = half->find(&use);
    if (known == half->end()) continue;
    ExpansionBudget::spend(known->second.parts);
    return known->second.code;
  }
  // However small it is, an expansion takes about as long as this many plain steps.
  constexpr std::size_t kLeastWork = 32;
  const ExpansionBudget budget;
  const Code* expansion =
      macro.procedure != nullptr ? apply_procedure(macro, use) : apply_rules(macro, use, env);
  heap().charge(kLeastWork + budget.used());
  remember(macro, use, {expansion, budget.used()});
  return expansion;
}

const Code* try_expand(const Code& use, Environment* env) {
  assert(as<Macro>(meaning_of(use[0], env)) != nullptr);
  try {
    return expand(*as<Macro>(meaning_of(use[0], env)), use, env);
  } catch (const SchemeError&) {
    return nullptr;
  } catch (const LimitError&) {
    return nullptr;
  }
}

}  // namespace grasp
