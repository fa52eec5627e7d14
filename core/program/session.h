#pragma once

#include <memory>
#include <vector>

#include "stepper/tracer.h"

namespace grasp {

/// What the user gave to be run. Either source may be missing.
struct Program {
  SourcePtr file;
  SourcePtr expression;
  Settings settings;
};

/// A program taken from the top: definitions run unseen, and expressions are handed out in turn.
/// With an expression given, all of the file runs unseen.
class Session {
 public:
  /// Reads both sources, and throws SourceError before anything has run.
  Session(const Program& program, Warn warn, bool needs_expression = true);

  /// The next expression to show, or null. Throws SourceError if there was none at all.
  const Code* next_expression();
  /// A tracer for it, good until the next call, or null.
  Tracer* next_run(const Direction& direction);
  /// Runs it to its end unseen.
  Ending evaluate(const Code* form);
  Interpreter& interpreter() { return interpreter_; }

 private:
  Interpreter interpreter_;
  std::vector<const Code*> forms_;
  std::size_t shown_from_ = 0;
  bool shows_definition_ = false;
  std::size_t next_ = 0;
  std::string nothing_to_show_;  ///< The complaint, until an expression is found.
  std::unique_ptr<Tracer> tracer_;
};

}  // namespace grasp
