#include "stepper/explaining/event_watcher.h"

#include <algorithm>

#include "eval/rules/tables.h"
#include "runtime/parts.h"
#include "runtime/text/write.h"
#include "stepper/explaining/value_phrases.h"
#include "stepper/explaining/variables_term.h"
#include "stepper/focus.h"
#include "stepper/watching/call_watcher.h"

namespace grasp {
namespace {

using EventType = StepEvent::Type;

/// Enough for a single step, and for the few calls that a summary can list.
constexpr std::size_t kMostEvents = 40;
constexpr std::size_t kMostMutated = 1000;
/// Shorter data is as quick to read as a name.
constexpr std::size_t kShortestNamedData = 24;

Environment* scope_of_call(Environment* env) {
  while (!env->is_top_level && (env->owner == nullptr || !is_own_procedure(env->owner)))
    env = env->parent;
  return env;
}

}  // namespace

EventWatcher::EventWatcher(const Machine& machine, const FocusPlan& plan, Illustrator* illustrator)
    : machine_(machine), plan_(plan), illustrator_(illustrator) {
  for (const std::string& name : plan.constants) {
    const Location location = locate({intern(name)}, interpreter_.top_level());
    const auto* cell = location ? as<Cell>(location.meaning()) : nullptr;
    if (cell != nullptr && cell->value != nullptr)
      interpreter_.display().value_names.try_emplace(+cell->value->id, cell->name);
  }
}

void EventWatcher::trace(Marker& marker) const {
  marker.mark(last_call_.code);
  marker.mark(last_call_.result);
  for (Value argument : last_call_.arguments) marker.mark(argument);
  for (const Cell* cell : draft_.assigned_globals) marker.mark(cell);
  marker.mark(draft_.outermost_return.value);
  marker.mark(draft_.scope);
  marker.mark(scope_);
}

bool EventWatcher::has_room() {
  if (draft_.events.list.size() >= kMostEvents) draft_.events.is_cut = true;
  return !draft_.events.is_cut;
}

void EventWatcher::add(StepEvent event) {
  event.level = calls_.level();
  if (event.type != EventType::Work && event.type != EventType::Let) draft_.has_started = true;
  if (has_room()) draft_.events.list.push_back(std::move(event));
}

void EventWatcher::fired() {
  Value entered = procedure_entered(machine_);
  if (entered != nullptr && plan_.shown.contains(procedure_key(entered)))
    return enter_call(entered);
  if (is_in_focus(plan_, machine_.redex())) note_code_in_focus();
  note_control();
  if (!has_mutated(machine_)) return;
  const Object* changed = machine_.report().written;
  const bool is_new =
      draft_.mutated.size() < kMostMutated && draft_.mutated.insert(changed->id).second;
  if (const auto* cell = as<Cell>(changed); is_new && cell && cell->scope == Cell::Scope::Global)
    draft_.assigned_globals.push_back(cell);
  std::tie(draft_.scope, draft_.place) = std::pair(scope_, place_);
  const bool is_in_helper = last_call_.code != nullptr && last_call_.result == nullptr;
  if (has_room()) draft_.events.changed_by = is_in_helper ? written(*last_call_.code) : Phrase{};
}

/// Choices and jumps matter wherever they are made, in a helper too.
void EventWatcher::note_control() {
  const Result& result = machine_.result();
  if (const Continuation* captured = machine_.report().captured) calls_.remember(*captured);
  if (is_amb_choice(machine_.redex()) && has_room())
    add({.type = EventType::Try, .code = written(*result.code)});
  if (result.context == nullptr) return;
  add({machine_.has_backtracked() ? EventType::DeadEnd : EventType::Jump});
  calls_.jump(*result.context, result.depth);
  draft_.keeps_panel = true;
  draft_.work.reset();
  last_call_ = {};
}

void EventWatcher::note_code_in_focus() {
  const Frame& redex = machine_.redex();
  if (redex.form->rule.is(Rule::Kind::Round))
    return start_round();  // Moving on in a body, and remembering a promise's value, are nowhere in
                           // the program's text.
  if (redex.form->group == "sequences" || redex.form->group == "streams") return;
  const bool is_resuming = !draft_.has_begun && has_returned_;
  draft_.has_waited |= is_resuming;

  if (!draft_.has_begun) begin_in(redex.env, redex.code->place, false);
  std::tie(scope_, place_) = std::pair(redex.env, redex.code->place);
  if (redex.form == &kCallForm) return note_helper_call(is_resuming);
  const Listing* listing = has_room() ? listings_.around(place_) : nullptr;
  if (listing == nullptr) return;
  if (const std::optional<TakenBranch> branch = taken_branch(machine_))
    return note_decision(*branch, *listing);
  Environment* bound = machine_.report().bound;
  if (bound == nullptr || redex.form->group != "bindings") return;
  scope_ = bound;
  draft_.has_waited = false;
  if (const std::vector<Variable> variables = data_variables_in(*bound); !variables.empty())
    add({.type = EventType::Let, .values = named_values(variables, interpreter_)});
}

void EventWatcher::note_helper_call(bool is_first) {
  const Code& call = *machine_.redex().code;
  const std::span<const Value> arguments = machine_.stack().operands(machine_.depth()).subspan(1);
  const bool is_test = is_requirement(call);
  const Listing* listing = is_test && has_room() ? listings_.around(call.place) : nullptr;
  if (listing != nullptr) {
    const DecisionReader reader(machine_, *listing, last_call_, false);
    if (auto event = reader.test_event(call[1], is_true(arguments[0]))) add(std::move(*event));
    if (!draft_.keeps_panel) panel_ = panel_at(call.place);
  }
  if (call[0].is_named("not")) return;
  last_call_ = {&call,
                {arguments.begin(), arguments.end()},
                machine_.depth(),
                is_own_procedure(machine_.callee())};
  draft_.work.reset();
  if (!is_first || is_test || written(call[0]).text.empty()) return;
  draft_.work = draft_.events.list.size();
  add({.type = EventType::Work,
       .applied = applied_phrase(written(call[0]), arguments, interpreter_)});
}

void EventWatcher::note_decision(const TakenBranch& branch, const Listing& listing) {
  std::optional<StepEvent> event =
      DecisionReader(machine_, listing, last_call_, std::exchange(draft_.has_waited, false))
          .event_for(branch);
  if (!event) return;
  draft_.events.last_helper.reset();
  const bool lights_clause = branch.clause != nullptr && event->type != EventType::LoopEnd;
  if (!draft_.keeps_panel)
    panel_ = panel_at((lights_clause ? branch.clause : branch.test)->place, branch.test->place);
  add(std::move(*event));
}

void EventWatcher::enter_call(Value procedure) {
  if (calls_.ends_top(machine_.depth())) calls_.pop();
  calls_.push(machine_.depth(), intern(name_in_call(procedure, *machine_.redex().code)));
  scope_ = machine_.report().bound;
  place_ = as<Closure>(unnamed(procedure))->code->place;
  last_call_ = {};
  draft_.work.reset();
  has_returned_ = false;
  draft_.has_waited = false;
  draft_.events.last_helper.reset();
  if (!has_room()) return;
  name_fixed_data(*scope_);
  begin_in(scope_, machine_.result().code->place.source ? machine_.result().code->place : place_,
           true);
  add({.type = EventType::Call,
       .code = name_phrase(calls_.top()->text, Role::Procedure),
       .values = parameters_of(*scope_)});
}

void EventWatcher::start_round() {
  scope_ = machine_.report().bound;
  place_ = machine_.redex().code->place;
  has_returned_ = false;
  if (!has_room()) return;
  begin_in(scope_, place_, true);
  add({.type = EventType::Round,
       .values = named_values(data_variables_in(*scope_), interpreter_),
       .offset = place_.offset});
}

/// Notes where the step's code starts. A call or a round counts as the start if only the working
/// out of its arguments came before it.
void EventWatcher::begin_in(Environment* env, const Place& place, bool is_call_or_round) {
  const bool is_resuming = std::exchange(has_returned_, false);
  draft_.keeps_panel = draft_.has_started;
  draft_.has_begun = true;
  if (draft_.has_started) return;
  StepEvents& events = draft_.events;
  panel_ = panel_at(place);
  Environment* call = scope_of_call(env);
  draft_.procedure = procedure_key(call->is_top_level ? nullptr : call->owner);
  const auto* named = call->is_top_level ? nullptr : as<Named>(call->owner);
  const bool is_nameless = !call->is_top_level && named == nullptr && !calls_.empty();
  events.procedure = name_phrase(named != nullptr ? named->name()
                                 : is_nameless    ? std::string_view(calls_.top()->text)
                                                  : "",
                                 Role::Procedure);
  events.resumed_with.reset();
  if (is_resuming && !is_call_or_round && !call->is_top_level)
    events.resumed_with = parameters_of(*call);
  if (plan_.shows_variables)
    events.variables_before = variables_term(variables_in(env, place), interpreter_, illustrator_);
}

std::vector<NamedValue> EventWatcher::parameters_of(Environment& scope) const {
  std::vector<NamedValue> values = named_values(data_variables_in(scope), interpreter_);
  for (std::size_t i = 0; i < values.size(); ++i)
    values[i].is_fixed = plan_.fixed_parameters.contains({procedure_key(scope.owner), i});
  return values;
}

void EventWatcher::name_fixed_data(Environment& scope) {
  auto& names = interpreter_.display().value_names;
  const std::vector<Variable> parameters = data_variables_in(scope);
  for (std::size_t i = 0; i < parameters.size() && !plan_.shows_variables; ++i) {
    Value value = parameters[i].value;
    if (!plan_.fixed_parameters.contains({procedure_key(scope.owner), i}) ||
        part_count(value) == 0 || names.contains(value->id) ||
        brief(value).size() < kShortestNamedData)
      continue;
    draft_.events.list.push_back(
        {.type = EventType::Naming, .values = named_values({&parameters[i], 1}, interpreter_)});
    names.emplace(+value->id, parameters[i].name);
  }
}

void EventWatcher::delivered(std::size_t depth, Value value) {
  if (last_call_.code != nullptr && last_call_.result == nullptr && depth <= last_call_.depth) {
    last_call_.result = value;
    if (draft_.work && value->type != Type::Unspecified)
      draft_.events.list[*draft_.work].value = short_value_phrase(value, interpreter_);
    if (last_call_.is_own && !draft_.keeps_panel && has_room() && value->type != Type::Unspecified)
      draft_.events.last_helper = named_value(
          applied_phrase(written((*last_call_.code)[0]), last_call_.arguments, interpreter_), value,
          interpreter_);

    draft_.work.reset();
  }
  for (; calls_.ends_top(depth); calls_.pop()) {
    const PendingReturn pending{calls_.top(), value, calls_.level()};
    if (has_room()) {
      add(return_event(pending));
    } else if (pending.level <= draft_.outermost_return.level) {
      draft_.outermost_return = pending;
    }
    has_returned_ = draft_.keeps_panel = true;
    last_call_ = {};
  }
}

StepEvent EventWatcher::return_event(const PendingReturn& pending) {
  StepEvent event{.type = EventType::Return,
                  .code = name_phrase(pending.procedure->text, Role::Procedure),
                  .level = pending.level};
  if (is_any<Type::Unspecified, Type::Definition>(pending.value)) return event;
  const NamedValue value = named_value({}, pending.value, interpreter_);
  event.value = value.value;
  event.short_value = value.short_value;
  const Listing* listing = draft_.events.is_cut || last_call_.result != pending.value
                               ? nullptr
                               : listings_.around(last_call_.code->place);
  if (listing == nullptr) return event;
  event.branch = written_phrase(*listing, *last_call_.code);
  if (const Phrase callee = written_phrase(*listing, (*last_call_.code)[0]); !callee.text.empty())
    event.applied = applied_phrase(callee, last_call_.arguments, interpreter_);
  return event;
}

void EventWatcher::start() { draft_ = {}; }

void EventWatcher::complete(Step& step, const ReadbackTerm& after) {
  StepEvents& events = draft_.events;
  if (draft_.outermost_return.value != nullptr)
    events.list.push_back(return_event(draft_.outermost_return));
  if (draft_.scope == nullptr) std::tie(draft_.scope, draft_.place) = std::pair(scope_, place_);
  if (draft_.scope != nullptr) add_changes();
  if (!machine_.done()) add_next_call();
  if (plan_.shows_variables && draft_.scope != nullptr) {
    events.variables_after =
        variables_term(variables_in(draft_.scope, draft_.place), interpreter_, illustrator_);
    for (const Provenance& node : after.provenance) events.objects_after.push_back(node.object);
  }
  if (last_call_.result != nullptr) last_call_ = {};
  step.panel = panel_;
  step.events = std::make_shared<const StepEvents>(std::exchange(draft_, {}).events);
}

void EventWatcher::add_changes() {
  if (draft_.mutated.empty()) return;
  std::vector<Variable> changed = variables_in(draft_.scope, draft_.place);
  std::erase_if(changed, [&](const Variable& variable) {
    bool is_changed = variable.cell != nullptr && draft_.mutated.contains(variable.cell->id);
    walk_parts(variable.value, interpreter_, [&](Value part) {
      return is_changed = is_changed || draft_.mutated.contains(part->id);
    });
    return !is_changed || interpreter_.display().value_names.contains(variable.value->id);
  });
  for (const Cell* cell : draft_.assigned_globals) {
    if (std::ranges::count(changed, cell, &Variable::cell) == 0)
      changed.push_back(global_variable(*cell));
  }
  draft_.events.changes = named_values(changed, interpreter_);
}

void EventWatcher::add_next_call() {
  if (!plan_.shown.contains(procedure_key(machine_.callee()))) return;
  const Frame& redex = machine_.redex();
  // A promise may make a call that is written in quite another procedure.
  Value owner = enclosing_procedure(redex.env);
  if (as<Named>(owner) != nullptr && procedure_key(owner) != draft_.procedure) return;
  // A call that `map` or a named `let` has written has the place of that form, but not its text.
  if (!is_in_focus(plan_, redex) || !(*redex.code)[0].place.source ||
      std::ranges::any_of(redex.code->items, [](const Item& item) { return !item->place.source; }))
    return;
  draft_.events.next_call = written(*redex.code);
  draft_.events.next_is_tail_call = calls_.ends_top(machine_.depth());
}

std::vector<Variable> EventWatcher::variables_in(Environment* env, const Place& place) {
  const Listing* listing = listings_.around(place);
  return visible_variables(env, listing != nullptr ? &listing->term : nullptr, interpreter_);
}

Phrase EventWatcher::written(const Code& code) {
  const Listing* listing = listings_.around(code.place);
  return listing != nullptr ? written_phrase(*listing, code) : Phrase{};
}

/// Code outside any definition leaves the last definition on show, unless the film shows variables
/// and so has the code nowhere else.
Panel EventWatcher::panel_at(const Place& place, const Place& test) {
  const Listing* listing = listings_.around(place);
  const NodeId node = listing != nullptr ? listing->node_at(place) : kNoNode;
  if (node == kNoNode || (listing->procedure_around(node) == kNoNode && !plan_.shows_variables))
    return {panel_.definition};
  std::shared_ptr<const Term>& definition = definitions_[listing];
  if (!definition) definition = std::make_shared<const Term>(listing->term);
  const NodeId reason = listing->node_at(test);
  return {.definition = definition, .focus = node, .reason = reason != kNoNode ? reason : node};
}

}  // namespace grasp
