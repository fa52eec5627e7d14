#pragma once

#include <map>
#include <optional>

#include "lecture/note_matcher.h"
#include "lecture/tally.h"
#include "stepper/reduction_range.h"
#include "trace/focus_plan.h"

namespace grasp {

/// One step of a run, or several steps in a row that a lecture will only ever show together.
///
/// The *level* of a state is the number of calls that are under way in the state. A tail call keeps
/// the level.
struct StepSummary {
  /// What the summary's first step does.
  enum class Action : std::uint8_t {
    Call,    ///< Enters one of the program's own procedures, or a traversal such as `map`.
    Round,   ///< Starts a round of a loop.
    Test,    ///< Gives a boolean, or is a step of `and` or `or`.
    Drop,    ///< Passes over a clause.
    Choice,  ///< Takes a branch or a clause.
    Effect,  ///< Prints or changes something.
    Filler,  ///< Only moves on in a sequence such as `begin`.
    Other,
  };
  enum class Form : std::uint8_t {
    Step,
    WholeCall,  ///< A call, from its entry to its value.
    AnySteps,   ///< Steps of any kind, which the SummaryLog merged to save memory.
  };

  ReductionRange range;
  Tally tally;
  Action action = Action::Other;
  Form form = Form::Step;
  bool is_kept = false;  ///< A lecture may show this step alone, so no summary absorbs it.
  bool has_notes = false;
  bool is_library = false;
  // These three are only found for `--explain`.
  bool has_effect = false;
  bool is_decisive = false;      ///< The step decides the answer.
  bool is_deepest = false;       ///< The step makes the most deeply nested call.
  std::uint32_t times_seen = 0;  ///< How many earlier steps had the same StepSignature.
  std::size_t letters = 0;       ///< An estimate of the caption's length.
  std::size_t depth = 0;         ///< The number of machine frames around the redex.
  std::size_t own_level = 0;  ///< The level that the step works at. For a call, the callee's level.
  std::size_t lowest_level = 0;  ///< The lowest level that the summary's steps reach.
  std::size_t call_step = 0;     ///< The number of the step that entered the enclosing call.
  /// A bit for each procedure and clause that the steps enter. Two clauses may hash to the same
  /// bit.
  std::uint64_t path = 0;

  bool starts_call_or_round() const { return action == Action::Call || action == Action::Round; }
  bool returns() const { return lowest_level < own_level; }
  /// Extends this summary by the summary that follows.
  void add(const StepSummary& next);
};

/// A caption that comes before the question, and the definition that is on show meanwhile.
struct OpeningLine {
  Caption caption;
  std::shared_ptr<const Term> definition;
};

/// What the Surveyor learns of a run before any state is shown. A survey's size is bounded, however
/// long the run is.
struct Survey {
  enum class End : std::uint8_t {
    Complete,  ///< The run ends in a value or an error.
    AsAsked,   ///< A range, a step limit or the end of the `--from` call stops the film early.
    Endless,   ///< The run used up its fuel or memory.
  };

  std::size_t index = 0;  ///< The run's position among the expressions of the file.
  std::uint64_t machine_steps = 0;
  bool is_found = true;                   ///< False if the run lacks the call that `--from` names.
  std::optional<ReductionRange> skipped;  ///< The reductions before the first shown state.
  std::vector<StepSummary> summaries;     ///< The steps after `skipped`. Only a lecture has any.
  End end = End::Complete;
  std::size_t last = 0;                 ///< The number of the last state that may be shown.
  std::optional<Ending> error;          ///< The error that ends the run, shown or not.
  std::optional<Ending> endless_check;  ///< The error to report, if a lecture's check has no end.
  bool has_value = false;  ///< The opening asks for the run's value, rather than what the run does.
  std::string limit_message;  ///< Why an endless run was given up.

  std::size_t steps = 0;    ///< The steps of the whole run, shown or not.
  std::size_t calls = 0;    ///< The calls in the shown part, as the call tree counts calls.
  std::size_t deepest = 0;  ///< The most calls that are under way at once in the shown part.
  /// The definitions that no earlier run used, in order of first use.
  std::vector<Term> definitions;
  std::optional<Phrase> followed;  ///< The call that `--from` names.
  bool is_abandoned = false;       ///< A jump leaves the followed call in the shown part.
  bool has_returned = false;       ///< The followed call returns in the shown part.
  std::optional<Phrase> returned;  ///< The followed call's value, unless unspecified.

  std::shared_ptr<const FocusPlan> focus_plan;  ///< Null unless a focus is asked for.
  std::vector<OpeningLine> introduction;        ///< What `--explain` says before the question.
  NoteCaptions opening;
  std::map<std::size_t, NoteCaptions> notes;  ///< Keyed by step number.
  NoteCaptions closing;
  std::vector<std::pair<Place, std::string>> unused_notes;

  bool is_explained() const { return focus_plan && focus_plan->explains; }
};

/// The index of the summary that holds step `number`.
std::size_t summary_at(const std::vector<StepSummary>& summaries, std::size_t number);

/// The tally of the steps from state `from` to state `to`. Each of the two states must lie between
/// summaries. `rounds` counts the first loop that has any rounds, and leaves out loops in the
/// procedures which that loop calls.
Tally tally_between(const std::vector<StepSummary>& summaries, std::size_t from, std::size_t to);

}  // namespace grasp
