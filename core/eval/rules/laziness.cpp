#include "eval/rules/laziness.h"

#include <unordered_set>

#include "eval/interpreter.h"
#include "eval/nested_evaluation.h"
#include "eval/rules/formals.h"
#include "eval/rules/rewriting.h"
#include "eval/rules/rows.h"
#include "eval/rules/tables.h"

namespace grasp {
namespace {

constexpr std::string_view kLazyGroup = "streams";
constexpr std::size_t kLongestForced = 100'000;

Result remember_value(const Redex& redex) {
  // Once the code holds its value, it may be part of a cycle.
  mutate(const_cast<Code*>(&redex.code));
  return yield(redex.code.datum = redex.values[0]);
}

constexpr Form kNeeded = hidden_frame_form(remember_value);

Result lazy_cons(const Redex& redex) {
  redex.set_caption("{redex} is {result}");
  return yield(cons(redex.values[1], redex.values[2]));
}

Result lazy_list(const Redex& redex) {
  redex.set_caption("{redex} is {result}");
  return yield(list_of(redex.values.subspan(1)));
}

template <bool First>
Result lazy_part(const Redex& redex) {
  const auto* pair = as<Pair>(redex.values[1]);
  if (pair == nullptr) call_of(redex).reject(0, "a pair");
  Value part = First ? pair->car : pair->cdr;
  if (First) redex.report.holder = pair;
  redex.set_caption(First ? "The list starts with {result}" : "The rest of the list is {result}");
  return part->type == Type::Code ? become(as<Code>(part), redex.env) : yield(part);
}

constexpr RewriterSpec kLazyRewriters[] = {
    {"cons", {2, 2}, kPrimitiveRule, kLazyGroup, lazy_cons, true},
    {"list", {0}, kPrimitiveRule, kLazyGroup, lazy_list, true},
    {"car", {1, 1}, "primitive", kLazyGroup, lazy_part<true>},
    {"first", {1, 1}, "primitive", kLazyGroup, lazy_part<true>},
    {"cdr", {1, 1}, "primitive", kLazyGroup, lazy_part<false>},
    {"rest", {1, 1}, "primitive", kLazyGroup, lazy_part<false>},
};

}  // namespace

bool takes_operands_lazily(const Frame& frame, std::span<const Value> operands) {
  const bool by_need = dialect_of(frame.env).by_need;
  const bool by_name = top_level_of(frame.env).interpreter->is_normal_order();
  if (frame.form->trait == Form::Trait::MayDefer)
    return (by_need || by_name) && !(*frame.code)[1][operands.size()][0].assigned;
  if (frame.form->declare != nullptr) return by_need && !frame.form->takes_several;
  if (frame.form != &kCallForm || operands.empty()) return false;
  if (const auto* primitive = as<Primitive>(unnamed(operands[0]))) return primitive->lazy;
  const auto* closure = as<Closure>(unnamed(operands[0]));
  if (closure == nullptr || closure->cases || closure->call != nullptr) return false;
  const bool needs = dialect_of(closure->env).by_need;
  if (!needs && !(by_name && closure->code->place.source)) return false;
  // An assigned parameter's cell can hold only a value, and so can a rest list unless lists are
  // lazy.
  const Code& formals = (*closure->code)[1];
  const std::size_t index = operands.size() - 1;
  return index < static_cast<std::size_t>(arity_of(formals).least) ? !formals[index].assigned
                                                                   : needs;
}

Value defer(const Code* operand, Environment* env) {
  Value meaning = meaning_of(*operand, env);
  // A parameter that is passed on is not wrapped again, or chains of names would grow without end.
  if (meaning != nullptr && (is_program_value(meaning) || meaning->type == Type::Code))
    return meaning;
  if (!dialect_of(env).by_need) return const_cast<Code*>(closed(operand, env));
  const auto make_value = operand->is_list() ? classify(*operand, env).value : nullptr;
  return make_value != nullptr ? make_value(*operand, env)
                               : const_cast<Code*>(with_hidden_frame(kNeeded, operand, env));
}

void force_arguments(const Primitive& primitive, std::span<const Value> arguments) {
  const bool is_type_test =
      primitive.label.ends_with('?') && primitive.arity.most == 1 && primitive.label != "list?";
  if (primitive.group == kLazyGroup || is_type_test || primitive.label == "not") return;
  std::vector<Value> pending(arguments.begin(), arguments.end());
  std::unordered_set<const Pair*> seen;
  while (!pending.empty()) {
    auto* pair = as<Pair>(pending.back());
    pending.pop_back();
    if (pair == nullptr || !seen.insert(pair).second) continue;
    if (seen.size() > kLongestForced)
      throw LimitError(std::string(primitive.label) + " needs all of a list that may be endless");
    for (Value* part : {&pair->car, &pair->cdr}) {
      if (const auto* deferred = as<Code>(*part)) {
        mutate(pair);
        *part = evaluate_nested(deferred, deferred->env);
      }
      pending.push_back(*part);
    }
  }
}

std::span<const RewriterSpec> lazy_rewriters() { return kLazyRewriters; }

}  // namespace grasp
