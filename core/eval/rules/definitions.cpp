// Naming values, and fetching them by name.
#include <fmt/format.h>

#include "eval/interpreter.h"
#include "eval/rules/formals.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "eval/suggest.h"

namespace grasp {
namespace {

Result look_up(const Redex& redex) {
  const std::string& name = redex.code.id.name->text;
  Value meaning = meaning_of(redex.code, redex.env);
  if (meaning == nullptr) throw SchemeError(explain_unbound(name, redex.env));
  const auto* cell = as<Cell>(meaning);
  if (cell == nullptr) {
    if (name.starts_with("..")) throw SchemeError(std::string(kUnfinishedTemplate));
    throw SchemeError(fmt::format("{} is a keyword, and has no value of its own", name));
  }
  if (cell->value == nullptr) {
    throw SchemeError(fmt::format("{} is used before its definition has given it a value", name));
  }
  redex.report.read = cell;
  redex.set_caption(cell->assigned ? "Read {redex}: it holds {result}"
                                   : "{redex} is defined as {result}");
  if (const auto* deferred = as<Code>(cell->value)) return become(deferred, redex.env);
  return yield(cell->value);
}

bool fits_variable(const Code& code) { return code.size() == 3 && code[1].is_identifier(); }

Result define_variable(const Redex& redex) {
  Cell& cell = define(redex.code[1], redex.values[0], redex.env);
  const auto* closure = as<Closure>(redex.values[0]);
  if (closure != nullptr && closure->code == &redex.code[2]) cell.definition = &redex.code;
  return defined(redex);
}

void scoping_variable(const Code& code, Scoping& scoping) {
  scoping.add(code.items[1], Scoping::Use::Defined);
  scoping.expressions(code.from(2));
}

/// The defined name in a header, which may be curried: `((name a) b)`.
const Item& defined_name(const Code& code) {
  const Item* item = &code.items[1];
  while ((*item)->is_list()) item = (*item)->items.data();
  return *item;
}

void declare_name(const Code& code, std::vector<const Code*>& names) {
  names.push_back(defined_name(code).code);
}

bool fits_procedure(const Code& code) {
  if (code.size() < 3 || !code[1].is_list()) return false;
  const Code* header = &code[1];
  for (; header->is_list(); header = &(*header)[0]) {
    if (header->size() == 0 || !is_formals(*tail_of(*header, 1))) return false;
  }
  return header->is_identifier();
}

Result define_by_header(const Redex& redex) {
  define_procedure(redex.code, redex.env);
  return defined(redex);
}

/// Returns the scope of the header's parameters.
int scoping_header(const Item& header, Scoping& scoping) {
  if (header->is_identifier()) {
    scoping.add(header, Scoping::Use::Defined);
    return 0;
  }
  const int scope = scoping.scope(scoping_header(header->items[0], scoping));
  for (const Item& parameter : header->from(1)) scoping.add(parameter, Scoping::Use::Binder, scope);
  return scope;
}

void scoping_procedure(const Code& code, Scoping& scoping) {
  scoping.body(code.from(2), scoping_header(code.items[1], scoping));
}

bool fits_bare(const Code& code) { return code.size() == 2 && code[1].is_identifier(); }

Result define_bare(const Redex& redex) {
  define(redex.code[1], unspecified(), redex.env);
  return defined(redex);
}

bool fits_values(const Code& code) { return code.size() == 3 && is_formals(code[1]); }

std::span<const Item> formal_items(const Code& code) {
  return code[1].is_identifier() ? code.from(1).first(1) : code[1].from(0);
}

void declare_values(const Code& code, std::vector<const Code*>& names) {
  for (const Item& name : formal_items(code)) names.push_back(name.code);
}

void scoping_values(const Code& code, Scoping& scoping) {
  for (const Item& name : formal_items(code)) scoping.add(name, Scoping::Use::Defined);
  scoping.expressions(code.from(2));
}

Result define_values(const Redex& redex) {
  const std::span<const Value> values = values_for(redex.code[1], redex.values[0]);
  const auto fixed = static_cast<std::size_t>(arity_of(redex.code[1]).least);
  for (std::size_t i = 0; const Item& name : formal_items(redex.code)) {
    define(*name, i < fixed ? values[i] : list_of(values.subspan(fixed)), redex.env);
    ++i;
  }
  return defined(redex);
}

constexpr Form kDefinitionForms[] = {
    {.keyword = "define",
     .usage = "(define name expression)",
     .fits = fits_variable,
     .open = takes<1>,
     .operand = items_from<2>,
     .contract = define_variable,
     .scoping = scoping_variable,
     .declare = declare_name},
    {.keyword = "define",
     .usage = "(define (name parameter ...) body ...)",
     .fits = fits_procedure,
     .contract = define_by_header,
     .scoping = scoping_procedure,
     .declare = declare_name},
    {.keyword = "define",
     .fits = fits_bare,
     .contract = define_bare,
     .scoping = scoping_variable,
     .declare = declare_name},
    {.keyword = "define-integrable",
     .usage = "(define-integrable (name parameter ...) body ...)",
     .fits = fits_procedure,
     .contract = define_by_header,
     .scoping = scoping_procedure,
     .declare = declare_name},
    {.keyword = "define-values",
     .usage = "(define-values (name ...) expression)",
     .fits = fits_values,
     .open = takes<1>,
     .operand = items_from<2>,
     .takes_several = true,
     .contract = define_values,
     .scoping = scoping_values,
     .declare = declare_values},
};

[[noreturn]] void reject_place() {
  throw SchemeError("a definition belongs in a body or at the top level, not inside an expression");
}

}  // namespace

constexpr Form kLookupForm{.rule = "lookup", .group = "variables", .contract = look_up};

std::span<const Form> definition_forms() { return kDefinitionForms; }

Cell* new_cell(const Code& name, const Environment& env) {
  Cell::Scope scope = Cell::Scope::Local;
  if (env.is_top_level)
    scope =
        static_cast<const TopLevel&>(env).is_library ? Cell::Scope::Library : Cell::Scope::Global;
  auto* cell = make<Cell>(name.id.name, scope);
  cell->assigned = name.assigned;
  return cell;
}

void open_scope(Frame& frame) {
  frame.env = make<Environment>(frame.env);
  frame.scoped = true;
}

void add_cells(const Frame& frame, const std::vector<const Code*>& names) {
  for (const Code* name : names) frame.env->declare(name->id) = new_cell(*name, *frame.env);
}

Cell& define(const Code& name, Value value, Environment* env) {
  env = &env->home();
  // A body's cells are all made before it runs. Adding one now would change the meaning of code
  // that has already been substituted.
  const Location known = locate(name.id, env);
  if (!env->is_top_level && (known.env != env || known.meaning()->type != Type::Cell))
    reject_place();
  if (env->is_top_level) heap().will_change(env);
  Value& meaning = env->declare(name.id);
  if (as<Cell>(meaning) == nullptr) meaning = new_cell(name, *env);
  Cell& cell = *as<Cell>(meaning);
  cell.definition = nullptr;
  initialise(cell, value);
  return cell;
}

const Code* lambda_of(const Code& code) {
  const auto body = code.from(2);
  std::vector<Item> items(body.begin(), body.end());
  const Code* lambda = nullptr;
  for (const Code* header = &code[1]; header->is_list(); header = &(*header)[0]) {
    if (lambda != nullptr) items = {{lambda, code.items[2].spacing}};
    items.insert(items.begin(), {tail_of(*header, 1)});
    lambda = headed(keyword_code(procedure_forms()[0]), items, code.place);
  }
  return lambda;
}

Cell& define_procedure(const Code& definition, Environment* env) {
  const Code* lambda = rewritten(definition, [&] { return lambda_of(definition); });
  Cell& cell = define(*defined_name(definition), make<Closure>(lambda, env, false), env);
  cell.definition = &definition;
  return cell;
}

Result defined(const Redex& redex) {
  if (const std::size_t depth = redex.machine.depth(); depth > 0) {
    const Frame& outer = redex.machine.stack().frames[depth - 1];
    if (!outer.scoped && outer.form->trait != Form::Trait::Sequences) reject_place();
  }
  return yield(make<Definition>(redex.machine.innermost()));
}

}  // namespace grasp
