#pragma once

#include <set>
#include <vector>

#include "eval/interpreter.h"

namespace grasp {

/// While there is one, code can run and leave no trace in the program's own run: it cannot change
/// the program's data, and what it prints, draws by chance or mentions is forgotten.
class Sandbox {
 public:
  explicit Sandbox(Interpreter& interpreter) : interpreter_(interpreter) {
    interpreter.set_normal_order(false);
  }
  Sandbox(const Sandbox&) = delete;
  Sandbox& operator=(const Sandbox&) = delete;
  ~Sandbox() {
    interpreter_.runtime_ = std::move(runtime_);
    interpreter_.used_names_ = std::move(used_names_);
    interpreter_.assigned_ = std::move(assigned_);
    interpreter_.has_state_ = has_state_;
    interpreter_.set_normal_order(normal_order_);
  }

 private:
  Interpreter& interpreter_;
  HeapFreeze freeze_;
  RuntimeState runtime_ = interpreter_.runtime_;
  std::vector<bool> used_names_ = interpreter_.used_names_;
  std::set<const Name*> assigned_ = interpreter_.assigned_;
  bool has_state_ = interpreter_.has_state_;
  bool normal_order_ = interpreter_.settings_.normal_order;
};

}  // namespace grasp
