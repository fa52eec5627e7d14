#include "stepper/watching/watcher.h"

#include <algorithm>
#include <unordered_map>

#include "eval/interpreter.h"
#include "eval/procedures.h"
#include "stepper/focus.h"
#include "stepper/watching/frames.h"

namespace grasp {
namespace {

bool is_among(Value callee, const std::vector<std::string>& names) {
  return callee != nullptr && is_procedure(callee) &&
         std::ranges::count(names, static_cast<Procedure*>(callee)->name()) > 0;
}

/// Whether a local variable belongs to a frame outside the procedure that is running. A named
/// `let` does not count as a procedure: its definition is made by a rule, and not written.
bool crosses_call(const Code& name, Environment* env) {
  const Environment* home = locate(name.id, env).env;
  if (home == nullptr || home->is_top_level) return false;
  for (; env != nullptr && env != home; env = env->parent) {
    const auto* named = as<Named>(env->owner);
    const Code* definition = named != nullptr ? named->cell->definition : nullptr;
    const bool is_loop = definition != nullptr && !(*definition)[0].is_identifier();
    if (env->owner != nullptr && is_own_procedure(env->owner) && !is_loop) return true;
  }
  return false;
}

/// Whether some data is a part of two objects, or is a part of one and also a global variable's
/// value.
bool has_sharing(const Snapshot& snapshot) {
  std::unordered_map<std::uint64_t, int> holders;
  for (const HeapObject& object : snapshot.objects) {
    for (const Field& field : object.fields) ++holders[field.content.target];
  }
  const std::vector<Field>& globals = snapshot.frames.front().bindings;
  return std::ranges::any_of(snapshot.objects, [&](const HeapObject& object) {
    const bool is_named = std::ranges::any_of(
        globals, [&](const Field& global) { return global.content.target == object.id; });
    return object.form != HeapObject::Form::Procedure &&
           holders[object.id] + (is_named ? 1 : 0) > 1;
  });
}

}  // namespace

Watcher::Watcher(Machine& machine, const Code& code, Environment* env,
                 const TraceSettings& settings, Illustrator* illustrator)
    : machine_(machine), settings_(settings) {
  const Views& views = settings.views;
  if (views.calls || views.automatic) calls_.emplace(machine.interpreter());
  if (views.environments || views.heap || (views.automatic && !settings.steps.explains()))
    frames_.emplace(machine, code, env, settings);
  if (settings.as_written) environment_model_.emplace(machine, code);
  if (settings.steps.explains()) events_.emplace(machine, *settings.steps.focus_plan, illustrator);
  machine.set_observer(this);
}

void Watcher::begin(std::size_t state) {
  effect_ = {};
  if (calls_) calls_->set_state(state);
}

void Watcher::fired() {
  const RuleReport& report = machine_.report();
  const Result& result = machine_.result();
  fired_ = machine_.redex();
  entered_ = false;
  if (events_) events_->fired();
  note_mutations(report);
  if (calls_ && report.captured != nullptr) calls_->capture(*report.captured);
  if (result.context != nullptr) {
    if (primitive_depth_ && result.depth < *primitive_depth_) primitive_depth_.reset();
    if (calls_) calls_->jump(*result.context, result.depth, machine_.has_backtracked());
  }
  if (!primitive_depth_ && is_among(machine_.callee(), settings_.steps.primitives))
    primitive_depth_ = machine_.depth();
  if (primitive_depth_) return;

  // The library's frames are numbered only if a snapshot finds them.
  Environment* scope = report.bound != nullptr ? report.bound : fired_.env;
  if (frames_ && !scope->is_top_level && !is_library_top_level(scope->top_level))
    frames_->number(scope);
  Value procedure = procedure_entered(machine_);
  if (calls_ && procedure != nullptr && is_logged(procedure)) {
    const std::size_t before = calls_->log().calls.size();
    calls_->enter(machine_, procedure, report.first_operand);
    entered_ = calls_->log().calls.size() > before;
  }
}

bool Watcher::is_logged(Value procedure) const {
  const StepChoice& steps = settings_.steps;
  if (is_among(procedure, steps.step_into)) return true;
  return steps.focus_plan ? steps.focus_plan->shown.contains(procedure_key(procedure))
                          : is_own_procedure(procedure);
}

void Watcher::delivered(std::size_t depth, Value value) {
  if (events_) events_->delivered(depth, value);
  if (primitive_depth_ && depth <= *primitive_depth_) primitive_depth_.reset();
  if (calls_) calls_->deliver(depth, value);
}

/// Records the program's own mutations. Those inside the library, as in a hash table, say nothing
/// of what the lesson is about.
void Watcher::note_mutations(const RuleReport& report) {
  if (report.written == nullptr || !fired_.code->place.source) return;
  if (is_any<Type::Pair, Type::Vector, Type::Record, Type::Box>(report.written))
    report_.mutates_data = true;
  if (const Code* name = variable_used_by(fired_);
      name != nullptr && crosses_call(*name, fired_.env))
    report_.assigns_through_closure = true;
}

void Watcher::note_main(const ReadbackTerm& before, std::vector<Flight>& flights) {
  if (environment_model_) {
    frames_->keep_for_next_snapshot(machine_.report().bound != nullptr ? machine_.report().bound
                                                                       : fired_.env);
    effect_ = frame_effect_of(fired_, machine_.report());
  }
  if (!entered_) return;
  const std::vector<CallRecord>& calls = calls_->log().calls;
  Content flying_value{calls.back().name};
  for (const Content& argument : calls.back().arguments)
    flying_value.text += " " + (argument.drawing ? "…" : argument.text);
  flights.push_back({Anchor::of_node(before.frames.back()),
                     {Anchor::Site::Calls, calls.size() - 1},
                     flying_value});
}

void Watcher::complete(State& start) {
  if (events_) events_->start();
  if (frames_) last_ = start.snapshot = frames_->snapshot();
  if (environment_model_) environment_model_->translate(start);
}

void Watcher::complete(Step& step, const ReadbackTerm& after) {
  if (frames_) last_ = step.after.snapshot = frames_->snapshot();
  if (calls_) add_return(step, after);
  if (events_) events_->complete(step, after);
  if (environment_model_) environment_model_->translate(step, effect_);
}

/// Adds the flight of a returned value from the call tree to the term, if the term still shows the
/// value after the step.
void Watcher::add_return(Step& step, const ReadbackTerm& after) const {
  const auto [call, value] = calls_->last_return();
  if (call == kNoCall) return;
  const Content& flying_value = calls_->log().calls[call].statuses.back().value;
  for (NodeId node = step.result; node < after.term.end(step.result); ++node) {
    if (flying_value.text.empty() || after.provenance[node].object != value) continue;
    step.flights.push_back({{Anchor::Site::Calls, static_cast<std::uint64_t>(call)},
                            Anchor::of_node(node),
                            flying_value});
    return;
  }
}

RunReport Watcher::conclude(const Ending& ending, const ReadbackTerm& last, std::size_t state) {
  machine_.set_observer(nullptr);
  if (calls_) {
    if (ending.outcome == Ending::Outcome::Error) calls_->abandon_all();
    report_.log = calls_->take_log(state);
  }
  if (ending.outcome == Ending::Outcome::Value && last_ && !last_->is_final) {
    State corrected{last.term};
    complete(corrected);
    report_.last_snapshot = corrected.snapshot;
    if (environment_model_) report_.last_term = corrected.term;
  }
  if (frames_) frames_->report(report_);
  report_.ends_sharing = ending.outcome == Ending::Outcome::Value && last_ && has_sharing(*last_);
  return std::move(report_);
}

}  // namespace grasp
