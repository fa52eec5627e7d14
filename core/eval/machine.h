#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "eval/choices.h"
#include "eval/procedures.h"

namespace grasp {

class Interpreter;

/// A form whose operands are being evaluated: one layer of the context.
struct Frame {
  const Form* form;
  const Code* code;
  Environment* env;      ///< Of its operands.
  std::uint64_t serial;  ///< Tells it from any other evaluation of the same code.
  std::uint32_t base;    ///< Where its operands start on the stack.
  std::uint32_t count = 0;
  bool scoped = false;  ///< `env` is the form's own scope, and its parent the one around.
};

/// The code that gave a value without a step, which is still how the value is shown.
struct ValueCode {
  const Code* code = nullptr;
  Environment* env = nullptr;
};

/// A context: frames from the outermost in, and the operands that they have so far.
struct Stack {
  std::vector<Frame> frames;
  std::vector<Value> values;
  std::vector<ValueCode> value_codes;  ///< One for each value.

  /// The values that the frame at `depth` has so far.
  std::span<const Value> operands(std::size_t depth) const;
  /// Drops the frames from `depth` on.
  void truncate(std::size_t depth);
  void trace(Marker& marker) const;
  std::size_t bytes() const;
};

/// A context as a value.
struct Continuation final : Procedure {
  static constexpr Type kType = Type::Continuation;
  explicit Continuation(Stack frames) : Procedure(kType), stack(std::move(frames)) {}
  void trace(Marker& marker) const override {
    stack.trace(marker);
    marker.mark(then);
  }
  std::size_t extra_bytes() const override { return stack.bytes(); }
  Stack stack;
  const Code* then = nullptr;  ///< Closed code that fills the hole, in place of a value.
  std::size_t entered = 0;     ///< Below this depth, `dynamic-wind`'s first thunks have run again.
};

/// What a definition evaluates to: itself, done, so that it stays in view until it is lifted.
struct Definition final : Object {
  static constexpr Type kType = Type::Definition;
  explicit Definition(Stack frame) : Object(kType), stack(std::move(frame)) {}
  void trace(Marker& marker) const override { stack.trace(marker); }
  std::size_t extra_bytes() const override { return stack.bytes(); }
  Stack stack;
};

/// Follows a machine from the side.
class Observer {
 public:
  virtual ~Observer() = default;
  /// A rule has given its result and its report. The redex is still in place.
  virtual void fired() = 0;
  /// A value has arrived, inside so many frames.
  virtual void delivered(std::size_t depth, Value value) = 0;
};

/// The one reducer. Between steps it rests on the next redex, which is its innermost frame, so a
/// step costs nothing for the context around it.
class Machine : Root {
 public:
  Machine(Interpreter& interpreter, const Code* code, Environment* env);

  bool done() const { return stack_.frames.empty(); }
  /// The final value, once done.
  Value value() const { return stack_.values.back(); }
  /// Fires the redex and moves to the next. On a SchemeError the machine stays on the redex.
  void step();
  /// How often `step` has fired a rule, or tried to.
  std::uint64_t steps() const { return steps_; }
  /// Whether a `step` has thrown.
  bool has_failed() const { return has_failed_; }
  /// Makes the machine repeat a run that took `steps` steps: one more throws LimitError. The memory
  /// limit is lifted, since the step that meets it depends on when garbage is collected.
  void stop_after(std::uint64_t steps) { last_step_ = steps; }

  const Stack& stack() const { return stack_; }
  const Frame& redex() const { return stack_.frames.back(); }
  /// The frames around the redex.
  std::size_t depth() const { return stack_.frames.size() - 1; }
  /// The procedure that the redex calls, if it is a call.
  Value callee() const;
  /// The place in the user's source that is to blame for the redex.
  const Place& place() const;
  Interpreter& interpreter() const { return interpreter_; }

  std::vector<Choice>& choices() { return choices_; }
  const std::vector<Choice>& choices() const { return choices_; }

  const RuleReport& report() const { return report_; }
  const Result& result() const { return result_; }
  /// Whether the last step went back from a dead end of `amb`.
  bool has_backtracked() const {
    return result_.context != nullptr && report_.read == result_.context;
  }
  /// How many frames the last step left alone.
  std::size_t kept() const { return kept_; }
  /// The least depth that a value has reached, or a jump gone below, since `watch_returns`.
  std::size_t returned_to() const { return returned_to_; }
  void watch_returns() { returned_to_ = SIZE_MAX; }

  void set_observer(Observer* observer) { observer_ = observer; }
  /// Notes a call into the library, which has no places of its own.
  void leave_source(const Code& call) { last_call_ = &call; }
  /// The redex alone, with its operands.
  Stack innermost() const;

 private:
  void trace(Marker& marker) const override;
  Redex as_redex();
  Result contract() { return redex().form->contract(as_redex()); }
  void fire();
  void resume(const Result& result);
  void jump(const Stack& target, std::size_t depth);
  void advance();
  bool gather_operands();
  void enter(const Code* code, Environment* env);
  void push(const Form& form, const Code* code, Environment* env);
  void deliver(Value value, ValueCode value_code);
  bool defers_operand() const;
  void collect_if_needed();

  Interpreter& interpreter_;
  Stack stack_;
  std::vector<Choice> choices_;
  RuleReport report_;
  Result result_;
  const Code* last_call_;
  Observer* observer_ = nullptr;
  std::size_t kept_ = 0;
  std::size_t returned_to_ = SIZE_MAX;
  static constexpr std::uint64_t kNoLastStep = UINT64_MAX;
  std::uint64_t steps_ = 0;
  std::uint64_t last_step_ = kNoLastStep;
  bool has_failed_ = false;
};

}  // namespace grasp
