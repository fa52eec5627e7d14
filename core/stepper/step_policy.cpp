#include "stepper/step_policy.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <set>

#include "eval/interpreter.h"
#include "eval/rules/table_shortcuts.h"
#include "program/library.h"
#include "stepper/focus.h"
#include "stepper/watching/frames.h"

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
    treatment.opaque =
        (closure != nullptr && closure->picture != nullptr) || is_one_step(callee, sealed);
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
  if (choice_.explains()) {
    treat_for_explanation(machine, treatment);
    return treatment;
  }
  treatment.hidden =
      has(choice_.skip, treatment.rule.name) || has(choice_.skip, group) ||
      (choice_.only_calls && !counts_as_call(treatment.rule) && machine.depth() >= waiting_);
  return treatment;
}

bool StepPolicy::is_one_step(Value callee, bool is_sealed) const {
  const std::string_view name = static_cast<Procedure*>(callee)->name();
  if (has(choice_.primitives, name)) return true;
  if (has(choice_.step_into, name)) return false;
  if (!choice_.focus_plan) return is_sealed;
  return (is_sealed || is_own_procedure(callee)) &&
         !choice_.focus_plan->is_stepped(procedure_key(callee));
}

bool StepPolicy::is_shown_call(const Machine& machine, const Treatment& treatment) const {
  const FocusPlan& plan = *choice_.focus_plan;
  if (treatment.rule.is(Rule::Kind::Round)) return is_in_focus(plan, machine.redex());
  return !treatment.opaque && plan.shown.contains(procedure_key(machine.callee()));
}

void StepPolicy::treat_for_explanation(const Machine& machine, Treatment& treatment) const {
  const bool is_call = is_shown_call(machine, treatment);
  const std::string_view group = machine.redex().form->group;

  const bool has_waited = machine.depth() < waiting_;
  treatment.resumes = has_waited && !is_call && group != "sequences" && group != "streams" &&
                      is_in_focus(*choice_.focus_plan, machine.redex());
  treatment.hidden =
      !is_call && !has_waited && !starts_statement_ && !is_amb_choice(machine.redex());
}

void StepPolicy::take_for_explanation(const Machine& machine, const Treatment& treatment) {
  const std::size_t depth = machine.depth();
  const bool is_call = is_shown_call(machine, treatment);
  const std::size_t ended = std::min(machine.returned_to(), is_call ? depth : depth + 1);
  while (!call_depths_.empty() && call_depths_.back() >= ended) call_depths_.pop_back();
  if (is_call) call_depths_.push_back(depth);
  if (!treatment.hidden) waiting_ = call_depths_.empty() ? 0 : call_depths_.back();
  // Statements that print in a row make one line, and requirements in a row one test of a choice.
  starts_statement_ = treatment.hidden && machine.redex().form->group == "sequences" &&
                      !joins_next_statement_ && is_in_focus(*choice_.focus_plan, machine.redex());
  joins_next_statement_ = is_output_call(machine) || is_requirement(*machine.redex().code);
}

void StepPolicy::take(const Machine& machine, const Treatment& treatment) {
  if (choice_.explains()) return take_for_explanation(machine, treatment);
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
  Display& display = interpreter.display();
  display.is_informal = settings.steps.explains();
  display.value_names.clear();
  if (settings.as_written || display.is_informal) display.names.stop_renaming();
  // Only a run that is surveyed can go past a term too large to show, and count its steps.
  interpreter.rule_options().batches_calls = !settings.is_surveyed;
  interpreter.rule_options().calls_loops =
      settings.steps.only_calls || !settings.steps.focus.empty();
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
  for (const auto& [option, names] : {std::pair{"--primitive", &choice.primitives},
                                      {"--step-into", &choice.step_into},
                                      {"--focus", &choice.focus}}) {
    for (const std::string& name : *names) {
      if (names == &choice.focus && name == "auto") continue;
      if (interpreter.source_names().contains(intern(name)) ||
          interpreter.library_value(name) != nullptr)
        continue;
      interpreter.warn(place,
                       fmt::format("{} names {}, which the program never mentions", option, name));
    }
  }
}

}  // namespace grasp
