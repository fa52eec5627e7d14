#pragma once

#include "eval/machine.h"

namespace grasp {

/// Holds delayed code until it is forced, and the code's value afterwards.
struct Promise final : Object {
  static constexpr Type kType = Type::Promise;
  Promise(const Code* delayed, Environment* around) : Object(kType), code(delayed), env(around) {}
  void trace(Marker& marker) const override {
    for (const Object* part : std::initializer_list<const Object*>{code, env, value, merged})
      marker.mark(part);
  }
  /// The promise at the end of the `merged` chain, which holds the shared state.
  Promise& holder() {
    Promise* last = this;
    while (last->merged != nullptr) last = last->merged;
    return *last;
  }
  const Code* code;
  Environment* env;
  Value value = nullptr;
  /// For `delay-force`: the code gives another promise, which is forced in this one's place.
  bool chains = false;
  Promise* merged = nullptr;  ///< The promise that has taken over this one's state, or null.
};

struct Parameter final : Procedure {
  static constexpr Type kType = Type::Parameter;
  Parameter(Value initial, Value convert) : Procedure(kType), value(initial), converter(convert) {}
  void trace(Marker& marker) const override {
    marker.mark(value);
    marker.mark(converter);
  }
  Value value;
  Value converter;
  bool rebound = false;  ///< Whether any `parameterize` has named this parameter.
};

/// A continuation made of the outermost `depth` frames of the machine's stack.
Continuation* capture(const Redex& redex, std::size_t depth);
/// Jumps to a continuation. If a `dynamic-wind` thunk must run on the way, calls that thunk first.
Result resume_continuation(const Continuation& target, const Redex& redex);

/// The rule of an error-catching form whose body has returned a value.
Result body_returns(const Redex& redex);
/// Whether anything would catch an error at the redex.
bool has_handler(const Stack& stack);
/// Turns the error of a rule or a primitive into `(raise error)`.
Result raise_error(const SchemeError& error, const Redex& redex);

Value parameter_value(const Parameter& parameter, const Stack& stack);
/// The value of `current-input-port` or `current-output-port`.
Value current_port(bool input, const Redex& redex);
/// Defines `current-input-port`, `current-output-port` and `current-error-port`.
void define_ports(Environment& library);

}  // namespace grasp
