#pragma once

#include <map>
#include <unordered_set>

#include "stepper/drawing/illustrator.h"
#include "stepper/explaining/decision_reader.h"
#include "stepper/watching/call_stack.h"
#include "stepper/watching/frames.h"
#include "trace/focus_plan.h"

namespace grasp {

/// Records what the code in focus does during each step of `--explain`, and finds the clause to
/// light in its definition. What a helper does is recorded only by its effects.
///
/// For `(define (! n) (if (<= n 1) 1 (* n (! (- n 1)))))`, the run of `(! 2)` has three steps:
///
/// | step ends on  | events                                             | next call     |
/// | ------------- | -------------------------------------------------- | ------------- |
/// | `(* 2 (! 1))` | Call ! with n = 2; Test `(<= n 1)` fails           | `(! (- n 1))` |
/// | `(* 2 1)`     | Call ! with n = 1; Test `(<= n 1)` holds; Return 1 |               |
/// | `2`           | Work `(* 2 1)` gives 2; Return 2                   |               |
class EventWatcher : Root {
 public:
  /// `illustrator` may be null. Gives the plan's constants their names in the interpreter's
  /// Display.
  EventWatcher(const Machine& machine, const FocusPlan& plan, Illustrator* illustrator);

  // These two are passed on from the machine's Observer.
  void fired();
  void delivered(std::size_t depth, Value value);

  /// Forgets what happened before the first shown state.
  void start();
  /// Gives the step its events and its panel. `after` is the state that the step leads to.
  void complete(Step& step, const ReadbackTerm& after);

 private:
  struct PendingReturn {
    const Name* procedure = nullptr;
    Value value = nullptr;
    std::size_t level = SIZE_MAX;
  };

  void trace(Marker& marker) const override;
  bool has_room();
  void add(StepEvent event);
  void note_control();
  void note_code_in_focus();
  void note_helper_call(bool is_first);
  void note_decision(const TakenBranch& branch, const Listing& listing);
  void enter_call(Value procedure);
  void start_round();
  void begin_in(Environment* env, const Place& place, bool is_call_or_round);
  std::vector<NamedValue> parameters_of(Environment& scope) const;
  void name_fixed_data(Environment& scope);
  StepEvent return_event(const PendingReturn& pending);
  void add_changes();
  void add_next_call();
  std::vector<Variable> variables_in(Environment* env, const Place& place);
  Phrase written(const Code& code);
  Panel panel_at(const Place& place, const Place& test = {});

  const Machine& machine_;
  Interpreter& interpreter_ = machine_.interpreter();
  const FocusPlan& plan_;
  Illustrator* illustrator_;
  Listings listings_{interpreter_};
  std::map<const Listing*, std::shared_ptr<const Term>> definitions_;
  CallStack<const Name*> calls_;
  HelperCall last_call_;
  bool has_returned_ = false;  ///< A shown call has returned, and nothing in focus has run since.
  Panel panel_;

  /// What belongs to the current step alone.
  struct Draft {
    StepEvents events;
    bool has_begun = false;    ///< Some code in focus has run.
    bool has_started = false;  ///< The step has made a call or a round, or has decided something.
    bool has_waited = false;   ///< The step has resumed work, and has bound no variable since.
    bool keeps_panel = false;  ///< The step has left the call that its panel shows.
    std::optional<std::size_t> work;  ///< The index of the Work event that still lacks its value.
    PendingReturn outermost_return;   ///< Used once the list is cut.
    std::unordered_set<std::uint64_t> mutated;
    std::vector<const Cell*> assigned_globals;
    ProcedureKey procedure = 0;    ///< The procedure that the step starts in.
    Environment* scope = nullptr;  ///< Where the code in focus ran last, or made its last change.
    Place place;                   ///< The place of that code.
  };
  Draft draft_;
  Environment* scope_ = nullptr;  ///< Where the code in focus ran last.
  Place place_;
};

}  // namespace grasp
