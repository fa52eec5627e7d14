#pragma once

#include <map>
#include <optional>

#include "lecture/note_matcher.h"
#include "lecture/tally.h"
#include "stepper/reduction_range.h"

namespace grasp {

/// One step of a run, or several that a lecture will never tell apart.
///
/// A state's *level* is the number of calls that are under way in it. A tail call keeps the level.
struct StepSummary {
  /// What its first step does.
  enum class Act : std::uint8_t {
    Call,    ///< It enters one of the program's own procedures.
    Round,   ///< It starts a round of a loop.
    Test,    ///< It gives a boolean, or is a step of `and` or `or`.
    Drop,    ///< It passes over a clause.
    Choice,  ///< It takes a branch or a clause.
    Effect,  ///< It prints or changes something.
    Filler,  ///< It only moves on in a sequence.
    Other,
  };
  enum class Form : std::uint8_t {
    Step,
    WholeCall,  ///< From its entry to its value.
    AnySteps,   ///< Any steps in a row.
  };

  ReductionRange range;
  Tally tally;
  Act act = Act::Other;
  Form form = Form::Step;
  bool is_kept = false;  ///< It may be wanted on its own, so it is never merged.
  bool has_notes = false;
  bool is_library = false;
  std::uint32_t times_seen = 0;  ///< How often the same code had done the same thing before.
  std::size_t letters = 0;       ///< A guess at the length of its caption.
  std::size_t depth = 0;         ///< The frames around its redex.
  std::size_t inside = 0;        ///< The level that it works at: for a call, the callee's.
  std::size_t lowest = 0;        ///< The least level that it reaches from there.
  std::size_t owner = 0;  ///< The number of the step that entered the call which it is a part of.
  std::uint64_t path =
      0;  ///< A bit for each procedure and clause that it enters. Two may share one.

  bool starts_round() const { return act == Act::Call || act == Act::Round; }
  bool returns() const { return lowest < inside; }
  /// Takes in the stint that follows.
  void add(const StepSummary& next);
};

/// What is known of a run before any of it is shown. Its size is bounded, however long the run is.
struct Survey {
  enum class End : std::uint8_t {
    Complete,  ///< It has a value or an error.
    AsAsked,   ///< A range, a limit or the call that is followed ends sooner.
    Endless,   ///< It ran out of fuel or memory.
  };

  std::size_t index = 0;  ///< Among the expressions of the file.
  std::uint64_t machine_steps = 0;
  bool is_found = true;                   ///< It has the call that `--from` names.
  std::optional<ReductionRange> skipped;  ///< To the first state that is shown.
  std::vector<StepSummary> summaries;     ///< From there on, for a lecture.
  End end = End::Complete;
  std::size_t last = 0;                 ///< The number of the last state that may be shown.
  std::optional<Ending> error;          ///< If the run ends in one, shown or not.
  std::optional<Ending> endless_check;  ///< The error to report, if a lecture's check has no end.
  bool has_value = false;               ///< One that is worth asking for.
  std::string limit_message;            ///< Why an endless run was given up.

  std::size_t steps = 0;           ///< Of the whole run.
  std::size_t calls = 0;           ///< In what is shown, as the call tree counts them,
  std::size_t deepest = 0;         ///< and the most that were under way.
  std::vector<Term> definitions;   ///< That it is the first to use, in that order.
  std::optional<Phrase> followed;  ///< The call that `--from` names,
  bool is_abandoned = false;       ///< whether a jump leaves it in what is shown,
  bool has_returned = false;       ///< whether it returns in what is shown,
  std::optional<Phrase> returned;  ///< and its value, if that is not unspecified.

  NoteCaptions opening;
  std::map<std::size_t, NoteCaptions> notes;  ///< By the number of their step.
  NoteCaptions closing;
  std::vector<std::pair<Place, std::string>> unused_notes;
};

/// The index of the stint that holds the step of a number.
std::size_t summary_at(const std::vector<StepSummary>& summaries, std::size_t number);

/// What happens between the states of two numbers, each of which ends a stint. Its rounds are those
/// of the first loop that has any, and not those of loops in the procedures that the loop calls.
Tally tally_between(const std::vector<StepSummary>& summaries, std::size_t from, std::size_t to);

}  // namespace grasp
