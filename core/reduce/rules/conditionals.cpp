// Choosing between branches.
#include <algorithm>

#include "reduce/rules/rules.h"

namespace grasp {
namespace {

Result choose_branch(const Redex& redex) {
  if (is_true(redex.values[0])) {
    redex.say(redex.values[0]->type == Type::Boolean
                  ? "The test is true: take the first branch"
                  : "{0} is not false, so it counts as true: take the first branch");
    return become(&redex.code[2], redex.env);
  }
  if (redex.code.size() == 3) {
    redex.say("The test is false, and there is no second branch");
    return yield(unspecified());
  }
  redex.say("The test is false: take the second branch");
  return become(&redex.code[3], redex.env);
}

constexpr Form kForms[] = {
    {.keyword = "if",
     .usage = "(if test consequent alternative)",
     .rule = "if",
     .group = "conditionals",
     .fits = has_items<3, 4>,
     .open = takes<1>,
     .operand = items_from<1>,
     .contract = choose_branch},
};

}  // namespace

std::span<const Form> conditional_forms() { return kForms; }

}  // namespace grasp
