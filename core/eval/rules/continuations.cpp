// call/cc and dynamic-wind.
#include "eval/rules/control.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/tables.h"

namespace grasp {
namespace {

/// `(begin (thunk) next)`.
const Code* after_calling(const Redex& redex, const Code& thunk, const Code* next) {
  return combination(redex, {library_code(redex, "begin"), thunk_call(redex, thunk.datum), next});
}

Result leave_extent(const Redex& redex) {
  redex.set_caption("Leave the extent: call its last thunk");
  return become(after_calling(redex, redex.code[3], constant(redex.values[0])), redex.env);
}

/// `(within-extent before body after)`: a `dynamic-wind` whose first thunk has run.
constexpr Form kExtent{.keyword = "within-extent",
                       .rule = "dynamic-wind",
                       .group = "control",
                       .fits = has_items<4>,
                       .open = takes<1>,
                       .operand = items_from<2>,
                       .takes_several = true,
                       .contract = leave_extent};

Result dynamic_wind(const Redex& redex) {
  const Call call = call_of(redex);
  for (std::size_t i = 0; i < call.size(); ++i) {
    if (!is_procedure(call[i])) call.reject(i, "a procedure");
  }
  const Code* before = constant(call[0]);
  redex.set_caption("Enter the extent: call its first thunk");
  const Code* extent = combination(
      redex, {keyword_code(kExtent), before, thunk_call(redex, call[1]), constant(call[2])});
  return become(after_calling(redex, *before, extent), redex.env);
}

Result call_with_continuation(const Redex& redex) {
  redex.set_caption("Capture what remains to be done, as a box with a hole");
  return become(combination(redex, {constant(redex.values[1]),
                                    constant(capture(redex, redex.machine.depth()))}),
                redex.env);
}

/// Code for the redex's call, with `target` in place of the continuation that was called.
const Code* call_again(const Redex& redex, const Continuation& target) {
  std::vector<const Code*> parts = constants(redex.values);
  parts[0] = constant(const_cast<Continuation*>(&target));
  return combination(redex, parts);
}

constexpr RewriterSpec kContinuationRewriters[] = {
    {"call-with-current-continuation", {1, 1}, "call/cc", "control", call_with_continuation},
    {"call/cc", {1, 1}, "call/cc", "control", call_with_continuation},
    {"call-with-escape-continuation", {1, 1}, "call/cc", "control", call_with_continuation},
    {"dynamic-wind", {3, 3}, "dynamic-wind", "control", dynamic_wind},
};

}  // namespace

std::span<const RewriterSpec> continuation_rewriters() { return kContinuationRewriters; }

Continuation* capture(const Redex& redex, std::size_t depth) {
  Stack context = redex.machine.stack();
  context.truncate(depth);
  auto* captured = make<Continuation>(std::move(context));
  captured->capture_id = captured->id;
  redex.report.captured = captured;
  return captured;
}

Result resume_continuation(const Continuation& target, const Redex& redex) {
  const std::vector<Frame>& here = redex.machine.stack().frames;
  const std::vector<Frame>& there = target.stack.frames;
  heap().charge((here.size() + there.size()) / 4);
  std::size_t common = 0;
  while (common < std::min(here.size(), there.size()) &&
         here[common].serial == there[common].serial)
    ++common;
  for (std::size_t depth = here.size(); depth-- > common;) {
    if (here[depth].form != &kExtent) continue;
    redex.set_caption("On the way out, call the last thunk of dynamic-wind");
    const Code* next = after_calling(redex, (*here[depth].code)[3], call_again(redex, target));
    return {.code = next, .env = redex.env, .context = capture(redex, depth), .depth = depth};
  }
  for (std::size_t depth = std::max(common, target.entered); depth < there.size(); ++depth) {
    if (there[depth].form != &kExtent) continue;
    auto* further = make<Continuation>(target.stack);
    further->entered = depth + 1;
    further->capture_id = target.capture_id;
    redex.set_caption("On the way in, call the first thunk of dynamic-wind");
    const Code* next = after_calling(redex, (*there[depth].code)[1], call_again(redex, *further));
    return {.code = next, .env = redex.env, .context = &target, .depth = depth};
  }
  Result result{.code = target.then, .env = redex.env, .context = &target, .depth = there.size()};
  if (target.then != nullptr) {
    redex.set_caption("Unwind to the guard, and try its clauses");
    redex.report.bound = target.then->env;
    return result;
  }
  const std::span<const Value> values = redex.values.subspan(1);
  redex.set_caption(values.size() == 1 ? "Jump: drop the present context, and put {1} in the hole"
                                       : "Jump to the captured context");
  result.value =
      values.size() == 1 ? values[0] : make<Values>(std::vector(values.begin(), values.end()));
  return result;
}

}  // namespace grasp
