#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "runtime/dialect.h"
#include "runtime/limits.h"
#include "runtime/numbers/random.h"
#include "runtime/values.h"

namespace grasp {

/// An error of the program being run. Its text is a plain sentence for a student.
class SchemeError : public std::runtime_error {
 public:
  explicit SchemeError(const std::string& text, std::string original = {})
      : std::runtime_error(text),
        original_(std::make_shared<const std::string>(std::move(original))) {}
  /// The message as the dialect's own implementation words it. A program's tests compare this text.
  const std::string& original() const { return *original_; }

 private:
  std::shared_ptr<const std::string> original_;  // Shared, so that copying cannot throw.
};

/// What a primitive may touch besides its arguments.
struct RuntimeState {
  std::uint64_t steps = 0;  ///< The steps taken so far. This is the only clock that a program has.
  Limits limits;
  Dialect dialect;  ///< The dialect of the program's own file.
  Random random;
  std::string console;  ///< What has been printed since the console was last cleared.

  void seed(std::uint64_t number) { random = Random(number); }
};

/// One call of a primitive, whose argument count is already checked.
struct Call {
  std::string_view name;
  std::span<const Value> args;
  RuntimeState& runtime;
  /// A selector sets this to the pair whose car it returns, so that origins can tell equal elements
  /// apart.
  const Pair* holder = nullptr;
  Value current_port = nullptr;  ///< Set for the input and output families.

  Value operator[](std::size_t index) const { return args[index]; }
  std::size_t size() const { return args.size(); }
  /// Throws an error such as "car expects a pair, but got 5", where `expected` is "a pair".
  [[noreturn]] void reject(std::size_t index, std::string_view expected) const;
};

/// How many arguments a procedure takes.
struct Arity {
  static constexpr int kAny = -1;
  int least = 0;
  int most = kAny;

  bool accepts(std::size_t count) const {
    const int given = static_cast<int>(count);
    return given >= least && (most == kAny || given <= most);
  }
};

/// A row in the table of procedures that take one step.
struct PrimitiveSpec {
  std::string_view name;
  Arity arity;
  Value (*run)(Call& call);
};

/// What a primitive touches besides its arguments' values.
enum class Effect : std::uint8_t { None, Input, Output, Mutation };

/// A group of primitives, which the manual lists together and `--skip` can name.
struct Family {
  std::string_view name;
  Effect effect;
  std::span<const PrimitiveSpec> primitives;
};
const std::vector<Family>& primitive_families();

}  // namespace grasp
