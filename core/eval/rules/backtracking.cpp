// SICP's amb: a choice takes its first alternative, and a failure goes back for the next.
#include "eval/rules/control.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/tables.h"

namespace grasp {
namespace {

Result backtrack(const Redex& redex) {
  std::vector<Choice>& choices = redex.machine.choices();
  if (choices.empty()) throw SchemeError("every choice has failed: amb has no alternative left");
  const Choice choice = std::move(choices.back());
  choices.pop_back();
  for (auto change = choice.undo.rbegin(); change != choice.undo.rend(); ++change)
    change->first->value = change->second;
  redex.set_caption("Dead end: go back to the last choice");
  redex.report.read = choice.context;
  return {.code = choice.rest,
          .env = redex.env,
          .context = choice.context,
          .depth = choice.context->stack.frames.size()};
}

Result choose(const Redex& redex) {
  const Code& code = redex.code;
  redex.set_caption(code.size() > 2 ? "Try the first alternative, and remember the others"
                                    : "Try the last alternative");
  if (code.size() > 2) {
    const Continuation* context = capture(redex, redex.machine.depth());
    redex.machine.choices().push_back({context, closed(without_first(code), redex.env)});
    redex.report.written = context;
  }
  return become(&code[1], redex.env);
}

Result require(const Redex& redex) {
  if (!is_true(redex.values[1])) return backtrack(redex);
  redex.set_caption("The requirement holds: go on");
  return yield(unspecified());
}

constexpr Form kBacktrackingForms[] = {
    {.keyword = "amb",
     .usage = "(amb expression ...)",
     .rule = "amb",
     .group = "control",
     .fits = has_items<2>,
     .contract = choose},
    {.keyword = "amb",
     .rule = "backtrack",
     .group = "control",
     .fits = has_items<1>,
     .contract = backtrack},
};
constexpr RewriterSpec kBacktrackingRewriters[] = {
    {"require", {1, 1}, "require", "control", require}};

}  // namespace

std::span<const Form> backtracking_forms() { return kBacktrackingForms; }
std::span<const RewriterSpec> backtracking_rewriters() { return kBacktrackingRewriters; }

}  // namespace grasp
