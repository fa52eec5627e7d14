// Code as data.
#include <utility>

#include "eval/datum.h"
#include "eval/macros/expansion_budget.h"
#include "eval/rules/rows.h"
#include "eval/rules/tables.h"
#include "runtime/text/write.h"

namespace grasp {
namespace {

Value quoted(const Code& code, Environment* /*env*/) { return datum_of(code[1]); }

void scoping_quote(const Code& code, Scoping& scoping) {
  scoping.add(code.items[1], Scoping::Use::Datum);
}

/// How the items from `at` on change the depth of quasiquotation.
int depth_change(const Code& list, std::size_t at) {
  if (is_marked(list, at, "unquote") || is_marked(list, at, "unquote-splicing")) return -1;
  return is_marked(list, at, "quasiquote") ? 1 : 0;
}

/// Whether the item at `at` looks like `unquote` or `quasiquote`, but is a variable of that name.
bool is_false_mark(const Code& list, std::size_t at, Environment* env) {
  return depth_change(list, at) != 0 && !is_keyword(list[at], env, list[at].id.name->text);
}

/// Finds the unquoted expressions in a template, from left to right. If `env` is null, every
/// `unquote` is taken to be the keyword.
void find_holes(const Code& code, int depth, Environment* env, std::vector<const Item*>& holes) {
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (env == nullptr || !is_false_mark(code, i, env)) depth += depth_change(code, i);
    if (depth == 0) return holes.push_back(&code.items[i + 1]);
    find_holes(code[i], depth, env, holes);
  }
}

const std::vector<const Item*>& holes_of(const Code& quasiquote) {
  if (!quasiquote.holes) {
    std::vector<const Item*> holes;
    find_holes(quasiquote[1], 1, nullptr, holes);
    quasiquote.holes = std::make_unique<std::vector<const Item*>>(std::move(holes));
  }
  return *quasiquote.holes;
}

/// Builds a template's datum, taking the values of its holes from the front of `values`.
Value fill(const Code& code, int depth, std::span<const Value>& values) {
  if (code.size() == 0) return datum_of(code);
  const auto take = [&] { return std::exchange(values, values.subspan(1)).front(); };
  std::vector<Value> items;
  Value tail = nullptr;
  for (std::size_t i = 0; i < code.size() && tail == nullptr; ++i) {
    depth += depth_change(code, i);
    if (depth == 0) {
      tail = take();
    } else if (code.dotted && i + 1 == code.size()) {
      tail = fill(code[i], depth, values);
    } else if (depth > 1 || !is_marked(code[i], 0, "unquote-splicing")) {
      items.push_back(fill(code[i], depth, values));
    } else if (code.is_list() && i + 1 == code.size()) {
      tail = take();
    } else if (Value spliced = take(); const auto elements = elements_of(spliced)) {
      items.insert(items.end(), elements->begin(), elements->end());
    } else {
      throw SchemeError(",@ expects a list, but got " + brief(spliced));
    }
  }
  if (!code.is_list()) return make<Vector>(std::move(items));
  return list_of(items, tail != nullptr ? tail : null());
}

/// The template with each false mark (see `is_false_mark`) made a constant, so that holes can be
/// found by spelling alone.
const Code* without_false_marks(const Code& code, int depth, Environment* env) {
  std::vector<Item> items;
  for (std::size_t i = 0; i < code.size(); ++i) {
    const bool is_false = is_false_mark(code, i, env);
    if (!is_false) depth += depth_change(code, i);
    if (depth == 0) break;
    const Code* part =
        is_false ? constant(datum_of(code[i])) : without_false_marks(code[i], depth, env);
    if (part == &code[i]) continue;
    if (items.empty()) items = code.items;
    items[i].code = part;
  }
  if (items.empty()) return &code;
  if (code.is_list()) return with_items(code, std::move(items));
  auto* vector = make<Code>(Code::Tag::Vector, std::move(items));
  vector->text = code.text;
  return vector;
}

Result quasiquote(const Redex& redex) {
  std::span<const Value> values = redex.values;
  redex.set_caption(values.empty() ? "Nothing is unquoted, so this is a plain quotation"
                                   : "Fill in the template");
  return yield(fill(redex.code[1], 1, values));
}

void open_quasiquote(Frame& frame) {
  const Code& code = *frame.code;
  heap().charge(code.weight / 4);
  if (const Code* plain = without_false_marks(code[1], 1, frame.env); plain != &code[1])
    frame.code = with_items(code, {code.items[0], replaced(code.items[1], plain)});
  frame.count = static_cast<std::uint32_t>(holes_of(*frame.code).size());
}

const Item& hole(const Code& code, std::size_t index) { return *holes_of(code)[index]; }

void scoping_quasiquote(const Code& code, Scoping& scoping) {
  std::vector<const Item*> holes;
  ExpansionBudget::spend(code.weight / 32);
  find_holes(code[1], 1, scoping.env, holes);
  for (const Item* item : holes) scoping.add(*item, Scoping::Use::Expression);
}

constexpr Form kQuotationForms[] = {
    {.keyword = "quote",
     .usage = "(quote datum)",
     .trait = Form::Trait::Quotes,
     .fits = has_items<2, 2>,
     .value = quoted,
     .scoping = scoping_quote},
    {.keyword = "quasiquote",
     .usage = "(quasiquote template)",
     .rule = "quasiquote",
     .group = "lists",
     .fits = has_items<2, 2>,
     .open = open_quasiquote,
     .operand = hole,
     .contract = quasiquote,
     .scoping = scoping_quasiquote},
    {.keyword = "unquote"},
    {.keyword = "unquote-splicing"},
};

}  // namespace

std::span<const Form> quotation_forms() { return kQuotationForms; }

}  // namespace grasp
