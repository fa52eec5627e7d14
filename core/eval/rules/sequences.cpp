// Bodies: several forms in a row, and the definitions among them.
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"

namespace grasp {
namespace {

Result move_on(const Redex& redex) {
  const Code& code = redex.code;
  if (code.size() == 1) {
    redex.set_caption("There is nothing to do");
    return yield(unspecified());
  }
  redex.set_caption(code.size() == 2 ? "Evaluate the only form"
                                     : "The first form is done: move on");
  return become(code.size() > 3 ? without_first(code) : code.items.back().code, redex.env);
}

/// A `begin` that holds definitions of a body. Finished definitions are not dropped, so they stay
/// in view until the body lifts them.
constexpr Form kDefinitionGroup{.keyword = "begin",
                                .trait = Form::Trait::Sequences,
                                .operand = items_from<1>,
                                .takes_several = true,
                                .contract = defined};

void receive_in_sequence(Frame& frame, std::size_t /*index*/, Value value) {
  if (value->type != Type::Definition || frame.env->home().is_top_level) return;
  frame.form = &kDefinitionGroup;
  frame.count = static_cast<std::uint32_t>(frame.code->size() - 1);
}

/// The value of a body's last form, where that is a definition or holds one.
Value last_value(Value value) {
  while (const auto* definition = as<Definition>(value)) {
    if (definition->stack.frames[0].form != &kDefinitionGroup) return unspecified();
    value = definition->stack.values.back();
  }
  return value;
}

/// A block is `(let () definition ... expression ...)`. Its definitions are evaluated in place and
/// lifted together, so that every state on the way is a valid program.
void open_block(Frame& frame) {
  std::vector<const Code*> names;
  open_scope(frame);
  frame.count = static_cast<std::uint32_t>(declare_body(frame.code->from(2), frame.env, names));
  add_cells(frame, names);
  Environment& outer = *frame.env->parent;
  if (!outer.is_top_level && outer.body == nullptr && !(*frame.code)[0].is_identifier())
    outer.body = frame.env;
}

Result lift_block(const Redex& redex) {
  const auto rest = redex.code.from(2 + redex.values.size());
  redex.set_caption(redex.values.empty() ? "There is nothing to bind: evaluate the body"
                                         : "Define {lifted}");
  redex.report.bound = redex.env;
  if (rest.empty()) return yield(last_value(redex.values.back()));
  return become(rewritten(redex.code, [&] { return sequence(rest, redex.code.place, redex.env); }),
                redex.env);
}

void scoping_block(const Code& code, Scoping& scoping) { scoping.body(code.from(2), 0); }

bool fits_local(const Code& code) { return code.size() >= 3 && code[1].is_proper(); }

void open_local(Frame& frame) {
  std::vector<const Code*> names;
  open_scope(frame);
  declare_body((*frame.code)[1].items, frame.env, names);
  frame.count = static_cast<std::uint32_t>((*frame.code)[1].size());
  add_cells(frame, names);
}

const Item& local_definition(const Code& code, std::size_t index) { return code[1].items[index]; }

void scoping_local(const Code& code, Scoping& scoping) {
  const int scope = scoping.scope(0, code[1].items);
  scoping.expressions(code[1].items, scope);
  scoping.body(code.from(2), scope);
}

constexpr Form kSequenceForms[] = {
    {.keyword = "begin",
     .usage = "(begin expression ...)",
     .rule = "begin",
     .group = "sequences",
     .trait = Form::Trait::Sequences,
     .fits = has_items<1>,
     .open = takes_first_unless_last,
     .operand = items_from<1>,
     .takes_several = true,
     .receive = receive_in_sequence,
     .contract = move_on},
    {.keyword = "local",
     .usage = "(local [definition ...] body ...)",
     .rule = "local",
     .group = "bindings",
     .fits = fits_local,
     .open = open_local,
     .operand = local_definition,
     .contract = lift_definitions,
     .scoping = scoping_local},
};

}  // namespace

constexpr Form kBlockForm{.keyword = "let",
                          .rule = "define",
                          .group = "bindings",
                          .fits =
                              [](const Code& code) {
                                return code.size() >= 3 && code[1].is_list() && code[1].size() == 0;
                              },
                          .open = open_block,
                          .operand = items_from<2>,
                          .contract = lift_block,
                          .scoping = scoping_block};

std::span<const Form> sequence_forms() { return kSequenceForms; }

Result lift_definitions(const Redex& redex) {
  redex.set_caption(redex.env->bindings.empty() ? "There is nothing to bind: evaluate the body"
                                                : "Define {lifted}");
  redex.report.bound = redex.env;
  return become(body_of(redex.code, 2, redex.env), redex.env);
}

const Code* sequence(std::span<const Item> items, const Place& place, Environment* env) {
  std::vector<const Code*> names;
  const bool defines = declare_body(items, make<Environment>(env), names) > 0;
  if (!defines && items.size() == 1) return items[0].code;
  std::vector<Item> parts(items.begin(), items.end());
  if (defines) parts.insert(parts.begin(), {list_code({}, place)});
  return headed(keyword_code(defines ? kBlockForm : kSequenceForms[0]), std::move(parts), place);
}

Result with_one_body_form(const Redex& redex) {
  const std::vector<Item>& items = redex.code.items;
  const auto rewrite = [&] {
    return with_items(redex.code,
                      {items[0], items[1], replaced(items[2], body_of(redex.code, 2, redex.env))});
  };
  redex.set_caption("Evaluate the forms of the body in turn");
  return become(rewritten(redex.code, rewrite), redex.env);
}

const Code* body_of(const Code& form, std::size_t first, Environment* env) {
  if (form.body == nullptr) form.body = sequence(form.from(first), form.place, env);
  return form.body;
}

}  // namespace grasp
