#include "stepper/watching/frame_watcher.h"

#include <algorithm>
#include <utility>

#include "eval/interpreter.h"
#include "eval/procedures.h"
#include "eval/rules/tables.h"
#include "stepper/watching/content.h"
#include "stepper/watching/objects.h"

namespace grasp {
namespace {

// Limits on what is recorded. A diagram could not show more.
constexpr std::size_t kMostFrames = 80;
constexpr std::size_t kMostObjects = 200;
constexpr std::size_t kMostOperands = 200;
constexpr std::size_t kMostKept = 50'000;

std::unordered_set<const Environment*> waiting_frames(const Stack& stack) {
  std::unordered_set<const Environment*> waiting;
  for (const Frame& frame : stack.frames) waiting.insert(frame_of(frame.env));
  return waiting;
}

FrameRecord heading_of(const Environment* frame, const ProcedureNames& names) {
  if (frame == nullptr) return {};
  const Environment* parent = parent_frame(*frame);
  return {frame->number, parent != nullptr ? parent->number : kGlobalFrame, names.of(*frame)};
}

std::vector<Variable> global_variables(const std::vector<const Cell*>& cells) {
  std::vector<Variable> variables;
  for (const Cell* cell : cells) variables.push_back(global_variable(*cell));
  return variables;
}

}  // namespace

FrameWatcher::FrameWatcher(const Machine& machine, const Code& code, Environment* env,
                           const TraceSettings& settings)
    : machine_(machine), settings_(settings), names_(*machine.interpreter().top_level()) {
  names_.add(code, env);
  std::vector<std::uint64_t> operands;
  walk(operands);
}

void FrameWatcher::trace(Marker& marker) const {
  for (const Environment* frame : shown_) marker.mark(frame);
  for (const Environment* frame : kept_) marker.mark(frame);
}

void FrameWatcher::number(Environment* env) {
  std::vector<Environment*> fresh;
  for (Environment* frame = frame_of(env); frame != nullptr && frame->last_run != serial_;
       frame = parent_frame(*frame))
    fresh.push_back(frame);
  std::ranges::reverse(fresh);
  for (Environment* frame : fresh) {
    if (frame->number == 0) frame->number = ++machine_.interpreter().display().last_frame_number;
    frame->last_run = serial_;
    ++count_;
    if (!settings_.keeps_dead_frames || kept_.size() == kMostKept) continue;
    kept_.push_back(frame);
    procedure_names_.learn(*frame);
  }
}

void FrameWatcher::keep_for_next_snapshot(Environment* env) {
  number(env);
  if (Environment* frame = frame_of(env)) shown_.push_back(frame);
}

/// Finds every frame and object that is alive, and numbers the frames.
ReachableSet FrameWatcher::walk(std::vector<std::uint64_t>& operands) {
  const Stack& stack = machine_.stack();
  ReachableSet reachable(names_);
  const auto hold = [&](Value value) {
    reachable.add_value(value);
    if (const Object* object = drawn_object(value)) operands.push_back(object->id);
  };
  if (!machine_.done()) reachable.add_frames(machine_.redex().env);
  for (std::size_t i = 0; i < std::min(stack.values.size(), kMostOperands); ++i)
    hold(stack.values.rbegin()[static_cast<std::ptrdiff_t>(i)]);
  reachable.add_globals();
  for (auto frame = stack.frames.rbegin(); frame != stack.frames.rend(); ++frame) {
    reachable.add_frames(frame->env);
    if (std::cmp_less(frame - stack.frames.rbegin(), kMostOperands))
      for_each_embedded(*frame->code, hold);
  }
  for (Value value : stack.values) reachable.add_value(value);
  for (const Choice& choice : machine_.choices()) {
    reachable.add_value(const_cast<Continuation*>(choice.context));
    reachable.add_value(const_cast<Code*>(choice.rest));
  }
  reachable.add_globals();

  std::vector<Environment*> by_age = reachable.frames();
  std::ranges::sort(by_age, {}, id_of);
  for (Environment* frame : by_age) number(frame);
  return reachable;
}

void FrameWatcher::add_dead(ReachableSet& reachable, std::vector<std::uint64_t>& operands) const {
  if (!reachable.is_whole() || !settings_.views.environments) return;
  for (Environment* frame : shown_) reachable.add_frames(frame);
  for (Environment* frame : first_of(kept_, kMostFrames)) {
    reachable.add_frames(frame);
    // A dead frame's procedure is shown too, since it explains which parent the frame has.
    if (frame->owner == nullptr || !is_own_procedure(frame->owner)) continue;
    reachable.add_value(frame->owner);
    operands.push_back(unnamed(frame->owner)->id);
  }
}

std::shared_ptr<const Snapshot> FrameWatcher::snapshot() {
  using enum FrameRecord::Life;
  Snapshot snapshot;
  ReachableSet reachable = walk(snapshot.operands);
  const std::size_t alive = reachable.frames().size();
  add_dead(reachable, snapshot.operands);
  const std::unordered_set<const Environment*> waiting = waiting_frames(machine_.stack());

  for (const Environment* frame : reachable.frames()) procedure_names_.learn(*frame);
  const auto objects = first_of(reachable.objects(), kMostObjects);
  const std::vector<const Cell*> globals =
      settings_.views.environments ? names_.cells_with_names_of(objects) : names_.cells();
  snapshot.frames.push_back(describe(nullptr, global_variables(globals), Waiting));
  note_redex(snapshot);
  shown_.clear();
  std::unordered_set<std::uint64_t> defined;
  for (std::size_t i = 0; Environment * frame : reachable.frames()) {
    const bool is_alive = i++ < alive;
    // The redex's frame and its ancestors come first, and are never left out.
    if (snapshot.frames.size() > kMostFrames && snapshot.frame(snapshot.current) != nullptr) {
      snapshot.frames_left_out += is_alive ? 1 : 0;
      continue;
    }
    const FrameRecord::Life dead = settings_.keeps_dead_frames ? Kept : Dying;
    const std::vector<Variable> variables = variables_of(*frame);
    snapshot.frames.push_back(describe(frame, variables,
                                       !is_alive                 ? dead
                                       : waiting.contains(frame) ? Waiting
                                                                 : Held));
    if (is_alive) shown_.push_back(frame);
    for (const Variable& variable : variables) {
      if (variable.cell != nullptr && !is_pending(variable)) defined.insert(variable.cell->id);
    }
  }
  if (settings_.keeps_dead_frames)
    snapshot.frames_left_out = count_ - std::min<std::size_t>(count_, snapshot.frames.size() - 1);
  defined_ = std::move(defined);

  for (Value object : objects) snapshot.objects.push_back(describe_object(object, dialect_));
  snapshot.objects_left_out = reachable.objects().size() - snapshot.objects.size();
  return std::make_shared<const Snapshot>(std::move(snapshot));
}

/// Whether the variable is not to be shown yet. A definition takes no step of its own, so the
/// machine has already run it when it rests on the step that announces it. The variable appears
/// only after that step.
bool FrameWatcher::is_pending(const Variable& variable) const {
  if (variable.value == nullptr) return true;
  if (variable.cell == nullptr || machine_.done() || !machine_.redex().scoped) return false;
  return !defined_.contains(variable.cell->id) &&
         std::ranges::count(machine_.redex().env->bindings, variable.cell, &Binding::meaning) > 0;
}

FrameRecord FrameWatcher::describe(const Environment* frame, const std::vector<Variable>& variables,
                                   FrameRecord::Life life) const {
  FrameRecord record = heading_of(frame, procedure_names_);
  record.life = life;
  for (const Variable& variable : variables) {
    if (is_pending(variable)) continue;
    // A variable that the term has renamed, such as `x_1`, has the same name in the diagram.
    const Name* shown = variable.cell != nullptr
                            ? machine_.interpreter().display().names.find(*variable.cell)
                            : nullptr;
    record.bindings.push_back({variable.key, (shown != nullptr ? shown : variable.name)->text,
                               content_of(variable.value, dialect_)});
    record.bindings.back().content.drawing =
        machine_.interpreter().display().drawing_of(variable.value);
  }
  return record;
}

void FrameWatcher::note_redex(Snapshot& snapshot) const {
  snapshot.is_final = machine_.done();
  if (machine_.done()) return;
  const Frame& redex = machine_.redex();
  if (const Environment* frame = frame_of(redex.env)) snapshot.current = frame->number;
  if (const Code* name = variable_used_by(redex)) snapshot.sought = binding_of(*name, redex.env);
  for (std::size_t i = 0; i < redex.count; ++i) {
    const ValueCode& value_code = machine_.stack().value_codes[redex.base + i];
    if (value_code.code != redex.form->operand(*redex.code, i).code) continue;
    if (const std::optional<Anchor> binding = binding_of(*value_code.code, value_code.env))
      snapshot.read.push_back(*binding);
  }
}

void FrameWatcher::report(RunReport& report) const {
  if (!settings_.keeps_dead_frames) return;
  ValueWriter writer;
  const auto add = [&](const Environment* frame) {
    FrameRecord& record = report.frames.emplace_back(heading_of(frame, procedure_names_));
    for (const Variable& variable :
         frame != nullptr ? variables_of(*frame) : global_variables(names_.cells())) {
      if (variable.value != nullptr)
        record.bindings.push_back({0, variable.name->text, {writer.write(variable.value).text}});
    }
  };
  add(nullptr);
  std::ranges::for_each(kept_, add);
  std::ranges::sort(report.frames, {}, &FrameRecord::number);
  report.frames_left_out = count_ - kept_.size();
}

}  // namespace grasp
