#pragma once

#include <functional>
#include <memory>
#include <vector>

#include "program/session.h"
#include "stepper/tracer.h"

namespace grasp {

/// An expression, with an interpreter that has run everything before the expression.
struct StartState {
  std::shared_ptr<void> owner;  ///< Owns the interpreter. Null if the caller keeps it alive.
  Interpreter* interpreter;
  const Code* code;
  Environment* env;
};

/// For each expression of a file, the machine steps that it took when the file was first run.
using StepCounts = std::vector<std::uint64_t>;

/// Reduces the expressions of a file again, each from the state that it first started from.
///
/// There is one way to reach an expression: every expression before it runs, for exactly as many
/// steps as it first took, and is shown just as the film shows it. The showing matters because it
/// numbers frames and renames variables.
///
/// A session is kept when its replay is over, and a replay of a later expression goes on from
/// there. So replaying all the expressions in order runs the file once.
class Replayer : public std::enable_shared_from_this<Replayer> {
 public:
  /// Starts to show the expression of an index. Gives null if the film leaves that one out.
  using Show = std::function<std::unique_ptr<MachineSource>(
      std::size_t index, const StartState& start_state, ReplayMode mode)>;

  /// `settings` are for the expressions that are not shown. `counts` may still grow, but must cover
  /// the expressions before any that is replayed.
  Replayer(Program program, TraceSettings settings, std::shared_ptr<const StepCounts> counts,
           Show show);
  ~Replayer();

  /// The replay of an expression that the film shows. The result keeps the replayer alive.
  Run::Replay replay_of(std::size_t index);

 private:
  struct Cursor;

  std::shared_ptr<StepSource> replay(std::size_t index, ReplayMode mode);
  std::unique_ptr<Cursor> cursor_before(std::size_t index, ReplayMode mode);
  StartState next_start_state(Cursor& cursor) const;
  void pass_expression(Cursor& cursor) const;
  void finish_source(Cursor& cursor) const;
  void keep(std::unique_ptr<Cursor> cursor);

  Program program_;
  TraceSettings settings_;
  std::shared_ptr<const StepCounts> counts_;
  Show show_;
  std::vector<std::unique_ptr<Cursor>> idle_;  ///< The least recently used first.
};

}  // namespace grasp
