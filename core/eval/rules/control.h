#pragma once

#include "eval/machine.h"

namespace grasp {

/// Delayed code, until it is forced; then its value.
struct Promise final : Object {
  static constexpr Type kType = Type::Promise;
  Promise(const Code* delayed, Environment* around) : Object(kType), code(delayed), env(around) {}
  void trace(Marker& marker) const override {
    for (const Object* part : std::initializer_list<const Object*>{code, env, value, merged})
      marker.mark(part);
  }
  /// The promise that holds its state.
  Promise& holder() {
    Promise* last = this;
    while (last->merged != nullptr) last = last->merged;
    return *last;
  }
  const Code* code;
  Environment* env;
  Value value = nullptr;
  bool chains = false;        ///< Its code gives another promise, which is forced in its place.
  Promise* merged = nullptr;  ///< The one that it was forced in the place of.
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
  bool rebound = false;  ///< Whether any `parameterize` has named it.
};

/// The redex's own context, less its innermost frames from `depth` on.
Continuation* capture(const Redex& redex, std::size_t depth);
/// Calls a continuation, or first the next `dynamic-wind` thunk on the way to it.
Result resume_continuation(const Continuation& target, const Redex& redex);

/// The rule of a form that catches, once its body has a value.
Result body_returns(const Redex& redex);
/// Whether anything would catch an error at the redex.
bool has_handler(const Stack& stack);
/// `(raise error)`, for an error of a rule or primitive.
Result raise_error(const SchemeError& error, const Redex& redex);

Value parameter_value(const Parameter& parameter, const Stack& stack);
/// The value of `current-input-port` or `current-output-port`.
Value current_port(bool input, const Redex& redex);
/// Defines those two, and `current-error-port`.
void define_ports(Environment& library);

}  // namespace grasp
