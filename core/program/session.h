#pragma once

#include <deque>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "eval/interpreter.h"
#include "program/loader.h"
#include "trace/trace.h"

namespace grasp {

/// What the user gave to be run. Any of the sources may be missing.
struct Program {
  SourcePtr file;
  SourcePtr expression;
  Settings settings;
  SourcePtr companion;  ///< Drawings and scenes, which see the program and do not change it.
  /// If given, it adds names to the library before anything is read.
  std::function<void(Environment& library)> extend;
};

/// A program taken from the top: definitions run unseen, and expressions are handed out in turn.
/// With an expression given, all of the file runs unseen. The companion runs before the first
/// expression is handed out, at a top level of its own within the program's.
class Session {
 public:
  /// What the expressions are wanted for.
  enum class Aim : std::uint8_t {
    Runs,
    Scenes,  ///< There need be none, and the companion's follow the program's.
  };

  /// Reads all the sources, and throws SourceError before anything has run.
  Session(const Program& program, Warn warn, Aim aim = Aim::Runs);

  /// The next expression to show, or null. Throws SourceError if there was none at all.
  const Code* next_expression();
  bool has_more() const { return next_ < forms_.size(); }
  /// What definitions have printed since this was last asked.
  std::string take_definition_output() { return std::exchange(definition_output_, {}); }
  /// Runs it to its end unseen.
  Ending evaluate(const Code* form);
  /// Runs the companion now, if it has not run. For scenes, that waits until it is asked for.
  void run_companion();
  /// The top level of the expression that was handed out last.
  TopLevel& top() { return *interpreter_.module(); }
  Interpreter& interpreter() { return interpreter_; }
  Loader& loader() { return loader_; }

 private:
  const Code* next_own_expression();
  void take_later_notes();
  bool splice(const Code& form);
  bool only_definitions_follow();
  bool computes(const Code& form);
  void run_unseen(const Code* form);

  Interpreter interpreter_;
  Loader loader_{interpreter_};
  Aim aim_;
  SourcePtr companion_;  ///< Until it has run.
  TopLevel* companion_top_ = nullptr;
  std::deque<const Code*> companion_scenes_;
  std::vector<const Code*> forms_;
  std::size_t shown_from_ = 0;
  bool shows_last_ = false;
  bool has_looked_ahead_ = false;
  bool shows_definitions_ = false;  ///< The file has nothing else.
  std::size_t checked_ = 0;         ///< The forms before this are known to be declarations.
  std::string definition_output_;
  std::size_t next_ = 0;
  std::string nothing_to_show_;  ///< The complaint, until an expression is found.
};

/// The ending of a machine that is done. Throws LimitError if its value is too long to print.
Ending ending_in_value(const Machine& machine);

}  // namespace grasp
