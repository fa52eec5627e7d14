#include "reduce/macros/macro.h"

#include <fmt/core.h>

#include <algorithm>

#include "runtime/primitive.h"

namespace grasp {

void Macro::trace(Marker& marker) const {
  marker.mark(definition);
  marker.mark(env);
  for (const auto& [use, expansion] : expansions) {
    marker.mark(use);
    marker.mark(expansion);
  }
}

bool Macro::is_literal(const Code& code) const {
  return code.is_identifier() &&
         std::ranges::any_of(literals, [&](const Item& literal) { return literal->id == code.id; });
}

bool Macro::is_ellipsis(const Code& code) const {
  if (ellipsis != nullptr)
    return code.is_identifier() && code.id == ellipsis->id && !is_literal(code);
  return code.is_named("...") && !is_literal(code);
}

const Code* expand(Macro& macro, const Code& use, Environment* env) {
  if (const auto known = macro.expansions.find(&use); known != macro.expansions.end())
    return known->second;
  Matches matches;
  const Macro::Rule* rule = match_rule(macro, use, env, matches);
  if (rule == nullptr) {
    throw SchemeError(fmt::format("no rule of {} matches this use",
                                  use[0].is_identifier() ? use[0].id.name->text : "the macro"));
  }
  const Code* expansion = instantiate(macro, *rule->result, matches, use.place);
  return macro.expansions[&use] = expansion;
}

const Code* try_expand(const Code& use, Environment* env) {
  try {
    return expand(*as<Macro>(meaning_of(use[0], env)), use, env);
  } catch (const SchemeError&) {
    return nullptr;
  } catch (const LimitError&) {
    return nullptr;
  }
}

}  // namespace grasp
