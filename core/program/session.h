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
  /// A file of drawings and scenes, which can see the program but not change it.
  SourcePtr companion;
  /// If set, called to add names to the library before any source is read.
  std::function<void(Environment& library)> extend;
};

/// Runs a program from the top: definitions run without being shown, and expressions are handed to
/// the caller in turn. If Program::expression is given, the whole file runs without being shown.
/// The companion runs before the first expression is handed out, in its own top level inside the
/// program's.
class Session {
 public:
  /// What the expressions are wanted for.
  enum class Aim : std::uint8_t {
    Runs,
    /// The program need have no expression, and the companion's expressions follow the program's.
    Scenes,
  };

  /// Reads all the sources, and throws SourceError before anything has run.
  Session(const Program& program, Warn warn, Aim aim = Aim::Runs);

  /// The next expression to show, or null. Throws SourceError if there was none at all.
  const Code* next_expression();
  bool has_more() const { return next_ < forms_.size(); }
  /// What definitions have printed since the last call.
  std::string take_definition_output() { return std::exchange(definition_output_, {}); }
  /// Runs the form to its end without showing it.
  Ending evaluate(const Code* form);
  /// Runs the companion now, unless it has run already. With Aim::Scenes it is otherwise put off
  /// until the program's own expressions run out.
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
  SourcePtr companion_;  ///< Null once the companion has run.
  TopLevel* companion_top_ = nullptr;
  std::deque<const Code*> companion_scenes_;
  std::vector<const Code*> forms_;
  std::size_t shown_from_ = 0;
  bool shows_last_ = false;
  bool has_looked_ahead_ = false;
  bool shows_definitions_ = false;  ///< Set if the file has only definitions, so they are shown.
  std::size_t checked_ = 0;         ///< The forms before this index are known to be declarations.
  std::string definition_output_;
  std::size_t next_ = 0;
  /// The error to give if no expression is found. Cleared at the first one.
  std::string nothing_to_show_;
};

/// The ending of a machine that is done. Throws LimitError if its value is too long to print.
Ending ending_in_value(const Machine& machine);

}  // namespace grasp
