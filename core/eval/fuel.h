#pragma once

#include <cstdint>
#include <stdexcept>

#include "eval/settings.h"
#include "runtime/heap.h"

namespace grasp {

/// Thrown when one top-level form has used up its fuel.
class FuelError : public LimitError {
 public:
  using LimitError::LimitError;
};

/// Thrown when the whole program has used up its fuel. This is not a runtime_error, so that no
/// handler skips the form and goes on to the next.
class OutOfTotalFuel : public std::exception {
 public:
  // NOLINTNEXTLINE(bugprone-throw-keyword-missing): the error is stored, to be reported.
  explicit OutOfTotalFuel(SourceError cause) : cause_(std::move(cause)) {}
  const SourceError& cause() const { return cause_; }

 private:
  SourceError cause_;
};

/// The fuel of all of a program's forms together.
class TotalFuel {
 public:
  explicit TotalFuel(const Settings& settings);
  /// Call before each form. Throws OutOfTotalFuel if the total is used up. A form that starts may
  /// use all of its own fuel.
  void check(const Place& form) const;

 private:
  friend class Fuel;
  std::uint64_t per_form_;
  std::uint64_t total_;
  std::uint64_t used_ = 0;
};

/// Counts the hidden steps of one form against `--fuel`. Work on large data counts as many steps.
class Fuel {
 public:
  /// `spent` counts the steps that the form has taken already.
  explicit Fuel(TotalFuel& total_fuel, std::uint64_t spent = 0)
      : total_fuel_(total_fuel), spent_(spent) {}
  Fuel(const Fuel&) = delete;
  Fuel& operator=(const Fuel&) = delete;
  ~Fuel();
  /// Counts one step. Throws FuelError if no fuel is left.
  void spend() {
    if (++spent_ + (heap().work() - work_) > steps_) run_out();
  }
  /// Heap work between `pause` and `resume` belongs to another run, and is not charged to this
  /// form.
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
