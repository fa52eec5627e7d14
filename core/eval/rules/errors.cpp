// Raising errors and handling them. Handlers are frames, found by looking down the stack.
#include <algorithm>
#include <optional>

#include "eval/rules/control.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/scopes.h"
#include "eval/rules/tables.h"
#include "runtime/effects.h"
#include "runtime/text/write.h"

namespace grasp {
namespace {

/// `(with-exception-handler handler (lambda () expression))`, with the expression being evaluated.
constexpr Form kHandled{
    .keyword = "with-exception-handler",
    .rule = kHandleRule,
    .group = "control",
    .trait = Form::Trait::Catches,
    .fits = has_items<3>,
    .open = takes<1>,
    .operand = [](const Code& code, std::size_t) -> const Item& { return code[2].items[2]; },
    .takes_several = true,
    .contract = body_returns,
    .scoping =
        [](const Code& code, Scoping& scoping) {
          for (const Item* item : {&code.items[1], code[2].items.data(), &code[2].items[2]})
            scoping.add(*item, Scoping::Use::Expression);
        }};

Result with_exception_handler(const Redex& redex) {
  const Call call = call_of(redex);
  if (!is_procedure(call[0])) call.reject(0, "a procedure");
  const Code* body = combination(
      redex, {library_code(redex, "lambda"), combination(redex, {}), thunk_call(redex, call[1])});
  redex.set_caption("Install the handler, and run the body");
  return become(combination(redex, {keyword_code(kHandled), constant(call[0]), body}), redex.env);
}

template <bool Continuable>
Result handler_returns(const Redex& redex) {
  if (!Continuable) throw SchemeError("the handler returned, but only raise-continuable can go on");
  redex.set_caption("Go on with the handler's value");
  return yield(redex.values[0]);
}

/// `(handling (handler object))`: a handler that is running. The environment's `owner` holds the
/// depth of the frame that installed the handler.
template <bool Continuable>
constexpr Form kHandling{.keyword = "handling",
                         .rule = kHandleRule,
                         .group = "control",
                         .trait = Form::Trait::RunsHandler,
                         .fits = has_items<2>,
                         .open = takes<1>,
                         .operand = items_from<1>,
                         .takes_several = true,
                         .contract = handler_returns<Continuable>};

bool fits_guard(const Code& code) {
  return code.size() >= 3 && code[1].is_proper() && code[1].size() >= 1 &&
         code[1][0].is_identifier() && std::ranges::all_of(code[1].from(1), [](const Item& clause) {
           return clause->is_proper() && clause->size() >= 1;
         });
}

void scoping_guard(const Code& code, Scoping& scoping) {
  const int scope = scoping.scope();
  scoping.formals(code[1].items[0], scope);
  for (const Item& clause : code[1].from(1)) scoping.expressions(clause->items, scope);
  scoping.body(code.from(2), 0);
}

/// The depth of the innermost handler that is not itself running.
std::optional<std::size_t> find_handler(const Stack& stack) {
  heap().charge(stack.frames.size() / 64);
  for (std::size_t depth = stack.frames.size(); depth-- > 0;) {
    const Frame& frame = stack.frames[depth];
    // The redex itself does not catch what its own rule raises.
    if (frame.form->trait == Form::Trait::Catches && depth + 1 < stack.frames.size()) return depth;
    if (frame.form->trait == Form::Trait::RunsHandler)
      depth = static_cast<std::size_t>(as<Fixnum>(frame.env->owner)->value);
  }
  return std::nullopt;
}

/// The guard's clauses as a `cond`, which raises the object again if no clause accepts it.
const Code* clauses_of(const Frame& guard, Value raised, const Redex& redex) {
  const Code& spec = (*guard.code)[1];
  auto* env = make<Environment>(guard.env, Bindings{bind(spec[0], raised)});
  std::vector<Item> clauses(spec.items.begin() + 1, spec.items.end());
  if (clauses.empty() || !is_keyword((*clauses.back())[0], env, "else")) {
    const Code* again =
        combination(redex, {library_code(redex, "raise-continuable"), constant(raised)});
    clauses.push_back({combination(redex, {library_code(redex, "else"), again}), {.breaks = 1}});
  }
  return closed(headed(library_code(redex, "cond"), std::move(clauses), redex.code.place), env);
}

template <bool Continuable>
Result raise_object(Value raised, const Redex& redex) {
  const Stack& stack = redex.machine.stack();
  const std::optional<std::size_t> depth = find_handler(stack);
  if (!depth) {
    const auto* condition = as<Condition>(raised);
    throw SchemeError(condition != nullptr ? condition->text()
                                           : "nothing catches the raised " + brief(raised));
  }
  const Frame& handler = stack.frames[*depth];
  if (handler.form->recover != nullptr) {
    Continuation* guard = capture(redex, *depth);
    guard->then = handler.form->recover(handler, raised, redex);
    return resume_continuation(*guard, redex);
  }
  auto* env = make<Environment>(redex.env);
  env->owner = fixnum(static_cast<std::int64_t>(*depth));
  redex.set_caption("Pass what was raised to the handler");
  const Code* call = combination(redex, {&(*handler.code)[1], constant(raised)});
  return become(combination(redex, {keyword_code(kHandling<Continuable>), call}), env);
}

template <bool Continuable>
Result raise(const Redex& redex) {
  return raise_object<Continuable>(redex.values[1], redex);
}

Result error(const Redex& redex) {
  return raise_object<false>(
      make<Condition>(std::vector(redex.values.begin() + 1, redex.values.end())), redex);
}

Result unfinished(const Redex& /*redex*/) { throw SchemeError(std::string(kUnfinishedTemplate)); }

constexpr Form placeholder(std::string_view dots) {
  return {.keyword = dots, .rule = kErrorRule, .fits = has_items<1>, .contract = unfinished};
}

constexpr Form kErrorForms[] = {
    {.keyword = "guard",
     .usage = "(guard (name (test expression ...) ...) body ...)",
     .rule = "guard",
     .group = "control",
     .trait = Form::Trait::Catches,
     .fits = [](const Code& code) { return code.size() == 3 && fits_guard(code); },
     .open = takes<1>,
     .operand = items_from<2>,
     .takes_several = true,
     .contract = body_returns,
     .recover = clauses_of,
     .scoping = scoping_guard},
    {.keyword = "guard",
     .rule = "guard",
     .group = "control",
     .trait = Form::Trait::Catches,
     .fits = fits_guard,
     .contract = with_one_body_form,
     .scoping = scoping_guard},
    placeholder(".."),
    placeholder("..."),
    placeholder("...."),
    placeholder("....."),
    placeholder("......"),
};

constexpr RewriterSpec kErrorRewriters[] = {
    {"error", {0}, kErrorRule, "control", error},
    {"raise", {1, 1}, "raise", "control", raise<false>},
    {"raise-continuable", {1, 1}, "raise", "control", raise<true>},
    {"with-exception-handler", {2, 2}, kHandleRule, "control", with_exception_handler},
};

}  // namespace

std::span<const Form> error_forms() { return kErrorForms; }
std::span<const RewriterSpec> error_rewriters() { return kErrorRewriters; }

Result body_returns(const Redex& redex) {
  redex.set_caption("The body is done, so its handler is dropped");
  return yield(redex.values[0]);
}

bool has_handler(const Stack& stack) { return find_handler(stack).has_value(); }

Result raise_error(const SchemeError& error, const Redex& redex) {
  constexpr std::size_t kStepsPerThrow = 64;
  heap().charge(kStepsPerThrow);
  auto* condition = make<Condition>(std::vector{string_from_utf8(error.what())});
  condition->original = error.original().empty() ? error.what() : error.original();
  // A form such as `check-error` belongs to a language with no `raise`, so no `raise` step is
  // shown.
  const Form& handler =
      *redex.machine.stack().frames[find_handler(redex.machine.stack()).value_or(0)].form;
  if (handler.recover != nullptr && handler.recover != clauses_of) {
    redex.report = {};
    const Result result = raise_object<false>(condition, redex);
    if (result.context != nullptr) redex.set_caption("{redex} is an error, which is caught");
    return result;
  }
  redex.report = {.caption_template = "This is an error, so raise it"};
  const Code* call = combination(redex, {library_code(redex, "raise"), constant(condition)});
  if (redex.machine.redex().form->trait != Form::Trait::RunsHandler) return become(call, redex.env);
  // A handler that wrongly returned still counts as running, so the error must go to an outer
  // handler.
  return become(combination(redex, {keyword_code(kHandling<false>), call}), redex.env);
}

}  // namespace grasp
