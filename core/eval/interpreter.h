#pragma once

#include <functional>
#include <set>
#include <string>
#include <vector>

#include "eval/annotations.h"
#include "eval/display.h"
#include "eval/fuel.h"
#include "eval/machine.h"
#include "eval/settings.h"
#include "eval/source_names.h"

namespace grasp {

/// Receives a warning and its place.
using Warn = std::function<void(const Place&, const std::string&)>;

inline void ignore_warning(const Place& /*place*/, const std::string& /*cause*/) {}

/// The state outside the heap that running code changes, and that later code or steps depend on.
/// A Sandbox saves and restores this value as a whole, so any new state of that kind belongs here.
struct ProgramState {
  RuntimeState runtime;
  SourceNames source_names;
  bool normal_order = false;  ///< Starts as Settings::normal_order. A scene may change it.
};

/// Choices of how rules divide their work into steps. They do not change a program's value.
struct RuleOptions {
  /// Whether a named `let` becomes a call of its loop, and does not enter the loop at once.
  bool calls_loops = false;
  /// Whether the calls on a long list may be made in batches, which changes the count of steps.
  bool batches_calls = true;
};

/// One Scheme system: the library, the user's definitions, and the runtime state that they act on.
class Interpreter : Root {
 public:
  /// Runs a file for `load`, given the file's name and the place of the `load` call.
  using Load = std::function<void(const std::string&, const Place&)>;

  Interpreter(Settings settings, Warn warn, TopLevel* library);

  /// Keeps a top-level form alive, and records the names that it uses.
  void adopt(const Code& form);
  /// Keeps alive a form that is built from adopted forms, so its names are recorded already.
  void keep(const Code& form) { forms_.push_back(&form); }
  /// Call before running a form: marks the variables that the form assigns to, so that they are
  /// never substituted. Throws OutOfTotalFuel.
  const Code* prepare(const Code& form);
  /// Steps a machine to its value. Throws SchemeError or LimitError.
  void finish(Machine& machine);
  /// Like `finish`, but if the top-level form fails, gives a warning and returns.
  void finish_or_warn(Machine& machine, const Code& form);
  TotalFuel& total_fuel() { return total_fuel_; }

  /// Every top-level form so far.
  const std::vector<const Code*>& forms() const { return forms_; }
  TopLevel* top_level() const { return top_level_; }
  /// The top level of the file that is being run. While a module loads, this is the module's.
  TopLevel* module() const { return module_; }
  void set_module(TopLevel* top_level) { module_ = top_level; }
  /// The top level that holds Scheme's own names.
  TopLevel& library() const { return *library_; }
  /// Makes a top level for a module or a library, which lives as long as the interpreter. The
  /// parent is `outer`, or Scheme's library by default.
  TopLevel* new_top_level(bool of_library, TopLevel* outer = nullptr);
  /// The value of a name in Scheme's library, or null.
  Value library_value(std::string_view name) const;
  void load(const std::string& name, const Place& from) const { load_(name, from); }
  void set_load(Load load) { load_ = std::move(load); }
  void warn(const Place& place, const std::string& cause) const { warn_(place, cause); }
  /// Warns about some code, and remembers that for `has_reported`.
  void report(const Code& code, const std::string& cause) {
    reported_.insert(code.serial());
    warn(code.place, cause);
  }
  bool has_reported(const Code& code) const { return reported_.contains(code.serial()); }

  const Settings& settings() const { return settings_; }
  RuntimeState& runtime() { return state_.runtime; }
  const SourceNames& source_names() const { return state_.source_names; }
  RuleOptions& rule_options() { return rule_options_; }
  Annotations& annotations() { return annotations_; }
  const Annotations& annotations() const { return annotations_; }
  Display& display() { return display_; }

  bool is_normal_order() const { return state_.normal_order; }
  void set_normal_order(bool normal) { state_.normal_order = normal; }
  /// Whether any operand may be passed unevaluated.
  bool defers() const { return state_.normal_order || state_.runtime.dialect.by_need; }
  /// A new Frame::serial.
  std::uint64_t next_serial() { return ++serial_; }

 private:
  friend class Sandbox;

  void trace(Marker& marker) const override;
  void note_names(const Code& code);

  Settings settings_;
  TotalFuel total_fuel_{settings_};
  Warn warn_;
  ProgramState state_;
  TopLevel* library_;
  std::vector<TopLevel*> top_levels_;
  TopLevel* top_level_ = new_top_level(false);
  TopLevel* module_ = top_level_;
  Load load_;
  std::vector<const Code*> forms_;
  RuleOptions rule_options_;
  Annotations annotations_;
  Display display_{.names = ShownNames(state_.source_names)};
  std::set<std::uint64_t> reported_;  ///< The ids of the code that `report` has warned about.
  std::uint64_t serial_ = 0;
};

}  // namespace grasp
