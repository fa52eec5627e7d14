#pragma once

#include <optional>

#include "stepper/explaining/taken_branch.h"
#include "stepper/watching/listings.h"
#include "trace/step_events.h"

namespace grasp {

/// A call of a helper or a primitive that the code in focus has made.
struct HelperCall {
  const Code* code = nullptr;
  std::vector<Value> arguments;
  std::size_t depth = 0;
  bool is_own = false;     ///< The callee is one of the program's own procedures.
  Value result = nullptr;  ///< Null while the call is under way.
};

/// Turns the decisions of the code in focus into events, with the values that decided them.
class DecisionReader {
 public:
  /// `last_call` is the latest call before the decision, other than of `not`. `has_waited` says
  /// that the test holds a shown call, whose value has only now arrived.
  DecisionReader(const Machine& machine, const Listing& listing, const HelperCall& last_call,
                 bool has_waited)
      : machine_(machine), listing_(listing), last_call_(last_call), has_waited_(has_waited) {}

  /// For the conditional that has just fired. Nothing if the decision is not worth a word: a `do`
  /// that goes on, a pattern that does not fit, or an `and` inside a larger test.
  std::optional<StepEvent> event_for(const TakenBranch& branch) const;
  /// For a test whose value is known, such as the argument of `require`.
  std::optional<StepEvent> test_event(const Code& whole, bool holds) const;

 private:
  Phrase written(const Code& code) const;
  Phrase branch_call(const TakenBranch& branch) const;
  bool is_inside_test() const;
  const Code& deciding_part(const Code& test, bool holds) const;
  void add_variables(const Code& code, std::vector<NamedValue>& values, bool& has_data) const;
  void use_operands(const Code& test, StepEvent& event) const;

  const Machine& machine_;
  Interpreter& interpreter_ = machine_.interpreter();
  const Listing& listing_;
  const HelperCall& last_call_;
  bool has_waited_;
};

/// Code as its listing has it. The phrase has no text if the listing lacks the code.
Phrase written_phrase(const Listing& listing, const Code& code);

}  // namespace grasp
