#include "reduce/shape.h"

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

Shape shape_of(const Code& code, const Form& form) {
  Shape shape;
  if (form.shape == nullptr) {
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
    for (const Item& form : shape.scopes[i].body) declarations(*form, scopes[i], names);
    for (const Code* name : names) scopes[i]->declare(name->id) = make<Binder>(name, true);
  }
  return scopes;
}

bool declarations(const Code& form, Environment* env, std::vector<const Code*>& names) {
  if (!form.is_list()) return false;
  const Form& kind = classify(form, env);
  if (kind.declare != nullptr) {
    kind.declare(form, names);
    return true;
  }
  if (kind.keyword != "begin") return false;
  bool defines = false;
  for (const Item& item : form.from(1)) defines = declarations(*item, env, names) || defines;
  return defines;
}

}  // namespace grasp
