#pragma once

#include <string>
#include <vector>

#include "eval/interpreter.h"

namespace grasp {

/// Calls as a teacher names them: `fib` matches any call of that procedure, and `(fib 2)` matches a
/// call with equal arguments. `_` matches any argument.
class CallPattern : Root {
 public:
  /// Evaluates the pattern's arguments in a Sandbox, so the run is not affected. Throws
  /// SourceError.
  CallPattern(const Code& code, Environment* env);

  bool matches(std::string_view name, std::span<const Value> arguments) const;
  /// The pattern as it was written.
  const std::string& text() const { return text_; }

 private:
  void trace(Marker& marker) const override;

  std::string name_;
  std::string text_;
  std::optional<std::vector<Value>> arguments_;  ///< A null value matches any argument.
};

/// What may follow a pattern: `nth: 3`, `each: #t` or `replace: #t`.
struct PatternOptions {
  std::size_t nth = 1;
  bool each = false;
  bool replaces = false;
};

/// Throws SourceError for a keyword that is not `known`, or a bad value.
PatternOptions read_options(std::span<const Item> items,
                            std::initializer_list<std::string_view> known);

}  // namespace grasp
