// `do`, which is unrolled a round at a time.
#include <algorithm>

#include "eval/rules/formals.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"

namespace grasp {
namespace {

bool fits_do(const Code& code) {
  const auto is_variable = [](const Item& item) {
    return item->is_proper() && has_items<2, 3>(*item) && (*item)[0].is_identifier();
  };
  return code.size() >= 3 && code[1].is_proper() &&
         std::ranges::all_of(code[1].items, is_variable) && binds_distinct_names(code[1]) &&
         code[2].is_proper() && code[2].size() >= 1;
}

/// The same loop, with this round's steps as its initial values.
const Code* next_round(const Redex& redex, Environment* round) {
  std::vector<Item> variables = redex.code[1].items;
  for (Item& variable : variables) {
    std::vector<Item> parts = variable->items;
    parts[1].code = closed(parts[parts.size() == 3 ? 2 : 0].code, round);
    variable.code = with_items(*variable, std::move(parts));
  }
  std::vector<Item> items = redex.code.items;
  items[1].code = with_items(redex.code[1], std::move(variables));
  // The next round is closed over the loop's own environment, so that the rounds' scopes do not
  // pile up.
  return closed(with_items(redex.code, std::move(items)), redex.env);
}

Result unroll(const Redex& redex) {
  const Code& code = redex.code;
  Environment* round = bind_operands(redex, code[1], redex.env);
  redex.set_caption(redex.values.empty() ? "Go round the loop"
                                         : "Go round the loop with {bindings}");
  const Spacing under_test{.column = 4, .breaks = 1};
  std::vector<Item> again;
  for (const Item& command : code.from(3))
    again.push_back({command.code, under_test, command.comments});
  again.push_back({next_round(redex, round), under_test});
  if (code[2].size() > 1) {
    const Code* result = body_of(code[2], 1, round);
    return become(if_code(redex, &code[2][0], result, sequence(again, code.place, round)), round);
  }
  std::vector<Item> parts{{library_code(redex, "unless")}, {&code[2][0], {.column = 4}}};
  parts.insert(parts.end(), again.begin(), again.end());
  return become(list_code(std::move(parts), code.place), round);
}

void scoping_do(const Code& code, Scoping& scoping) {
  const int scope = scoping.scope();
  for (const Item& variable : code[1].items) {
    scoping.formals(variable->items[0], scope);
    scoping.add(variable->items[1], Scoping::Use::Expression);
    scoping.expressions(variable->from(2), scope);
  }
  scoping.expressions(code[2].items, scope);
  scoping.body(code.from(3), scope);
}

constexpr Form kIterationForms[] = {
    {.keyword = "do",
     .usage = "(do ((name init step) ...) (test result ...) command ...)",
     .rule = {"do", Rule::Kind::Round},
     .group = "bindings",
     .fits = fits_do,
     .open = open_bindings<1>,
     .operand = initial_value<1>,
     .contract = unroll,
     .scoping = scoping_do},
};

}  // namespace

std::span<const Form> iteration_forms() { return kIterationForms; }

}  // namespace grasp
