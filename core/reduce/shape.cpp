#include "reduce/shape.h"

#include "reduce/macros/macro.h"
#include "reduce/rules/rules.h"
#include "reduce/scan.h"

namespace grasp {

int Shape::scope(int parent, std::span<const Item> body) {
  scopes.push_back({parent, body});
  return static_cast<int>(scopes.size()) - 1;
}

void Shape::expressions(std::span<const Item> items, int in) {
  for (const Item& item : items) add(item, Use::Expression, in);
}

void Shape::formals(const Item& item, int in) {
  if (item->is_identifier()) return add(item, Use::Binder, in);
  for (const Item& parameter : item->items) add(parameter, Use::Binder, in);
}

Shape shape_of(const Code& code, const Form& form, Environment* env) {
  Shape shape;
  if (&form == &kMacroForm) {
    shape_macro_use(code, env, shape);
  } else if (form.shape == nullptr) {
    shape.expressions(code.items);
  } else {
    shape.add(code.items[0], Shape::Use::Expression);
    form.shape(code, shape);
  }
  return shape;
}

std::vector<Environment*> open_scopes(const Shape& shape, Environment* env) {
  std::vector<Environment*> scopes{env};
  for (std::size_t i = 1; i < shape.scopes.size(); ++i) {
    scopes.push_back(make<Environment>(scopes[shape.scopes[i].parent]));
  }
  for (const Shape::Part& part : shape.parts) {
    if (part.use != Shape::Use::Binder) continue;
    const Code* name = part.item->code;
    scopes[part.scope]->bindings.push_back({name->id, make<Binder>(name, false)});
  }
  for (std::size_t i = 1; i < shape.scopes.size(); ++i) {
    std::vector<const Code*> names;
    if (shape.scopes[i].prepare) shape.scopes[i].prepare(scopes[i]);
    declare_body(shape.scopes[i].body, scopes[i], names);
    for (const Code* name : names) scopes[i]->declare(name->id) = make<Binder>(name, true);
  }
  return scopes;
}

namespace {

bool find_declarations(const Code& form, Environment* env, std::vector<const Code*>& names,
                       int depth, std::size_t& budget) {
  // A macro may expand for ever, and to more at each turn.
  constexpr int kDeepest = 1000;
  if (!form.is_list() || depth > kDeepest || budget == 0) return false;
  --budget;
  const Form& kind = classify(form, env);
  if (&kind == &kMacroForm) {
    const Code* expansion = try_expand(form, env);
    return expansion != nullptr && find_declarations(*expansion, env, names, depth + 1, budget);
  }
  if (kind.declare != nullptr) {
    if (kind.group == "macros" && !env->is_table) define_macro(form, env);
    kind.declare(form, names);
    return true;
  }
  if (kind.keyword != "begin") return false;
  bool defines = false;
  for (const Item& item : form.from(1))
    defines = find_declarations(*item, env, names, depth + 1, budget) || defines;
  return defines;
}

}  // namespace

bool declarations(const Code& form, Environment* env, std::vector<const Code*>& names) {
  std::size_t budget = 100'000;
  return find_declarations(form, env, names, 0, budget);
}

std::size_t declare_body(std::span<const Item> forms, Environment* scope,
                         std::vector<const Code*>& names) {
  std::size_t count = 0;
  for (std::size_t i = 0; i < forms.size(); ++i) {
    const std::size_t known = names.size();
    if (declarations(*forms[i], scope, names)) count = i + 1;
    // From here on these are variables, whatever they were outside.
    for (std::size_t j = known; j < names.size(); ++j) scope->declare(names[j]->id) = unspecified();
  }
  return count;
}

}  // namespace grasp
