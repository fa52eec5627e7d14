#include "stepper/watching/procedure_names.h"

#include "eval/procedures.h"
#include "stepper/watching/frames.h"

namespace grasp {
namespace {

/// The earliest definition in a scope whose value is the procedure, or null.
const Named* first_definition_in(const Environment& scope, const Procedure* procedure) {
  const Named* first = nullptr;
  for (const Binding& binding : scope.bindings) {
    const auto* cell = as<Cell>(binding.meaning);
    const auto* named = cell != nullptr ? as<Named>(cell->value) : nullptr;
    if (named != nullptr && named->procedure == procedure &&
        (first == nullptr || named->id < first->id))
      first = named;
  }
  return first;
}

/// A procedure's own name is its first definition in the scope nearest to where the procedure was
/// written.
const Name* own_name(const Named& called) {
  if (!is_own_procedure(called.procedure)) return called.cell->name;
  for (Environment* scope = as<Closure>(called.procedure)->env;
       scope != nullptr && !is_library_top_level(scope); scope = scope->parent) {
    if (const Named* first = first_definition_in(*scope, called.procedure))
      return first->cell->name;
  }
  return called.cell->name;
}

}  // namespace

void ProcedureNames::learn(const Environment& frame) {
  const auto* called = as<Named>(frame.owner);
  if (called != nullptr && !names_.contains(called->procedure->id))
    names_[called->procedure->id] = own_name(*called);
}

std::string ProcedureNames::of(const Environment& frame) const {
  const auto found = frame.owner != nullptr ? names_.find(unnamed(frame.owner)->id) : names_.end();
  return found != names_.end() ? found->second->text : "";
}

}  // namespace grasp
