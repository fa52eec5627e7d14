#pragma once

#include <cassert>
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
  Environment* env;      ///< The environment in which the operands are evaluated.
  std::uint64_t serial;  ///< Distinguishes this frame from any other evaluation of the same code.
  std::uint32_t base;    ///< The index of the frame's first operand in Stack::values.
  std::uint32_t count = 0;
  /// Whether `env` is the form's own scope, whose parent is the enclosing scope.
  bool scoped = false;
};

/// The code that gave a value without a step, such as a literal or a procedure's name. Readback
/// shows that code in place of the value. Both members are null for a value that a rule gave.
struct ValueCode {
  const Code* code = nullptr;
  Environment* env = nullptr;
};

/// An evaluation context: the frames, outermost first, and the operand values that they have so
/// far.
struct Stack {
  std::vector<Frame> frames;
  std::vector<Value> values;
  std::vector<ValueCode> value_codes;  ///< One for each value.

  /// The operand values that the frame at `depth` has so far.
  std::span<const Value> operands(std::size_t depth) const;
  /// Drops the frames from `depth` on.
  void truncate(std::size_t depth);
  void trace(Marker& marker) const;
  std::size_t bytes() const;
};

/// An evaluation context, captured as a value.
struct Continuation final : Procedure {
  static constexpr Type kType = Type::Continuation;
  explicit Continuation(Stack frames) : Procedure(kType), stack(std::move(frames)) {}
  void trace(Marker& marker) const override {
    stack.trace(marker);
    marker.mark(then);
  }
  std::size_t extra_bytes() const override { return stack.bytes(); }
  Stack stack;
  /// If set, closed code that is evaluated in the hole in place of a value.
  const Code* then = nullptr;
  /// The `dynamic-wind` frames below this depth have rerun their `before` thunks.
  std::size_t entered = 0;
  /// The id of the continuation that was captured. A copy made for `dynamic-wind` keeps it.
  std::uint64_t capture_id = 0;
};

/// The value of a definition: the finished form itself, so that the definition stays in view until
/// it is lifted.
struct Definition final : Object {
  static constexpr Type kType = Type::Definition;
  explicit Definition(Stack frame) : Object(kType), stack(std::move(frame)) {}
  void trace(Marker& marker) const override { stack.trace(marker); }
  std::size_t extra_bytes() const override { return stack.bytes(); }
  Stack stack;
};

/// Is told what a machine does, without affecting it.
class Observer {
 public:
  virtual ~Observer() = default;
  /// Called when a rule has given its result and its report, while the redex is still on the stack.
  virtual void fired() = 0;
  /// Called when a value arrives. `depth` is the number of frames on the stack.
  virtual void delivered(std::size_t depth, Value value) = 0;
};

/// The abstract machine that evaluates all code. Between steps it rests on the next redex, which is
/// its innermost frame, so the cost of a step does not depend on the context around the redex.
class Machine : Root {
 public:
  Machine(Interpreter& interpreter, const Code* code, Environment* env);

  bool done() const { return stack_.frames.empty(); }
  /// The final value, once done.
  Value value() const {
    assert(done() && stack_.values.size() == 1);
    return stack_.values.back();
  }
  /// Fires the redex and moves to the next. After a SchemeError the machine is still on the same
  /// redex.
  void step();
  /// How often `step` has fired a rule, or tried to.
  std::uint64_t steps() const { return steps_; }
  /// Whether a `step` has thrown.
  bool has_failed() const { return has_failed_; }
  /// Makes the machine repeat a run that took `steps` steps: one step more throws LimitError. The
  /// memory limit is turned off, since the step at which it is reached depends on when garbage is
  /// collected.
  void stop_after(std::uint64_t steps) { last_step_ = steps; }

  const Stack& stack() const { return stack_; }
  const Frame& redex() const {
    assert(!done());
    return stack_.frames.back();
  }
  /// The number of frames around the redex.
  std::size_t depth() const { return stack_.frames.size() - 1; }
  /// The procedure that the redex calls, if it is a call.
  Value callee() const;
  /// The place in the user's source at which to report an error in the redex.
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
  /// How many of the outermost frames the last step left unchanged.
  std::size_t kept() const { return kept_; }
  /// The least depth at which a value has arrived since `watch_returns`. A jump counts as an
  /// arrival just inside the frames that it keeps.
  std::size_t returned_to() const { return returned_to_; }
  void watch_returns() { returned_to_ = SIZE_MAX; }

  void set_observer(Observer* observer) { observer_ = observer; }
  /// Records a call into the library, so that an error there can be reported at the call. The
  /// library's code has no source places.
  void leave_source(const Code& call) { last_call_ = &call; }
  /// A stack that holds only the redex and its operands.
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
