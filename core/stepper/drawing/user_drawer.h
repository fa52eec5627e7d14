#pragma once

#include <unordered_map>

#include "eval/interpreter.h"
#include "stepper/drawing/shallow_drawing.h"

namespace grasp {

/// Runs the program's own `Drawing` forms, in a Sandbox and with separate fuel.
class UserDrawer : Root {
 public:
  using Warning = std::pair<Place, std::string>;

  explicit UserDrawer(Interpreter& interpreter) : interpreter_(interpreter) {}

  /// Resets the fuel. Call before each picture.
  void refuel();
  /// The result of the first `Drawing` that accepts the value, or the value itself if it is a Tree,
  /// Cells or Grid. Returns nothing if the value is to be shown as text.
  std::optional<ShallowDrawing> shallow_drawing(Value value);
  /// At most one warning for each `Drawing`.
  const std::vector<Warning>& warnings() const { return warnings_; }

 private:
  /// A Drawing, once its operands have been evaluated.
  struct EvaluatedDrawing {
    Value predicate = nullptr;
    Value procedure = nullptr;
    bool has_failed = false;
    bool is_given_up = false;
  };

  void trace(Marker& marker) const override;
  Value drawn(Value value);
  Value attempt(std::size_t index, Value value);
  Value run(const Code* code, Environment* env);
  void fail(std::size_t index, const std::string& cause);

  Interpreter& interpreter_;
  std::vector<EvaluatedDrawing> evaluated_;
  std::uint64_t fuel_ = 0;
  /// Cached results, which may be null, by the id of the drawn value. They are valid until the
  /// program changes any data.
  std::unordered_map<std::uint64_t, Value> results_;
  std::uint64_t changes_ = 0;
  std::vector<Warning> warnings_;
};

}  // namespace grasp
