#include "stepper/readback/readback.h"

#include <algorithm>
#include <cassert>

#include "eval/datum.h"
#include "eval/interpreter.h"
#include "eval/macros/expansion_budget.h"
#include "eval/rules/records.h"
#include "eval/scoping.h"
#include "syntax/spelling/atoms.h"

namespace grasp {
namespace {

using Use = Scoping::Use;

/// The work of examining one part of a macro's expansion.
constexpr std::size_t kWorkPerPart = 10;

void attribute_to_code(Slot& slot, const Code& code) {
  if (slot.provenance.code == 0) slot.provenance.code = occurrence_id(code);
}

}  // namespace

std::uint64_t occurrence_id(const Code& code) {
  return (code.origin != nullptr ? *code.origin : code).serial();
}

void Readback::machine(const Stack& stack) {
  main_ = &stack;
  if (stack.frames.empty()) final_value_ = stack.values[0];
  if (stack.frames.empty()) return operand(stack, 0, {});
  out_.spend(stack.frames.size());
  out_.readback().frames.resize(stack.frames.size());
  frame(stack, 0, {});
}

void Readback::frame(const Stack& stack, std::size_t depth, Slot slot) {
  assert(depth <= stack.frames.size());
  if (depth == stack.frames.size()) return out_.atom(Kind::Symbol, "□", slot, Role::Continuation);
  if (&stack == main_) out_.readback().frames[depth] = out_.next();
  const Frame& frame = stack.frames[depth];
  if (frame.code->has_hidden_frame()) return hidden_frame(stack, depth, slot);
  attribute_to_code(slot, *frame.code);
  if (!frame.code->is_list()) return name(*frame.code, frame.env, slot, Use::Expression);
  form(*frame.code, *frame.form, frame.scoped ? frame.env->parent : frame.env, slot,
       {.stack = &stack, .depth = depth});
}

/// A hidden frame has no text of its own, and shares a node with the operand that it waits for.
void Readback::hidden_frame(const Stack& stack, std::size_t depth, const Slot& slot) {
  out_.then([this, &stack, depth, slot] {
    if (stack.operands(depth).empty()) return frame(stack, depth + 1, slot);
    operand(stack, stack.frames[depth].base, slot);
  });
}

/// Shows a value on the stack. A value that took no step is shown as the code that gave it.
void Readback::operand(const Stack& stack, std::size_t index, Slot slot) {
  const auto [written, env] = stack.value_codes[index];
  Value result = stack.values[index];
  if (written == nullptr || result->type == Type::Promise) return value(result, slot);
  if (const auto* cell = as<Cell>(meaning_of(*written, env));
      cell != nullptr && cell->value != result && result->type != Type::Code) {
    return value(result, slot);
  }
  // Only a procedure is recorded here. A quotation's value is recorded on the datum inside the
  // quotation.
  if (is_procedure(result)) slot.provenance.shows(result);
  code(written, env, slot);
}

void Readback::code(const Code* code, Environment* env, Slot slot) {
  for (; code->tag == Code::Tag::Closed; code = code->inner) {
    env = code->env;
    if (!code->has_hidden_frame() || code->datum == nullptr) continue;
    // A lazy list often refers to itself by name. That name is clearer than the list's start shown
    // again.
    if (code->datum->type == Type::Pair && code->inner->is_identifier() &&
        locate(code->inner->id, env).env->is_top_level)
      continue;
    if (revisits(const_cast<Code*>(code), slot))
      return out_.atom(Kind::Symbol, "…", slot, Role::Data);
    return out_.then([=, this] { value(code->datum, slot); });
  }
  attribute_to_code(slot, *code);
  if (code->is_identifier()) return name(*code, env, slot, Use::Expression);
  if (code->is_list()) {
    const Form& kind = classify(*code, env);
    // `eval` can be given a quotation of anything, a procedure included.
    if (kind.trait == Form::Trait::Quotes && !is_quotable(datum_of((*code)[1])))
      return value(datum_of((*code)[1]), slot);
    return form(*code, kind, env, slot, {});
  }
  slot.provenance.substituted = slot.provenance.substituted || code->text.empty();
  value(datum_of(*code), slot);
}

void Readback::form(const Code& code, const Form& form, Environment* env, const Slot& slot,
                    Visit visit) {
  const ExpansionBudget looking;
  visit.scoping = scoping_of(code, form, env);
  visit.envs = open_scopes(visit.scoping, env);
  out_.spend(looking.used() * kWorkPerPart);
  bind_scopes(visit, slot.scope);
  structure(code, visit, slot);
}

void Readback::bind_scopes(Visit& visit, int outer) {
  visit.scopes = {outer};
  for (std::size_t i = 1; i < visit.envs.size(); ++i) {
    visit.scopes.push_back(out_.scope(visit.scopes[visit.scoping.scopes[i].parent]));
    for (const Binding& binding : visit.envs[i]->bindings) {
      const auto* binder = as<Binder>(binding.meaning);
      if (binder == nullptr) continue;
      binders_[binder] = out_.binder(visit.scopes[i], binding.id.name, binder->defined);
    }
  }
  if (visit.stack == nullptr || !visit.stack->frames[visit.depth].scoped) return;
  assert(visit.envs.size() > 1 && "a form that opens a scope lists it in its Scoping");
  // Until a scope's definitions are lifted, its cells are shown as the variables that its form
  // binds.
  for (const Binding& real : visit.stack->frames[visit.depth].env->bindings) {
    if (real.meaning->type != Type::Cell) continue;
    const auto shown = binders_.find(visit.envs[1]->declare(real.id));
    binders_[real.meaning] =
        shown != binders_.end() ? shown->second : out_.binder(visit.scopes[1], real.id.name, true);
  }
}

void Readback::structure(const Code& list, Visit& visit, const Slot& slot) {
  const bool prefixed = list.prefixed && list[0].is_identifier() &&
                        !is_taken(list[0].id.name->text) &&
                        as<Keyword>(meaning_of(list[0], visit.envs[0])) != nullptr;
  if (prefixed) {
    out_.open(Kind::Prefixed, "", slot);
    Slot mark = slot.inside(list.items[0].spacing);
    attribute_to_code(mark, list[0]);
    out_.mark(list[0].id.name, mark);
    const auto& parts = visit.scoping.parts;
    if (visit.part < parts.size() && parts[visit.part].item == list.items.data()) ++visit.part;
  } else {
    out_.open(Kind::List, list.text.empty() ? "(" : list.text, slot);
  }
  // A body with definitions runs as `(let () ...)`, which the program never wrote.
  const bool is_body =
      display_.is_informal && list.size() > 2 && list[0].tag == Code::Tag::Constant &&
      as<Keyword>(list[0].datum) != nullptr && as<Keyword>(list[0].datum)->name() == "let" &&
      list[1].is_list() && list[1].size() == 0;
  if (is_body) {
    library_name("begin", slot.inside(list.items[0].spacing), Role::Keyword);
    const auto& parts = visit.scoping.parts;
    if (visit.part < parts.size() && parts[visit.part].item == list.items.data()) ++visit.part;
  }
  for (const Item& item : list.from(is_body ? 2 : prefixed ? 1 : 0)) {
    if (item.comments) comments(item.comments->before, slot);
    const bool tail = list.dotted && &item == &list.items.back();
    if (tail) out_.atom(Kind::Dot, ".", slot.inside(item.spacing));
    element(item, visit, slot.inside(tail ? Spacing{} : item.spacing));
    if (item.comments) comments(item.comments->after, slot);
  }
  out_.close();
}

void Readback::comments(const std::vector<Node>& nodes, const Slot& slot) {
  for (const Node& node : nodes) out_.atom(Kind::Comment, node.text, slot.inside(node.spacing));
}

void Readback::element(const Item& item, Visit& visit, Slot slot) {
  const Code* inner = item.code;
  const auto& parts = visit.scoping.parts;
  if (visit.part == parts.size() || parts[visit.part].item != &item) {
    attribute_to_code(slot, *inner);
    if (!inner->items.empty()) return structure(*inner, visit, slot);
    Value meaning = inner->is_identifier() ? meaning_of(*inner, visit.envs[0]) : nullptr;
    const bool keyword =
        as<Keyword>(meaning) != nullptr || (meaning != nullptr && meaning->type == Type::Macro);
    if (inner->is_identifier() && visit.scoping.spells_code) {
      return out_.atom(Kind::Symbol, spell_symbol(inner->id.name->text), slot,
                       keyword ? Role::Keyword : Role::Plain);
    }
    if (keyword && (inner->is_named("else") || inner->is_named("=>")))
      return out_.global(inner->id.name, slot, Role::Keyword);
    return out_.then([=, this] { datum(datum_of(*inner), slot, nullptr); });
  }
  const Scoping::Part part = parts[visit.part++];
  Environment* env = visit.envs[part.scope];
  slot.scope = visit.scopes[std::max(part.scope, visit.scoping.enclosing)];
  if (evaluated(item, visit, slot)) return;
  if (part.use == Use::Expression) return out_.then([=, this] { code(inner, env, slot); });
  attribute_to_code(slot, *inner);
  if (part.use != Use::Datum) return out_.then([=, this] { name(*inner, env, slot, part.use); });
  out_.then([=, this] {
    if (datum_of(*inner)->type == Type::Pair) out_.readback().pairs.push_back(datum_of(*inner));
    datum(datum_of(*inner), slot, nullptr);
  });
}

/// If the item is an operand that has a value, or is being evaluated by the next frame, shows it
/// and returns true.
bool Readback::evaluated(const Item& item, Visit& visit, const Slot& slot) {
  if (visit.stack == nullptr) return false;
  const Stack* stack = visit.stack;
  const std::size_t depth = visit.depth;
  const Frame& at = stack->frames[depth];
  const std::size_t index = visit.operand;
  const std::size_t ready = stack->operands(depth).size();
  if (index >= at.count || index > ready || &at.form->operand(*at.code, index) != &item) {
    return false;
  }
  ++visit.operand;
  Slot hole = slot;
  // Under normal order a frame may stand where a parameter was.
  if (item->is_identifier()) {
    if (const Location bound = locate(item->id, at.env); bound && as<Code>(bound.meaning())) {
      hole.provenance = {.scope = bound.env->id, .slot = bound.index};
    }
  }
  out_.then([=, this] {
    if (stack == main_ && depth + 1 == stack->frames.size()) {
      out_.readback().operands.push_back(out_.next());
    }
    if (index == ready) return frame(*stack, depth + 1, hole);
    operand(*stack, stack->frames[depth].base + index, slot);
  });
  return true;
}

void Readback::name(const Code& code, Environment* env, Slot slot, Use use) {
  const Location location = locate(code.id, env);
  Value meaning = location ? location.meaning() : nullptr;
  if (const auto* binder = as<Binder>(meaning); binder != nullptr && binders_.contains(binder)) {
    slot.provenance.binder = occurrence_id(*binder->code);
    slot.provenance.variable = binders_[binder];
    return out_.variable(binders_[binder], slot, use == Use::Binder);
  }
  if (auto* variable = as<Cell>(meaning)) {
    const bool is_local_constant = variable->scope == Cell::Scope::Local && !variable->assigned &&
                                   variable->value != nullptr && !is_procedure(variable->value) &&
                                   !variable->value->mutated;
    if (display_.is_informal && is_local_constant && use == Use::Expression &&
        !binders_.contains(variable))
      return out_.then([=, this] { value(variable->value, slot); });
    if (use != Use::Defined || variable->scope != Cell::Scope::Library) {
      return cell(*variable, slot);
    }
  }
  if (meaning == nullptr || use != Use::Expression || meaning->type == Type::Binder) {
    return out_.global(code.id.name, slot, use == Use::Defined ? Role::Procedure : Role::Plain);
  }
  if (meaning->type == Type::Keyword) return library_name(code.id.name->text, slot, Role::Keyword);
  if (meaning->type == Type::Macro) return out_.global(code.id.name, slot, Role::Keyword);
  if (!location.env->is_top_level && slot.provenance.scope == 0) {
    slot.provenance.scope = location.env->id;
    slot.provenance.slot = location.index;
  }
  slot.provenance.substituted = true;
  out_.then([=, this] { value(meaning, slot); });
}

void Readback::cell(Cell& cell, Slot slot) {
  // A continuation may show the form that binds a cell, and the cell may be used outside it.
  const auto bound = binders_.find(&cell);
  if (bound != binders_.end() && out_.is_visible(bound->second, slot.scope))
    return out_.variable(bound->second, slot);
  if (cell.scope == Cell::Scope::Library) return library_name(cell.name->text, slot);
  slot.provenance.cell = cell.id;
  std::vector<Cell*>& cells = out_.readback().cells;
  if (std::ranges::find(cells, &cell) == cells.end()) cells.push_back(&cell);
  Role role = cell.value != nullptr && is_procedure(cell.value) ? Role::Procedure : Role::Plain;
  if (cell.assigned) role = Role::Cell;
  out_.global(shown_name(cell), slot, role);
}

/// A local variable gets a fresh name. So does a module's variable, if the program defines the same
/// name.
const Name* Readback::shown_name(Cell& cell) {
  if (cell.scope == Cell::Scope::Local || cell.imported_as != nullptr)
    return interpreter_.display().names.lift(cell);
  const Location location = locate({cell.name}, interpreter_.top_level());
  const auto* other = location ? as<Cell>(location.meaning()) : nullptr;
  const bool is_hidden = other != nullptr && other != &cell && other->scope == Cell::Scope::Global;
  return is_hidden ? interpreter_.display().names.lift(cell) : cell.name;
}

/// Whether the program has defined the name at its top level.
bool Readback::is_taken(std::string_view name) const {
  return locate({intern(name)}, interpreter_.top_level()).env == interpreter_.top_level();
}

void Readback::library_name(std::string_view name, const Slot& slot, Role role) {
  out_.global(is_taken(name) ? intern(std::string(kLibraryPrefix).append(name)) : intern(name),
              slot, role);
}

void Readback::text(const Code& code, Environment* env) {
  Visit visit;
  visit.scoping.spells_code = true;
  visit.envs = {env};
  visit.scopes = {0};
  Slot slot;
  attribute_to_code(slot, code);
  structure(code, visit, slot);
}

void Readback::definition(Cell& cell) {
  const auto* closure = as<Closure>(unnamed(cell.value));
  if (closure != nullptr && cell.definition != nullptr && !cell.assigned) {
    return code(cell.definition, closure->env, {});
  }
  if (const auto* maker = as<RecordProcedure>(unnamed(cell.value)); maker && cell.definition) {
    return code(cell.definition, maker->env, {});
  }
  out_.open(Kind::List, "(", {});
  library_name("define", {.spacing = {.column = 1}}, Role::Keyword);
  this->cell(cell, {});
  const Spacing below{.column = 2, .breaks = 1};
  Value content = cell.value != nullptr ? unnamed(cell.value) : unspecified();
  out_.then([=, this] { value(content, {closure != nullptr ? below : Spacing{}}); });
  out_.close();
}

ReadbackTerm read_back(const Machine& machine, std::size_t expected_nodes) {
  Readback walk(machine.interpreter(), expected_nodes);
  walk.machine(machine.stack());
  return walk.finish();
}

ReadbackTerm read_back(Interpreter& interpreter, const Stack& stack) {
  Readback walk(interpreter);
  walk.machine(stack);
  return walk.finish();
}

ReadbackTerm read_back(Interpreter& interpreter, const Code* code, Environment* env) {
  Readback walk(interpreter);
  walk.code(code, env, {});
  return walk.finish();
}

ReadbackTerm read_back(Interpreter& interpreter, Value value) {
  Readback walk(interpreter);
  walk.value(value, {});
  return walk.finish();
}

ReadbackTerm read_back_text(Interpreter& interpreter, const Code& list, Environment* env) {
  Readback walk(interpreter);
  walk.text(list, env);
  return walk.finish();
}

ReadbackTerm read_back_definition(Interpreter& interpreter, Cell& cell) {
  Readback walk(interpreter);
  walk.definition(cell);
  return walk.finish();
}

}  // namespace grasp
