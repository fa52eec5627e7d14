#include "stepper/step_policy.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "eval/interpreter.h"
#include "eval/rules/table_shortcuts.h"
#include "program/library.h"

namespace grasp {
namespace {

bool has(const std::vector<std::string>& names, std::string_view name) {
  return !name.empty() && std::ranges::find(names, name) != names.end();
}

bool counts_as_call(Rule rule) { return rule.is(Rule::Kind::Call) || rule.is(Rule::Kind::Round); }

bool is_library_closure(Value procedure) {
  const auto* closure = as<Closure>(procedure);
  return closure != nullptr && !closure->code->place.source;
}

/// Whether a dialect's library made the closure, such as a parser. A viewer has no use for such
/// code.
bool is_dialects(Value closure) {
  return top_level_of(as<Closure>(closure)->env).parent != nullptr;
}

/// Whether a clause of some `big-bang` in the code names the procedure.
bool is_world_handler(const Code& code, std::string_view name) {
  const auto names_it = [&](const Item& clause) {
    return clause->size() >= 2 && (*clause)[1].is_named(name);
  };
  if (code.size() > 2 && code[0].is_named("big-bang") &&
      std::ranges::any_of(code.from(2), names_it))
    return true;
  return std::ranges::any_of(code.items,
                             [&](const Item& item) { return is_world_handler(*item, name); });
}

}  // namespace

Treatment StepPolicy::treatment(const Machine& machine) const {
  Treatment treatment{machine.redex().form->rule};
  std::string_view group = machine.redex().form->group;
  if (Value callee = machine.callee(); callee != nullptr && is_procedure(callee)) {
    const std::string_view name = static_cast<Procedure*>(callee)->name();
    const auto* primitive = as<Primitive>(unnamed(callee));
    const auto* named = as<Named>(callee);
    // A call of a library procedure is one step, unless `--step-into` names the procedure. The
    // local helpers of a procedure that is stepped into are shown step by step too.
    const bool sealed =
        is_library_closure(unnamed(callee)) && named != nullptr &&
        (named->cell->scope == Cell::Scope::Library || is_dialects(unnamed(callee)));
    const auto* closure = as<Closure>(unnamed(callee));
    treatment.opaque = (closure != nullptr && closure->picture != nullptr) ||
                       has(choice_.primitives, name) || (sealed && !has(choice_.step_into, name));
    if (primitive != nullptr) {
      treatment.rule = primitive->rule;
      group = primitive->group;
    } else if (unnamed(callee)->type != Type::Closure) {
      treatment.rule = unnamed(callee)->type == Type::Continuation ? kJumpRule : kPrimitiveRule;
      group = unnamed(callee)->type == Type::Continuation ? "control" : "";
    }
    if (treatment.opaque) treatment.rule = kPrimitiveRule;
    // A dialect's own version of a primitive is skipped with its family.
    const auto* replaced =
        sealed ? as<Primitive>(machine.interpreter().library_value(name)) : nullptr;
    if (treatment.opaque && primitive == nullptr)
      group = replaced != nullptr && replaced->run != nullptr ? replaced->group : "";
  }
  if (treatment.rule.name.empty()) treatment.rule = kErrorRule;
  treatment.hidden =
      has(choice_.skip, treatment.rule.name) || has(choice_.skip, group) ||
      (choice_.only_calls && !counts_as_call(treatment.rule) && machine.depth() >= waiting_);
  return treatment;
}

void StepPolicy::take(const Machine& machine, const Treatment& treatment) {
  waiting_ = counts_as_call(treatment.rule) ? machine.depth() : std::min(waiting_, machine.depth());
}

bool is_under_way(const Machine& machine, const Treatment& treatment, std::size_t depth) {
  return machine.returned_to() > depth &&
         (treatment.opaque || (treatment.rule.is(Rule::Kind::Event) && machine.depth() > depth));
}

void apply_trace_settings(const TraceSettings& settings, Interpreter& interpreter) {
  for (const Binding& binding : interpreter.library().bindings) {
    if (auto* primitive = as<Primitive>(binding.meaning)) {
      primitive->opened = std::ranges::count(settings.steps.step_into, primitive->label) > 0;
    }
  }
  set_table_shortcuts(interpreter.library(), settings.steps.step_into);
  if (settings.as_written) interpreter.display().names.stop_renaming();
  // Only a run that is surveyed can go past a term too large to show, and count its steps.
  interpreter.rule_options().batches_calls = !settings.is_surveyed;
  interpreter.rule_options().calls_loops = settings.steps.only_calls;
}

std::set<std::string> skippable_names() {
  std::set<std::string> names{std::string(kJumpRule.name)};
  for (const auto& [rule, group] : library_rules())
    names.insert({std::string(rule), std::string(group)});
  names.erase("");
  return names;
}

std::string one_step_warning(std::string_view option, std::string_view name) {
  return fmt::format(
      "{0} cannot show the steps of {1} within a world, where each event is one step; give a call "
      "of {1} with --expr",
      option, name);
}

void check_step_choice(const StepChoice& choice, const Interpreter& interpreter,
                       const Place& place) {
  const std::set<std::string> rules = skippable_names();
  for (const std::string& name : choice.skip) {
    if (rules.contains(name)) continue;
    throw SourceError(
        place, fmt::format("--skip does not know '{}': use {}", name, fmt::join(rules, ", ")));
  }
  for (const std::string& name : choice.step_into) {
    if (std::ranges::any_of(interpreter.forms(), [&](const Code* form) {
          return form->place.source && is_world_handler(*form, name);
        }))
      interpreter.warn(place, one_step_warning("--step-into", name));
    const auto* primitive = as<Primitive>(interpreter.library_value(name));
    const bool own = locate({intern(name)}, interpreter.top_level()).env == interpreter.top_level();
    if (primitive == nullptr || !primitive->sources.empty() || own) continue;
    throw SourceError(place, fmt::format("{} has no definition to step into", name));
  }
  for (const auto& [option, names] :
       {std::pair{"--primitive", &choice.primitives}, {"--step-into", &choice.step_into}}) {
    for (const std::string& name : *names) {
      if (interpreter.source_names().contains(intern(name)) ||
          interpreter.library_value(name) != nullptr)
        continue;
      interpreter.warn(place,
                       fmt::format("{} names {}, which the program never mentions", option, name));
    }
  }
}

}  // namespace grasp
