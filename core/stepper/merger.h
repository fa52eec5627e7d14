#pragma once

#include <functional>
#include <optional>
#include <string>

#include "eval/interpreter.h"
#include "stepper/origins.h"
#include "stepper/panel_reader.h"
#include "stepper/reduction_range.h"
#include "stepper/step_boundary.h"

namespace grasp {

class Illustrator;
class Watcher;

/// Runs a machine, and merges its reductions into the steps that are shown. StepBoundary says which
/// reductions make one step.
///
/// Reducing is cheap and reading the machine back is not, so hidden reductions are read back one by
/// one only while a budget lasts. Later hidden reductions pile up unread, and only values are
/// followed through them.
class Merger {
 public:
  /// The result of one call of `next`, `rest` or `through`. An error may come with the step that
  /// led to the error.
  struct Outcome {
    std::optional<Step> step;  ///< In `step->after`, only the term is filled in.
    std::optional<std::string> error;
    Quotations quotations;  ///< Only `through` fills these in.
  };

  Merger(Machine& machine, const StepChoice& choice);

  /// Reads the first state. Throws LimitError.
  void start();
  /// `budget` is the number of nodes that may be read back to follow hidden reductions.
  Outcome next(std::size_t budget) { return merge(budget, false); }
  /// All that is left of the run, as one step.
  Outcome rest(std::size_t budget) { return merge(budget, true); }
  /// Makes one step of a range. If the range ends on a term that is too large to show and
  /// `may_defer` is true, there is no step, and the next range's step includes this range. Without
  /// `may_defer`, such a term is the Outcome's error.
  Outcome through(const ReductionRange& range, std::size_t budget, bool may_defer);
  /// The watcher is notified of each step's main reduction.
  void set_watcher(Watcher* watcher) { watcher_ = watcher; }
  /// The illustrator is given each readback that is shown, or that a caption quotes.
  void set_illustrator(Illustrator* illustrator) { illustrator_ = illustrator; }
  bool is_out_of_fuel() const { return is_out_of_fuel_; }
  /// The state that was read back last.
  const ReadbackTerm& readback() const { return readback_; }

 private:
  enum class Jump : std::uint8_t { None, DeadEnd, Other };

  /// The innermost frame that holds every one of a row of reductions.
  class Extent {
   public:
    /// Widens the extent to the frame that holds both the last reduction and the next. Does nothing
    /// before the first reduction.
    void add_if_started(std::size_t depth) {
      if (depth_) add(depth);
    }
    /// Widens the extent to the frame at `depth`, or starts the extent there.
    void add(std::size_t depth) { depth_ = std::min(depth_.value_or(depth), depth); }
    std::size_t depth() const { return *depth_; }

   private:
    std::optional<std::size_t> depth_;
  };

  /// Where a frame stood when the step began.
  struct FramePlace {
    NodeId node;
    std::size_t term_depth;  ///< The node's depth in the term. Other depths count frames.
  };

  /// The step that is being put together.
  struct Draft {
    Step step;
    Rule rule;
    bool has_been_read = false;  ///< Whether any of the step's reductions has been read back.
    Extent extent;
    std::vector<FramePlace> frames;
    std::string first_text;      ///< Under `--only-calls`, the first term, to detect a change.
    Term main;                   ///< The redex of a range's main reduction.
    std::size_t main_depth = 0;  ///< The machine's depth at that main reduction.
  };

  Outcome merge(std::size_t budget, bool to_the_end);
  void open_draft(std::size_t budget);
  void reduce_in_range(const ReductionRange& range);
  Outcome run_to_outcome(const std::function<void()>& reduce_all);
  Quotations quotations_of(const Step& step);
  void reset_draft(Origins origins);
  bool add_to_step(const Treatment& treatment);
  void fire_unread(const Treatment& treatment);
  void follow_hidden();
  Rewrite read_unread(ReadbackTerm* before = nullptr);
  void read_if_unread();
  void illustrate();
  void fire_main(const Treatment& treatment);
  std::string_view caption_of_whole_call() const;
  void attach(const std::vector<Tint>& tints, const std::vector<Flight>& flights,
              const Origins& earlier);
  std::string give_up(const std::exception& error);
  Step take_step();

  Machine& machine_;
  Interpreter& interpreter_ = machine_.interpreter();
  const StepChoice& choice_;
  StepPolicy policy_{choice_};
  StepBoundary boundary_{choice_.only_calls};
  Fuel fuel_{interpreter_.total_fuel()};
  PanelReader panels_{interpreter_};
  Watcher* watcher_ = nullptr;
  Illustrator* illustrator_ = nullptr;
  ReadbackTerm readback_;
  std::string event_;  ///< The caption of the last reduction, if its rule is an Event.
  std::optional<Contraction> unread_;  ///< The reductions since `readback_`, as one.
  Jump jump_ = Jump::None;             ///< The jump, if any, that cut the last opaque call short.
  Draft draft_;
  Term before_;  ///< The term that the draft starts from.
  std::uint64_t reductions_ = 0;
  /// A term was too large to show. Within a range, the remaining reductions are then hidden.
  /// Between ranges, the last range was deferred, and its draft is still open.
  bool is_unreadable_ = false;
  bool is_out_of_fuel_ = false;
  std::size_t budget_ = 0;
};

}  // namespace grasp
