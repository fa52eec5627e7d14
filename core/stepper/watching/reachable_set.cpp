#include "stepper/watching/reachable_set.h"

#include <algorithm>

#include "eval/procedures.h"
#include "eval/rules/control.h"
#include "eval/scan.h"
#include "runtime/limits.h"
#include "runtime/parts.h"
#include "stepper/watching/frames.h"

namespace grasp {

void NamesInUse::add(const Code& code, Environment* env) {
  if (!seen_.insert(code.serial()).second) return;
  try {
    for (const Name* name : find_globals(code, env)) names_.insert(name);
  } catch (const LimitError&) {
    return;  // The run will reach the same limit, and report it.
  }
}

std::vector<const Cell*> NamesInUse::cells() const {
  std::vector<const Cell*> cells;
  for (const Name* name : names_) {
    const Location location = locate({name}, &top_level_);
    const Cell* cell = location.env == &top_level_ ? as<Cell>(location.meaning()) : nullptr;
    // A record type's procedures would fill the frame, and explain nothing.
    if (cell != nullptr && cell->value != nullptr &&
        !is_any<Type::RecordProcedure, Type::RecordType>(unnamed(cell->value)))
      cells.push_back(cell);
  }
  std::ranges::sort(cells, {}, id_of);
  return cells;
}

std::vector<const Cell*> NamesInUse::cells_with_names_of(std::span<const Value> objects) const {
  const std::unordered_set<Value> drawn(objects.begin(), objects.end());
  std::vector<const Cell*> all = cells();
  for (const Binding& binding : top_level_.bindings) {
    const Cell* cell = binding.meaning != nullptr ? as<Cell>(binding.meaning) : nullptr;
    if (cell != nullptr && cell->value != nullptr && drawn.contains(drawn_object(cell->value)) &&
        std::ranges::count(all, cell) == 0)
      all.push_back(cell);
  }
  std::ranges::sort(all, {}, id_of);
  return all;
}

void ReachableSet::add_frames(Environment* env) {
  note_frames(env);
  drain();
}

void ReachableSet::add_value(Value value) {
  note(value);
  drain();
}

/// A procedure may refer to further globals, so the loop repeats until nothing new is found.
void ReachableSet::add_globals() {
  for (std::size_t seen = SIZE_MAX; seen != seen_.size();) {
    seen = seen_.size();
    for (const Cell* cell : names_.cells()) add_value(cell->value);
  }
}

void ReachableSet::note(Value value) {
  if (value == nullptr || !is_whole()) return;
  value = unnamed(value);
  const bool leads_on =
      part_count(value) > 0 || is_any<Type::Vector, Type::Record, Type::Closure, Type::Promise,
                                      Type::Continuation, Type::Code>(value);
  if (leads_on && seen_.insert(value).second) queue_.push_back(value);
}

void ReachableSet::note_frames(Environment* env) {
  const auto first = static_cast<std::ptrdiff_t>(frames_.size());
  for (Environment* frame = frame_of(env); frame != nullptr && seen_.insert(frame).second;
       frame = parent_frame(*frame)) {
    frames_.push_back(frame);
    for (const Variable& variable : variables_of(*frame)) note(variable.value);
  }
  std::reverse(frames_.begin() + first, frames_.end());
}

void ReachableSet::note_context(const Stack& stack) {
  for (const Frame& frame : stack.frames) note_frames(frame.env);
  for (Value value : stack.values) note(value);
}

void ReachableSet::open(Value value) {
  if (drawn_object(value) == value) objects_.push_back(value);
  for (std::size_t i = 0; i < part_count(value) && is_whole(); ++i)
    note(const_cast<Object*>(part_at(value, i)));
  if (is_own_procedure(value)) {
    const Closure& closure = *as<Closure>(value);
    names_.add(*closure.code, closure.env);
    note_frames(closure.env);
  } else if (auto* promise = as<Promise>(value)) {
    const Promise& holder = promise->holder();
    if (holder.value != nullptr) return note(holder.value);
    names_.add(*holder.code, holder.env);
    note_frames(holder.env);
  } else if (const auto* continuation = as<Continuation>(value)) {
    note_context(continuation->stack);
  } else if (const auto* deferred = as<Code>(value)) {
    note_frames(deferred->env);
  }
}

void ReachableSet::drain() {
  while (next_ < queue_.size()) open(queue_[next_++]);
}

Value drawn_object(Value value) {
  if (auto* promise = as<Promise>(value); promise != nullptr && promise->holder().value != nullptr)
    value = promise->holder().value;
  const bool is_drawn =
      is_any<Type::Pair, Type::Vector, Type::Record, Type::Box>(value) || is_own_procedure(value);
  return is_drawn ? unnamed(value) : nullptr;
}

void for_each_embedded(const Code& code, const std::function<void(Value)>& visit) {
  constexpr std::size_t kMostParts = 400;
  std::vector<const Code*> parts{&code};
  for (std::size_t i = 0; i < parts.size() && i < kMostParts; ++i) {
    const Code& part = *parts[i];
    if (part.tag == Code::Tag::Constant) visit(part.datum);
    if (part.tag == Code::Tag::Closed) visit(const_cast<Code*>(&part));
    for (const Item& item : part.items) parts.push_back(item.code);
  }
}

}  // namespace grasp
