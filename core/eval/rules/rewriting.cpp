#include "eval/rules/rewriting.h"

#include "eval/interpreter.h"
#include "eval/rules/scopes.h"

namespace grasp {

Call call_of(const Redex& redex) {
  const std::string_view name = static_cast<const Procedure*>(redex.values[0])->name();
  return {name.empty() ? "this procedure" : name, redex.values.subspan(1),
          redex.machine.interpreter().runtime()};
}

const Code* library_code(const Redex& redex, std::string_view name) {
  return constant(redex.machine.interpreter().library_value(name));
}

std::vector<const Code*> constants(std::span<const Value> values) {
  std::vector<const Code*> codes;
  codes.reserve(values.size());
  for (Value value : values) codes.push_back(constant(value));
  return codes;
}

const Code* combination(const Redex& redex, const std::vector<const Code*>& parts) {
  std::vector<Item> items;
  items.reserve(parts.size());
  for (const Code* part : parts) items.push_back({part});
  return list_code(std::move(items), redex.code.place);
}

const Code* if_code(const Redex& redex, const Code* test, const Code* consequent,
                    const Code* alternative) {
  const Spacing under_test{.column = 4, .breaks = 1};
  return list_code({{library_code(redex, "if")},
                    {test, {.column = 4}},
                    {consequent, under_test},
                    {alternative, under_test}},
                   redex.code.place);
}

const Code* thunk_call(const Redex& redex, Value thunk) {
  const auto* closure = as<Closure>(thunk);
  const bool plain = closure != nullptr && !closure->cases && (*closure->code)[1].is_list() &&
                     (*closure->code)[1].size() == 0;
  if (!plain) return combination(redex, {constant(thunk)});
  auto* env = make<Environment>(closure->env);
  return closed(body_of(*closure->code, 2, env), env);
}

}  // namespace grasp
