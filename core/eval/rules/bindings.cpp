// The forms that bind local names.
#include <algorithm>
#include <array>

#include "eval/interpreter.h"
#include "eval/rules/formals.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"

namespace grasp {
namespace {

bool is_binding(const Item& item) { return item->is_proper() && item->size() == 2; }

bool are_bindings(const Code& list) {
  return list.is_proper() && std::ranges::all_of(list.items, [](const Item& item) {
           return is_binding(item) && (*item)[0].is_identifier();
         });
}

template <std::size_t At>
bool fits_let(const Code& code) {
  return code.size() > At + 1 && (At == 1 || code[1].is_identifier()) && are_bindings(code[At]) &&
         binds_distinct_names(code[At]);
}

bool fits_let_star(const Code& code) { return code.size() >= 3 && are_bindings(code[1]); }

bool fits_let_values(const Code& code) {
  return code.size() >= 3 && code[1].is_proper() &&
         std::ranges::all_of(code[1].items, [](const Item& item) {
           return is_binding(item) && is_formals((*item)[0]);
         });
}

void open_first(Frame& frame) { frame.count = (*frame.code)[1].size() > 0 ? 1 : 0; }

/// What a sequential form such as `let*` becomes once it has bound its first name.
Result rest_of_sequence(const Redex& redex, Environment* env) {
  const Code& code = redex.code;
  if (code[1].size() <= 1) return become(body_of(code, 2, env), env);
  const auto rest = [&] {
    std::vector<Item> items = code.items;
    items[1].code = without(code[1], 0);
    return with_items(code, std::move(items));
  };
  // The rest keeps the same keyword, even if this binding has just taken the keyword's name.
  const Code* next = code[1].size() > 100 ? rest() : rewritten(code, rest);
  if (meaning_of(code[0], env) == meaning_of(code[0], redex.env)) return become(next, env);
  std::vector<Item> items = next->items;
  items[0].code = constant(meaning_of(code[0], redex.env));
  return become(with_items(code, std::move(items)), env);
}

Result let(const Redex& redex) {
  Environment* env = bind_operands(redex, redex.code[1], redex.env);
  return become(body_of(redex.code, 2, env), env);
}

Result let_star(const Redex& redex) {
  return rest_of_sequence(redex, bind_operands(redex, redex.code[1], redex.env));
}

/// `(define (name variable ...) body ...)`, which is what a named let lifts.
const Code* loop_definition(const Code& code) {
  std::vector<Item> header{{&code[1]}};
  for (const Item& binding : code[2].items) header.push_back({&(*binding)[0]});
  std::vector<Item> items{{list_code(std::move(header), code.place)}};
  items.insert(items.end(), code.items.begin() + 3, code.items.end());
  return headed(keyword_code(definition_forms()[1]), std::move(items), code.place);
}

Result named_let(const Redex& redex) {
  const Code* definition = rewritten(redex.code, [&] { return loop_definition(redex.code); });
  auto* home = make<Environment>(redex.env);
  home->declare(redex.code[1].id) = new_cell(redex.code[1], *home);
  const Cell& loop = define_procedure(*definition, home);
  if (redex.machine.interpreter().rule_options().calls_loops) {
    std::vector<const Code*> call = constants(redex.values);
    call.insert(call.begin(), &redex.code[1]);
    redex.set_caption("Name the loop, and call it");
    return become(combination(redex, call), home);
  }
  Environment* env = bind_operands(redex, redex.code[2], home);
  env->owner = redex.report.owner = loop.value;
  redex.set_caption(redex.values.empty() ? "Start the loop" : "Start the loop with {bindings}");
  return become(body_of(redex.code, 3, env), env);
}

void open_letrec(Frame& frame) {
  std::vector<const Code*> names;
  for (const Item& binding : (*frame.code)[1].items) names.push_back(&(*binding)[0]);
  open_bindings<1>(frame);
  open_scope(frame);
  add_cells(frame, names);
}

void receive_letrec(Frame& frame, std::size_t index, Value value) {
  define((*frame.code)[1][index][0], value, frame.env);
}

/// A continuation may re-enter an initial value's expression, and then all the variables are set
/// again.
Result letrec(const Redex& redex) {
  for (std::size_t i = 0; i < redex.values.size(); ++i) {
    Cell& cell = *as<Cell>(redex.env->bindings[i].meaning);
    if (unnamed(cell.value) != unnamed(redex.values[i])) initialise(cell, redex.values[i]);
  }
  return lift_definitions(redex);
}

Environment* scope_of(Bindings bindings, const Redex& redex) {
  redex.set_caption(bindings.empty() ? "There is nothing to bind: evaluate the body"
                                     : "Let {bindings}");
  return redex.report.bound = make<Environment>(redex.env, std::move(bindings));
}

Environment* bind_values(const Redex& redex) {
  Bindings bindings;
  for (std::size_t i = 0; i < redex.values.size(); ++i) {
    const Code& formals = redex.code[1][i][0];
    bind_formals(formals, values_for(formals, redex.values[i]), bindings);
  }
  return scope_of(std::move(bindings), redex);
}

Result let_values(const Redex& redex) {
  Environment* env = bind_values(redex);
  return become(body_of(redex.code, 2, env), env);
}

Result let_star_values(const Redex& redex) { return rest_of_sequence(redex, bind_values(redex)); }

bool fits_receive(const Code& code) { return code.size() >= 4 && is_formals(code[1]); }

Result receive(const Redex& redex) {
  Bindings bindings;
  bind_formals(redex.code[1], values_for(redex.code[1], redex.values[0]), bindings);
  Environment* env = scope_of(std::move(bindings), redex);
  return become(body_of(redex.code, 3, env), env);
}

void scoping_receive(const Code& code, Scoping& scoping) {
  const int scope = scoping.scope();
  scoping.formals(code.items[1], scope);
  scoping.add(code.items[2], Scoping::Use::Expression);
  scoping.body(code.from(3), scope);
}

/// Which of a form's own variables are in scope in its initial values.
enum class LetKind { Parallel, Sequential, Recursive };

template <LetKind How>
void scoping_let(const Code& code, Scoping& scoping) {
  int scope = How == LetKind::Sequential ? 0 : scoping.scope();
  for (const Item& binding : code[1].items) {
    const int outer = How == LetKind::Parallel ? 0 : scope;
    if (How == LetKind::Sequential) scope = scoping.scope(scope);
    scoping.formals(binding->items[0], scope);
    scoping.expressions(binding->from(1), outer);
  }
  scoping.body(code.from(2), scope);
}

void scoping_named_let(const Code& code, Scoping& scoping) {
  const int home = scoping.scope();
  const int scope = scoping.scope(home);
  scoping.formals(code.items[1], home);
  for (const Item& binding : code[2].items) {
    scoping.formals(binding->items[0], scope);
    scoping.expressions(binding->from(1));
  }
  scoping.body(code.from(3), scope);
}

constexpr Form binding_form(std::string_view keyword, std::string_view usage, Form form) {
  form.keyword = keyword;
  form.usage = usage;
  if (form.rule.name.empty()) form.rule = keyword;
  form.group = "bindings";
  if (form.operand == nullptr) form.operand = initial_value<1>;
  return form;
}

constexpr Form recursive(Result (*contract)(const Redex&)) {
  return {.fits = fits_let<1>,
          .open = open_letrec,
          .receive = receive_letrec,
          .contract = contract,
          .scoping = scoping_let<LetKind::Recursive>};
}

}  // namespace

std::span<const Form> binding_forms() {
  static const std::array forms{
      kBlockForm,
      binding_form("let", "(let ((name expression) ...) body ...)",
                   {.trait = Form::Trait::MayDefer,
                    .fits = fits_let<1>,
                    .open = open_bindings<1>,
                    .contract = let,
                    .scoping = scoping_let<LetKind::Parallel>}),
      binding_form("let", "(let loop ((name expression) ...) body ...)",
                   {.rule = "named-let",
                    .fits = fits_let<2>,
                    .open = open_bindings<2>,
                    .operand = initial_value<2>,
                    .contract = named_let,
                    .scoping = scoping_named_let}),
      binding_form("let*", "(let* ((name expression) ...) body ...)",
                   {.trait = Form::Trait::MayDefer,
                    .fits = fits_let_star,
                    .open = open_first,
                    .contract = let_star,
                    .scoping = scoping_let<LetKind::Sequential>}),
      binding_form("letrec", "(letrec ((name expression) ...) body ...)", recursive(letrec)),
      binding_form("letrec*", "(letrec* ((name expression) ...) body ...)",
                   recursive(lift_definitions)),
      binding_form("let-values", "(let-values (((name ...) expression) ...) body ...)",
                   {.fits = fits_let_values,
                    .open = open_bindings<1>,
                    .takes_several = true,
                    .contract = let_values,
                    .scoping = scoping_let<LetKind::Parallel>}),
      binding_form("let*-values", "(let*-values (((name ...) expression) ...) body ...)",
                   {.fits = fits_let_values,
                    .open = open_first,
                    .takes_several = true,
                    .contract = let_star_values,
                    .scoping = scoping_let<LetKind::Sequential>}),
      binding_form("receive", "(receive (name ...) expression body ...)",
                   {.fits = fits_receive,
                    .open = takes<1>,
                    .operand = items_from<2>,
                    .takes_several = true,
                    .contract = receive,
                    .scoping = scoping_receive}),
  };
  return forms;
}

bool binds_distinct_names(const Code& bindings) {
  std::vector<Identifier> names;
  for (const Item& binding : bindings.items) names.push_back((*binding)[0].id);
  return are_distinct(std::move(names));
}

Environment* bind_operands(const Redex& redex, const Code& bindings, Environment* outer) {
  Bindings bound;
  bound.reserve(redex.values.size());
  for (std::size_t i = 0; i < redex.values.size(); ++i) {
    bound.push_back(bind(bindings[i][0], redex.values[i]));
  }
  redex.set_caption(bound.empty() ? "There is nothing to bind: evaluate the body"
                                  : "Let {bindings}");
  redex.report.bound_count = bound.size();
  return redex.report.bound = make<Environment>(outer, std::move(bound));
}

std::span<const Value> values_for(const Code& formals, const Value& result) {
  const auto* several = as<Values>(result);
  const auto values =
      several != nullptr ? std::span<const Value>(several->items) : std::span(&result, 1);
  if (!arity_of(formals).accepts(values.size())) {
    reject_count("this binding", arity_of(formals), values.size(), "value");
  }
  return values;
}

}  // namespace grasp
