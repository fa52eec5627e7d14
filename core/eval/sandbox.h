#pragma once

#include <utility>

#include "eval/interpreter.h"

namespace grasp {

/// While a Sandbox lives, code runs in applicative order and leaves no trace in the program's own
/// run. The code cannot change the program's data, and the ProgramState is put back afterwards, so
/// the code's output, random numbers and names are forgotten.
class Sandbox {
 public:
  explicit Sandbox(Interpreter& interpreter) : state_(interpreter.state_) {
    interpreter.set_normal_order(false);
  }
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox() { state_ = std::move(saved_); }

 private:
  ProgramState& state_;
  ProgramState saved_ = state_;
  HeapFreeze freeze_;
};

}  // namespace grasp
