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
class TankEmpty : public std::exception {
 public:
  // NOLINTNEXTLINE(bugprone-throw-keyword-missing): it is kept, to be reported.
  explicit TankEmpty(SourceError cause) : cause_(std::move(cause)) {}
  const SourceError& cause() const { return cause_; }

 private:
  SourceError cause_;
};

/// The fuel of all of a program's forms together.
class Tank {
 public:
  explicit Tank(const Settings& settings);
  /// Comes before each form, which may then use all of its own fuel. Throws TankEmpty.
  void check(const Place& form) const;

 private:
  friend class Fuel;
  std::uint64_t each_;
  std::uint64_t total_;
  std::uint64_t drawn_ = 0;
};

/// The hidden steps that a form may take. Work on large data counts as many.
class Fuel {
 public:
  /// `spent` counts the steps that the form has taken already.
  explicit Fuel(Tank& tank, std::uint64_t spent = 0) : tank_(tank), spent_(spent) {}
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

  Tank& tank_;
  std::uint64_t steps_ = tank_.each_;
  std::uint64_t drawn_before_ = tank_.drawn_;
  std::uint64_t spent_;
  std::uint64_t work_ = heap().work();
  std::uint64_t paused_at_ = work_;
};

}  // namespace grasp
