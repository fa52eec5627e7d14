#include "stepper/focus.h"

#include <functional>

namespace grasp {

ProcedureKey procedure_key(Value procedure) {
  const auto* closure = procedure != nullptr ? as<Closure>(unnamed(procedure)) : nullptr;
  if (closure == nullptr) return kTopLevelKey;
  const Place& place = closure->code->place;
  // A loaded file is read anew for each replay, so its length stands for it, and not its address.
  if (place.source) return std::uint64_t{place.source->text.size()} << 32U | place.offset;
  const std::string_view name = static_cast<const Procedure*>(procedure)->name();
  return name.empty() ? kTopLevelKey : std::hash<std::string_view>{}(name);
}

Value enclosing_procedure(const Environment* env) {
  for (; env != nullptr && !env->is_top_level; env = env->parent) {
    if (env->owner != nullptr && as<Closure>(unnamed(env->owner)) != nullptr) return env->owner;
  }
  return nullptr;
}

bool is_in_focus(const FocusPlan& plan, const Frame& frame) {
  if (!frame.code->place.source) return false;
  Value owner = enclosing_procedure(frame.env);
  if (owner == nullptr) return true;
  const ProcedureKey key = procedure_key(owner);
  return plan.shown.contains(key) || (owner->type != Type::Named && plan.passed.contains(key));
}

bool has_mutated(const Machine& machine) {
  const Object* written = machine.report().written;
  return written != nullptr && !is_any<Type::Promise, Type::Continuation>(written);
}

bool is_output_call(const Machine& machine) {
  Value callee = machine.callee();
  const auto* primitive = callee != nullptr ? as<Primitive>(unnamed(callee)) : nullptr;
  return primitive != nullptr && primitive->effect == Effect::Output;
}

bool is_amb_choice(const Frame& redex) { return redex.form->rule.name == "amb"; }

bool is_requirement(const Code& code) {
  return code.size() == 2 && (code[0].is_named("require") || code[0].is_named("assert"));
}

}  // namespace grasp
