#include "stepper/watching/frames.h"

#include <algorithm>

#include "eval/procedures.h"
#include "trace/snapshot.h"

namespace grasp {
namespace {

bool is_variable(const Binding& binding) {
  return binding.meaning != nullptr &&
         !is_any<Type::Macro, Type::Keyword, Type::Binder>(binding.meaning);
}

/// A variable's key is its name's index. A macro can bind the same name again in one frame, so a
/// variable from a macro has a negative key, made from its position.
int key_of(const Environment& scope, std::size_t index) {
  const Identifier id = scope.bindings[index].id;
  if (id.alias == nullptr) return static_cast<int>(id.name->index);
  return -2 * static_cast<int>(index) - (scope.parent->body == &scope ? 1 : 2);
}

/// A call has a frame even if it has no parameters.
bool binds_variables(const Environment& env) {
  return (env.owner != nullptr && is_procedure(env.owner)) ||
         std::ranges::any_of(env.bindings, is_variable);
}

/// A definition that hides a parameter is another variable, and so needs another frame.
bool joins_parent(const Environment& scope) {
  Environment& parent = *scope.parent;
  return parent.body == &scope && binds_variables(parent) &&
         !(parent.parent->body == &parent && joins_parent(parent)) &&
         std::ranges::none_of(scope.bindings, [&](const Binding& binding) {
           return parent.find(binding.id) != Environment::kUnbound;
         });
}

}  // namespace

Environment* frame_of(Environment* env) {
  for (; env != nullptr && !env->is_top_level; env = env->parent) {
    if (binds_variables(*env)) return joins_parent(*env) ? env->parent : env;
  }
  return nullptr;
}

Environment* parent_frame(const Environment& frame) { return frame_of(frame.parent); }

std::optional<Variable> variable_at(const Environment& scope, std::size_t index) {
  const Binding& binding = scope.bindings[index];
  if (!is_variable(binding)) return std::nullopt;
  const auto* cell = as<Cell>(binding.meaning);
  return Variable{binding.id.name, cell != nullptr ? cell->value : binding.meaning, cell,
                  key_of(scope, index)};
}

Variable global_variable(const Cell& cell) {
  return {cell.name, cell.value, &cell, static_cast<int>(cell.name->index)};
}

std::vector<Variable> variables_of(const Environment& frame) {
  std::vector<Variable> variables;
  const auto add = [&](const Environment& scope) {
    for (std::size_t i = 0; i < scope.bindings.size(); ++i) {
      if (const std::optional<Variable> variable = variable_at(scope, i))
        variables.push_back(*variable);
    }
  };
  add(frame);
  if (frame.body != nullptr && joins_parent(*frame.body)) add(*frame.body);
  return variables;
}

Anchor binding_anchor(const Environment* frame, const Variable& variable) {
  return {Anchor::Site::Frames,
          static_cast<std::uint64_t>(frame != nullptr ? frame->number : kGlobalFrame),
          variable.key};
}

std::optional<Anchor> binding_of(const Code& code, Environment* env) {
  const Location location = code.is_identifier() ? locate(code.id, env) : Location{};
  if (!location || is_library_top_level(location.env)) return std::nullopt;
  const std::optional<Variable> variable = variable_at(*location.env, location.index);
  return variable ? std::optional(binding_anchor(frame_of(location.env), *variable)) : std::nullopt;
}

const Code* variable_used_by(const Frame& redex) {
  if (redex.code->is_identifier()) return redex.code;
  return redex.form->rule.is(Rule::Kind::Assignment) ? &(*redex.code)[1] : nullptr;
}

Value procedure_entered(const Machine& machine) {
  const RuleReport& report = machine.report();
  return report.lambda != nullptr ? report.bound->owner : report.owner;
}

bool is_own_procedure(Value procedure) {
  const auto* closure = procedure != nullptr ? as<Closure>(unnamed(procedure)) : nullptr;
  return closure != nullptr && closure->code->place.source;
}

}  // namespace grasp
