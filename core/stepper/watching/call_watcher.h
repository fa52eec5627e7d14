#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "eval/machine.h"
#include "stepper/watching/call_stack.h"
#include "stepper/watching/content.h"
#include "trace/call_log.h"

namespace grasp {

/// A procedure with no name of its own goes by the variable through which it is called.
std::string name_in_call(Value procedure, const Code& call);

/// Keeps the log of a run's calls.
class CallWatcher {
 public:
  explicit CallWatcher(Interpreter& interpreter) : interpreter_(interpreter) {}

  /// Sets the number of the state in which the following calls and returns are first seen.
  void set_state(std::size_t state);
  /// The redex has entered `procedure`. The arguments are the redex's operands from index `first`
  /// on.
  void enter(const Machine& machine, Value procedure, std::size_t first);
  void deliver(std::size_t depth, Value value);
  void capture(const Continuation& context) { stack_.remember(context); }
  /// Only the first `depth` frames of the context are used. A backtrack also undoes the calls that
  /// have returned since the choice.
  void jump(const Continuation& context, std::size_t depth, bool backtracks);
  /// An error has ended the run.
  void abandon_all();

  const CallLog& log() const { return log_; }
  /// Hands over the log. Anything that happened after `last_state` is dated to that state, since no
  /// step will show it.
  CallLog take_log(std::size_t last_state);

  /// The last call to return in the current state, among the calls entered in an earlier state.
  struct Return {
    int call = kNoCall;
    std::uint64_t value = 0;  ///< The id of the returned value.
  };
  const Return& last_return() const { return last_return_; }

 private:
  /// A call that no backtrack has undone.
  struct StandingCall {
    int call;
    /// The heap's next id at the call. A continuation captured later has at least this id.
    std::uint64_t next_id;
  };

  int running() const { return stack_.top_or(kNoCall); }
  Content shown(Value value) const;
  void note_turn();
  void set_status(int call, CallStatus status);
  void resume(int call);
  void leave(int call, bool backtracks);
  void abandon(int call);

  CallLog log_;
  std::size_t state_ = 0;
  CallStack<int> stack_;  ///< Holds indexes into the log. A tail call replaces its caller.
  Return last_return_;
  std::vector<StandingCall> standing_;
  /// The first call with each procedure and arguments.
  std::unordered_map<std::string, int> firsts_;
  /// For each call that a jump has re-entered after its return, the status of that return.
  std::unordered_map<int, CallStatus> resumed_;
  ValueWriter writer_;
  Interpreter& interpreter_;
};

}  // namespace grasp
