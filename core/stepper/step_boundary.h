#pragma once

#include "stepper/step_policy.h"

namespace grasp {

/// Decides where one shown step ends and the next begins. The Merger, which builds the steps, and
/// the Surveyor, which only counts them, both ask this class, and so they number the steps alike.
///
/// A shown step is one main reduction, which gives the step its rule and caption, and the hidden
/// reductions around that one. While a step is put together, it is in one of three stages:
///
/// | stage   | the step holds     | a hidden reduction | a shown reduction                     |
/// | ------- | ------------------ | ------------------ | ------------------------------------- |
/// | Empty   | nothing            | joins: Leading     | becomes the main one: HasMain         |
/// | Leading | hidden ones only   | joins              | becomes the main one: HasMain         |
/// | HasMain | its main reduction | joins              | is left for the next step             |
///
/// A shown reduction that changes nothing on screen, as `(list f g)` does, is not added at all.
class StepBoundary {
 public:
  explicit StepBoundary(bool only_calls) : only_calls_(only_calls) {}

  /// Whether a reduction belongs to the next step. `has_changed()` says whether the term differs
  /// from the one that the step began with.
  ///
  /// Under `--only-calls`, hidden work before the first call is a step of its own. So `(! (+ 1 1))`
  /// goes by way of `(! 2)`, and the first call shows its argument as every later call does.
  template <typename Test>
  bool ends_before(const Treatment& next, Test has_changed) const {
    return !next.hidden &&
           (has_main() || (only_calls_ && stage_ == Stage::Leading && has_changed()));
  }

  void add_hidden() {
    if (is_empty()) stage_ = Stage::Leading;
  }
  void add_main() { stage_ = Stage::HasMain; }
  void start_next_step() { stage_ = Stage::Empty; }

  bool is_empty() const { return stage_ == Stage::Empty; }
  bool has_main() const { return stage_ == Stage::HasMain; }

 private:
  enum class Stage : std::uint8_t { Empty, Leading, HasMain };

  bool only_calls_;
  Stage stage_ = Stage::Empty;
};

}  // namespace grasp
