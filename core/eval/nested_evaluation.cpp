#include "eval/nested_evaluation.h"

#include <algorithm>

#include "eval/interpreter.h"

namespace grasp {

Value evaluate_nested(const Code* code, Environment* env) {
  // Nothing is collected during a nested evaluation, so the limit on steps also limits memory.
  constexpr std::uint64_t kMostSteps = 1'000'000;
  constexpr int kDeepest = 100;
  const CollectionPause pause;
  if (heap().pauses() > kDeepest)
    throw LimitError("macros or predicates call on each other without end");
  Machine machine(*top_level_of(env).interpreter, code, env);
  std::uint64_t steps = 0;
  for (; !machine.done() && steps < kMostSteps; ++steps) machine.step();
  heap().charge(steps);
  if (!machine.done())
    throw LimitError("a macro or a predicate has no value after a million steps");
  return machine.value();
}

Value call_nested(const Code* procedure, std::span<const Value> arguments, Environment* env) {
  std::vector<Item> items{{procedure}};
  for (Value argument : arguments) items.push_back({constant(argument)});
  return evaluate_nested(list_code(std::move(items), procedure->place), env);
}

}  // namespace grasp
