#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include "eval/machine.h"
#include "stepper/watching/content.h"
#include "trace/call_log.h"

namespace grasp {

/// Keeps the log of a run's calls.
///
/// The machine has no frame for a call that is under way: its body simply stands at the depth where
/// the call stood. So a call returns when a value arrives at that depth, and a call that is made at
/// that very depth is a tail call.
class CallWatcher {
 public:
  explicit CallWatcher(Interpreter& interpreter) : interpreter_(interpreter) {}

  /// What happens from now on is first seen in this state.
  void set_state(std::size_t state);
  /// The redex has entered `procedure`, with its arguments from `first` among its operands.
  void enter(const Machine& machine, Value procedure, std::size_t first);
  void deliver(std::size_t depth, Value value);
  /// Only the first `depth` frames of the context are used. A backtrack also undoes the calls that
  /// have returned since the choice.
  void jump(const Continuation& context, std::size_t depth, bool backtracks);
  /// An error has ended the run.
  void abandon_all();

  const CallLog& log() const { return log_; }
  /// What has happened since the last state, which no step will show, counts as part of that.
  CallLog take_log(std::size_t last_state);

  /// The last call that has returned in this state, of those entered before it.
  struct Return {
    int call = kNoCall;
    std::uint64_t value = 0;  ///< Its id.
  };
  const Return& last_return() const { return last_return_; }

 private:
  /// How things stood from the allocation of some object on. A continuation's id dates it.
  struct Checkpoint {
    std::uint64_t id;
    int running;
    std::size_t entered;
  };

  Content shown(Value value) const;
  void run(int call);
  void set_status(int call, CallStatus status);
  void resume(int call);
  void leave(int call, bool backtracks);
  void abandon(int call);

  CallLog log_;
  std::size_t state_ = 0;
  int running_ = kNoCall;
  Return last_return_;
  std::vector<std::size_t> depths_;  ///< For each call.
  std::vector<int> standing_;        ///< The calls that no backtrack has undone.
  std::vector<Checkpoint> checkpoints_{{0, kNoCall, 0}};
  std::unordered_map<std::string, int> firsts_;  ///< By procedure and arguments.
  std::unordered_map<int, CallStatus> resumed_;  ///< How each such call had returned.
  ValueWriter writer_;
  Interpreter& interpreter_;
};

}  // namespace grasp
