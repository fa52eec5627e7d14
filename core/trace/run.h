#pragma once

#include <deque>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

#include "trace/run_options.h"
#include "trace/trace.h"

namespace grasp {

using StepPtr = std::shared_ptr<const Step>;
using StatePtr = std::shared_ptr<const State>;

/// The one reason why a replay can differ.
constexpr const char* kChangedFile = "a loaded file changed while the film was being made";

/// Why a run is reduced again.
enum class ReplayMode : std::uint8_t {
  Same,       ///< Steps that were not kept.
  AsWritten,  ///< The same steps as the environment model has them.
  AllFrames,  ///< A list of every frame.
  ValueOnly,  ///< The ending that a step limit has cut off.
};

/// One expression's steps, handed out once and in order.
class StepSource {
 public:
  virtual ~StepSource() = default;

  virtual const State& start() const = 0;
  /// The printed number of the `start` state.
  virtual std::size_t first() const = 0;
  /// The next shown step, or nothing once the run has ended.
  virtual std::optional<Step> next() = 0;
  /// Known once `next` has given nothing.
  virtual const Ending& ending() const = 0;
  virtual RunReport take_report() = 0;
  /// Whether the steps follow a plan. A planned step may be a pause, or may cover several numbered
  /// steps.
  virtual bool is_planned() const { return false; }
};

/// One expression's steps, in any order. A short run is kept whole. A long run keeps only its
/// beginning and is reduced again for the rest, so that memory does not grow with the film.
class Run {
 public:
  /// Gives a new source for the same expression, from the same start state.
  using Replay = std::function<std::shared_ptr<StepSource>(ReplayMode)>;
  /// Reads `source` to its end.
  Run(StepSource& source, RunOptions options, Replay replay);

  /// The number of steps; there is one more state.
  std::size_t size() const { return size_; }
  /// The number of the first state, which is 0 unless the options skip ahead.
  std::size_t first() const { return first_; }
  /// The number that a state is printed with. A pause keeps the number, and a lecture's move may
  /// skip numbers.
  std::size_t number(std::size_t state) const {
    return is_planned() ? numbers_[state] : first_ + state;
  }
  /// Converts a printed number such as 2.5 to a position among the shown states.
  double position_of(double number) const;
  /// Whether the run may have pauses, and moves that cover several steps.
  bool is_planned() const { return is_planned_; }
  bool is_lecture() const { return options_.lecture; }
  /// Whether the run is told at the level of its algorithm.
  bool is_explained() const { return options_.steps.explains(); }
  /// Null unless `--focus` or `--explain` is given.
  const FocusPlan* focus() const { return options_.steps.focus_plan.get(); }
  /// Whether any step, or the ending, has a tempo other than Tempo::Usual.
  bool has_tempos() const { return has_tempos_; }
  const Ending& ending() const { return ending_; }
  /// How the run would end with no step limit.
  Ending final_ending() const;
  /// The diagrams that the run is shown with.
  const Views& views() const { return options_.pictures.views; }
  bool is_handout() const { return options_.pictures.handout; }
  /// What the definitions before the expression printed.
  const std::string& definition_output() const { return report_.definition_output; }
  const CallLog& call_log() const { return report_.log; }
  /// Whether any of the run's terms has a value that is drawn.
  bool has_drawings() const { return has_drawings_; }
  const std::vector<std::pair<Place, std::string>>& warnings() const { return report_.warnings; }
  const std::vector<std::pair<Place, std::string>>& unused_notes() const {
    return report_.unused_notes;
  }
  /// The definitions that a lecture shows during its first `opening_steps()` steps.
  const std::vector<Term>& definitions() const { return report_.definitions; }
  std::size_t opening_steps() const { return report_.opening_steps; }
  /// Reduces the run again, keeping every frame.
  RunReport with_all_frames() const;
  /// The same steps as the environment model has them.
  std::shared_ptr<const Run> as_written() const;
  /// The step from state `index` to the next. Going forward is cheap.
  StepPtr step(std::size_t index) const;
  StatePtr state(std::size_t index) const;

 private:
  void correct_last_state(const StepPtr& last);

  StatePtr start_;
  std::vector<StepPtr> kept_;
  StepPtr last_;  ///< The last step, if `correct_last_state` has changed it.
  std::size_t first_;
  std::size_t size_ = 0;
  std::vector<std::size_t> numbers_;  ///< The printed number of each state, if the run is planned.
  bool has_drawings_ = false;
  bool has_tempos_ = false;
  Ending ending_;
  RunReport report_;

  RunOptions options_;
  bool is_planned_;
  Replay replay_;
  mutable std::shared_ptr<StepSource> source_;
  mutable std::deque<StepPtr> recent_;
  mutable std::size_t replayed_ = 0;
};
using RunPtr = std::shared_ptr<const Run>;

}  // namespace grasp
