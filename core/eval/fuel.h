#pragma once

#include <cstdint>
#include <stdexcept>

#include "eval/settings.h"
#include "runtime/heap.h"

namespace grasp {

/// A form has used up its own fuel.
class FuelError : public LimitError {
 public:
  using LimitError::LimitError;
};

/// The whole program has used up its fuel. It is no runtime_error, so that nothing skips the form
/// and goes on to the next.
class OutOfTotalFuel : public std::exception {
 public:
  // NOLINTNEXTLINE(bugprone-throw-keyword-missing): it is kept, to be reported.
  explicit OutOfTotalFuel(SourceError cause) : cause_(std::move(cause)) {}
  const SourceError& cause() const { return cause_; }

 private:
  SourceError cause_;
};

/// The fuel of all of a program's forms together.
class TotalFuel {
 public:
  explicit TotalFuel(const Settings& settings);
  /// Comes before each form, which may then use all of its own fuel. Throws OutOfTotalFuel.
  void check(const Place& form) const;

 private:
  friend class Fuel;
  std::uint64_t per_form_;
  std::uint64_t total_;
  std::uint64_t used_ = 0;
};

/// The hidden steps that a form may take. Work on large data counts as many.
class Fuel {
 public:
  /// `spent` counts the steps that the form has taken already.
  explicit Fuel(TotalFuel& total_fuel, std::uint64_t spent = 0)
      : total_fuel_(total_fuel), spent_(spent) {}
  Fuel(const Fuel&) = delete;
  Fuel& operator=(const Fuel&) = delete;
  ~Fuel();
  /// Takes one step's worth, or throws FuelError.
  void spend() {
    if (++spent_ + (heap().work() - work_) > steps_) run_out();
  }
  /// Work on the heap between `pause` and `resume` is another run's, and costs this form nothing.
  void pause() { paused_at_ = heap().work(); }
  void resume() { work_ += heap().work() - paused_at_; }

 private:
  [[noreturn]] void run_out() const;

  TotalFuel& total_fuel_;
  std::uint64_t steps_ = total_fuel_.per_form_;
  std::uint64_t used_before_ = total_fuel_.used_;
  std::uint64_t spent_;
  std::uint64_t work_ = heap().work();
  std::uint64_t paused_at_ = work_;
};

}  // namespace grasp
