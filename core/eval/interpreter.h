#pragma once

#include <functional>
#include <set>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "eval/fuel.h"
#include "eval/machine.h"
#include "eval/settings.h"

namespace grasp {

/// Receives a warning and its place.
using Warn = std::function<void(const Place&, const std::string&)>;

inline void ignore_warning(const Place& /*place*/, const std::string& /*cause*/) {}

/// A `Drawing` or `Note` form, with its environment. The operands are evaluated when a film first
/// needs them.
struct Annotation {
  const Code* form;
  Environment* env;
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

  /// For `x`, the first of `x_1`, `x_2`, ... that no source uses and for which `taken` is false.
  const Name* fresh_name(const Name* base, const std::function<bool(const Name*)>& taken) const;
  /// Whether any source so far has used the name.
  bool mentions(const Name* name) const {
    return name->index < used_names_.size() && used_names_[name->index];
  }
  /// The name under which a local variable is shown, from now on.
  const Name* lift(const Cell& cell);
  /// The name that `lift` or an import has given a variable, or null.
  const Name* shown_name(const Cell& cell) const;
  /// Starts again from `x_1`.
  void forget_fresh_names();

  /// From now on, every variable is shown under the name that it was written with.
  void keep_names() { keeps_names_ = true; }
  bool keeps_names() const { return keeps_names_; }
  /// Whether a named `let` becomes the call of its loop, and does not enter the loop at once.
  bool calls_loops() const { return calls_loops_; }
  void set_calls_loops(bool calls) { calls_loops_ = calls; }
  /// Whether the calls on a long list may be made in batches, which changes the count of steps.
  bool batches_calls() const { return batches_calls_ && !defers(); }
  void set_batches_calls(bool batches) { batches_calls_ = batches; }
  /// Every top-level form so far.
  const std::vector<const Code*>& forms() const { return forms_; }
  /// Whether the source has a name such as `set!`, so that assignments are worth looking for.
  bool has_state() const { return has_state_; }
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
  void add_drawing(const Annotation& rule) { drawings_.push_back(rule); }
  const std::vector<Annotation>& drawings() const { return drawings_; }
  /// Does nothing if it has the note already.
  void add_note(const Annotation& note);
  const std::vector<Annotation>& notes() const { return notes_; }
  /// What the run that is being filmed shows a value as, or null for its text.
  DrawingPtr drawing_of(Value value) const { return illustrate_ ? illustrate_(value) : nullptr; }
  void set_illustrator(std::function<DrawingPtr(Value)> illustrate) {
    illustrate_ = std::move(illustrate);
  }
  const Settings& settings() const { return settings_; }
  /// Whether any operand may be passed unevaluated.
  bool defers() const { return settings_.normal_order || runtime_.dialect.by_need; }
  void set_normal_order(bool normal) { settings_.normal_order = normal; }
  RuntimeState& runtime() { return runtime_; }
  int next_frame() { return ++frames_; }
  std::uint16_t next_run() { return ++runs_; }
  std::uint64_t next_serial() { return ++serial_; }

 private:
  friend class Sandbox;

  void trace(Marker& marker) const override;
  void note_names(const Code& code);
  void note_name(const Name* name);

  Settings settings_;
  TotalFuel total_fuel_{settings_};
  Warn warn_;
  RuntimeState runtime_;
  TopLevel* library_;
  std::vector<TopLevel*> top_levels_;
  TopLevel* top_level_ = new_top_level(false);
  TopLevel* module_ = top_level_;
  Load load_;
  std::vector<const Code*> forms_;
  std::vector<Annotation> drawings_;
  std::vector<Annotation> notes_;
  std::function<DrawingPtr(Value)> illustrate_;
  std::vector<bool> used_names_;
  std::unordered_map<std::uint64_t, const Name*> lifted_cells_;  ///< By the id of the cell.
  std::unordered_set<const Name*> fresh_names_;                  ///< The names in `lifted_cells_`.
  std::set<const Name*> assigned_;  ///< Names of the top level, defined by now or not.
  std::set<std::uint64_t> reported_;
  bool has_state_ = false;
  bool keeps_names_ = false;
  bool calls_loops_ = false;
  bool batches_calls_ = true;
  std::uint64_t serial_ = 0;
  std::uint16_t runs_ = 0;
  int frames_ = 0;
};

}  // namespace grasp
